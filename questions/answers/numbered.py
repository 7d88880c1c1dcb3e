"""Polynomials that an author may give as numbers, as standards and tables print them."""

import re
from dataclasses import dataclass

from engine.fields import GF
from engine.integers import to_digits
from engine.poly import Poly
from questions.answers.collections import ListOf
from questions.answers.polynomials import APolynomial
from questions.notation import Notation
from questions.reading import lists
from questions.reading.tree import Phrase


@dataclass(frozen=True)
class AGivenPolynomial(APolynomial):
    """Also a product, or over a prime field its value at p, as in 0x11021 or 0b1011."""

    expanded: bool = False

    def reads_numbers(self) -> bool:
        return self.field.m == 1


@dataclass(frozen=True)
class Taps(ListOf):
    """A convolutional code's generators. In octal, as in 171, 133, the top bit taps the newest input."""

    def value(self, phrase: Phrase, notation: Notation) -> tuple[Poly, ...]:
        items = [piece.text for piece in lists.pieces(phrase.unwrapped())]
        if re.search("[2-7o]", phrase.text) and all(re.fullmatch("(0o)?[0-7]{1,8}", item) for item in items):
            numbers = [int(item, 8) for item in items]
            width = max(numbers).bit_length()
            return tuple(Poly(GF(2), to_digits(number, 2, width)[::-1]) for number in numbers)
        return super().value(phrase, notation)
