"""Checks an argument against its parameter's annotation, and says in words what that annotation wants."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction
from types import NoneType, UnionType
from typing import Any, Literal, TypeVar, Union, get_args, get_origin

from engine.field import Field
from engine.matrix import Matrix
from engine.word import Word
from questions.composed.budget import charge
from questions.composed.values import Structure, in_order, noun

_PLURALS = {"a matrix": "matrices", "text": "texts"}


class Mismatch(ValueError):
    """`found` says what stood where something else was wanted."""

    def __init__(self, found: str) -> None:
        super().__init__(f"This cannot be {found}.")
        self.found = found


def items_of(value: Any) -> Iterable[Any]:
    """What `for … in` runs through: a matrix gives its rows, and a word its symbols."""
    match value:
        case tuple() | Iterator():
            return value
        case frozenset():
            charge(30 * len(value))
            return in_order(value)
        case Matrix():
            return value.words
        case Structure():
            return value.members()
        case str() | Word() | Field():
            return value
    raise Mismatch(noun(type(value)))


def fitted(value: Any, annotation: Any) -> Any:
    """The value as the annotation wants it, or `Mismatch`.

    >>> fitted(frozenset({2, 1}), Sequence[int]), fitted(3, Fraction)
    ((1, 2), Fraction(3, 1))
    """
    if type(value) is annotation:
        return value
    origin, arguments = get_origin(annotation), get_args(annotation)
    if _is_anything(annotation):
        return tuple(value) if isinstance(value, Iterator) else value
    if origin in (Union, UnionType):
        return _fitted_to_one_of(value, arguments)
    if origin is Iterable:
        return _fitted_items(items_of(value), arguments[0])
    if origin is Sequence and isinstance(value, tuple) and _is_anything(arguments[0]):
        charge(len(value))
        return value
    if origin is Sequence:
        return tuple(_fitted_items(items_of(value), arguments[0]))
    if origin is Literal and value in arguments:
        return value
    if origin is Callable and callable(value):
        return value
    if origin is None and isinstance(value, annotation):
        return value
    if annotation is Fraction and isinstance(value, int):
        return Fraction(value)
    if annotation is float and isinstance(value, int | Fraction):
        return float(value)
    raise Mismatch(f"“{value[:40]}”" if isinstance(value, str) else noun(type(value)))


def _is_anything(annotation: Any) -> bool:
    return annotation in (Any, object) or isinstance(annotation, TypeVar)


def _fitted_to_one_of(value: Any, annotations: Sequence[Any]) -> Any:
    if type(value) in annotations:
        return value
    if isinstance(value, Iterator):
        value = tuple(value)
    mismatches = []
    # A code is a code before it is a list of its words.
    for annotation in sorted(annotations, key=lambda each: get_origin(each) is not None):
        try:
            return fitted(value, annotation)
        except Mismatch as mismatch:
            mismatches.append(mismatch)
    raise mismatches[-1]


def _fitted_items(items: Iterable[Any], annotation: Any) -> Iterator[Any]:
    for item in items:
        charge(4)
        try:
            fitting = fitted(item, annotation)
        except Mismatch as mismatch:
            raise Mismatch(f"a list that holds {mismatch.found}") from None
        yield fitting


def wanted(annotation: Any) -> str:
    """The annotation in words.

    >>> wanted(Sequence[Word] | Matrix | None)
    'a list of words or a matrix'
    """
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin in (Union, UnionType):
        is_number = {int, Fraction} <= set(arguments)
        others = [each for each in arguments if not (is_number and each in (int, Fraction, float))]
        nouns = ["a number"] * is_number + [wanted(each) for each in others if each is not NoneType]
        return " or ".join(dict.fromkeys(nouns))
    if origin is Literal:
        return " or ".join(f'"{each}"' for each in arguments)
    if origin is Callable:
        return "a function, written with lambda"
    if arguments[:1] == (bool,):
        return "a list of conditions"
    if origin is not None:
        container = "a set" if origin in (set, frozenset) else "a list"
        return f"{container} of {' or '.join(map(_plural, wanted(arguments[0]).split(' or ')))}"
    return "a number" if annotation in (Fraction, float) else noun(annotation)


def _plural(singular: str) -> str:
    if singular in _PLURALS:
        return _PLURALS[singular]
    if not singular.startswith(("a ", "an ")):
        return singular
    head, of, rest = singular.split(" ", 1)[1].partition(" of ")
    return f"{head}s{of}{rest}"
