from collections.abc import Iterator, Sequence
from random import Random
from typing import Any

from engine.conjugates import conjugates, require_subfield
from engine.field import Element, Field
from engine.fields import GF
from engine.poly import Poly
from questions import properties
from questions.answers import AnElement, APolynomial
from questions.answers.known_sets import SetBeyond
from questions.display.blocks import Block
from questions.display.products import conjugates_working, root_product_working
from questions.given import Given
from questions.kind import Option
from questions.kinds.arithmetic.fields import InField, draw_element
from questions.step import step


class MinimalPolynomial(InField):
    """Find an element's conjugates and its minimal polynomial, over the prime field or a larger subfield."""

    name = "field.minimal-polynomial"
    title = "A minimal polynomial"
    givens = "field, element, [subfield]"
    options = InField.options | {
        "subfield": Option("", "The size of the subfield. The prime field if empty.")
    }

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.element = given.read("element", AnElement(self.field))
        self.size = given.integer("subfield", 2, self.field.q, default=self.field.p)
        require_subfield(self.field, self.size)
        # A larger subfield's elements keep the names that they have in the whole field.
        self.coefficient_field = GF(self.size) if self.size == self.field.p else self.field

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        field = options.draw_field(rng)
        size = options.field_size("subfield") if "subfield" in options else None
        return {"field": field, "element": draw_element(field, rng), "subfield": size}

    def table_field(self) -> Field:
        return self.field

    def is_trivial(self) -> bool:
        found = conjugates(self.element, self.size)
        is_modulus = self.size == self.field.p and self.field.root in found
        return is_modulus or self.size ** len(found) < self.field.q

    def wording(self) -> Iterator[Block]:
        yield f"Work in {self.phrase}."
        yield (
            f"Find the minimal polynomial of ${self.tex(self.element)}$ over the subfield "
            rf"$\mathrm{{GF}}({self.size})$."
        )

    @step(
        "Conjugates",
        lambda self: SetBeyond(AnElement(self.field), obvious=(self.element,)),
        "List its conjugates over that subfield, itself included.",
        effort=len,
        hint="Raise to the size of the subfield again and again, until the element returns.",
    )
    def conjugates(self) -> list[Element]:
        return conjugates(self.element, self.size)

    @conjugates.route
    def _own_powers(self, answer: Sequence[Element], conjugates: Sequence[Element]) -> list[Element] | None:
        if answer[0] is not self.element or len(answer) != len(conjugates):
            return None
        return [self.element, *(earlier**self.size for earlier in answer[:-1])]

    @conjugates.mistake("conjugates over the prime field", "Over GF(s), conjugates come from s-th powers.")
    def _over_prime_field(self) -> list[Element]:
        return conjugates(self.element)

    @conjugates.symptom("squared in odd characteristic", "Raise to the size of the subfield, which is not 2.")
    def _squared(self, answer: Sequence[Element]) -> bool:
        square = self.element**2
        return self.field.p > 2 and square in answer and square not in conjugates(self.element)

    @conjugates.working
    def _powering(self) -> Iterator[Block]:
        return conjugates_working(self.element, self.size, self.tex)

    @conjugates.opening
    def _start_conjugates(self) -> str:
        return f"The next conjugate is $({self.tex(self.element)})^{{{self.size}}}$."

    @conjugates.reason
    def _check_conjugates(self, answer: Sequence[Element], conjugates: Sequence[Element]) -> str | None:
        for each in answer:
            if each not in conjugates:
                return (
                    f"Raising {self.writer(each)} to the power {self.size}, again and again, never gives the "
                    "element."
                )
        return None

    @step(
        "Minimal polynomial",
        lambda self: APolynomial(self.coefficient_field),
        "Give the monic minimal polynomial.",
        weight=2,
        hint="Multiply a factor $x - c$ for each conjugate $c$.",
    )
    def minimal_polynomial(self, conjugates: Sequence[Element]) -> Poly:
        if len(conjugates) > 2 * self.field.m:
            raise ValueError("No element has so many conjugates.")
        return Poly.from_roots(self.field, conjugates).over(self.coefficient_field)

    @minimal_polynomial.mistake("roots added", "A root c belongs to the factor x − c, and here −c is not c.")
    def _plus_roots(self) -> Poly:
        return Poly.from_roots(self.field, conjugates(-self.element, self.size)).over(self.coefficient_field)

    @minimal_polynomial.working
    def _multiplying(self, conjugates: Sequence[Element]) -> Iterator[Block]:
        return root_product_working(conjugates, self.tex)

    @minimal_polynomial.opening
    def _start_minimal_polynomial(self, conjugates: Sequence[Element]) -> str:
        factors = "".join(f"({self.tex(Poly.from_roots(self.field, [each]))})" for each in conjugates)
        return f"Multiply out ${factors}$."

    @minimal_polynomial.reason
    def _check_minimal_polynomial(self, answer: Poly) -> str | None:
        return properties.not_a_root(answer, [self.element], self.writer) or properties.not_least(answer)
