from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from engine.orders import edit_distance
from questions.answers.base import AnswerType
from questions.errors import quoted
from questions.notation import Notation
from questions.reading import lists
from questions.reading.chains import is_prose, refuse_doubt
from questions.reading.tree import Phrase
from questions.writing import Writer

_BETWEEN = frozenset(("then", "and", *"([{,;=>-→⇒"))


@dataclass(frozen=True)
class AnOrdering(AnswerType[Sequence[str]]):
    """Some of the lettered lines, in order. `earlier` is the answer, so only judging may look at it."""

    lines: Mapping[str, str]
    earlier: Mapping[str, frozenset[str]]
    widget = "order"

    def parse(self, phrase: Phrase, notation: Notation) -> tuple[str, ...]:
        title = lists.label_of(phrase)
        if title and all(map(is_prose, title)):
            refuse_doubt(title)
            phrase = lists.unlabelled(phrase)
        labels: list[str] = []
        for node in phrase.walk():
            if node.text in _BETWEEN:
                continue
            for label in node.text.replace("-", "").upper():
                if label not in self.lines:
                    raise phrase.of([node]).error(f"{quoted(label)} is not the letter of a line.")
                if label in labels:
                    raise phrase.of([node]).error(f"Line {label} is there twice.")
                labels.append(label)
        if not labels:
            raise phrase.error("No line is chosen.")
        return tuple(labels)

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
