from collections.abc import Iterator
from random import Random
from typing import Any

from engine.field import Field
from engine.poly import Poly
from engine.word import Word
from questions import properties
from questions.answers import APolynomial
from questions.display.blocks import Block
from questions.display.division import division_working, first_subtraction
from questions.given import Given
from questions.kind import Option, field_options
from questions.kinds.arithmetic.fields import InField, draw_element
from questions.step import step


def draw_polynomial(field: Field, degree: int, rng: Random) -> Poly:
    return Word.random(field, degree, rng).poly + Poly.monomial(field, degree, draw_element(field, rng).value)


class Divide(InField):
    """Divide one polynomial by another, with remainder."""

    name = "poly.divide"
    title = "Long division"
    topic = "polynomials"
    givens = "field, dividend, divisor"
    options = field_options("2") | {
        "dividend_degree": Option("9", "The degree of the dividend."),
        "divisor_degree": Option("4", "The degree of the divisor."),
    }

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.dividend = given.read("dividend", APolynomial(self.field, expanded=False))
        self.divisor = given.read("divisor", APolynomial(self.field, expanded=False))
        if not self.divisor:
            raise ValueError("The divisor must not be zero.")

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        field = options.draw_field(rng)
        degrees = {name: options.integer(f"{name}_degree") for name in ("dividend", "divisor")}
        return {"field": field} | {name: draw_polynomial(field, each, rng) for name, each in degrees.items()}

    def table_field(self) -> Field:
        return self.field

    def is_trivial(self) -> bool:
        return min(self.workload(), self.divisor.weight) < 2 or not self.dividend % self.divisor

    def workload(self) -> int:
        return (self.dividend // self.divisor).weight

    def wording(self) -> Iterator[Block]:
        dividend, divisor = self.tex(self.dividend), self.tex(self.divisor)
        yield f"Divide $a(x) = {dividend}$ by $b(x) = {divisor}$ over {self.phrase}."

    @step(
        "Quotient",
        lambda self: APolynomial(self.field),
        "Give the quotient $q(x)$.",
        effort=lambda quotient: quotient.degree + (quotient.weight > 1),
        hint="Use long division: each term of the quotient cancels the top term of what is left.",
    )
    def quotient(self) -> Poly:
        return self.dividend // self.divisor

    @quotient.mistake(
        "stopped early", "Go on until what is left has lower degree than the divisor, not equal."
    )
    def _without_constant(self, quotient: Poly) -> Poly:
        return quotient - quotient.truncated(1)

    @quotient.mistake("leading coefficient ignored", "Divide by the whole of the divisor's leading term.")
    def _by_monic(self) -> Poly:
        return self.dividend // self.divisor.monic()

    @quotient.working
    def _dividing(self) -> Iterator[Block]:
        return division_working(self.dividend, self.divisor, self.tex)

    @quotient.opening
    def _start_quotient(self) -> str:
        return first_subtraction(self.dividend, self.divisor, self.tex)

    @quotient.reason
    def _check_quotient(self, answer: Poly) -> str:
        return (
            "Your quotient leaves a(x) − q(x)b(x) of degree "
            f"{(self.dividend - answer * self.divisor).degree}, which is not below that of b(x)."
        )

    @step(
        "Remainder",
        lambda self: APolynomial(self.field),
        "Give the remainder $r(x)$.",
        hint="The remainder is what is left when the divisor no longer goes into it.",
    )
    def remainder(self, quotient: Poly) -> Poly:
        left = self.dividend - quotient * self.divisor
        # Stopping one step early leaves the divisor's degree. Any more, and there was no division.
        if left.degree > self.divisor.degree:
            raise ValueError("This quotient leaves too much to be a remainder.")
        return left

    @remainder.route
    def _last_line_of_the_board(self, quotient: Poly) -> Poly | None:
        """On paper each top term is taken to cancel, so after a wrong term only the low ones are left."""
        if quotient.degree != self.dividend.degree - self.divisor.degree:
            return None
        return (self.dividend - quotient * self.divisor).truncated(self.divisor.degree)

    @remainder.working
    def _last_line(self, remainder: Poly) -> Iterator[Block]:
        yield (
            f"The division ends with $r(x) = a(x) - q(x)b(x) = {self.tex(remainder)}$, because $b(x)$, of "
            f"degree {self.divisor.degree}, no longer goes into it."
        )

    @remainder.opening
    def _start_remainder(self, quotient: Poly) -> str:
        return f"$r(x) = a(x) - ({self.tex(quotient)}) b(x)$"

    @remainder.reason
    def _check_remainder(self, answer: Poly) -> str | None:
        return properties.not_reduced(answer, self.divisor)
