"""A pocket calculator for one finite field. It sees only the field, so it can do no step of a question.

The reader refuses arithmetic that is not worked out, so it is given only the single elements.

    sum     = product (("+" | "-") product)*
    product = signed (("*" | "/")? signed)*
    signed  = "-"* (element | "(" sum ")") ("^" integer)?
"""

import re
from dataclasses import dataclass

from engine.field import Element, Field
from questions.answers import AnElement
from questions.display.markup import formula_html
from questions.errors import Unreadable, quoted
from questions.notation import Notation
from questions.writing import Writer, element_style

LONGEST = 200
_SIGNS = str.maketrans("−–×·÷[]{}", "--**/()()")
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_EXPONENT = r"\^\s*(?:-?[0-9]+|\(\s*-?[0-9]+\s*\))"
_TOKENS = re.compile(rf"{_EXPONENT}|[0-9]+|\\?[A-Za-z]+|\S")
_HEX_TOKENS = re.compile(rf"{_EXPONENT}|\\?[0-9A-Za-z]+|\S")


@dataclass(frozen=True)
class Calculation:
    text: str = ""
    html: str = ""
    error: str = ""


def calculate(field: Field, notation: Notation, expression: str) -> Calculation:
    """The value in the course's notation, and as a polynomial.

    >>> from engine.fields import GF
    >>> calculate(GF(16), Notation(), "(a^3 + 1) / a^7").text
    'α^7 = α^3 + α + 1'
    >>> calculate(GF(7), Notation(), "3^-1 * 4").text
    '6'
    """
    if len(expression) > LONGEST:
        return Calculation(error=f"Keep it to {LONGEST} characters.")
    if not expression.strip():
        return Calculation()
    try:
        value = _Arithmetic(field, notation, expression).value()
    except Unreadable as error:
        return Calculation(error=str(error))
    styles = [element_style(field, notation), "polynomial"]

    def forms(writer: Writer) -> str:
        return " = ".join(dict.fromkeys(writer.element(value, style) for style in styles))

    return Calculation(forms(Writer(notation)), formula_html(forms(Writer(notation, is_latex=True))))


class _Arithmetic:
    def __init__(self, field: Field, notation: Notation, expression: str) -> None:
        self.field, self.notation = field, notation
        text = re.sub("[⁰¹²³⁴-⁹⁻]+", lambda raised: "^" + raised[0].translate(_RAISED), expression)
        tokens = _HEX_TOKENS if element_style(field, notation) == "hex" else _TOKENS
        self.tokens = [*tokens.findall(text.translate(_SIGNS).replace("**", "^")), ""]

    def value(self) -> Element:
        value = self.sum()
        if self.tokens[0]:
            raise Unreadable("A closing bracket has no opening one.")
        return value

    def sum(self) -> Element:
        value = self.product()
        while sign := self.take("+", "-"):
            value = value + self.product() if sign == "+" else value - self.product()
        return value

    def product(self) -> Element:
        value = self.signed()
        is_divided = False
        while self.tokens[0] not in ("+", "-", ")", ""):
            sign = self.take("*", "/")
            # a2 may be a power or a product, and 1/2a either of two quotients.
            if not sign and (is_divided or self.tokens[0][0].isdigit()):
                raise Unreadable(f"Put a sign or a bracket before {quoted(self.tokens[0])}.")
            is_divided = sign == "/"
            value *= _power(self.signed(), -1 if is_divided else 1)
        return value

    def signed(self) -> Element:
        if self.take("-"):
            return -self.signed()
        value = self.operand()
        if self.tokens[0].startswith("^"):
            exponent = re.sub(r"[\s^()]", "", self.tokens.pop(0))
            if not exponent:
                raise Unreadable("An exponent must be one whole number.")
            value = _power(value, int(exponent))
        return value

    def operand(self) -> Element:
        if self.take("("):
            value = self.sum()
            if not self.take(")"):
                raise Unreadable("A bracket is not closed.")
            return value
        token = self.tokens[0]
        if not token[-1:].isalnum() or token.startswith("^"):
            raise Unreadable(f"An element is missing {f'before {quoted(token)}' if token else 'at the end'}.")
        self.tokens.pop(0)
        if self.field.m == 1 and token.isdecimal():
            return self.field(int(token) % self.field.p)
        return AnElement(self.field).read(token, self.notation)

    def take(self, *wanted: str) -> str:
        return self.tokens.pop(0) if self.tokens[0] in wanted else ""


def _power(base: Element, exponent: int) -> Element:
    if exponent < 0 and not base:
        raise Unreadable("Zero has no inverse.")
    return base**exponent
