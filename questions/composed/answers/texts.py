"""Answers that are text: a decoded message, or a choice among statements."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from questions.answers import AnswerType
from questions.answers.collections import share
from questions.errors import Unreadable, quoted
from questions.limits import MAX_ANSWER_CHARACTERS
from questions.notation import Notation
from questions.writing import Writer

_QUOTES = "\"'“”‘’`"
_SIGNS = re.compile(r"<=|>=|\\[lg]eq?(?![a-z])")
_TYPESET = re.compile(r"\\text\{([^{}]*)\}")


def _plain(text: str) -> str:
    if len(text) > MAX_ANSWER_CHARACTERS:
        raise Unreadable(f"An answer has at most {MAX_ANSWER_CHARACTERS:,} characters.")
    text = re.sub(r"\\([_#%& ])|^\\ ", r"\1", _TYPESET.sub(r"\1", text))
    visible = "".join(each for each in text if unicodedata.category(each) != "Cf")
    return " ".join(visible.split()).strip(_QUOTES).strip()


def as_words(text: str, writer: Writer) -> str:
    """Any text, so that it stays text within a formula."""
    if not writer.is_latex:
        return text
    return writer.words(re.sub(r"[_#%&]", r"\\\g<0>", re.sub(r"[\\{}$^~]", " ", text)))


def _typeset(text: str, writer: Writer) -> str:
    """Markdown with formulas, as the inside of one formula."""
    if not writer.is_latex:
        return text
    pieces = re.split(r"\$+", text)
    for index in range(0, len(pieces), 2):
        pieces[index] = as_words(pieces[index], writer) if pieces[index] else ""
    return " ".join(pieces).strip()


class TextType(AnswerType[Any]):
    """Read whole, with none of the rules for mathematics."""

    def parse(self, text: Any, notation: Notation) -> Any:
        return self.read(str(text), notation)


@dataclass(frozen=True)
class AText(TextType):
    """Case and spaces do not matter."""

    def read(self, text: str, notation: Notation) -> str:
        if not (plain := _plain(text)):
            raise Unreadable("There is no text here.")
        return plain

    def write(self, value: str, writer: Writer) -> str:
        return as_words(value, writer)

    def hint(self, notation: Notation) -> str:
        return "the letters or digits"

    def plural_hint(self, notation: Notation) -> str:
        return "strings"

    def normal(self, value: str) -> str:
        return "".join(value.upper().split()).rstrip(".") or value

    def spoiled(self, value: str) -> str:
        return value + "0"


class Choice(NamedTuple):
    """`value` is the author's text, as expressions know it. `label` is what a student sends."""

    value: str
    label: str
    markdown: str


def spelling(text: str) -> str:
    """What is left of a choice when it is typed carelessly."""
    text = _SIGNS.sub(lambda sign: "≤" if "<" in sign[0] or "l" in sign[0] else "≥", text)
    return re.sub(r"[\s,;$]|\.$", "", re.sub("[‐–—−]", "-", _plain(text)))


@dataclass(frozen=True)
class AChoice(TextType):
    options: tuple[Choice, ...]
    widget = "choice"

    def read(self, text: str, notation: Notation) -> Any:
        if (choice := self._named(text)) is None:
            raise Unreadable(f"{quoted(text)} is not one of the choices.")
        return choice.value

    def _named(self, text: str) -> Choice | None:
        typed = spelling(text)
        exact = [each for each in self.options if spelling(each.label) == typed]
        loose = [each for each in self.options if spelling(each.label).lower() == typed.lower()]
        return exact[0] if exact else loose[0] if len(loose) == 1 else None

    def write(self, value: Any, writer: Writer) -> str:
        choice = next(each for each in self.options if each.value == value)
        return _typeset(choice.markdown, writer) if writer.is_latex else choice.label

    def hint(self, notation: Notation) -> str:
        return "one of the choices"

    def choices(self) -> Sequence[tuple[str, str]]:
        return [(each.label, each.markdown) for each in self.options]

    def spoiled(self, value: Any) -> Any:
        return next(each.value for each in self.options if each.value != value)


@dataclass(frozen=True)
class SomeChoices(AChoice):
    widget = "choices"

    def read(self, text: str, notation: Notation) -> tuple[str, ...]:
        # The page puts a space after each comma between choices, and none within one.
        exact = [self._named(piece) for piece in text.split(", ", len(self.options))]
        if all(exact):
            return tuple(sorted({choice.value for choice in exact if choice}))
        pieces = [piece for piece in re.split("[,;\n]", text.strip()) if piece.strip()]
        if len(pieces) > 10 * len(self.options):
            raise Unreadable("There are more items here than there are choices.")
        chosen, pending = set(), ""
        for piece in pieces:
            # A choice may have been copied with its own commas.
            pending += piece
            choice = self._named(pending) or self._named(pending.strip().strip("{}[]"))
            if choice:
                chosen.add(choice.value)
                pending = ""
        if pending and (chosen or pending.strip().lower() not in ("none", "{}", "∅")):
            raise Unreadable(f"{quoted(pending)} is not one of the choices.")
        return tuple(sorted(chosen))

    def write(self, value: Sequence[str], writer: Writer) -> str:
        return writer.joined([AChoice.write(self, each, writer) for each in value])

    def hint(self, notation: Notation) -> str:
        return "all the choices that apply, separated by commas"

    def normal(self, value: Sequence[str]) -> tuple[str, ...]:
        return tuple(sorted(value))

    def overlap(self, value: Sequence[str], expected: Sequence[str]) -> float:
        """Each wrong tick cancels a right one, and to tick everything earns nothing."""
        right = len(set(value) & set(expected))
        wrong = len(value) - right
        return 0 if len(value) == len(self.options) else share(max(0, right - wrong), 0, len(expected))

    def spoiled(self, value: Sequence[str]) -> Sequence[str]:
        return tuple(sorted(set(value) ^ {self.options[0].value}))

    def is_empty(self, value: Sequence[str]) -> bool:
        return not value
