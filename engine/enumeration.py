"""Listing the span of a matrix's rows and counting it by weight, within a bound on the work."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from math import comb

from engine.integers import from_digits
from engine.matrix import Matrix
from engine.word import Word

MOST_SYMBOLS = 2**21
MOST_BINARY_DIMENSION = 20
MOST_RANKED_LENGTH = 12


def span(basis: Matrix, start: Word | None = None) -> list[Word]:
    """`start + m @ basis` for every message m, in counting order.

    >>> from engine.fields import GF
    >>> [word.symbols for word in span(Matrix.of(GF(3), [(1, 2)]))]
    [(0, 0), (1, 2), (2, 1)]
    """
    field = basis.field
    if field.q**basis.height * basis.width > MOST_SYMBOLS:
        raise ValueError(f"There are {field.q}^{basis.height} words, which is too many to list.")
    words: list[Sequence[int]] = [(0,) * basis.width if start is None else start.symbols]
    for row in reversed(basis.rows):
        words += [field.add_multiple(word, factor, row) for factor in range(1, field.q) for word in words]
    return [Word(field, tuple(word)) for word in words]


def can_count(basis: Matrix) -> bool:
    q = basis.field.q
    if q == 2:
        return basis.height <= MOST_BINARY_DIMENSION
    return q ** max(basis.height - 1, 0) * basis.width <= MOST_SYMBOLS // 4


def weight_distribution(basis: Matrix) -> tuple[int, ...]:
    """A_0, ..., A_n for the span of independent rows.

    >>> from engine.fields import GF
    >>> weight_distribution(Matrix.of(GF(3), [(1, 0, 1, 1), (0, 1, 1, 2)]))  # The tetracode.
    (1, 0, 0, 8, 0)
    """
    q = basis.field.q
    if not can_count(basis):
        if basis.width <= MOST_RANKED_LENGTH:
            return weights_from_ranks(basis)
        raise ValueError(f"There are {q}^{basis.height} words, which is too many to count by weight.")
    counts = [1] + [0] * basis.width
    # A word's q - 1 multiples share its weight, so one of them is enough.
    weights = _binary_weights(basis) if q == 2 else _monic_weights(basis)
    for weight in weights:
        counts[weight] += q - 1
    return tuple(counts)


def weights_from_ranks(basis: Matrix) -> tuple[int, ...]:
    """For a short code over a large field: count the words that vanish on each set of places, and sieve."""
    q, k, n = basis.field.q, basis.height, basis.width
    counts = [0] * (n + 1)
    for size in range(n + 1):
        ranks = (basis.with_columns(places).rank for places in combinations(range(n), size))
        vanishing = sum(q ** (k - rank) for rank in ranks)
        for zeros in range(size + 1):
            counts[n - zeros] += (-1) ** (size - zeros) * comb(size, zeros) * vanishing
    return tuple(counts)


def _binary_weights(basis: Matrix) -> Iterator[int]:
    """In Gray code order, each word is the last plus one row."""
    rows, word = [from_digits(row, 2) for row in basis.rows], 0
    for count in range(1, 2**basis.height):
        word ^= rows[(count & -count).bit_length() - 1]
        yield word.bit_count()


def _monic_weights(basis: Matrix) -> Iterator[int]:
    for i, first in enumerate(basis.words):
        later = Matrix(basis.field, basis.rows[i + 1 :], basis.width)
        yield from (word.weight for word in span(later, first))
