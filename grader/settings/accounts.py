"""Signing in, passwords and lockout."""
