"""The Berlekamp-Welch decoder: solve Q(a) = y E(a) at every point, then divide Q by E."""

from dataclasses import dataclass

from engine.codes.evaluation import EvaluationCode
from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word

_WORTH_INTERPOLATING = 20


@dataclass(frozen=True, slots=True)
class BerlekampWelch:
    """`locator` is E, monic of degree t. Fewer errors leave a choice, and free unknowns are set to zero."""

    equations: Matrix
    reduced: Matrix
    locator: Poly | None = None
    numerator: Poly | None = None
    message: Poly | None = None


def berlekamp_welch(code: EvaluationCode, received: Word) -> BerlekampWelch:
    """
    >>> from engine.fields import GF
    >>> code = EvaluationCode(Word(GF(7), (0, 1, 2, 3)), 2)
    >>> berlekamp_welch(code, Word(GF(7), (1, 3, 6, 0))).message.coefficients  # 1 + 2x, wrong at 2.
    (1, 2)
    """
    system = equations(code, received)
    simplest = system if code.n < _WORTH_INTERPOLATING else _in_coefficients(code, received)
    reduced = simplest.reduced()
    solution = {row.index(1): row[-1] for row in reduced.rows}
    if system.width - 1 in solution:
        return BerlekampWelch(system, reduced)
    unknowns = [solution.get(column, 0) for column in range(system.width - 1)]
    numerator = Poly(code.field, unknowns[: code.k + code.t])
    locator = Poly(code.field, (*unknowns[code.k + code.t :], 1))
    message, remainder = divmod(numerator, locator)
    return BerlekampWelch(system, reduced, locator, numerator, None if remainder else message)


def equations(code: EvaluationCode, received: Word) -> Matrix:
    """The augmented matrix in the unknowns Q_0 … Q_(k+t-1), E_0 … E_(t-1)."""
    field, rows = code.field, []
    for point, symbol in zip(code.points.symbols, received.symbols, strict=True):
        powers = [field.power(point, exponent) for exponent in range(code.k + code.t)]
        known = field.multiply(symbol, powers[code.t])
        rows.append((*powers, *field.scale(powers[: code.t], field.negate(symbol)), known))
    return Matrix.of(field, rows)


def _in_coefficients(code: EvaluationCode, received: Word) -> Matrix:
    """The same system with Q already eliminated: Q = R E modulo the vanishing polynomial, term by term.

    R interpolates the received word.
    """
    vanishing = code.vanishing
    shifts = [code.interpolate(received)]
    for _ in range(code.t):
        shifts.append(shifts[-1].shifted(1) % vanishing)
    columns = [Poly.monomial(code.field, degree) for degree in range(code.k + code.t)]
    columns += [-shift for shift in shifts[:-1]]
    columns.append(shifts[-1])
    return Matrix.of(code.field, (column.padded(code.n) for column in columns)).transposed()


def numerator_for(code: EvaluationCode, received: Word, locator: Poly) -> Poly | None:
    """The one Q that goes with this E, if any does."""
    numerator = code.interpolate(received) * locator % code.vanishing
    return numerator if numerator.degree < code.k + code.t else None
