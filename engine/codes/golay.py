"""The extended binary Golay code, generated and checked by (I | B), and its arithmetic decoder."""

from dataclasses import dataclass

from engine.codes.linear import LinearCode
from engine.fields import GF
from engine.matrix import Matrix
from engine.word import Word

# Eleven rows are left shifts of the squares modulo 11. B is symmetric and its own inverse.
_SQUARES = {i * i % 11 for i in range(11)}
_FIRST_ROW = [int(j in _SQUARES) for j in range(11)]
_SHIFTS = [[*_FIRST_ROW[i:], *_FIRST_ROW[:i], 1] for i in range(11)]
B = Matrix.of(GF(2), [*_SHIFTS, [1] * 11 + [0]])
GENERATOR = Matrix.identity(GF(2), 12).beside(B)


@dataclass(frozen=True, slots=True)
class Match:
    """A syndrome written as a light word plus at most one row of B."""

    light: Word
    row: int | None

    @property
    def halves(self) -> tuple[tuple[int, ...], tuple[int, ...]]:
        return self.light.symbols, tuple(int(j == self.row) for j in range(12))


def match(syndrome: Word, b: Matrix = B) -> Match | None:
    if syndrome.weight <= 3:
        return Match(syndrome, None)
    for i, row in enumerate(b.words):
        if (syndrome + row).weight <= 2:
            return Match(syndrome + row, i)
    return None


def error(syndrome: Word, second_syndrome: Word, b: Matrix = B) -> Word | None:
    """The error of weight at most 3, from s = r1 + r2 B^T and sB. One of its halves has weight at most 1.

    The first syndrome is matched against the columns of B, and the second against its rows.

    >>> syndrome = GENERATOR @ Word(GF(2), tuple(int(j in (0, 13, 20)) for j in range(24)))
    >>> error(syndrome, syndrome @ B).support
    (0, 13, 20)
    """
    if found := match(syndrome, b.transposed()):
        left, right = found.halves
    elif found := match(second_syndrome, b):
        right, left = found.halves
    else:
        return None
    return Word(B.field, left + right)


def generator(b: Matrix) -> Matrix:
    """(I | B) for another textbook's B, which need not be symmetric. Every [24, 12, 8] code is Golay's."""
    if b.field.q != 2 or (b.height, b.width) != (12, 12):
        raise ValueError("B must be a binary matrix of 12 rows and 12 columns.")
    matrix = Matrix.identity(b.field, 12).beside(b)
    distance = LinearCode.generated_by(matrix).distance
    if distance != 8:
        raise ValueError(f"With this B, (I | B) has distance {distance}, and the Golay code has 8.")
    return matrix
