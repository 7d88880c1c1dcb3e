"""A formula as text that reads back, or as LaTeX."""

import re
from decimal import Decimal
from fractions import Fraction
from typing import Any

from questions.composed.formulas import Formula
from questions.notation import GREEK
from questions.writing import Writer

GREEK_LETTERS = GREEK | {"epsilon": "ε", "eps": "ε", "mu": "μ", "rho": "ρ", "tau": "τ", "eta": "η"}
_SUM, _PRODUCT, _POWER, _ATOM = range(4)


def written_formula(formula: Formula, writer: Writer) -> str:
    """
    >>> from questions.notation import Notation
    >>> half = Formula.node("/", Formula.node("-", Formula.letter("d"), 1), 2)
    >>> written_formula(Formula.node("floor", half), Writer(Notation()))
    'floor((d - 1)/2)'
    """
    return _written(formula, writer.is_latex)[0]


def _written(formula: Formula, is_latex: bool) -> tuple[str, int]:
    """The text, and how tightly it binds."""
    operands = [_written(each, is_latex) for each in formula.operands]

    def operand(index: int, needed: int) -> str:
        text, level = operands[index]
        if level >= needed:
            return text
        return rf"\left({text}\right)" if is_latex and r"\frac" in text else f"({text})"

    match formula.head:
        case "letter":
            return (_letter(formula.leaf) if is_latex else formula.leaf), _ATOM
        case "typeset":
            return formula.leaf
        case "number":
            return _number(formula.leaf, is_latex)
        case "neg":
            return f"-{operand(0, _PRODUCT)}", _SUM
        case "+" | "-":
            return f"{operand(0, _SUM)} {formula.head} {operand(1, _PRODUCT)}", _SUM
        case "*":
            left, right = operand(0, _PRODUCT), operand(1, _PRODUCT)
            needs_dot = right[0].isdigit() or right.startswith(r"\frac") or _has_typeset(formula)
            sign = " * " if not is_latex else r" \cdot " if needs_dot else r"\,"
            return left + sign + right, _PRODUCT
        case "/" | "//":
            over = f"{operand(0, _PRODUCT)}/{operand(1, _POWER)}"
            over = rf"\frac{{{operands[0][0]}}}{{{operands[1][0]}}}" if is_latex else over
            return (over, _PRODUCT) if formula.head == "/" else (_call("floor", [over], is_latex), _ATOM)
        case "%":
            sign = r"\bmod" if is_latex else "mod"
            return f"({operand(0, _PRODUCT)} {sign} {operand(1, _POWER)})", _ATOM
        case "^":
            exponent = f"{{{operands[1][0]}}}" if is_latex else operand(1, _ATOM)
            return f"{operand(0, _ATOM)}^{exponent}", _POWER
    if formula.head == "factorial":
        return f"{operand(0, _ATOM)}!", _POWER
    return _call(formula.head, [text for text, _ in operands], is_latex), _ATOM


def typeset(latex: str) -> Formula:
    """A value that is already written, to stand in a formula that is only shown."""
    is_sum = latex.startswith("-") or (" + " in latex and not latex.startswith(("(", r"\begin")))
    return Formula("typeset", leaf=(latex, _SUM if is_sum else _POWER if "^" in latex else _ATOM))


def _has_typeset(formula: Formula) -> bool:
    return formula.operands[1].head == "typeset"


def _letter(name: str) -> str:
    word, digits = re.findall(r"([^0-9_]+)_?([0-9]*)", name)[0]
    word = GREEK_LETTERS.get(word, word if len(word) == 1 else rf"\mathit{{{word}}}")
    return f"{word}_{{{digits}}}" if digits else word


def written_number(number: int | Fraction, is_latex: bool) -> str:
    """As a decimal where it was likely typed as one.

    >>> written_number(Fraction(1, 20), False), written_number(Fraction(1, 4), False)
    ('0.05', '1/4')
    """
    if number.denominator % 5 == 0 and 10**12 % number.denominator == 0 and -(10**12) < number < 10**12:
        return f"{Decimal(number.numerator) / number.denominator:f}"
    if is_latex and number.denominator > 1:
        return rf"{'-' * (number < 0)}\frac{{{abs(number.numerator)}}}{{{number.denominator}}}"
    return str(number)


def _number(number: Any, is_latex: bool) -> tuple[str, int]:
    if isinstance(number, float):
        return f"{Decimal(repr(number)):f}", _ATOM
    text = written_number(number, is_latex)
    return text, _ATOM if text.replace(".", "").isdigit() else _PRODUCT


def _call(name: str, arguments: list[str], is_latex: bool) -> str:
    if not is_latex:
        return f"{name}({', '.join(arguments)})"
    first, last = arguments[0], arguments[-1]
    forms = {
        "floor": rf"\left\lfloor {first} \right\rfloor",
        "ceil": rf"\left\lceil {first} \right\rceil",
        "abs": rf"\left| {first} \right|",
        "sqrt": rf"\sqrt{{{first}}}",
        "binomial": rf"\binom{{{first}}}{{{last}}}",
        "log2": rf"\log_2({first})",
        "log": rf"\log_{{{last if len(arguments) > 1 else 2}}}({first})",
    }
    return forms.get(name) or rf"\operatorname{{{name.replace('_', '')}}}({', '.join(arguments)})"
