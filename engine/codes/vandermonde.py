"""Codes whose check matrix has the rows X^first, X^(first+1) and so on, for a locator X in each column."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from random import Random

from engine.conjugates import subfield
from engine.field import Combiner, Element, Field
from engine.fields import GF
from engine.matrix import Matrix
from engine.word import Word


@dataclass(frozen=True)
class VandermondeCode:
    """The locators are distinct and not zero. The symbols come from their field's subfield of size `base`."""

    base: int
    locators: Word
    first: int
    checks: int

    def __post_init__(self) -> None:
        if not 1 <= self.checks < self.n:
            raise ValueError(f"A code of length {self.n} cannot have designed distance {self.checks + 1}.")

    @cached_property
    def field(self) -> Field:
        return self.locators.field

    @cached_property
    def alphabet(self) -> Field:
        """The field of the words. A subfield that is not prime is written as part of the whole field."""
        return GF(self.base) if self.base == self.field.p else self.field

    @cached_property
    def symbols(self) -> list[Element]:
        return [self.alphabet(element.value) for element in subfield(self.field, self.base)]

    @cached_property
    def n(self) -> int:
        return len(self.locators)

    @property
    def t(self) -> int:
        return self.checks // 2

    @property
    def exponents(self) -> range:
        return range(self.first, self.first + self.checks)

    @cached_property
    def inverse_locators(self) -> tuple[int, ...]:
        return tuple(self.field.divide(1, locator) for locator in self.locators.symbols)

    @cached_property
    def check_matrix(self) -> Matrix:
        power, locators = self.field.power, self.locators.symbols
        return Matrix.of(self.field, ([power(locator, j) for locator in locators] for j in self.exponents))

    @cached_property
    def at_inverse_locators(self) -> Combiner:
        """From the checks + 1 coefficients of a polynomial to its value at the inverse of each X."""
        power, inverses = self.field.power, self.inverse_locators
        rows = [[power(each, j) for each in inverses] for j in range(self.checks + 1)]
        return self.field.combiner(rows, self.n)

    @cached_property
    def _sum_columns(self) -> Combiner:
        return self.field.combiner(self.check_matrix.transposed().rows, self.checks)

    @cached_property
    def basis(self) -> Matrix:
        """A generator matrix, where the symbols come from the whole field or its prime field."""
        if self.base == self.field.q:
            return self.check_matrix.null_space()
        columns = []
        for column in self.check_matrix.columns:
            columns.append([digit for entry in column for digit in entry.digits])
        return Matrix.of(self.alphabet, columns).transposed().null_space()

    def random_codeword(self, rng: Random) -> Word:
        return Word.random(self.alphabet, self.basis.height, rng) @ self.basis

    def random_error(self, rng: Random, positions: Iterable[int]) -> Word:
        values = self.symbols[1:]
        return Word.sparse(self.alphabet, self.n, {position: rng.choice(values) for position in positions})

    def syndromes(self, word: Word) -> Word:
        return Word(self.field, tuple(self._sum_columns(word.symbols)))

    def are_symbols(self, elements: Iterable[Element]) -> bool:
        return self.base == self.field.q or all(element**self.base is element for element in elements)

    def word_with(self, entries: Mapping[int, Element]) -> Word | None:
        """The word with these values and zeros elsewhere, if they are all symbols."""
        if not self.are_symbols(entries.values()):
            return None
        return Word.sparse(self.alphabet, self.n, entries)


# Equal codes share their matrices.
vandermonde_code = lru_cache(maxsize=64)(VandermondeCode)


def counting_code(base: int, field: Field, n: int, first: int, checks: int) -> VandermondeCode:
    """The code whose locators are the elements numbered 1, 2 … n.

    >>> counting_code(5, GF(5), 4, 0, 3).check_matrix.rows
    ((1, 1, 1, 1), (1, 2, 3, 4), (1, 4, 4, 1))
    """
    if n >= field.q:
        raise ValueError(f"{field} has only {field.q - 1} non-zero elements to label {n} places.")
    return vandermonde_code(base, Word(field, tuple(range(1, n + 1))), first, checks)
