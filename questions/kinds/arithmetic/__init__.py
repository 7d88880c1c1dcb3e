"""What the kinds on fields, polynomials and factoring share."""
