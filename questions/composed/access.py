"""Indexing and calling values."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any

from engine.field import Field
from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word
from questions.composed import formulas
from questions.composed.budget import charge, charge_words
from questions.composed.formulas import Formula
from questions.composed.operators import operate, tidy
from questions.composed.values import is_absent, noun

_HORNER_STEP = 45


def indexed(value: Any, index: int | slice) -> Any:
    """A matrix gives its rows, and a polynomial its coefficients."""
    if is_absent(value):
        return value
    if isinstance(value, Poly) and isinstance(index, int):
        return value.coefficient(index)
    if not isinstance(value, tuple | str | Word | Matrix):
        advice = " Use sorted(…) first." * isinstance(value, frozenset)
        raise ValueError(f"There is no indexing into {noun(type(value))}.{advice}")
    items = value.rows if isinstance(value, Matrix) else value.symbols if isinstance(value, Word) else value
    if isinstance(index, slice):
        charge_words(1, len(range(len(items))[index]))
        if isinstance(value, Matrix):
            return Matrix(value.field, value.rows[index], value.width)
        return Word(value.field, value.symbols[index]) if isinstance(value, Word) else value[index]
    if not -len(items) <= index < len(items):
        raise ValueError(f"This asks for an item beyond the {len(items)} that there are, counting from 0.")
    return Word(value.field, value.rows[index]) if isinstance(value, Matrix) else value[index]


def applied(value: Any, arguments: list[Any], keywords: Mapping[str, Any]) -> Any:
    """A lambda, a polynomial or a formula at the arguments, or a field's element by its number."""
    if callable(value) and not isinstance(value, Poly | Field) and not keywords:
        return value(*arguments)
    if isinstance(value, Field) and len(arguments) == 1 and isinstance(arguments[0], int):
        return value(arguments[0])
    if isinstance(value, Poly) and len(arguments) == 1:
        total: Any = value.field.zero
        for degree in reversed(range(max(1, value.degree + 1))):
            charge(_HORNER_STEP)
            total = operate("+", operate("*", total, arguments[0]), value.coefficient(degree))
        return total
    if isinstance(value, Formula):
        free = [letter for letter in value.letters if letter not in keywords]
        if len(arguments) < len(free) or len(arguments) > max(1, len(free)):
            raise ValueError(f"Give a value for each letter, as in f({value.letters[0]}=…).")
        return _substituted(value, dict(zip(free, arguments, strict=False)) | dict(keywords))
    if is_absent(value):
        return value
    raise ValueError(f"This calls {noun(type(value))}. Write * to multiply.")


def _substituted(formula: Formula, point: Mapping[str, Any]) -> Any:
    if not all(isinstance(number, int | Fraction | float) for number in point.values()):
        raise ValueError("A formula is evaluated at numbers.")
    return tidy(formula.at(point))


def symbolic(name: str, arguments: list[Any]) -> Formula | None:
    """The call as a formula, where an argument is one."""
    if name not in formulas.FUNCTIONS and name != "entropy":
        return None
    if name == "entropy" and arguments and isinstance(arguments[0], Formula):
        return formulas.entropy_of((arguments[0], operate("-", 1, arguments[0])))
    if name in ("entropy", "min", "max") and len(arguments) == 1 and isinstance(arguments[0], tuple):
        arguments = list(arguments[0])
    if not any(isinstance(argument, Formula) for argument in arguments):
        return None
    return formulas.entropy_of(tuple(arguments)) if name == "entropy" else Formula.of(name, *arguments)
