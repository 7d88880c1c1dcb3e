"""What a student writes down from a trellis."""

from dataclasses import dataclass
from typing import Any

from questions.answers.base import AnswerType
from questions.answers.collections import ListOf
from questions.answers.numbers import ACount
from questions.errors import Unreadable
from questions.notation import Notation
from questions.reading.statements import attempt, readings
from questions.reading.tree import Phrase
from questions.writing import Writer

_UNREACHED = ("-", "x", "*", "∞", "inf", "infinity", "none", "nan", "n/a")


@dataclass(frozen=True)
class AMetric(AnswerType[int | None]):
    """A path metric, or None for a state that no path reaches."""

    is_atomic = True

    is_number = True

    def recognise(self, text: str, notation: Notation) -> int | None:
        return None if text.lower() in _UNREACHED else ACount().recognise(text, notation)

    def value(self, phrase: Phrase, notation: Notation) -> int | None:
        return None if phrase.text.lower() in _UNREACHED else ACount().value(phrase, notation)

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

    def value(self, phrase: Phrase, notation: Notation) -> tuple[Any, ...]:
        try:
            return attempt(super().value, phrase, notation)
        except Unreadable:
            by_state = ListOf(ListOf(AMetric(), self.length), self.item.length)
            for rows in readings(by_state.value, phrase, notation):
                return tuple(zip(*rows, strict=True))
            raise


@dataclass(frozen=True)
class AStatePath(ListOf):
    """The state after each input. The zero state that every path starts from may be written too."""

    def value(self, phrase: Phrase, notation: Notation) -> tuple[Any, ...]:
        if len(phrase.find(("-",))) == len(phrase) // 2 > 1:
            phrase = phrase.of(node.changed("→") if node.text == "-" else node for node in phrase)
        states = ListOf(self.item).value(phrase, notation)
        if len(states) - 1 == self.length and self.item.is_empty(states[0]):
            return states[1:]
        return super().value(phrase, notation)
