"""Reasons that any step has from the sort of its value: where the answer first leaves what it should be."""

from fractions import Fraction
from math import ceil, log10
from typing import Any

from engine.poly import Poly
from engine.word import Word
from questions.answers import AnswerType, APolynomial
from questions.answers.reals import AReal
from questions.properties import counted
from questions.writing import Writer

_CLOSE = Fraction(1, 20)
_NUMBERS = ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine")


def of_number(answer_type: AnswerType[Any], value: Any, expected: Any, writer: Writer) -> str | None:
    """
    >>> from questions.notation import Notation
    >>> of_number(AReal(Fraction("0.00001")), Fraction("0.0125"), Fraction("0.012537"), Writer(Notation()))
    '0.0125 is close: give five places.'
    """
    if type(value) not in (int, Fraction) or type(expected) not in (int, Fraction) or value == expected:
        return None
    text = answer_type.write(value, writer)
    if isinstance(answer_type, AReal) and abs(value - expected) <= _CLOSE * abs(expected):
        return f"{text} is close: {_precision(answer_type)}."
    return f"{text} is too {'large' if value > expected else 'small'}."


def _precision(real: AReal) -> str:
    if not real.tolerance:
        return "give the exact value"
    digits = max(1, ceil(-log10(real.tolerance))) + real.relative
    number = _NUMBERS[digits - 1] if digits <= len(_NUMBERS) else str(digits)
    noun = "significant figure" if real.relative else "place"
    return f"give {number} {noun}{'s' * (digits > 1)}"


def of_polynomial(answer_type: APolynomial, value: Poly, expected: Poly, writer: Writer) -> str | None:
    """Polynomials are worked from the top, so the first wrong term is the highest."""
    if not value or value == expected:
        return None
    if value.degree != expected.degree:
        side = "high" if value.degree > expected.degree else "low"
        return f"Your polynomial has degree {value.degree}, which is too {side}."
    if answer_type.up_to_scalar:
        return None
    # To name a wrong bit would be to give the right one.
    if value.field.q == 2:
        wrong = counted((value - expected).weight, "wrong coefficient")
        return f"Your polynomial has the right degree, but {wrong}."
    degree = (value - expected).degree
    term = f"the coefficient of {writer.power(answer_type.letter, degree)}" if degree else "the constant term"
    return f"Your polynomial has the right degree. From the top, it first goes wrong at {term}."


def of_word(value: Word, expected: Word, writer: Writer) -> str | None:
    if len(value) != len(expected):
        side = "many" if len(value) > len(expected) else "few"
        return f"Your word has {counted(len(value), 'symbol')}, which is too {side}."
    if value.field.q == 2:
        wrong = (value - expected).weight
        return f"Your word has {counted(wrong, 'wrong bit')}." if 0 < wrong < len(value) else None
    pairs = zip(writer.symbols(value), writer.symbols(expected), strict=True)
    for number, (symbol, right) in enumerate(pairs, start=1):
        if symbol != right:
            return f"From the left, your word first goes wrong at symbol {number}."
    return None
