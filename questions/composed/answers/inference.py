"""A part's answer type, from the shape of its key, and moving values between that type and expressions."""

import ast
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from engine.field import Element
from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word
from questions.answers import (
    UNDECODABLE,
    ACount,
    AFactorisation,
    AMatrix,
    AnElement,
    AnswerType,
    APolynomial,
    APosition,
    AWord,
    ListOf,
    OrUndecodable,
    SetOf,
    YesOrNo,
)
from questions.answers.reals import AReal
from questions.composed.answers.formulas import AnExpression
from questions.composed.answers.lists import BadLine
from questions.composed.answers.makers import listed
from questions.composed.answers.texts import AChoice, AText, SomeChoices
from questions.composed.answers.wrappers import Wrapper, core
from questions.composed.formulas import Formula
from questions.composed.operators import operate, tidy
from questions.composed.values import Factors, Position, Structure, in_order, is_absent, noun

_NUMBERS = (int, Fraction, float)


@dataclass(frozen=True)
class Inference:
    """What the part says of its answer, beside the key."""

    # For every number, where that is not a whole one or need not be.
    number: AnswerType[Any] | None = None
    is_check: bool = False
    is_expanded: bool = True
    # Without, no length is taken from the key.
    is_sized: bool = True

    def type_of(self, values: Sequence[Any], node: ast.expr | None) -> AnswerType[Any]:
        """One type for all the values. `node` is the expression that made them, where that is known."""
        present = [value for value in values if not is_absent(value)]
        if not present:
            raise ValueError("The key has no shape to go by. Give a type, such as word_lists(F).")
        first = present[0]
        if all(isinstance(value, (*_NUMBERS, Formula)) and not isinstance(value, bool) for value in present):
            return self._of_numbers(present)
        if others := [value for value in present if type(value) is not type(first)]:
            sorts = f"{noun(type(first))} and {noun(type(others[0]))}"
            raise ValueError(f"This list holds both {sorts}. Ask for them in separate parts.")
        match first:
            case bool():
                return YesOrNo()
            case str():
                return AText()
            case Element():
                return AnElement(first.field)
            case Poly():
                return APolynomial(first.field, self.is_expanded)
            case Word():
                return AWord(first.field, self._common([len(word) for word in present]))
            case Matrix():
                width = self._common([matrix.width for matrix in present])
                return AMatrix(first.field, width, is_check=self.is_check)
            case Factors() if first:
                return AFactorisation(first[0].field)
            case tuple() | frozenset():
                return self._of_collections(present, node)
        advice = " Ask for what defines it, such as generator_matrix(C)." * isinstance(first, Structure)
        raise ValueError(f"An answer cannot be {noun(type(first))}.{advice}")

    def _of_numbers(self, numbers: Sequence[Any]) -> AnswerType[Any]:
        if all(isinstance(number, Position) for number in numbers):
            return APosition(max(number.length for number in numbers))
        if self.number:
            return self.number
        if any(isinstance(number, Formula) for number in numbers):
            raise ValueError("This is a formula. Name its letters under variables.")
        return ACount(large=True) if all(isinstance(number, int) for number in numbers) else AReal()

    def _of_collections(self, collections: Sequence[Any], node: ast.expr | None) -> AnswerType[Any]:
        inner = node.elt if isinstance(node, ast.ListComp | ast.SetComp | ast.GeneratorExp) else None
        if isinstance(node, ast.List | ast.Tuple) and node.elts:
            inner = node.elts[0]
        item = self.type_of([each for collection in collections for each in collection], inner)
        length = self._common([len(each) for each in collections]) if _has_plain_length(node) else None
        return listed(item, length, is_set=isinstance(collections[0], frozenset))

    def _common(self, sizes: list[int]) -> int | None:
        return sizes[0] if self.is_sized and len(set(sizes)) == 1 and sizes[0] else None


def _has_plain_length(node: ast.expr | None) -> bool:
    """Whether the question itself settles how many items there are, so that saying so gives nothing away."""
    if isinstance(node, ast.ListComp | ast.GeneratorExp):
        return not any(loop.ifs or _searches(loop.iter) for loop in node.generators)
    return isinstance(node, ast.List | ast.Tuple)


def _searches(node: ast.expr) -> bool:
    return isinstance(node, ast.Call) and getattr(node.func, "id", "") not in ("range", "zip", "enumerate")


