"""Words: vectors over a finite field."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from random import Random
from typing import Final

from engine.field import Element, Field
from engine.poly import Poly


@dataclass(slots=True, unsafe_hash=True)
class Word:
    """In a code with polynomials, `symbols[i]` is the coefficient of x^i.

    >>> from engine.fields import GF
    >>> word = Word(GF(3), (1, 0, 2)) + Word(GF(3), (1, 1, 1))
    >>> word.symbols, word.weight, word.support
    ((2, 1, 0), 2, (0, 1))
    """

    # Final rather than frozen, which takes three times as long to construct.
    field: Final[Field]
    symbols: Final[tuple[int, ...]]

    @classmethod
    def of(cls, field: Field, elements: Iterable[Element]) -> Word:
        return cls(field, tuple([element.value for element in elements]))

    @classmethod
    def zero(cls, field: Field, length: int) -> Word:
        return cls(field, (0,) * length)

    @classmethod
    def sparse(cls, field: Field, length: int, entries: Mapping[int, Element]) -> Word:
        symbols = [0] * length
        for position, entry in entries.items():
            symbols[position] = entry.value
        return cls(field, tuple(symbols))

    @classmethod
    def from_poly(cls, polynomial: Poly, length: int) -> Word:
        return cls(polynomial.field, polynomial.padded(length))

    @classmethod
    def random(cls, field: Field, length: int, rng: Random, weight: int | None = None) -> Word:
        if weight is None:
            return cls(field, tuple(rng.randrange(field.q) for _ in range(length)))
        if not 0 <= weight <= length:
            raise ValueError(f"A word of length {length} cannot have {weight} non-zero symbols.")
        symbols = [0] * length
        for position in rng.sample(range(length), weight):
            symbols[position] = rng.randrange(1, field.q)
        return cls(field, tuple(symbols))

    @property
    def poly(self) -> Poly:
        return Poly(self.field, self.symbols)

    @property
    def weight(self) -> int:
        return len(self.symbols) - self.symbols.count(0)

    @property
    def support(self) -> tuple[int, ...]:
        return tuple(position for position, symbol in enumerate(self.symbols) if symbol)

    def __len__(self) -> int:
        return len(self.symbols)

    def __iter__(self) -> Iterator[Element]:
        return map(self.field.elements.__getitem__, self.symbols)

    def __getitem__(self, position: int) -> Element:
        return self.field.elements[self.symbols[position]]

    def __lt__(self, other: Word) -> bool:
        return self.symbols < other.symbols

    def __add__(self, other: Word) -> Word:
        return Word(self.field, tuple(self.field.add_multiple(self.symbols, 1, other.symbols)))

    def __sub__(self, other: Word) -> Word:
        return Word(self.field, tuple(self.field.add_multiple(self.symbols, self.field.p - 1, other.symbols)))

    def __neg__(self) -> Word:
        return self * -self.field.one

    def __mul__(self, factor: Element) -> Word:
        return Word(self.field, tuple(self.field.scale(self.symbols, factor.value)))

    def dot(self, other: Word) -> Element:
        return self.field.elements[self.field.dot(self.symbols, other.symbols)]

    def part(self, start: int, stop: int | None = None) -> Word:
        return Word(self.field, self.symbols[start:stop])

    def reversed(self) -> Word:
        return Word(self.field, self.symbols[::-1])
