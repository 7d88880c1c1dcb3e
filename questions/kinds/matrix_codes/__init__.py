"""The givens and steps of codes that are given by a matrix."""
