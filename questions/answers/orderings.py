import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from engine.orders import edit_distance
from questions.answers.base import AnswerType
from questions.errors import Unreadable, quoted
from questions.notation import Notation
from questions.writing import Writer


@dataclass(frozen=True)
class AnOrdering(AnswerType[Sequence[str]]):
    """Some of the lettered lines, in order. `earlier` is the answer, so only judging may look at it."""

    lines: Mapping[str, str]
    earlier: Mapping[str, frozenset[str]]
    widget = "order"

    def parse(self, text: str, notation: Notation) -> tuple[str, ...]:
        labels = tuple(re.sub(r"\b(?:then|and)\b|[][(){},;=>\s-]", "", text).upper())
        for index, label in enumerate(labels):
            if label not in self.lines:
                raise Unreadable(f"{quoted(label)} is not the letter of a line.")
            if label in labels[:index]:
                raise Unreadable(f"Line {label} is there twice.")
        if not labels:
            raise Unreadable("No line is chosen.")
        return labels

    def write(self, value: Sequence[str], writer: Writer) -> str:
        return writer.words(", ".join(value))

    def hint(self, notation: Notation) -> str:
        return "the letters of the lines that you need, in order, separated by commas"

    def choices(self) -> Sequence[tuple[str, str]]:
        return sorted(self.lines.items())

    def same(self, value: Sequence[str], other: Sequence[str]) -> bool:
        return not edit_distance(value, self.earlier)

    def normal(self, value: Sequence[str]) -> tuple[str, ...]:
        return tuple(value)

    def overlap(self, value: Sequence[str], expected: Sequence[str]) -> float:
        return max(0, 1 - edit_distance(value, self.earlier) / len(expected))

    def spoiled(self, value: Sequence[str]) -> Sequence[str]:
        return value[:-1]

    def is_near(self, value: Sequence[str], expected: Sequence[str]) -> bool:
        return edit_distance(value, self.earlier) <= 2
