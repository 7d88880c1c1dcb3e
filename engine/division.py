"""Long division and Euclid's algorithm for polynomials, with their working."""

from dataclasses import dataclass

from engine.poly import Poly


@dataclass(frozen=True, slots=True)
class DivisionRow:
    term: Poly
    subtracted: Poly
    left: Poly


@dataclass(frozen=True, slots=True)
class LongDivision:
    dividend: Poly
    divisor: Poly
    rows: tuple[DivisionRow, ...]
    quotient: Poly
    remainder: Poly


@dataclass(frozen=True, slots=True)
class EuclidRow:
    """remainder = cofactor * b (mod a), for the pair (a, b) that the algorithm started from."""

    quotient: Poly
    remainder: Poly
    cofactor: Poly


def long_division(dividend: Poly, divisor: Poly) -> LongDivision:
    """A row for each term of the quotient.

    >>> from engine.fields import GF
    >>> division = long_division(Poly.monomial(GF(2), 3), Poly(GF(2), (1, 1)))
    >>> [row.left.coefficients for row in division.rows]
    [(0, 0, 1), (0, 1), (1,)]
    """
    quotient, remainder = divmod(dividend, divisor)
    rows, left = [], dividend
    for degree in reversed(range(quotient.degree + 1)):
        if coefficient := quotient.coefficients[degree]:
            term = Poly.monomial(dividend.field, degree, coefficient)
            subtracted = (divisor * term.leading).shifted(degree)
            left -= subtracted
            rows.append(DivisionRow(term, subtracted, left))
    return LongDivision(dividend, divisor, tuple(rows), quotient, remainder)


def euclid(a: Poly, b: Poly, below: int = 1) -> list[EuclidRow]:
    """A row for each division, until a remainder's degree is less than `below`.

    >>> from engine.fields import GF
    >>> rows = euclid(Poly(GF(2), (1, 1, 0, 1)), Poly.monomial(GF(2), 2))
    >>> rows[-1].cofactor.coefficients  # The inverse of x^2 modulo 1 + x + x^3.
    (1, 1, 1)
    """
    rows = []
    earlier, cofactor = Poly(a.field), Poly(a.field, (1,))
    while b and b.degree >= below:
        quotient, remainder = divmod(a, b)
        a, b = b, remainder
        earlier, cofactor = cofactor, earlier - quotient * cofactor
        rows.append(EuclidRow(quotient, remainder, cofactor))
    return rows
