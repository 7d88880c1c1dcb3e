"""Lists, sets and tuples of other answer types."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from questions.answers.base import AnswerType, Mistake, differences
from questions.answers.grids import Axis, Grid, Headings
from questions.errors import Unreadable, quoted
from questions.limits import MAX_ITEMS
from questions.notation import Notation
from questions.reading import pieces
from questions.reading.pieces import COMMAS, EVERYTHING, ROWS, split
from questions.writing import Writer

OUT_OF_ORDER = Mistake(
    "list reversed", "These are in reverse order. Check which one the question asks for first."
)

_MORE_THAN_COMMAS = re.compile(r"[^,] |[^, \w^]")
# The words of "errors at positions 3 and 5" and of "x = 1 or x = 2".
_WORDING = re.compile(
    r"\b(?:(?:errors? )?(?:at|in) |(?:position|place|root)s? (?=[^\s=])|or(?= \w ?=))", re.IGNORECASE
)


def share(right: float, given: int, wanted: int) -> float:
    """Partial credit. Each item beyond the number wanted cancels a right one, so padding never pays."""
    return max(0, right - max(0, given - wanted)) / max(1, wanted)


def _place(item: str, count: int, notation: Notation) -> int | None:
    """Where a labelled item belongs. In a table of syndromes, the label may be the unit vector."""
    label, equals, _ = item.partition("=")
    digits = re.sub(r"[][(), ]", "", label)
    if equals and len(digits) == count > 2 and digits.strip("0") == "1":
        return (digits[::-1] if notation.reverses_words else digits).index("1")
    return pieces.label_number(item)


@dataclass(frozen=True)
class ListOf(AnswerType[Sequence[Any]]):
    """Items in order. Leave the length out where it would give an answer away.

    `indices` are the numbers in the items' usual labels, as in S1, S3. Labelled items may come in any order.
    With `headings`, the list is typed in a grid, an item to a row.
    """

    item: AnswerType[Any]
    length: int | None = None
    indices: Sequence[int] = ()
    headings: Headings | None = field(default=None, kw_only=True)
    is_nested = True

    @property
    def widget(self) -> str:  # type: ignore[override]
        is_short = self.item.is_atomic and (self.length or 0) < 12
        return "line" if is_short and not self.headings else "area"

    @property
    def is_table(self) -> bool:
        """Whether each item is a row, whose cells are marked one by one."""
        return type(self.item) is ListOf

    def parse(self, text: str, notation: Notation) -> tuple[Any, ...]:
        if not self.item.is_nested:
            text = pieces.unchained(text)
        text = pieces.without_heading(text)
        text = self._inside(pieces.untransposed(text) if self.item.is_atomic else text)
        if pieces.means_empty(text) and not self.length:
            return ()
        readings, errors = [], []
        for items in self._cuts(text, notation):
            try:
                readings.append(self._values(items, text, notation))
            except Unreadable as error:
                errors.append(error)
            if readings and self._is_plainly_cut(text):
                break
        if len(readings) > 1 or (readings and self._is_ungrouped(readings[0], text)):
            raise Unreadable(
                f"{quoted(text)} could be one item or several. Use commas or brackets to show which."
            )
        if not readings:
            raise errors[0]
        return readings[0]

    def _is_plainly_cut(self, text: str) -> bool:
        """Not so "2 α" or "α -1", unless the number of items is known. Nobody writes α as "1 α"."""
        if self.item.is_atomic and (self.length or "=" in text or text[:2] in ("0 ", "1 ")):
            return True
        return bool(COMMAS.search(pieces.masked(text)))

    def _is_ungrouped(self, values: tuple[Any, ...], text: str) -> bool:
        """With no brackets, 3, 5 could be one group of two or two groups of one."""
        is_bare = self.item.is_nested and not self.length and not re.search(r"[(\[{;\n]", text)
        return is_bare and len(values) > 1 and all(len(group) == 1 for group in values)

    def _inside(self, text: str) -> str:
        """The text within the list's own brackets. Those of a lone nested item are not the list's."""
        while pieces.is_wrapped(text):
            inside = text[1:-1].strip()
            is_one_item = len(split(inside, COMMAS)) > 1 and not re.search(r"[(\[{;\n]", inside)
            if self.item.is_nested and is_one_item:
                break
            text = inside
        return text

    def _cuts(self, text: str, notation: Notation) -> Iterator[list[str]]:
        """The ways to cut the text into items, the likeliest first."""
        by_commas = split(text, COMMAS)
        if self.item.is_atomic:
            by_spaces = split(text, EVERYTHING) if _MORE_THAN_COMMAS.search(text) else by_commas
            cuts = [by_commas] * (len(by_commas) > 1) + [by_spaces, [text]]
            if self.length and len(by_commas) == 1:
                cuts[0] = self.item.unpack(cuts[0], notation, self.length)
        else:
            by_rows = split(text, ROWS)
            spaced = re.sub(r"\)\(", ") (", text) if self.item.is_nested else text
            by_spaces = split(spaced, EVERYTHING)
            is_grouped = self.item.is_nested and len(by_rows) == 1 and all(map(pieces.is_wrapped, by_spaces))
            cuts = [by_rows] * (len(by_rows) > 1) + [by_commas, by_spaces, [text]]
            cuts = [by_spaces] if is_grouped else cuts
        for index, cut in enumerate(cuts):
            if cut not in cuts[:index]:
                yield cut

    def _values(self, items: list[str], text: str, notation: Notation) -> tuple[Any, ...]:
        if self.indices and "=" in text:
            items = self._by_label(items, notation)
        if len(items) > MAX_ITEMS:
            raise Unreadable(f"{quoted(text)} has more than {MAX_ITEMS:,} items.")
        read = {item: self.item.parse(item, notation) for item in dict.fromkeys(items)}
        values = tuple(map(read.__getitem__, items))
        if self.length not in (None, len(values)):
            count = f"{len(values)} item{'s' * (len(values) != 1)}"
            raise Unreadable(f"{quoted(text)} has {count}, but this step needs {self.length}.")
        return values

    def _by_label(self, items: list[str], notation: Notation) -> list[str]:
        numbered = {
            number: item for item in items if (number := _place(item, len(items), notation)) is not None
        }
        return [numbered[number] for number in sorted(numbered)] if len(numbered) == len(items) else items

    def write(self, value: Sequence[Any], writer: Writer) -> str:
        items = [self.item.write(item, writer) for item in value]
        if self.item.is_nested or (not writer.is_latex and any("," in item for item in items)):
            items = [self._bracketed(item, writer) for item in items]
        return writer.joined(items)

    def _bracketed(self, item: str, writer: Writer) -> str:
        return writer.braced(item) if isinstance(self.item, SetOf) else f"({item})"

    def hint(self, notation: Notation) -> str:
        if self.length == 1 and not self.item.is_nested:
            return self.item.hint(notation)
        items = self.item.plural_hint(notation)
        items = f"{self.length} {items}" if self.length else items
        if self.item.is_nested:
            return items
        if "commas" in self.item.hint(notation):
            return f"{items}, one word to a line, with spaces between symbols"
        return f"{items}, separated by commas"

    def plural_hint(self, notation: Notation) -> str:
        count = f"{self.length} " if self.length else ""
        return f"groups of {count}{self.item.plural_hint(notation)}, each group in brackets"

    def conventions(self, notation: Notation) -> Iterable[str]:
        return self.item.conventions(notation)

    def normal(self, value: Sequence[Any]) -> tuple[Any, ...]:
        return tuple(map(self.item.normal, value))

    def overlap(self, value: Sequence[Any], expected: Sequence[Any]) -> float:
        marks = ListOf.right_items(self, value, expected)
        return share(sum(marks), len(marks), len(ListOf.items(self, expected) or ()))

    def items(self, value: Sequence[Any]) -> Sequence[Any] | None:
        return [cell for row in value for cell in row] if self.is_table else value

    def right_items(self, value: Sequence[Any], expected: Sequence[Any]) -> list[bool]:
        marks = []
        for index, item in enumerate(value):
            is_extra = index >= len(expected)
            if self.is_table:
                marks += self.item.right_items(item, () if is_extra else expected[index])
            else:
                marks.append(not is_extra and self.item.same(item, expected[index]))
        return marks

    def item_texts(self, value: Sequence[Any], writer: Writer) -> list[list[str]]:
        if self.is_table:
            return [self.item.item_texts(row, writer)[0] for row in value]
        texts = [self.item.write(item, writer) for item in value]
        if self.item.is_nested:
            texts = [self._bracketed(text, writer) for text in texts]
        return [[text] for text in texts] if self.headings else [texts]

    def grid(self, notation: Notation) -> Grid | None:
        if not self.headings:
            return None
        pattern = self.headings.row.replace("{symbol}", notation.symbol)
        return Grid(Axis.numbered(pattern, self.headings.first, self.length), Axis(self.headings.columns))

    def spoiled(self, value: Sequence[Any]) -> Sequence[Any]:
        items = list(value)
        return (*items[:-1], self.item.spoiled(items[-1])) if items else ()

    def is_empty(self, value: Sequence[Any]) -> bool:
        return all(map(self.item.is_empty, value))

    def is_near(self, value: Sequence[Any], expected: Sequence[Any]) -> bool:
        return differences(self.normal(value), self.normal(expected)) <= 1

    def mistakes(
        self, expected: Sequence[Any], notation: Notation
    ) -> Iterable[tuple[Mistake, Sequence[Any]]]:
        # A mistake explains the list only if it was made in every item.
        for made in zip(*(self.item.mistakes(item, notation) for item in expected), strict=False):
            yield made[0][0], [wrong for _, wrong in made]
        if len(expected) > 2:
            yield OUT_OF_ORDER, list(expected)[::-1]


@dataclass(frozen=True)
class SetOf(ListOf):
    """Items in any order. The value is a tuple in the student's order, which a later step may go by."""

    def parse(self, text: str, notation: Notation) -> tuple[Any, ...]:
        text = _WORDING.sub(" ", text).strip()
        if "=" in text and self.item.is_atomic and self._is_chain(text, notation):
            raise Unreadable(f"Put commas between the items of {quoted(text)}.")
        return tuple({self.item.normal(item): item for item in super().parse(text, notation)}.values())

    def _is_chain(self, text: str, notation: Notation) -> bool:
        """Cleaning makes α → α^2 → α^4 look like working, of which only the end would be read."""
        try:
            last = pieces.sides(pieces.unwrapped(text))[-2:]
            return len({self.item.normal(self.item.parse(side, notation)) for side in last}) > 1
        except Unreadable:
            return False

    def hint(self, notation: Notation) -> str:
        return super().hint(notation) + ("" if self.item.is_nested else ", in any order, or “none”")

    def plural_hint(self, notation: Notation) -> str:
        return f"sets of {self.item.plural_hint(notation)}, each set in braces {{ }}"

    def normal(self, value: Sequence[Any]) -> tuple[Any, ...]:
        return tuple(sorted(set(map(self.item.normal, value))))

    def overlap(self, value: Sequence[Any], expected: Sequence[Any]) -> float:
        given, wanted = set(self.normal(value)), set(self.normal(expected))
        return share(len(given & wanted), len(given), len(wanted))

    @property
    def is_table(self) -> bool:
        return False

    def right_items(self, value: Sequence[Any], expected: Sequence[Any]) -> list[bool]:
        wanted = set(self.normal(expected))
        return [self.item.normal(item) in wanted for item in value]

    def spoiled(self, value: Sequence[Any]) -> Sequence[Any]:
        return tuple(dict.fromkeys(super().spoiled(value)))

    def is_near(self, value: Sequence[Any], expected: Sequence[Any]) -> bool:
        return len(set(self.normal(value)) ^ set(self.normal(expected))) <= 2


@dataclass(frozen=True)
class TupleOf(ListOf):
    """A fixed number of values that stand or fall together, such as a pair (k, t)."""

    def overlap(self, value: Sequence[Any], expected: Sequence[Any]) -> float:
        return 0

    def items(self, value: Sequence[Any]) -> None:
        return None

    def right_items(self, value: Sequence[Any], expected: Sequence[Any]) -> list[bool]:
        return []


class Digits(ListOf):
    """A list whose items may be run together, as those of a word may."""

    def parse(self, text: str, notation: Notation) -> tuple[Any, ...]:
        return super().parse(",".join(text) if text.isdigit() else text, notation)
