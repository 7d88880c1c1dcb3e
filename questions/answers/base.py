"""What every answer type offers, and the answer of a decoder that gives up."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import Enum
from itertools import zip_longest
from typing import Any, ClassVar, NamedTuple, TypeVar

from questions.answers.grids import Grid
from questions.errors import Unreadable
from questions.notation import Notation
from questions.reading import lists, remarks
from questions.reading.chains import RELATIONS, is_name, refuse_doubt
from questions.reading.statements import TWO_ANSWERS, Reader, readings
from questions.reading.tree import Phrase
from questions.writing import Writer

T = TypeVar("T")
Mark = TypeVar("Mark")


class Mistake(NamedTuple):
    """A short name, and a sentence that teaches without revealing the answer."""

    name: str
    lesson: str


class AnswerType(Reader[T], ABC):
    """Holds only what the question states, so that reading can reveal nothing about the answer."""

    widget: ClassVar[str] = "line"
    # In a list, a space always ends an atomic item, and a nested item has brackets of its own.
    is_atomic: ClassVar[bool] = False
    is_nested: ClassVar[bool] = False

    @abstractmethod
    def write(self, value: T, writer: Writer) -> str: ...

    @abstractmethod
    def hint(self, notation: Notation) -> str:
        """The expected form, as a phrase that can follow "Type"."""

    def plural_hint(self, notation: Notation) -> str:
        """The same for the items of a list, as a phrase that can follow their number."""
        return f"values (each {self.hint(notation)})"

    @abstractmethod
    def spoiled(self, value: T) -> T:
        """The value after one small slip."""

    def conventions(self, notation: Notation) -> Iterable[str]:
        """Sentences of Markdown for the statement, on what the answer depends on."""
        return ()

    def choices(self) -> Sequence[tuple[str, str]]:
        """Labels and Markdown, where the student picks rather than types."""
        return ()

    def unpack(self, pieces: list[Phrase], notation: Notation, length: int) -> list[Phrase]:
        """The items of a list that were typed with nothing between them."""
        return pieces

    def is_one(self, pieces: list[Phrase], notation: Notation) -> bool:
        """Whether pieces that could be several items of a list are, as usually typed, one item."""
        return False

    def parse_all(self, items: list[Phrase], notation: Notation) -> tuple[T, ...]:
        """The items of one list, where how one is written may say how to read the others."""
        return tuple([self.parse(item, notation) for item in items])

    def recognise_all(self, texts: list[str], notation: Notation) -> tuple[T, ...]:
        return tuple([self.recognise(text, notation) for text in texts])

    def write_all(self, values: Sequence[T], writer: Writer) -> list[str]:
        return [self.write(value, writer) for value in values]

    def normal(self, value: T) -> Any:
        """One hashable form, that `write` accepts, for all the values that count as the same answer."""
        return value

    def same(self, value: T, other: T) -> bool:
        return bool(value == other or self.normal(value) == self.normal(other))

    def overlap(self, value: T, expected: T) -> float:
        """The partial credit of a value that is not the expected one."""
        return 0

    def items(self, value: T) -> Sequence[Any] | None:
        """What is marked one by one, row by row in the student's order. None where the value is one item."""
        return None

    def right_items(self, value: T, expected: T) -> list[bool]:
        """For each of the value's `items`, whether it is right."""
        return []

    def as_typed(self, value: T, marks: Sequence[Mark], notation: Notation) -> list[Mark]:
        """A mark for each of the value's `items`, put in the order that this course writes them."""
        return list(marks)

    def item_texts(self, value: T, writer: Writer) -> list[list[str]]:
        """The value's `items`, written out in rows as this course writes them."""
        return []

    def grid(self, notation: Notation) -> Grid | None:
        """The boxes to type the answer in, where it is a table."""
        return None

    def cells(self, text: str, notation: Notation) -> list[list[str]] | None:
        """Typed or pasted text as the cells of `grid`. None where it can only be shown as text."""
        grid = self.grid(notation)
        if grid is None:
            return None
        cells = grid.split(text)
        try:
            written = self.item_texts(self.read(text, notation), Writer(notation))
        except Unreadable:
            is_from_grid = "\t" in text or len(cells) != 1 or not set(text) & set(",;")
            return cells if is_from_grid and grid.fits(cells) else None
        if not grid.columns.fits(2):
            written = [[cell] for row in written for cell in row]
        # The student's own spelling is kept where it is already laid out in cells.
        if list(map(len, cells)) == list(map(len, written)) and not set(text) & set("[]="):
            written = cells
        return written if written and grid.fits(written) else None

    def is_empty(self, value: T) -> bool:
        """Whether the value would leave later steps with nothing to do."""
        return False

    def is_near(self, value: T, expected: T) -> bool:
        """Whether one honest slip could turn the expected value into this one."""
        return True

    def mistakes(self, expected: T, notation: Notation) -> Iterable[tuple[Mistake, T]]:
        """What the mistakes that are common to this type would make of the expected value."""
        return ()


