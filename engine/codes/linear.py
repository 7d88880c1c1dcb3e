"""Linear codes, given by a generator matrix or a check matrix whose rows may be dependent."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property, lru_cache

from engine import macwilliams
from engine.column_search import ColumnSearch
from engine.enumeration import can_count, span, weight_distribution
from engine.field import Field
from engine.matrix import Matrix
from engine.word import Word


@dataclass(frozen=True)
class LinearCode:
    """`generator` is in reduced row echelon form, so equal codes compare equal.

    >>> from engine.codes import hamming
    >>> from engine.fields import GF
    >>> code = LinearCode.checked_by(hamming.check_matrix(GF(2), 3))
    >>> code.n, code.k, code.distance, code.weights
    (7, 4, 3, (1, 0, 0, 7, 7, 0, 0, 1))
    """

    generator: Matrix

    @staticmethod
    @lru_cache(maxsize=256)
    def generated_by(generator: Matrix) -> LinearCode:
        return LinearCode(generator.reduced())

    @staticmethod
    @lru_cache(maxsize=256)
    def checked_by(check: Matrix) -> LinearCode:
        # The null space of the mirrored matrix, mirrored back, is already reduced. That saves
        # eliminating on hundreds of rows for a long code of high rate.
        mirrored = check.with_columns(reversed(range(check.width))).null_space()
        rows = (row[::-1] for row in reversed(mirrored.rows))
        return LinearCode(Matrix.of(check.field, rows, check.width))

    @property
    def field(self) -> Field:
        return self.generator.field

    @property
    def n(self) -> int:
        return self.generator.width

    @property
    def k(self) -> int:
        return self.generator.height

    @property
    def size(self) -> int:
        return int(self.field.q**self.k)

    @cached_property
    def check(self) -> Matrix:
        """(-A^T | I) for the generator (I | A)."""
        return self.generator.null_space()

    @property
    def dual(self) -> LinearCode:
        return LinearCode.checked_by(self.generator)

    def __contains__(self, word: Word) -> bool:
        return not (self.check @ word).weight

    @property
    def codewords(self) -> list[Word]:
        return span(self.generator)

    def coset(self, word: Word) -> list[Word]:
        return span(self.generator, word)

    @property
    def is_countable(self) -> bool:
        return can_count(self.generator) or can_count(self.check)

    @cached_property
    def weights(self) -> tuple[int, ...]:
        """A_0, ..., A_n, from whichever of the code and its dual has fewer words."""
        if 2 * self.k <= self.n:
            return weight_distribution(self.generator)
        return macwilliams.dual_weights(self.field.q, weight_distribution(self.check))

    @cached_property
    def distance(self) -> int:
        if not self.k:
            raise ValueError("The zero code has no minimum distance.")
        if not self.is_countable:
            return ColumnSearch(self.check).lightest_codeword().weight
        return next(weight for weight, count in enumerate(self.weights) if weight and count)


def information_set(generator: Matrix) -> list[int]:
    """Places that decide the message: those where it appears as it is, if there are such."""
    columns = generator.transposed().rows
    units = Matrix.identity(generator.field, generator.height).rows
    if set(units) <= set(columns):
        return [columns.index(unit) for unit in units]
    return generator.pivots()


def message_of(generator: Matrix, word: Word) -> Word:
    """The message whose codeword agrees with the word on the information set.

    >>> from engine.fields import GF
    >>> message_of(Matrix.of(GF(2), [(1, 1, 0), (0, 1, 1)]), Word(GF(2), (1, 0, 1))).symbols
    (1, 1)
    """
    places = information_set(generator)
    known = Word.of(word.field, (word[j] for j in places))
    return generator.with_columns(places).transposed().solve(known)


def fill_erasures(check: Matrix, word: Word, erased: list[int]) -> Word:
    """The one codeword that agrees with a word outside its erased places.

    >>> from engine.fields import GF
    >>> fill_erasures(Matrix.of(GF(5), [(1, 1, 1)]), Word(GF(5), (1, 0, 2)), [1]).symbols
    (1, 2, 2)
    """
    field = check.field
    known = Word(field, tuple(0 if j in erased else symbol for j, symbol in enumerate(word.symbols)))
    values = check.with_columns(erased).solve(-(check @ known))
    return known + Word.sparse(field, len(word), dict(zip(erased, values, strict=True)))
