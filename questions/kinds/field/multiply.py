from collections.abc import Iterator
from random import Random
from typing import Any

from engine.field import Element
from engine.poly import Poly
from questions.answers.residues import (
    AResidue,
    modulus_of,
    reduced,
    representative,
    representative_type,
    residue_latex,
    size_of,
)
from questions.display.blocks import Block
from questions.display.division import division_working
from questions.display.products import multiplication_working
from questions.given import Given
from questions.kinds.arithmetic.fields import InField, draw_element
from questions.step import step


def _effort(unreduced: Poly | int) -> int:
    """A lone power of x leaves nothing to do, since that power of the root is an answer as it stands."""
    return 0 if isinstance(unreduced, Poly) and unreduced.weight < 2 else size_of(unreduced)


class Multiply(InField):
    """Multiply two elements as polynomials, and reduce by the modulus. In a prime field they are integers."""

    name = "field.multiply"
    title = "Multiply in a finite field"
    givens = "field, a, b"

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.a, self.b = (given.read(name, AResidue(self.field)) for name in "ab")
        self.modulus = modulus_of(self.field)
        self.pair = representative(self.a), representative(self.b)

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        field = options.draw_field(rng)
        return {"field": field, "a": draw_element(field, rng), "b": draw_element(field, rng)}

    def is_trivial(self) -> bool:
        has_single_term = self.field.m > 1 and min(each.weight for each in self.pair) < 2
        return has_single_term or sum(map(size_of, self.pair)) < size_of(self.modulus)

    def workload(self) -> int | None:
        return self.pair[0].weight * self.pair[1].weight if self.field.m > 1 else None

    def wording(self) -> Iterator[Block]:
        a, b = (residue_latex(each, self.tex) for each in (self.a, self.b))
        yield f"Multiply ${a}$ by ${b}$ in {self.phrase}."

    @step(
        "Unreduced product",
        lambda self: representative_type(self.field),
        lambda self: (
            f"Multiply them as {'polynomials' if self.field.m > 1 else 'integers'}, without reducing "
            f"modulo ${self.tex(self.modulus)}$."
        ),
        effort=_effort,
        hint="Multiply every term of one by every term of the other, and collect like terms.",
    )
    def unreduced(self) -> Any:
        return self.pair[0] * self.pair[1]

    @unreduced.mistake("reduced too soon", "This step asks for the product before the modulus is used.")
    def _reduced_already(self) -> Any:
        return representative(self.a * self.b)

    @unreduced.working
    def _multiplying(self, unreduced: Any) -> Iterator[Block]:
        if self.field.m == 1:
            yield rf"${self.a.value} \cdot {self.b.value} = {unreduced}$."
        else:
            yield f"Write each element as a polynomial, with $x$ for ${self.symbol}$."
            yield from multiplication_working(self.pair[1], self.pair[0], self.tex)

    @unreduced.opening
    def _start_unreduced(self) -> str:
        return f"Multiply out $({self.tex(self.pair[0])})({self.tex(self.pair[1])})$."

    @step(
        "Product",
        lambda self: AResidue(self.field),
        "Reduce that, to give the product in the field.",
        hint="Divide by the modulus, and keep the remainder.",
    )
    def product(self, unreduced: Any) -> Element:
        return reduced(self.field, unreduced)

    @product.mistake("multiplied as integers", "GF(q) is not the integers modulo q unless q is prime.")
    def _modulo_q(self) -> Element:
        return self.field(self.a.value * self.b.value % self.field.q)

    @product.mistake(
        "high powers dropped", "High powers do not vanish. The modulus says what to put for them."
    )
    def _truncated(self, unreduced: Any) -> Element | None:
        return reduced(self.field, unreduced.truncated(self.field.m)) if self.field.m > 1 else None

    @product.working
    def _reducing(self, unreduced: Any, product: Element) -> Iterator[Block]:
        if self.field.m == 1:
            yield rf"${unreduced} = {unreduced // self.modulus} \cdot {self.modulus} + {product.value}$."
        else:
            yield from division_working(unreduced, self.modulus, self.tex)
        yield f"The product is the remainder, ${residue_latex(product, self.tex)}$."

    @product.opening
    def _start_product(self, unreduced: Any) -> str:
        return f"Divide ${self.tex(unreduced)}$ by ${self.tex(self.modulus)}$."

    @product.reason
    def _check_product(self, answer: Element) -> str:
        return (
            "Your product divided by the first factor is "
            f"{AResidue(self.field).write(answer / self.a, self.writer)}, which is not the second."
        )