def adapted(answer_type: AnswerType[Any], key: Any, inference: Inference) -> AnswerType[Any]:
    """A type that the author named, with what the rest of the part says."""
    if isinstance(answer_type, ListOf):
        is_set = isinstance(answer_type, SetOf) or isinstance(key, frozenset)
        return listed(adapted(answer_type.item, None, inference), answer_type.length, is_set)
    if isinstance(answer_type, AMatrix):
        return replace(answer_type, is_check=inference.is_check)
    if isinstance(answer_type, AReal):
        return inference.number or answer_type
    return answer_type


def may_give_up(answer_type: AnswerType[Any], values: Sequence[Any]) -> AnswerType[Any]:
    """The type, taking `undecodable` wherever one of the values has it."""
    if isinstance(answer_type, ListOf):
        items = [item for value in values if isinstance(value, tuple | frozenset) for item in value]
        answer_type = replace(answer_type, item=may_give_up(answer_type.item, items))
    return OrUndecodable(answer_type) if any(value is UNDECODABLE for value in values) else answer_type


def as_answer(value: Any, answer_type: AnswerType[Any]) -> Any:
    """An expression's value as the type holds it. Raises ValueError where it is of another sort."""
    plain = core(answer_type)
    if is_absent(value):
        if plain is answer_type:
            raise ValueError(f"The answer here cannot be “{value.value}”.")
        return value
    match plain, value:
        case (SomeChoices(), tuple() | frozenset()):
            return tuple(sorted({_choice(each, plain) for each in value}))
        case (AChoice(), _) if not isinstance(plain, SomeChoices):
            return _choice(value, plain)
        case (ListOf(), tuple() | frozenset() | Matrix() | Word()):
            items = value.words if isinstance(value, Matrix) else value
            items = in_order(items) if isinstance(value, frozenset) else items
            return tuple([as_answer(each, plain.item) for each in items])
        case (AFactorisation(), tuple() | frozenset()) if all(isinstance(each, Poly) for each in value):
            return in_order(value)
        case (AnExpression(), int() | Fraction() | float() | Formula()):
            return Formula.wrapping(value)
        case (AReal(), float()) if not plain.tolerance and not value.is_integer():
            raise ValueError("This real number is not exact. Give the part a tolerance, such as 0.001.")
        case (AReal(), int() | Fraction() | float()):
            return Fraction(value)
        case (ACount() | APosition(), int() | Fraction() | float()) if value == int(value):
            return int(value)
        case (ACount(), Fraction()) if isinstance(answer_type, Wrapper):
            return value
        case (YesOrNo(), bool()) | (AText(), str()):
            return value
        case (AnElement(), int() | Element()):
            return _in_field(operate("+", plain.field.zero, value), plain)
        case (APolynomial(), int() | Element() | Poly()):
            return _in_field(operate("+", Poly(plain.field), value), plain)
        case (AWord(), Word()) | (AMatrix(), Matrix()):
            return _in_field(value, plain)
    raise ValueError(f"This gives {noun(type(value))}, which is not of the part's type.")


def _in_field(value: Any, answer_type: Any) -> Any:
    if value.field is not answer_type.field:
        raise ValueError(f"This is over {value.field}, but the part's type is over another field.")
    return value


def _choice(value: Any, answer_type: AChoice) -> str:
    text = ("yes" if value else "no") if isinstance(value, bool) else str(value)
    for option in answer_type.options:
        if text in (option.value, option.label):
            return option.value
    for option in answer_type.options:
        if option.value.lower() in (text.lower(), str(value).lower()):
            return option.value
    raise ValueError(f"“{text[:60]}” is not one of the choices.")


def as_value(answer: Any, answer_type: AnswerType[Any]) -> Any:
    """The reverse of `as_answer`."""
    plain = core(answer_type)
    if is_absent(answer):
        return answer
    if isinstance(answer, BadLine):
        raise ValueError("One of the lines cannot be read.")
    match plain:
        case SomeChoices():
            return frozenset(answer)
        case SetOf():
            return frozenset([as_value(each, plain.item) for each in answer])
        case ListOf():
            return tuple([as_value(each, plain.item) for each in answer])
        case AFactorisation():
            return Factors(answer)
        case APosition():
            return Position(answer, plain.length)
    return tidy(answer) if isinstance(answer, list | Fraction) else answer
