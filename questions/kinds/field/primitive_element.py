from collections.abc import Iterator
from functools import cache
from itertools import islice
from random import Random
from typing import Any

from engine.conjugates import conjugates, cyclotomic_cosets, minimal_polynomial
from engine.field import Element
from engine.fields import GF, is_irreducible, is_primitive, monic_polynomials
from engine.integers import prime_factors, prime_power
from engine.poly import Poly
from questions import properties
from questions.answers import APolynomial
from questions.answers.residues import AResidue, residue_latex
from questions.display.blocks import Block, Table
from questions.display.products import conjugates_working, root_product_working
from questions.given import Given
from questions.kind import Option, field_options
from questions.kinds.arithmetic.fields import InField
from questions.step import step


def _effort(element: Element) -> int:
    """The root is less work than others of its degree, since its minimal polynomial is given."""
    return 2 * len(conjugates(element)) - (element is element.field.root)


class PrimitiveElement(InField):
    """Find any primitive element of a field, and then its minimal polynomial."""

    name = "field.primitive-element"
    title = "Find a primitive element"
    givens = "field"
    options = field_options("9|16|25") | {
        "modulus": Option(
            "", "The modulus. If empty, a random one that is not primitive, where there is one."
        )
    }

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        q = options.field_size()
        moduli = [] if "modulus" in options else _imprimitive_moduli(q)
        return {"field": GF(q, rng.choice(moduli).coefficients) if moduli else options.draw_field(rng)}

    def is_trivial(self) -> bool:
        return self.field.m > 1 and self.field.root.is_primitive

    def wording(self) -> Iterator[Block]:
        yield f"Find a primitive element of {self.phrase}."

    @step(
        "Primitive element",
        lambda self: AResidue(self.field),
        "Give any element whose powers are all the non-zero elements.",
        effort=_effort,
        hint=(
            "Test an element at each exponent $(q - 1)/r$, for the primes $r$ that divide $q - 1$. "
            "None may give 1."
        ),
    )
    def element(self) -> Element:
        return self.field.primitive

    @element.accepts
    def _generates(self, answer: Element) -> bool:
        return answer.is_primitive

    @element.alternatives()
    def _one_for_each_polynomial(self) -> list[Element]:
        field = self.field
        leaders = (field.primitive ** coset[0] for coset in cyclotomic_cosets(field.p, field.q - 1))
        return [element for element in leaders if element.is_primitive]

    @element.mistake("root taken as primitive", "The root of an irreducible modulus need not be primitive.")
    def _the_root(self) -> Element:
        return self.field.root

    @element.working
    def _testing(self, element: Element) -> Iterator[Block]:
        field, order = self.field, self.field.q - 1
        exponents = [order // prime for prime in prime_factors(order)]
        first = field.p if field.m > 1 else 2
        tried = [*field.elements[first : element.value][:8], element]
        yield (
            f"The order of an element $c$ divides {order}. So $c$ is primitive when $c^{{{order}/r}}$ is "
            f"not 1 for any prime $r$ that divides {order}. Try the simplest elements first:"
        )
        rows = [[f"${residue_latex(each**power, self.tex)}$" for power in (1, *exponents)] for each in tried]
        yield Table(["$c$", *(f"$c^{{{power}}}$" for power in exponents)], rows, highlighted=[len(rows) - 1])
        yield f"No power in the last row is 1, so ${residue_latex(element, self.tex)}$ is primitive."

    @element.opening
    def _start_element(self) -> str:
        exponents = [(self.field.q - 1) // prime for prime in prime_factors(self.field.q - 1)]
        return f"The exponents to test are ${self.tex(exponents)}$."

    @element.reason
    def _check_element(self, answer: Element) -> str | None:
        if not answer:
            return None
        return (
            f"Your element has order {answer.order}, so its powers miss some of the {self.field.q - 1} "
            "non-zero elements."
        )

    @step(
        "Minimal polynomial",
        lambda self: APolynomial(GF(self.field.p)),
        lambda self: (
            f"Give the monic minimal polynomial of your element over ${self.tex(GF(self.field.p))}$."
        ),
        hint="Multiply a factor $x - c$ for each conjugate $c$ of your element.",
    )
    def minimal_polynomial(self, element: Element) -> Poly:
        return minimal_polynomial(element)

    @minimal_polynomial.working
    def _multiplying(self, element: Element) -> Iterator[Block]:
        yield from conjugates_working(element, self.field.p, self.tex)
        yield from root_product_working(conjugates(element), self.tex)

    @minimal_polynomial.opening
    def _start_minimal_polynomial(self, element: Element) -> str:
        return f"The next conjugate is $({residue_latex(element, self.tex)})^{{{self.field.p}}}$."

    @minimal_polynomial.reason
    def _check_minimal_polynomial(self, answer: Poly, element: Element) -> str | None:
        return properties.not_a_root(answer, [element], self.writer) or properties.not_least(answer)


@cache
def _imprimitive_moduli(q: int) -> list[Poly]:
    p, m = prime_power(q)
    irreducible = filter(is_irreducible, monic_polynomials(GF(p), m)) if m > 1 else ()
    return list(islice((modulus for modulus in irreducible if not is_primitive(modulus)), 6))
