"""Faults in a composed question, each with its place, so that an editor can point at it."""

from collections.abc import Iterable
from difflib import get_close_matches
from typing import NamedTuple

from questions.errors import ProblemError, quoted

Span = tuple[int, int]


class Place(NamedTuple):
    """`path` leads through the file's keys, as ("parts", 2, "answer"). `label` says the same in words."""

    path: tuple[str | int, ...]
    label: str


class AuthorError(ProblemError):
    """`span` is the stretch of `source` that is at fault. `cause` alone gives away none of the source."""

    def __init__(self, place: Place, cause: str, source: str = "", span: Span | None = None) -> None:
        piece = source[span[0] : span[1]] if span else source
        at = f", at {quoted(piece)}" if piece.strip() else ""
        super().__init__(f"{place.label}{at}: {cause}")
        self.place = place
        self.cause = cause
        self.source = source
        self.span = span


class Fault(ValueError):
    """Something wrong within an expression, before it is known where the expression stands."""

    def __init__(self, cause: str, span: Span | None = None) -> None:
        super().__init__(cause)
        self.span = span


def suggestion(name: str, known: Iterable[str]) -> str:
    """A sentence to add to a message, or nothing.

    >>> suggestion("binomal", ["binomial", "distance"])
    ' Did you mean binomial?'
    """
    names = list(known)
    in_another_case = [each for each in names if each.lower() == name.lower()]
    close = in_another_case or get_close_matches(name[:60], names, n=1)
    return f" Did you mean {close[0]}?" if close else ""
