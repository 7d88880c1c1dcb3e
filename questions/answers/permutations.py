from collections.abc import Sequence
from dataclasses import dataclass

from questions.answers.collections import TupleOf
from questions.errors import Unreadable, quoted
from questions.notation import Notation


@dataclass(frozen=True)
class APermutation(TupleOf):
    """Every position, once each."""

    def parse(self, text: str, notation: Notation) -> tuple[int, ...]:
        is_packed = text.isdigit() and len(text) == self.length
        order = super().parse(" ".join(text) if is_packed else text, notation)
        if len(set(order)) < len(order):
            raise Unreadable(f"{quoted(text)} repeats a position.")
        return order

    def spoiled(self, value: Sequence[int]) -> Sequence[int]:
        return (*value[1:], value[0])
