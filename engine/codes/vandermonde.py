"""Codes whose check matrix has the rows X^first, X^(first+1) and so on, for a locator X in each column."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from random import Random

from engine.conjugates import embedding
from engine.field import Element, Field
from engine.matrix import Matrix
from engine.word import Word


@dataclass(frozen=True)
class VandermondeCode:
    """The locators are distinct and not zero. The symbols come from `alphabet`, a subfield of their field."""

    alphabet: Field
    locators: Word
    first: int
    checks: int

    def __post_init__(self) -> None:
        if not 1 <= self.checks < self.n:
            raise ValueError(f"A code of length {self.n} cannot have designed distance {self.checks + 1}.")

    @property
    def field(self) -> Field:
        return self.locators.field

    @property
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
    def _columns(self) -> Matrix:
        return self.check_matrix.transposed()

    @cached_property
    def basis(self) -> Matrix:
        """A generator matrix, where the alphabet is the locators' field or its prime field."""
        if self.alphabet is self.field:
            return self.check_matrix.null_space()
        columns = ([digit for entry in column for digit in entry.digits] for column in self._columns.words)
        return Matrix.of(self.alphabet, columns).transposed().null_space()

    def random_codeword(self, rng: Random) -> Word:
        return Word.random(self.alphabet, self.basis.height, rng) @ self.basis

    def lifted(self, word: Word) -> Word:
        """The same word, with its symbols seen in the locators' field."""
        images = embedding(self.alphabet, self.field).images
        return Word(self.field, tuple([images[symbol] for symbol in word.symbols]))

    def syndromes(self, word: Word) -> Word:
        return self.lifted(word) @ self._columns

    def word_with(self, entries: Mapping[int, Element]) -> Word | None:
        """The word with these values and zeros elsewhere, if they all lie in the alphabet."""
        images, symbols = embedding(self.alphabet, self.field).images, [0] * self.n
        for position, entry in entries.items():
            if self.alphabet is self.field:
                symbols[position] = entry.value
            elif entry.value in images:
                symbols[position] = images.index(entry.value)
            else:
                return None
        return Word(self.alphabet, tuple(symbols))


def counting_code(alphabet: Field, field: Field, n: int, first: int, checks: int) -> VandermondeCode:
    """The code whose locators are the elements numbered 1, 2 … n."""
    if n >= field.q:
        raise ValueError(f"{field} has only {field.q - 1} non-zero elements to label {n} places.")
    return VandermondeCode(alphabet, Word(field, tuple(range(1, n + 1))), first, checks)