def differences(first: Iterable[Any], second: Iterable[Any]) -> int:
    return sum(a != b for a, b in zip_longest(first, second, fillvalue=0))


class Undecodable(Enum):
    UNDECODABLE = "undecodable"


UNDECODABLE = Undecodable.UNDECODABLE

# The look-ahead passes over digits and signs four times as fast.
_MAY_GIVE_UP = re.compile(
    "(?=[a-z>])(?:decod|correct|fail|retransm|too many|up|more than|>|resend)", re.IGNORECASE
)
_GIVES_UP = re.compile(
    r"(?:\w+(?:\(\w\))? ?= ?)?"
    r"(?:(?:it|it's|this|we|(?:the )?(?:received )?(?:word|decoder|decoding|errors?)) )?"
    r"(?:is |are |detected but )?"
    r"(?:(?:un|non|not )-?(?:decod|correct)e?[ai]ble(?: errors?| word)?"
    r"|(?:can(?:not|'t| not)|unable to|impossible to|fails? to) (?:be )?(?:decoded?|correct(?:ed)?)(?: it)?"
    r"|(?:(?:decod(?:ing|er|e)) )?fail(?:s|ed|ure)?|(?:(?:ask for|request) (?:a )?)?retransmi(?:t|ssion)"
    r"|too many(?: errors)?(?: to correct)?|> ?(?:[1-9][0-9]?|t|one|two|three) errors?|gives? up)",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class OrUndecodable(AnswerType[Any]):
    """Another type, or `undecodable`. Use it whether or not this word can be decoded."""

    inner: AnswerType[Any]

    def read(self, text: str, notation: Notation) -> Any:
        return super().read(text, notation) if _MAY_GIVE_UP.search(text) else self.inner.read(text, notation)

    def parse(self, phrase: Phrase, notation: Notation) -> Any:
        clauses = remarks.clauses(phrase)
        others = [clause for clause in clauses if not self.gives_up(clause)]
        if len(others) == len(clauses):
            return self.inner.parse(phrase, notation)
        for clause in others:
            refuse_doubt(clause, may_deny=len(clause) > 1)
            is_bare = not any(node.word or node.text in RELATIONS for node in clause) and not is_name(clause)
            is_rival = not self.inner.is_about_other(clause) and not lists.means_empty(clause)
            if is_bare or (is_rival and readings(self.inner.parse, clause, notation)):
                raise clause.error(TWO_ANSWERS)
        for clause in clauses:
            # Whatever the number in "more than 2 errors", it only gives up.
            if clause in others or any(map(str.isdigit, clause.text)):
                clause.set_aside()
        return UNDECODABLE

    def gives_up(self, clause: Phrase) -> bool:
        return bool(_GIVES_UP.fullmatch(clause.text))

    def write(self, value: Any, writer: Writer) -> str:
        return writer.words(UNDECODABLE.value) if value is UNDECODABLE else self.inner.write(value, writer)

    def hint(self, notation: Notation) -> str:
        return f"{self.inner.hint(notation)}. If the decoder gives up, type “undecodable”"

    def spoiled(self, value: Any) -> Any:
        return value if value is UNDECODABLE else self.inner.spoiled(value)

    def conventions(self, notation: Notation) -> Iterable[str]:
        return self.inner.conventions(notation)

    def normal(self, value: Any) -> Any:
        return value if value is UNDECODABLE else self.inner.normal(value)

    def overlap(self, value: Any, expected: Any) -> float:
        return 0 if UNDECODABLE in (value, expected) else self.inner.overlap(value, expected)

    def items(self, value: Any) -> Sequence[Any] | None:
        return None if value is UNDECODABLE else self.inner.items(value)

    def right_items(self, value: Any, expected: Any) -> list[bool]:
        if value is UNDECODABLE or expected is UNDECODABLE:
            return [False] * len(self.items(value) or ())
        return self.inner.right_items(value, expected)

    def as_typed(self, value: Any, marks: Sequence[Mark], notation: Notation) -> list[Mark]:
        return [] if value is UNDECODABLE else self.inner.as_typed(value, marks, notation)

    def item_texts(self, value: Any, writer: Writer) -> list[list[str]]:
        return [] if value is UNDECODABLE else self.inner.item_texts(value, writer)

    def is_empty(self, value: Any) -> bool:
        return value is UNDECODABLE or self.inner.is_empty(value)

    def is_near(self, value: Any, expected: Any) -> bool:
        return UNDECODABLE in (value, expected) or self.inner.is_near(value, expected)

    def mistakes(self, expected: Any, notation: Notation) -> Iterable[tuple[Mistake, Any]]:
        return () if expected is UNDECODABLE else self.inner.mistakes(expected, notation)
