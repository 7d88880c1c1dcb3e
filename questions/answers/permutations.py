from collections.abc import Sequence
from dataclasses import dataclass

from questions.answers.collections import TupleOf
from questions.notation import Notation
from questions.reading import lists
from questions.reading.tree import Phrase


@dataclass(frozen=True)
class APermutation(TupleOf):
    """Every position, once each."""

    def recognise(self, text: str, notation: Notation) -> tuple[int, ...]:
        order = super().recognise(text, notation)
        if len(set(order)) < len(order):
            raise LookupError
        return order

    def value(self, phrase: Phrase, notation: Notation) -> tuple[int, ...]:
        is_packed = phrase.text.isdigit() and len(phrase.text) == self.length
        order = (
            self.values(lists.characters(phrase), phrase, notation)
            if is_packed
            else super().value(phrase, notation)
        )
        if len(set(order)) < len(order):
            raise phrase.error("{} repeats a position.")
        return order

    def spoiled(self, value: Sequence[int]) -> Sequence[int]:
        return (*value[1:], value[0])
