"""The values of expressions.

Beside those here: whole numbers, fractions, floats (inexact reals), yes or no, text, the engine's fields,
elements, words, polynomials and matrices, tuples for lists, and frozensets for sets.
"""

from abc import ABC
from collections.abc import Callable, Iterable
from enum import Enum
from fractions import Fraction
from typing import Any, ClassVar

from engine.field import Element, Field
from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word
from questions.answers import UNDECODABLE, Undecodable
from questions.writing import Writer

Real = int | Fraction | float


class NoneExists(Enum):
    NONE_EXISTS = "none exists"


NONE_EXISTS = NoneExists.NONE_EXISTS


class Position(int):
    """A place in a word. It counts from 0 in expressions, and is shown and typed as the course counts."""

    length: int

    def __new__(cls, place: int, length: int) -> "Position":
        position = super().__new__(cls, place)
        position.length = length
        return position


class Factors(tuple[Poly, ...]):
    """Monic factors, each as often as it occurs. They are shown and typed as a product, in any order."""


class Structure(ABC):
    """A value that functions define for themselves, such as a code. It must be hashable and never change."""

    noun: ClassVar[str]

    def literal(self, write: Callable[[Any], str]) -> str:
        """An expression that makes this again, for a drawn problem. `write` gives any other value's."""
        raise ValueError(f"Draw what makes {self.noun} under one name, and build it under the next.")

    def shown(self, writer: Writer) -> str:
        """As text or LaTeX, for a placeholder."""
        raise ValueError(f"A placeholder cannot show {self.noun}. Show what defines it.")

    def members(self) -> Iterable[Any]:
        """What `for … in` runs through."""
        raise ValueError(f"There are no items in {self.noun}.")

    def __contains__(self, item: Any) -> bool:
        return item in self.members()

    def why_lacks(self, item: Any, writer: Writer) -> str | None:
        """The check that a student's `item in self` fails, as a sentence that does not state the key."""
        return None

    def why_differs(self, theirs: Any, writer: Writer) -> str | None:
        """The same for `theirs == self`."""
        return None


_NOUNS: dict[type, str] = {
    bool: "yes or no",
    Position: "a position",
    int: "a whole number",
    Fraction: "a fraction",
    float: "a real number",
    str: "text",
    Field: "a field",
    Element: "an element",
    Word: "a word",
    Poly: "a polynomial",
    Matrix: "a matrix",
    Factors: "a factorisation",
    tuple: "a list",
    frozenset: "a set",
    Undecodable: "undecodable",
    NoneExists: "none_exists",
}


def noun(value_type: type) -> str:
    """What a message calls a value of this type.

    >>> noun(Word)
    'a word'
    """
    return _NOUNS.get(value_type) or getattr(value_type, "noun", "a value")


def is_absent(value: Any) -> bool:
    return value is UNDECODABLE or value is NONE_EXISTS


def in_order(items: Iterable[Any]) -> tuple[Any, ...]:
    """A set's items in an order that is the same in every process."""
    return tuple(sorted(items, key=_sort_key))


def _sort_key(value: Any) -> tuple[Any, ...]:
    match value:
        case int() | Fraction() | float():
            return "number", value
        case Element():
            return "element", value.value
        case Word():
            return "word", len(value), value.symbols
        case Poly():
            return "polynomial", value.degree, value.coefficients[::-1]
        case tuple():
            return "list", tuple(map(_sort_key, value))
        case frozenset():
            return "set", tuple(sorted(map(_sort_key, value)))
    return "other", repr(value)
