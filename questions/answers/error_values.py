"""Error values. They go with the positions in the order listed, unless each is labelled with its own."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Self

from engine.field import Element
from questions.answers.collections import ListOf, share
from questions.notation import Notation
from questions.writing import Writer, element_style

_LABEL = re.compile(r"(?:(?:([^\W\d_])[a-z]*)[_ ]?)?[(\[]?([0-9]{1,4})[)\]]? ?=")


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


@dataclass(frozen=True)
class ErrorValues(ListOf):
    """The items are all elements, or all `Placed`."""

    def _values(self, items: list[str], text: str, notation: Notation) -> tuple[Any, ...]:
        values = super()._values(items, text, notation)
        if "=" not in text:
            return values
        labels = [label for item in items if (label := _LABEL.match(item))]
        numbers = [int(label[2]) for label in labels]
        if len(set(numbers)) < len(values):
            return values
        # Y1, Y2 … count the errors, while e1 is the error at position 1.
        is_count = sorted(numbers) == list(range(1, len(values) + 1))
        if is_count and all(label[1] not in (None, "e", "E", "p") for label in labels):
            return tuple(value for _, value in sorted(zip(numbers, values, strict=True)))
        positions = (number - notation.first_position for number in numbers)
        return tuple(map(Placed, positions, values))

    def write(self, value: Sequence[Any], writer: Writer) -> str:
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
    """Labels that are not the positions only number the list. Lists of unequal length raise ValueError."""
    if not positions and not any(bare(values)):
        return {}
    labelled = dict([item for item in values if isinstance(item, Placed)])
    if labelled and labelled.keys() == set(positions):
        return labelled
    if labelled and max(labelled) <= len(labelled):
        values = [labelled[number] for number in sorted(labelled)]
    return dict(zip(positions, bare(values), strict=True))
