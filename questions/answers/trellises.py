"""What a student writes down from a trellis."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from questions.answers.base import AnswerType
from questions.answers.collections import ListOf
from questions.answers.numbers import ACount
from questions.errors import Unreadable
from questions.notation import Notation
from questions.writing import Writer


@dataclass(frozen=True)
class AMetric(AnswerType[int | None]):
    """A path metric, or None for a state that no path reaches."""

    is_atomic = True

    def parse(self, text: str, notation: Notation) -> int | None:
        is_unreached = text.lower() in ("-", "x", "∞", "inf", "infinity", r"\infty", "none")
        return None if is_unreached else ACount().parse(text, notation)

    def write(self, value: int | None, writer: Writer) -> str:
        return str(value) if value is not None else r"\infty" if writer.is_latex else "∞"

    def hint(self, notation: Notation) -> str:
        return "a whole number, or x where no path reaches the state"

    def plural_hint(self, notation: Notation) -> str:
        return "whole numbers (x where no path reaches the state)"

    def spoiled(self, value: int | None) -> int:
        return (value or 0) + 1

    def is_empty(self, value: int | None) -> bool:
        return not value


@dataclass(frozen=True)
class PathMetrics(ListOf):
    """A group of metrics for each block, or a row for each state, as they stand in a trellis."""

    item: ListOf

    def parse(self, text: str, notation: Notation) -> tuple[Any, ...]:
        try:
            return super().parse(text, notation)
        except Unreadable as error:
            try:
                rows = ListOf(ListOf(AMetric(), self.length), self.item.length).parse(text, notation)
            except Unreadable:
                raise error from None
        return tuple(zip(*rows, strict=True))


@dataclass(frozen=True)
class AStatePath(ListOf):
    """The state after each input. The zero state that every path starts from may be written too."""

    def parse(self, text: str, notation: Notation) -> tuple[Any, ...]:
        # Cleaning has turned the arrows of 00 → 10 → 01 into equals signs.
        if text.count("=") > 1:
            text = text.replace("=", ",")
        states: Sequence[Any] = ListOf(self.item).parse(text, notation)
        if len(states) - 1 == self.length and self.item.is_empty(states[0]):
            return tuple(states[1:])
        return super().parse(text, notation)
