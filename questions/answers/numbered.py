"""Polynomials that an author may give as numbers, as standards and tables print them."""

import re
from dataclasses import dataclass

from engine.fields import GF
from engine.integers import to_digits
from engine.poly import Poly
from questions.answers.collections import ListOf
from questions.answers.polynomials import APolynomial
from questions.notation import Notation
from questions.reading.pieces import EVERYTHING, split, unwrapped


@dataclass(frozen=True)
class AGivenPolynomial(APolynomial):
    """Also a product, or over a prime field its value at p, as in 0x11021 or 0b1011."""

    expanded: bool = False

    def parse(self, text: str, notation: Notation) -> Poly:
        if self.field.m == 1 and re.fullmatch("0[xX][0-9A-Fa-f]{1,64}|0b[01]{1,256}", text):
            number = int(text, 0)
            return Poly(self.field, to_digits(number, self.field.p, number.bit_length()))
        return super().parse(text, notation)


@dataclass(frozen=True)
class Taps(ListOf):
    """A convolutional code's generators. In octal, as in 171, 133, the top bit taps the newest input."""

    def parse(self, text: str, notation: Notation) -> tuple[Poly, ...]:
        items = split(unwrapped(text), EVERYTHING)
        if re.search("[2-7o]", text) and all(re.fullmatch("(0o)?[0-7]{1,8}", item) for item in items):
            numbers = [int(item, 8) for item in items]
            width = max(numbers).bit_length()
            return tuple(Poly(GF(2), to_digits(number, 2, width)[::-1]) for number in numbers)
        return super().parse(text, notation)
