import re
from collections.abc import Iterable
from dataclasses import dataclass

from engine.field import Field
from engine.poly import Poly
from questions.answers.base import AnswerType, Mistake, differences
from questions.answers.elements import LOST_SIGN, element_conventions
from questions.errors import Unreadable, quoted
from questions.limits import MAX_DEGREE
from questions.notation import Notation
from questions.reading.algebra import Algebra
from questions.reading.numerals import unpacked
from questions.reading.pieces import EVERYTHING, sides, split, untransposed, unwrapped
from questions.writing import Writer

REVERSED = Mistake(
    "coefficients reversed",
    "These coefficients run the wrong way. Check which end belongs to the highest power.",
)


@dataclass(frozen=True)
class APolynomial(AnswerType[Poly]):
    """With `expanded`, multiplying out is the step's work. With `up_to_scalar`, any multiple will do."""

    field: Field
    expanded: bool = True
    up_to_scalar: bool = False
    letter: str = "x"

    def parse(self, text: str, notation: Notation) -> Poly:
        algebra = Algebra(self.field, notation)
        text = unwrapped(untransposed(self._expression(text, algebra)).removesuffix(f" mod {self.field.p}"))
        if algebra.has_variable(text):
            return algebra.polynomial(text, self.expanded)
        pieces = split(text, EVERYTHING)
        if algebra.style not in ("power", "polynomial"):
            pieces = unpacked(pieces, self.field, notation, None)
        if not 0 < len(pieces) <= MAX_DEGREE + 1:
            raise Unreadable(f"{quoted(text)} must have from 1 to {MAX_DEGREE + 1} coefficients.")
        coefficients = [algebra.element(piece) for piece in pieces]
        return Poly.of(self.field, coefficients[::-1] if notation.high_first else coefficients)

    def _expression(self, text: str, algebra: Algebra) -> str:
        *before, last = sides(text)
        if self.up_to_scalar and "0" in before[1:]:
            raise Unreadable(f"Give the polynomial alone, without what follows = 0 in {quoted(text)}.")
        is_equation = before and re.search("[-+]", before[-1]) and algebra.has_variable(before[-1])
        if not is_equation:
            return last
        # In "x + 1 = g" the g is a label, not a variable.
        if last.isalpha() and algebra.has_variable(last) and last not in before[-1]:
            raise Unreadable(f"Put the label first in {quoted(text)}, and the polynomial last.")
        if algebra.has_variable(last):
            return last
        if self.up_to_scalar:
            if last != "0":
                raise Unreadable(f"Bring every term of {quoted(text)} to one side.")
            return before[-1]
        if last == "0" and self._is_worked_out(before[-1], algebra.notation):
            raise Unreadable(
                f"{quoted(text)} could mean the polynomial or 0. Give only the one that you mean."
            )
        return last

    def _is_worked_out(self, text: str, notation: Notation) -> bool:
        try:
            return bool(Algebra(self.field, notation).polynomial(text, expanded=True))
        except Unreadable:
            return False

    def write(self, value: Poly, writer: Writer) -> str:
        return writer.polynomial(value, self.letter)

    def hint(self, notation: Notation) -> str:
        return f"a polynomial in {self.letter}{', multiplied out' * self.expanded}, with ^ for powers"

    def plural_hint(self, notation: Notation) -> str:
        return f"polynomials in {self.letter}{' (multiplied out)' * self.expanded}"

    def conventions(self, notation: Notation) -> Iterable[str]:
        return element_conventions(self.field, notation)

    def normal(self, value: Poly) -> Poly:
        return value.monic() if self.up_to_scalar else value

    def spoiled(self, value: Poly) -> Poly:
        return value + Poly.monomial(self.field, value.degree // 2 if value.degree > 1 else value.degree + 1)

    def is_empty(self, value: Poly) -> bool:
        return value.degree < int(self.up_to_scalar)

    def is_near(self, value: Poly, expected: Poly) -> bool:
        # A term put in the wrong place changes two coefficients.
        limit = 2 if value.weight == expected.weight else 1
        return differences(value.coefficients, expected.coefficients) <= limit

    def mistakes(self, expected: Poly, notation: Notation) -> Iterable[tuple[Mistake, Poly]]:
        yield REVERSED, expected.reciprocal()
        if self.field.p > 2:
            yield LOST_SIGN, -expected
