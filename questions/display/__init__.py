"""Statements and worked solutions, as blocks that become HTML or plain text."""
