"""Error values. They go with the positions in the order listed, unless each is labelled with its own."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Self

from engine.field import Element
from questions.answers.collections import ListOf, share
from questions.notation import Notation
from questions.reading import lists
from questions.reading.chains import COMPARISONS
from questions.reading.tree import Phrase
from questions.writing import Writer, element_style

_PLACE = r"(?:(?:at|in) )?(?:(?:position|pos\.?|place|index|location|symbol) )?"
_LABEL = re.compile(
    rf"(?:error |value )?{_PLACE}(?:([^\W\d_])[_ ]?)?[(\[]?([0-9]{{1,4}})[)\]]?", re.IGNORECASE
)
_TRAILING_PLACE = re.compile(rf"\(?(?=[a-z]){_PLACE}([0-9]{{1,4}})\)?", re.IGNORECASE)


class Placed(NamedTuple):
    position: int
    value: Element


class Solved(tuple[Element, ...]):
    """Values that a decoder found, which know their positions so that labelled ones can be compared."""

    positions: tuple[int, ...]

    @classmethod
    def of(cls, values: Mapping[int, Element]) -> Self:
        solved = cls(values.values())
        solved.positions = tuple(values)
        return solved


def _with_place(item: Phrase) -> tuple[tuple[str, int] | None, Phrase]:
    """The letter and number in `e3 = α`, `3: α` or `α at position 3`, and the value."""
    label = lists.label_of(item)
    if label and (found := _LABEL.fullmatch(label.text)) and not item.find(COMPARISONS):
        return (found[1] or "", int(found[2])), item[len(label) + 1 :]
    for start in range(max(1, len(item) - 4), len(item)):
        if item.nodes[start].gap and (found := _TRAILING_PLACE.fullmatch(item[start:].text)):
            return ("", int(found[1])), item[:start]
    return None, item


@dataclass(frozen=True)
class ErrorValues(ListOf):
    """The items are all elements, or all `Placed`."""

    def values(self, items: list[Phrase], whole: Phrase, notation: Notation) -> tuple[Any, ...]:
        placed = [_with_place(item) for item in lists.unchained(items)]
        labels = [label for label, _ in placed if label]
        numbers = [number for _, number in labels]
        if len(set(numbers)) < len(placed):
            if labels and any(not letter for letter, _ in labels):
                raise whole.error("Give a different position for each value in {}, or for none.")
            return super().values(items, whole, notation)
        values = self.counted(self.item.parse_all([value for _, value in placed], notation), whole)
        # Y1, Y2 … count the errors, while e1 is the error at position 1.
        is_count = sorted(numbers) == list(range(1, len(values) + 1))
        if is_count and all(letter not in ("", "e", "E", "p") for letter, _ in labels):
            return tuple(value for _, value in sorted(zip(numbers, values, strict=True)))
        return tuple(map(Placed, (number - notation.first_position for number in numbers), values))

    def write(self, value: Sequence[Any], writer: Writer) -> str:
        # A lone label would read back as the heading of the whole list.
        if len(value) == 1 and isinstance(value[0], Placed):
            number = value[0].position + writer.notation.first_position
            return self._item_text(value[0].value, writer) + writer.words(f" at position {number}")
        return writer.joined(self._item_text(item, writer) for item in value)

    def _item_text(self, item: Element | Placed, writer: Writer) -> str:
        if isinstance(item, Placed):
            number = item.position + writer.notation.first_position
            label = f"e_{{{number}}}" if writer.is_latex else f"e{number}"
            return f"{label} = {self._item_text(item.value, writer)}"
        # The symbol 2 of a ternary code is not worth writing as a power.
        is_digit = item.value < item.field.p and element_style(item.field, writer.notation) == "power"
        return str(item.value) if is_digit else writer.element(item)

    def hint(self, notation: Notation) -> str:
        return super().hint(notation) + ("" if self.length else ", or “none”")

    def overlap(self, value: Sequence[Any], expected: Sequence[Any]) -> float:
        return share(sum(self.right_items(value, expected)), len(value), len(expected))

    def right_items(self, value: Sequence[Any], expected: Sequence[Any]) -> list[bool]:
        if isinstance(expected, Solved) and value and isinstance(value[0], Placed):
            found = dict(zip(expected.positions, expected, strict=True))
            if any(item.position in found for item in value):
                return [found.get(place) is each for place, each in value]
            # Labels that do more than number the list have put every value in a wrong place.
            if max(item.position for item in value) > len(value):
                return [False] * len(value)
        return super().right_items(bare(value), bare(expected))

    def item_texts(self, value: Sequence[Any], writer: Writer) -> list[list[str]]:
        return [[self._item_text(item, writer) for item in value]]

    def is_empty(self, value: Sequence[Any]) -> bool:
        return not any(bare(value))


def bare(values: Sequence[Element | Placed]) -> tuple[Element, ...]:
    return tuple([item.value if isinstance(item, Placed) else item for item in values])


def paired(positions: Sequence[int], values: Sequence[Element | Placed]) -> dict[int, Element]:
    """Labels are the positions, or only number the list. Others raise ValueError, as unequal lengths do."""
    if not positions and not any(bare(values)):
        return {}
    labelled = dict([item for item in values if isinstance(item, Placed)])
    if labelled and labelled.keys() == set(positions):
        return labelled
    if labelled and max(labelled) > len(labelled):
        raise ValueError("The values are labelled with other positions.")
    if labelled:
        values = [labelled[number] for number in sorted(labelled)]
    return dict(zip(positions, bare(values), strict=True))
