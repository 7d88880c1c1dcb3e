"""The steps of codes that are defined by their roots: BCH, Reed-Solomon and Vandermonde."""
