from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from engine.codes.vandermonde import VandermondeCode
from engine.field import Element
from engine.word import Word
from questions.answers.collections import ListOf
from questions.answers.elements import AnElement
from questions.errors import Unreadable
from questions.notation import Notation
from questions.reading.statements import attempt, readings
from questions.reading.tree import Phrase


@dataclass(frozen=True)
class Syndromes(ListOf):
    """The syndromes with the given `indices`, or all of `exponents`: the others are squares of those."""

    exponents: Sequence[int] = ()

    def value(self, phrase: Phrase, notation: Notation) -> tuple[Element, ...]:
        try:
            return attempt(super().value, phrase, notation)
        except Unreadable:
            for in_full in readings(
                ListOf(self.item, len(self.exponents), self.exponents).value, phrase, notation
            ):
                return in_full
            raise

    def in_full(self, value: Sequence[Element]) -> Word:
        if len(value) < len(self.exponents):
            known = dict(zip(self.indices, value, strict=True))
            value = [
                known[j] if j in known else known.setdefault(j, known[j // 2] ** 2) for j in self.exponents
            ]
        return Word.of(value[0].field, value)

    def in_short(self, syndromes: Sequence[Element] | Word) -> tuple[Element, ...]:
        if len(syndromes) == len(self.indices):
            return tuple(syndromes)
        return tuple(syndromes[j - self.exponents[0]] for j in self.indices)

    def normal(self, value: Sequence[Element]) -> tuple[Element, ...]:
        if len(value) > len(self.indices) and list(self.in_full(self.in_short(value))) == list(value):
            return self.in_short(value)
        return tuple(value)

    def overlap(self, value: Sequence[Element], expected: Sequence[Element]) -> float:
        # A wrong syndrome, rightly squared, is one slip.
        if len(short := self.normal(value)) == len(self.indices):
            return super().overlap(short, self.in_short(expected))
        return super().overlap(value, list(self.in_full(expected)))

    def right_items(self, value: Sequence[Element], expected: Sequence[Element]) -> list[bool]:
        is_short = len(value) == len(self.indices)
        return super().right_items(
            value, self.in_short(expected) if is_short else list(self.in_full(expected))
        )


@lru_cache(maxsize=256)
def syndromes_of(code: VandermondeCode) -> Syndromes:
    """In a binary code S_2j is the square of S_j, so only the rest are asked for."""
    exponents = code.exponents
    asked = tuple(j for j in exponents if code.base > 2 or j % 2 or not j or j // 2 not in exponents)
    return Syndromes(AnElement(code.field), len(asked), asked, exponents)
