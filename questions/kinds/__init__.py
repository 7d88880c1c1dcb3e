"""A file for each kind, grouped by family, where `registry` finds it.

No family imports another. Steps that several share stand in `algebraic`, `systematic`, `matrix_codes` and
`arithmetic`.
"""
