"""Lists, sets and tuples of other answer types."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from questions.answers.base import AnswerType, Mistake, differences
from questions.answers.grids import Axis, Grid, Headings
from questions.answers.listing import ListReader
from questions.notation import Notation
from questions.reading import lists
from questions.reading.tree import Phrase
from questions.writing import Writer

OUT_OF_ORDER = Mistake(
    "list reversed", "These are in reverse order. Check which one the question asks for first."
)


# The words of "errors at positions 3 and 5" and of "x = 1 or x = 2".


def share(right: float, given: int, wanted: int) -> float:
    """Partial credit. Each item beyond the number wanted cancels a right one, so padding never pays."""
    return max(0, right - max(0, given - wanted)) / max(1, wanted)


@dataclass(frozen=True)
class ListOf(ListReader, AnswerType[Sequence[Any]]):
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

    def write(self, value: Sequence[Any], writer: Writer) -> str:
        items = self.item.write_all(value, writer)
        if self.item.is_nested or (not writer.is_latex and "," in "".join(items)):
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
        if not self.is_table:
            return [*map(self.item.same, value, expected), *[False] * (len(value) - len(expected))]
        marks = []
        for index, row in enumerate(value):
            marks += self.item.right_items(row, expected[index] if index < len(expected) else ())
        return marks

    def item_texts(self, value: Sequence[Any], writer: Writer) -> list[list[str]]:
        if self.is_table:
            return [self.item.item_texts(row, writer)[0] for row in value]
        texts = self.item.write_all(value, writer)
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

    is_ordered = False

    def finished(self, values: tuple[Any, ...]) -> tuple[Any, ...]:
        return tuple({self.item.normal(item): item for item in values}.values())

    def stated(self, phrase: Phrase, notation: Notation) -> Sequence[Any]:
        # The solutions of an equation are listed as "x = 1 or x = 2".
        solutions = lists.at_signs(phrase, ("or", ","))
        if phrase.find(("or",)) and all(solution.find(("=",)) for solution in solutions):
            return self.finished(self.values(solutions, phrase, notation))
        return super().stated(phrase, notation)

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

    def recognise(self, text: str, notation: Notation) -> tuple[Any, ...]:
        return super().recognise(",".join(text) if text.isdigit() else text, notation)

    def cuts(self, phrase: Phrase, notation: Notation) -> Iterable[list[Phrase]]:
        return [lists.characters(phrase)] if phrase.text.isdigit() else super().cuts(phrase, notation)
