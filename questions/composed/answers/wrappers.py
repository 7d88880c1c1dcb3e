"""Answer types that change one thing about another."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from questions.answers import ACount, AnswerType, AWord, ListOf, Mistake, OrUndecodable
from questions.answers.base import Mark
from questions.answers.grids import Grid
from questions.answers.reals import AReal
from questions.composed.values import NONE_EXISTS
from questions.errors import Unreadable
from questions.notation import Notation
from questions.writing import Writer

_NONE_EXISTS = re.compile(
    r"(?:no,? )?(?:none(?: exists?)?|no|impossible|(?:it is )?not possible|dne|∄|non-?existent"
    r"|(?:it |one |such an? [\w ]{1,30} |they )?(?:do(?:es)?(?: not|n['’]t)|can(?:not|['’]t)) exist"
    r"|(?:there (?:is|are|exists?) )?(?:none|no such [\w ()\[\],-]{1,40}?|no (?:[\w-]+ ){1,3}exists?"
    r"|no (?:codes?|matrix|polynomial|word|example|solution))|it is impossible)"
    r"(?:[,:;.]? \(?(?:since|because|as|by) [^?]*)?[.!]?"
)


@dataclass(frozen=True)
class Wrapper(AnswerType[Any]):
    inner: AnswerType[Any]

    @property
    def widget(self) -> str:  # type: ignore[override]
        return self.inner.widget

    @property
    def is_upload(self) -> bool:
        return getattr(self.inner, "is_upload", False)

    def read(self, text: str, notation: Notation) -> Any:
        return self.inner.read(text, notation)

    def parse(self, text: Any, notation: Notation) -> Any:
        return self.inner.parse(text, notation)

    def write(self, value: Any, writer: Writer) -> str:
        return self.inner.write(value, writer)

    def hint(self, notation: Notation) -> str:
        return self.inner.hint(notation)

    def spoiled(self, value: Any) -> Any:
        return self.inner.spoiled(value)

    def conventions(self, notation: Notation) -> Iterable[str]:
        return self.inner.conventions(notation)

    def choices(self) -> Sequence[tuple[str, str]]:
        return self.inner.choices()

    def normal(self, value: Any) -> Any:
        return self.inner.normal(value)

    def same(self, value: Any, other: Any) -> bool:
        return self.inner.same(value, other)

    def overlap(self, value: Any, expected: Any) -> float:
        return self.inner.overlap(value, expected)

    def items(self, value: Any) -> Sequence[Any] | None:
        return self.inner.items(value)

    def right_items(self, value: Any, expected: Any) -> list[bool]:
        return self.inner.right_items(value, expected)

    def as_typed(self, value: Any, marks: Sequence[Mark], notation: Notation) -> list[Mark]:
        return self.inner.as_typed(value, marks, notation)

    def item_texts(self, value: Any, writer: Writer) -> list[list[str]]:
        return self.inner.item_texts(value, writer)

    def grid(self, notation: Notation) -> Grid | None:
        return self.inner.grid(notation)

    def is_empty(self, value: Any) -> bool:
        return self.inner.is_empty(value)

    def is_near(self, value: Any, expected: Any) -> bool:
        return self.inner.is_near(value, expected)

    def mistakes(self, expected: Any, notation: Notation) -> Iterable[tuple[Mistake, Any]]:
        return self.inner.mistakes(expected, notation)


@dataclass(frozen=True)
class OrNoneExists(Wrapper):
    """Use it whether or not there is one, so that the page looks the same."""

    none_text = NONE_EXISTS.value

    def read(self, text: str, notation: Notation) -> Any:
        if len(text) < 500 and _NONE_EXISTS.fullmatch(words := " ".join(text.lower().split())):
            # To a question that takes yes or no, or a set, these mean something else.
            try:
                is_ambiguous = words in ("no", "none") and self.inner.read(text, notation) is False
            except Unreadable:
                is_ambiguous = False
            if not is_ambiguous:
                return NONE_EXISTS
        return self.inner.read(text, notation)

    def write(self, value: Any, writer: Writer) -> str:
        return writer.words(self.none_text) if value is NONE_EXISTS else self.inner.write(value, writer)

    def hint(self, notation: Notation) -> str:
        return f"{self.inner.hint(notation)}. If there is none, type “{self.none_text}”"

    def spoiled(self, value: Any) -> Any:
        return value if value is NONE_EXISTS else self.inner.spoiled(value)

    def normal(self, value: Any) -> Any:
        return value if value is NONE_EXISTS else self.inner.normal(value)

    def same(self, value: Any, other: Any) -> bool:
        return value is other if _either_is_none(value, other) else self.inner.same(value, other)

    def overlap(self, value: Any, expected: Any) -> float:
        return 0 if _either_is_none(value, expected) else self.inner.overlap(value, expected)

    def items(self, value: Any) -> Sequence[Any] | None:
        return None if value is NONE_EXISTS else self.inner.items(value)

    def right_items(self, value: Any, expected: Any) -> list[bool]:
        if _either_is_none(value, expected):
            return [False] * len(self.items(value) or ())
        return self.inner.right_items(value, expected)

    def as_typed(self, value: Any, marks: Sequence[Mark], notation: Notation) -> list[Mark]:
        return [] if value is NONE_EXISTS else self.inner.as_typed(value, marks, notation)

    def item_texts(self, value: Any, writer: Writer) -> list[list[str]]:
        return [] if value is NONE_EXISTS else self.inner.item_texts(value, writer)

    def is_empty(self, value: Any) -> bool:
        return value is NONE_EXISTS or self.inner.is_empty(value)

    def is_near(self, value: Any, expected: Any) -> bool:
        return _either_is_none(value, expected) or self.inner.is_near(value, expected)

    def mistakes(self, expected: Any, notation: Notation) -> Iterable[tuple[Mistake, Any]]:
        return () if expected is NONE_EXISTS else self.inner.mistakes(expected, notation)


def _either_is_none(value: Any, other: Any) -> bool:
    return value is NONE_EXISTS or other is NONE_EXISTS


@dataclass(frozen=True)
class Uploadable(Wrapper):
    is_upload = True


@dataclass(frozen=True)
class Elastic(Wrapper):
    """Read at the key's size if it can be, and else at any.

    A student's own earlier answer can change the size: a check matrix with a spare row lengthens a syndrome.
    It can also turn a whole number into a fraction.
    """

    def read(self, text: str, notation: Notation) -> Any:
        try:
            return self.inner.read(text, notation)
        except Unreadable as error:
            try:
                if not isinstance(core(self.inner), ACount):
                    return unsized(self.inner).read(text, notation)
                # A whole number that is typed as a quotient is not worked out.
                if (number := AReal().read(text, notation)).denominator > 1:
                    return number
            except Unreadable:
                pass
            raise error

    def grid(self, notation: Notation) -> Grid | None:
        return unsized(self.inner).grid(notation)


def unsized(answer_type: AnswerType[Any]) -> AnswerType[Any]:
    match answer_type:
        case AWord():
            return replace(answer_type, length=None)
        case ListOf():
            return replace(answer_type, item=unsized(answer_type.item), length=None)
        case OrUndecodable():
            return replace(answer_type, inner=unsized(answer_type.inner))
    return answer_type


@dataclass(frozen=True)
class Example(Wrapper):
    """One of many valid answers. Its likeness to the key earns nothing, since the key is only one of them.

    `judge` says which items are right by some other test, where there is one.
    """

    judge: Callable[[Any, Any], tuple[float, list[bool]]] | None = None

    def overlap(self, value: Any, expected: Any) -> float:
        # An answer whose items all pass has failed in something else.
        credit = self.judge(value, expected)[0] if self.judge else 0
        return credit if credit < 1 else 0

    def items(self, value: Any) -> Sequence[Any] | None:
        return self.inner.items(value) if self.judge else None

    def right_items(self, value: Any, expected: Any) -> list[bool]:
        return self.judge(value, expected)[1] if self.judge else []

    def is_near(self, value: Any, expected: Any) -> bool:
        return True

    def mistakes(self, expected: Any, notation: Notation) -> Iterable[tuple[Mistake, Any]]:
        return ()


def core(answer_type: AnswerType[Any]) -> AnswerType[Any]:
    while isinstance(answer_type, Wrapper | OrUndecodable):
        answer_type = answer_type.inner
    return answer_type
