"""Lists that are cut into items before any is read: of texts, and the lines of an upload."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from questions.answers import ListOf, SetOf
from questions.answers.collections import share
from questions.composed.values import in_order
from questions.errors import Unreadable, quoted
from questions.limits import MAX_ANSWER_CHARACTERS, MAX_ITEMS
from questions.notation import Notation
from questions.writing import Writer

MAX_LINES = 5000
MAX_UPLOAD_CHARACTERS = 2_000_000


def _cut(text: str) -> list[str]:
    """At commas, semicolons and line ends that are outside brackets.

    >>> _cut("[(0, A), (1, B)]")
    ['(0, A)', '(1, B)']
    """
    items, start, depth = [], 0, 0
    for match in re.finditer(r"[][(){},;\n]", text):
        depth += (match[0] in "([{") - (match[0] in ")]}")
        if not depth and match[0] in ",;\n":
            items.append(text[start : match.start()])
            start = match.end()
    items = [item.strip() for item in [*items, text[start:]] if item.strip()]
    if len(items) == 1 and re.fullmatch(r"\[.*\]|\{.*\}|\(.*,.*\)", items[0], re.DOTALL):
        inside = items[0][1:-1]
        return _cut(inside) if not inside.startswith(("[[", "{{", "((")) else items
    return items


@dataclass(frozen=True)
class TextList(ListOf):
    def read(self, text: str, notation: Notation) -> tuple[Any, ...]:
        if len(text) > MAX_ANSWER_CHARACTERS:
            raise Unreadable(f"An answer has at most {MAX_ANSWER_CHARACTERS:,} characters.")
        items = [] if text.strip().lower() == "none" else _cut(text)
        if len(items) == 1 and self.length != 1:
            # Two words may well be one text, but more are a list with its commas left out.
            pieces = items[0].replace("|", " ").split()
            is_list = self.length or len(pieces) > 2 or "|" in text or "".join(pieces).isdigit()
            items = pieces if is_list else items
        if len(items) > MAX_ITEMS:
            raise Unreadable(f"{quoted(text)} has more than {MAX_ITEMS:,} items.")
        if self.length not in (None, len(items)):
            raise Unreadable(f"{quoted(text)} must have {self.length} items, not {len(items)}.")
        return tuple(self.item.read(item, notation) for item in items)

    def write(self, value: Sequence[Any], writer: Writer) -> str:
        return writer.joined([self.item.write(item, writer) for item in value])


@dataclass(frozen=True)
class TextSet(TextList, SetOf):
    pass


@dataclass(frozen=True)
class LooseList(ListOf):
    """Of formulas, or of numbers within a tolerance. Equal ones have no one normal form to compare."""

    def same(self, value: Sequence[Any], other: Sequence[Any]) -> bool:
        return len(value) == len(other) and all(self._matches(value, other))

    def _matches(self, value: Sequence[Any], expected: Sequence[Any]) -> list[bool]:
        return list(map(self.item.same, value, expected))


@dataclass(frozen=True)
class LooseSet(LooseList, SetOf):
    def _matches(self, value: Sequence[Any], expected: Sequence[Any]) -> list[bool]:
        left, marks = list(expected), []
        for item in value[: 2 * len(expected)]:
            match = next((each for each in left if self.item.same(item, each)), None)
            marks.append(match is not None)
            if match is not None:
                left.remove(match)
        return marks + [False] * (len(value) - len(marks))

    def normal(self, value: Sequence[Any]) -> tuple[Any, ...]:
        return in_order(set(value))

    def right_items(self, value: Sequence[Any], expected: Sequence[Any]) -> list[bool]:
        return self._matches(value, expected)

    def overlap(self, value: Sequence[Any], expected: Sequence[Any]) -> float:
        return share(sum(self._matches(value, expected)), len(value), len(expected))


@dataclass(frozen=True)
class BadLine:
    """A line that cannot be read is one wrong item, and costs the others nothing."""

    text: str
    cause: str


@dataclass(frozen=True)
class Lines(ListOf):
    """What a program prints, an item to a line. A file with too few lines or too many is still marked."""

    is_upload = True
    widget = "area"

    def read(self, text: str, notation: Notation) -> tuple[Any, ...]:
        if len(text) > MAX_UPLOAD_CHARACTERS:
            raise Unreadable("An upload has at most 2 MB.")
        lines = [line.strip() for line in text.lstrip("\ufeff").strip().splitlines()]
        filled = [line for line in lines if line]
        # A blank line stands for an item only where that makes the count come right.
        lines = lines if len(lines) == self.length else filled
        if len(lines) > MAX_LINES:
            raise Unreadable(f"An upload has at most {MAX_LINES:,} lines, and this has {len(lines):,}.")
        values = self._values_of(lines, notation)
        bad = [(number, each) for number, each in enumerate(values, 1) if isinstance(each, BadLine)]
        if len(lines) == len(bad) == 1 and self.length != 1:
            if len(items := _cut(lines[0])) == self.length:
                return self.read("\n".join(items), notation)
            return tuple(ListOf(self.item).read(lines[0], notation))
        if 2 * len(bad) > len(lines):
            raise Unreadable(f"Most lines cannot be read. Line {bad[0][0]}: {bad[0][1].cause}")
        return values

    def _values_of(self, lines: list[str], notation: Notation) -> tuple[Any, ...]:
        known: dict[str, Any] = {}
        for line in dict.fromkeys(lines):
            try:
                known[line] = self.item.read(line, notation) if line else BadLine("?", "It is empty.")
            except Unreadable as error:
                known[line] = BadLine(line[:40], str(error))
        return tuple(known[line] for line in lines)

    def write(self, value: Sequence[Any], writer: Writer) -> str:
        if writer.is_latex:
            return writer.words(f"{len(value):,} line{'s' * (len(value) != 1)}")
        return "\n".join(
            "?" if isinstance(each, BadLine) else self.item.write(each, writer) for each in value
        )

    def hint(self, notation: Notation) -> str:
        count = f"{self.length:,} lines" if self.length else "lines"
        return f"or upload {count}, each with {self.item.hint(notation)}"

    def normal(self, value: Sequence[Any]) -> tuple[Any, ...]:
        return tuple(each if isinstance(each, BadLine) else self.item.normal(each) for each in value)

    def same(self, value: Sequence[Any], other: Sequence[Any]) -> bool:
        return len(value) == len(other) and all(self.right_items(value, other))

    def is_right(self, line: Any, expected: Any) -> bool:
        is_read = not isinstance(line, BadLine) and not isinstance(expected, BadLine)
        return is_read and self.item.same(line, expected)

    def items(self, value: Sequence[Any]) -> Sequence[Any]:
        return value

    def right_items(self, value: Sequence[Any], expected: Sequence[Any]) -> list[bool]:
        marks = list(map(self.is_right, value, expected))
        return marks + [False] * (len(value) - len(marks))

    def item_texts(self, value: Sequence[Any], writer: Writer) -> list[list[str]]:
        return []

    def overlap(self, value: Sequence[Any], expected: Sequence[Any]) -> float:
        return share(sum(self.right_items(value, expected)), len(value), len(expected))

    def spoiled(self, value: Sequence[Any]) -> Sequence[Any]:
        return (*value[:-1], BadLine("?", ""))

    def is_empty(self, value: Sequence[Any]) -> bool:
        return all(isinstance(each, BadLine) or self.item.is_empty(each) for each in value)

    def mistakes(self, expected: Sequence[Any], notation: Notation) -> tuple[()]:
        return ()


@dataclass(frozen=True)
class LineSet(Lines, SetOf):
    """Lines in any order. A repeated one counts once."""

    def read(self, text: str, notation: Notation) -> tuple[Any, ...]:
        lines = super().read(text, notation)
        return tuple(dict(zip(super().normal(lines), lines, strict=True)).values())

    def write(self, value: Sequence[Any], writer: Writer) -> str:
        return super().write(value, writer) or "none"

    def hint(self, notation: Notation) -> str:
        return f"{super().hint(notation)}, in any order"

    def normal(self, value: Sequence[Any]) -> tuple[Any, ...]:
        return in_order(super().normal(value))

    def right_items(self, value: Sequence[Any], expected: Sequence[Any]) -> list[bool]:
        wanted = set(super().normal(expected))
        return [line in wanted for line in super().normal(value)]
