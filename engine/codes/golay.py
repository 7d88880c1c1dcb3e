"""The extended binary Golay code, generated and checked by (I | B), and its arithmetic decoder."""

from dataclasses import dataclass

from engine.fields import GF
from engine.matrix import Matrix
from engine.word import Word

# Eleven rows are left shifts of the squares modulo 11. B is symmetric and its own inverse.
_SQUARES = {i * i % 11 for i in range(11)}
B = Matrix.of(
    GF(2), [[int((i + j) % 11 in _SQUARES) for j in range(11)] + [1] for i in range(11)] + [[1] * 11 + [0]]
)
GENERATOR = Matrix.identity(GF(2), 12).beside(B)


@dataclass(frozen=True, slots=True)
class Match:
    """A syndrome written as a light word plus at most one row of B."""

    light: Word
    row: int | None

    @property
    def halves(self) -> tuple[tuple[int, ...], tuple[int, ...]]:
        return self.light.symbols, tuple(int(j == self.row) for j in range(12))


def match(syndrome: Word) -> Match | None:
    if syndrome.weight <= 3:
        return Match(syndrome, None)
    sums = (Match(syndrome + row, i) for i, row in enumerate(B.words))
    return next((found for found in sums if found.light.weight <= 2), None)


def error(syndrome: Word, second_syndrome: Word) -> Word | None:
    """The error of weight at most 3, from s and sB. One of its halves has weight at most 1."""
    if found := match(syndrome):
        left, right = found.halves
    elif found := match(second_syndrome):
        right, left = found.halves
    else:
        return None
    return Word(B.field, left + right)
