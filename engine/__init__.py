"""The mathematics: finite fields, polynomials, matrices, codes and decoders.

Coefficients and the symbols of a cyclic word always run from low degree to high, and positions count
from 0. A course's own conventions are applied when values are read and written.
"""
