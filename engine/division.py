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
    """A row for each division, until a remainder's degree is less than `below`."""
    rows = []
    earlier, cofactor = Poly(a.field), Poly(a.field, (1,))
    while b and b.degree >= below:
        quotient, remainder = divmod(a, b)
        a, b = b, remainder
        earlier, cofactor = cofactor, earlier - quotient * cofactor
        rows.append(EuclidRow(quotient, remainder, cofactor))
    return rows
