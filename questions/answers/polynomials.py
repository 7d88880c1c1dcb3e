import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import pairwise

from engine.field import Field
from engine.integers import to_digits
from engine.poly import Poly
from questions.answers.base import AnswerType, Mistake, differences
from questions.answers.elements import LOST_SIGN, element_conventions, radix_of
from questions.limits import MAX_DEGREE
from questions.notation import Notation
from questions.reading import lists
from questions.reading.algebra import Algebra, printed_polynomial
from questions.reading.chains import Chain, is_name
from questions.reading.numerals import unpacked
from questions.reading.statements import readings
from questions.reading.tree import Phrase
from questions.writing import Writer

_LITERAL = re.compile("0[xX][0-9A-Fa-f]{1,64}|0b[01]{1,256}")
_NOTHING = re.compile("no remainder|none|(?:the )?zero polynomial", re.IGNORECASE)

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

    multiplies = True
    nouns = frozenset(("polynomial", "poly", "coefficient"))

    def recognise(self, text: str, notation: Notation) -> Poly:
        if text in ("0", "1"):
            return Poly(self.field, [int(text)])
        return printed_polynomial(text, self.field, notation)

    def value(self, phrase: Phrase, notation: Notation) -> Poly:
        algebra = Algebra(self.field, notation, is_constant=False)
        phrase = lists.untransposed(phrase).unwrapped()
        if _NOTHING.fullmatch(phrase.text) and "remainder" in phrase.source.subject.names:
            return Poly(self.field, [])
        if self.reads_numbers() and _LITERAL.fullmatch(phrase.text):
            number = int(phrase.text, 0)
            return Poly(self.field, to_digits(number, self.field.p, number.bit_length()))
        if algebra.has_variable(phrase):
            return algebra.polynomial(phrase, self.expanded)
        pieces = lists.pieces(phrase)
        if algebra.style not in ("power", "polynomial"):
            pieces = unpacked(pieces, self.field, notation, None)
        if not 0 < len(pieces) <= MAX_DEGREE + 1:
            raise phrase.error(f"{{}} must have from 1 to {MAX_DEGREE + 1} coefficients.")
        if len(pieces) > 1 and pieces[-1].is_wrapped and len(pieces[-1].inner()) == 1:
            raise pieces[-1].error(
                "{} could be a coefficient or a remark. Leave out its brackets, or all of it."
            )
        coefficients = [algebra.element(piece) for piece in pieces]
        return Poly.of(self.field, coefficients[::-1] if notation.high_first else coefficients)

    def reads_numbers(self) -> bool:
        """Whether 0b1011 or 0xB is the polynomial's value at p, as programs and standards print it."""
        return self.field.q == 2

    def result(self, chain: Chain, notation: Notation) -> Poly:
        """An equation such as `z + α = 0` gives a locator, and is unclear anywhere else."""
        *before, last = chain.sides
        whole = last.of(node for side in chain.sides for node in side)
        if self.up_to_scalar and "0" in [side.text for side in before[1:]]:
            raise whole.error("Give the polynomial alone, without what follows = 0 in {}.")
        algebra = Algebra(self.field, notation)
        if not before or not before[-1] or is_name(before[-1]) or algebra.has_variable(last):
            return super().result(chain, notation)
        if self.up_to_scalar and last.text == "0":
            last.set_aside()
            return self.result(Chain(before, chain.relations[:-1]), notation)
        if before[-1].find(("+", "-")) and algebra.has_variable(before[-1]):
            if self.up_to_scalar:
                raise whole.error("Bring every term of {} to one side.")
            if last.text == "0" and any(readings(APolynomial(self.field).value, before[-1], notation)):
                raise whole.error("{} could mean the polynomial or 0. Give only the one that you mean.")
        return super().result(chain, notation)

    def is_value(self, name: Phrase, notation: Notation) -> bool:
        """In `x + 1 = g` the g is a label, while in `t^2 + t + t^2 = t` the t is the variable."""
        is_variable = len(name.text) == 1 and re.search(rf"{name.text} ?[-+^²³]", name.source)
        is_constant = not Algebra(self.field, notation).has_variable(name)
        return bool(is_variable or is_constant) and super().is_value(name, notation)

    def restates(self, value: Poly, phrase: Phrase, notation: Notation) -> bool | None:
        """A remark may give a product, or the coefficients from either end."""
        loose = APolynomial(self.field, expanded=False)
        forms = [replace(notation, order=order) for order in ("low-first", "high-first")]
        others = [other for form in forms for other in readings(loose.parse, phrase, form)]
        return any(self.same(other, value) for other in others) if others else None

    def is_one(self, pieces: list[Phrase], notation: Notation) -> bool:
        """As `4 z + 3` is, where each space comes between a coefficient and the variable."""
        algebra = Algebra(self.field, notation)
        for piece, following in pairwise(pieces):
            coefficient = (lists.at_signs(piece, ("+", "-")) or [piece])[-1]
            is_coefficient = coefficient.text not in ("0", "1") and not algebra.has_variable(coefficient)
            if not is_coefficient or not algebra.has_variable(following[:1]):
                return False
        return True

    def radix(self, notation: Notation) -> str:
        return radix_of(self.field, notation)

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
        # Any lone power reverses to a constant, which says nothing of how it came about.
        if expected.weight > 1:
            yield REVERSED, expected.reciprocal()
        if self.field.p > 2:
            yield LOST_SIGN, -expected
