"""Elements in questions that are worked modulo the modulus, with no table of powers."""

import re
from dataclasses import dataclass
from typing import Any

from engine.field import Element, Field
from engine.fields import GF
from engine.poly import Poly
from questions.answers.base import AnswerType
from questions.answers.elements import AnElement
from questions.answers.numbers import ACount
from questions.answers.polynomials import APolynomial
from questions.notation import Notation
from questions.reading.tree import Phrase
from questions.writing import Writer, element_style


@dataclass(frozen=True)
class AResidue(AnElement):
    """Read in any form, but never written as a power, which would skip the arithmetic."""

    may_be_in_x = True

    def _style(self, notation: Notation) -> str:
        style = element_style(self.field, notation)
        return "polynomial" if style == "power" else style


def residue_latex(element: Element, tex: Writer) -> str:
    return AResidue(element.field).write(element, tex)


def representative_type(field: Field) -> AnswerType[Any]:
    """A value before it is reduced: a polynomial over the prime field, or in a prime field an integer."""
    return APolynomial(GF(field.p)) if field.m > 1 else ACount(large=True)


def representative(element: Element) -> Any:
    return Poly(GF(element.field.p), element.digits) if element.field.m > 1 else element.value


def modulus_of(field: Field) -> Any:
    return Poly(GF(field.p), field.modulus) if field.m > 1 else field.p


def reduced(field: Field, value: Poly | int) -> Element:
    return value(field.root) if isinstance(value, Poly) else field(value % field.p)


def size_of(value: Poly | int) -> int:
    """The degree, or its like for an integer: 0 for a constant polynomial or for 1."""
    return value.degree if isinstance(value, Poly) else value.bit_length() - 1


class AnInverse(AResidue):
    def value(self, phrase: Phrase, notation: Notation) -> Element:
        if re.search(r"\^[ (]*-", phrase.text):
            raise phrase.error("{} is not worked out: a negative power only names the inverse.")
        return super().value(phrase, notation)
