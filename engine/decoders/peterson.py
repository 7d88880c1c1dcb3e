"""The Peterson-Gorenstein-Zierler method: the error locator from a system of linear equations."""

from dataclasses import dataclass

from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word


@dataclass(frozen=True, slots=True)
class Peterson:
    """`count` is the rank of `matrix`. `locator` is None where the equations are singular."""

    matrix: Matrix
    count: int
    locator: Poly | None


def peterson(syndromes: Word) -> Peterson:
    """
    >>> from engine.fields import GF
    >>> attempt = peterson(Word(GF(7), (1, 3, 2, 6)))  # The powers of 3, so the locator is 1 - 3z.
    >>> attempt.count, attempt.locator.coefficients
    (1, (1, 4))
    """
    field, sums, size = syndromes.field, syndromes.symbols, len(syndromes) // 2
    matrix = Matrix(field, tuple([sums[i : i + size] for i in range(size)]), size)
    # One reduction serves for the rank and the locator. The matrix is symmetric, so the equations for that
    # many errors are regular just where its first columns are independent. The next column then solves them.
    widened = Matrix(field, tuple([sums[i : i + size + 1] for i in range(size)]), size + 1)
    rows = widened.reduced().rows
    if rows and rows[-1].index(1) == size:
        rows = rows[:-1]
    rank = len(rows)
    if rows and not rows[-1][rank - 1]:
        return Peterson(matrix, rank, None)
    return Peterson(matrix, rank, Poly(field, [1, *[field.negate(row[rank]) for row in reversed(rows)]]))


def by_determinants(syndromes: Word) -> Peterson:
    """The method as many books give it: shrink the matrix until it is not singular.

    It differs from taking the rank only where the word cannot be decoded.
    """
    attempt = peterson(syndromes)
    while attempt.locator is None:
        count = attempt.count - 1
        attempt = Peterson(attempt.matrix, count, locator_of_degree(syndromes, count))
    return attempt


def equations(syndromes: Word, count: int) -> Matrix:
    """The augmented matrix of S_j Λ_count + … + S_(j+count-1) Λ_1 = -S_(j+count)."""
    field, sums = syndromes.field, syndromes.symbols
    rows = [(*sums[j : j + count], field.negate(sums[j + count])) for j in range(count)]
    return Matrix(field, tuple(rows), count + 1)


def locator_of_degree(syndromes: Word, count: int) -> Poly | None:
    if 2 * count > len(syndromes):
        return None
    rows = equations(syndromes, count).reduced().rows
    if len(rows) < count or (rows and not rows[-1][count - 1]):
        return None
    return Poly(syndromes.field, (1, *(row[-1] for row in reversed(rows))))
