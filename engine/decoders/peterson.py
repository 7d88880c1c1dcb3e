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
    size = len(syndromes) // 2
    matrix = Matrix(syndromes.field, tuple([syndromes.symbols[i : i + size] for i in range(size)]), size)
    # Full rank is the usual case, and solving for it shows as much without a second reduction.
    if locator := locator_of_degree(syndromes, size):
        return Peterson(matrix, size, locator)
    rank = matrix.rank
    return Peterson(matrix, rank, locator_of_degree(syndromes, rank))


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
