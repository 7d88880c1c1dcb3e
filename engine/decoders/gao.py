"""Gao's decoder: interpolate the received word, run Euclid's algorithm half way, and divide."""

from dataclasses import dataclass

from engine.codes.evaluation import EvaluationCode
from engine.division import EuclidRow, euclid
from engine.poly import Poly
from engine.word import Word


@dataclass(frozen=True, slots=True)
class Gao:
    """The message is the last remainder over its cofactor, whose roots are the points in error."""

    interpolated: Poly
    rows: tuple[EuclidRow, ...]
    remainder: Poly
    cofactor: Poly
    message: Poly | None


def gao(code: EvaluationCode, received: Word) -> Gao:
    """
    >>> from engine.fields import GF
    >>> code = EvaluationCode(Word(GF(7), (0, 1, 2, 3)), 2)
    >>> gao(code, Word(GF(7), (1, 3, 6, 0))).message.coefficients  # 1 + 2x, wrong at 2.
    (1, 2)
    """
    interpolated = code.interpolate(received)
    rows = euclid(code.vanishing, interpolated, below=(code.n + code.k + 1) // 2)
    remainder, cofactor = interpolated, Poly.monomial(code.field, 0)
    if rows:
        remainder, cofactor = rows[-1].remainder, rows[-1].cofactor
    message, left = divmod(remainder, cofactor)
    is_decoded = not left and message.degree < code.k
    return Gao(interpolated, tuple(rows), remainder, cofactor, message if is_decoded else None)
