"""Types, for a part whose key would give its shape away"""

from dataclasses import dataclass
from typing import Any

from engine.field import Field
from questions.answers import (
    ACount,
    AFactorisation,
    AMatrix,
    AnElement,
    AnswerType,
    APolynomial,
    APosition,
    AWord,
    ListOf,
    SetOf,
    YesOrNo,
)
from questions.answers.reals import AReal
from questions.composed.answers.formulas import AnExpression
from questions.composed.answers.lists import LooseList, LooseSet, TextList, TextSet
from questions.composed.answers.texts import AText, TextType
from questions.composed.function import function
from questions.composed.values import Structure
from questions.limits import MAX_ITEMS


@dataclass(frozen=True)
class Type(Structure):
    noun = "a type"

    answer_type: AnswerType[Any]


def listed(item: AnswerType[Any], length: int | None = None, is_set: bool = False) -> ListOf:
    if isinstance(item, TextType):
        return TextSet(item) if is_set else TextList(item, length)
    if isinstance(item, LooseList | AnExpression) or (isinstance(item, AReal) and item.tolerance):
        return LooseSet(item) if is_set else LooseList(item, length)
    return SetOf(item) if is_set else ListOf(item, length)


def _size(number: int | None) -> int | None:
    if number is not None and not 1 <= number <= MAX_ITEMS:
        raise ValueError(f"A length is from 1 to {MAX_ITEMS:,}.")
    return number


@function()
def matrices(field: Field, width: int | None = None) -> Type:
    """A matrix with any number of rows, and of columns too unless `width` is given.

    Example:
        matrices(GF(3)) != matrices(GF(3), width=6)
    """
    return Type(AMatrix(field, _size(width)))


@function()
def word_type(field: Field, length: int | None = None) -> Type:
    """One word, of any length unless that is given.

    Example:
        word_type(GF(2)) != word_type(GF(2), length=7)
    """
    return Type(AWord(field, _size(length)))


@function()
def word_lists(field: Field, length: int | None = None) -> Type:
    """Any number of words, of any length unless that is given.

    Example:
        word_lists(GF(2)) == list_of(word_type(GF(2)))
    """
    return Type(ListOf(AWord(field, _size(length))))


@function()
def polynomials(field: Field, expanded: bool = False, letter: str = "x") -> Type:
    """One polynomial. With `expanded=yes` it must be multiplied out. Its key is printed in `letter`.

    Example:
        polynomials(GF(2)) != polynomials(GF(2), expanded=yes)
    """
    if len(letter) != 1 or not letter.isalpha():
        raise ValueError("A polynomial's variable is one letter.")
    return Type(APolynomial(field, expanded, letter=letter))


@function()
def factorisations(field: Field) -> Type:
    """A product of polynomials, in any order.

    Example:
        factorisations(GF(2)) != polynomials(GF(2))
    """
    return Type(AFactorisation(field))


@function()
def elements_type(field: Field, reduced: bool = False) -> Type:
    """One element. With `reduced=yes` a power is not enough, as in a table of powers.

    Example:
        elements_type(GF(8)) != elements_type(GF(8), reduced=yes)
    """
    return Type(AnElement(field, reduced))


@function()
def positions_type(length: int) -> Type:
    """One place in a word of this length, counted as the course counts.

    Example:
        set_of(positions_type(7)) != set_of(whole_numbers())
    """
    return Type(APosition(_size(length) or 1))


@function()
def whole_numbers() -> Type:
    """One whole number.

    Example:
        whole_numbers() != numbers()
    """
    return Type(ACount(large=True))


@function()
def numbers() -> Type:
    """One fraction or decimal, which is exact unless the part has a `tolerance`.

    Example:
        list_of(numbers()) != list_of(whole_numbers())
    """
    return Type(AReal())


@function()
def yes_or_no() -> Type:
    """Yes or no.

    Example:
        yes_or_no() != texts()
    """
    return Type(YesOrNo())


@function()
def texts() -> Type:
    """Letters or digits, in which case and spaces do not matter.

    Example:
        list_of(texts()) != set_of(texts())
    """
    return Type(AText())


@function()
def list_of(item: Type, length: int | None = None) -> Type:
    """Items in order, any number of them unless `length` is given.

    Example:
        list_of(polynomials(GF(2)), length=3) != list_of(polynomials(GF(2)))
    """
    return Type(listed(item.answer_type, _size(length)))


@function()
def set_of(item: Type) -> Type:
    """Any number of items, in any order.

    Example:
        set_of(word_type(GF(2))) != word_lists(GF(2))
    """
    return Type(listed(item.answer_type, is_set=True))
