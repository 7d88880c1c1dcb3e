from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property
from random import Random
from typing import Any

from engine.factoring import factor
from engine.field import Element, Field
from engine.fields import is_irreducible, monic_polynomials
from engine.poly import Poly
from questions import properties
from questions.answers import AFactorisation, AnElement, APolynomial, SetOf, YesOrNo
from questions.display.blocks import Block, Table
from questions.display.factoring import product_latex
from questions.given import Given
from questions.kind import Option, field_options
from questions.kinds.arithmetic.fields import InField
from questions.kinds.poly.divide import draw_polynomial
from questions.step import step

_SHAPES = ("irreducible", "rootless", "root")
_MOST_TRIALS = 32


class Irreducible(InField):
    """Find a polynomial's roots, and decide whether it is irreducible."""

    name = "poly.irreducible"
    title = "Is it irreducible?"
    topic = "polynomials"
    givens = "field, polynomial"
    options = field_options("2") | {
        "degree": Option("5", "The degree."),
        "shape": Option(
            "irreducible|rootless|root", "irreducible, rootless (but reducible), or with a root."
        ),
    }

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.polynomial = given.read("polynomial", APolynomial(self.field, expanded=False))
        self.degree = self.polynomial.degree
        if not 1 <= self.degree <= 255:
            raise ValueError("The polynomial must have a degree from 1 to 255.")

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        field, degree = options.draw_field(rng), options.integer("degree", 2, 32)
        shape = options.choice("shape", _SHAPES)
        if shape == "rootless" and degree < 4:
            raise ValueError("Below degree 4, a polynomial with no root is irreducible.")
        part = rng.randint(2, degree // 2) if shape == "rootless" else int(shape == "root")
        factors = (_draw_irreducible(field, each, rng) for each in (part, degree - part) if each)
        return {"field": field, "polynomial": Poly.product(field, factors)}

    def table_field(self) -> Field:
        return self.field

    @cached_property
    def factorisation(self) -> dict[Poly, int]:
        return factor(self.polynomial)

    def wording(self) -> Iterator[Block]:
        yield f"Decide whether $f(x) = {self.tex(self.polynomial)}$ is irreducible over {self.phrase}."

    @step(
        "Roots",
        lambda self: SetOf(AnElement(self.field)),
        "List its roots in that field, if it has any.",
        effort=lambda roots: int(not roots),
        hint="Try every element of the field.",
    )
    def roots(self) -> list[Element]:
        return sorted(-each.coefficient(0) for each in self.factorisation if each.degree == 1)

    @roots.working
    def _substituting(self, roots: Sequence[Element]) -> Iterator[Block]:
        if self.field.q <= _MOST_TRIALS:
            yield "Try every element."
            values = [f"${self.tex(self.polynomial(point))}$" for point in self.field]
            yield Table(["$c$", *(f"${self.tex(point)}$" for point in self.field)], [["$f(c)$", *values]])
        else:
            common = self.tex(Poly.from_roots(self.field, roots))
            yield rf"The roots are those of $\gcd(f, x^{{{self.field.q}}} - x) = {common}$."

    @roots.opening
    def _start_roots(self) -> str:
        return f"Work out $f(0)$, $f(1)$ and so on, for all {self.field.q} elements."

    @roots.reason
    def _check_roots(self, answer: Sequence[Element]) -> str:
        for root in answer:
            if value := self.polynomial(root):
                return f"f at {self.writer(root)} is {self.writer(value)}, not 0."
        return "f vanishes at an element that you have not listed."

    @step(
        "Irreducible",
        YesOrNo(),
        "Is $f(x)$ irreducible?",
        hint="A reducible polynomial has an irreducible factor of at most half its degree.",
    )
    def is_irreducible(self, roots: Sequence[Element]) -> bool:
        return self.degree == 1 or (not roots and sum(self.factorisation.values()) == 1)

    @is_irreducible.symptom("no roots taken as enough", "From degree 4 on, factors need not be linear.")
    def _rootless(self, answer: bool, roots: Sequence[Element]) -> bool:
        return answer and not roots

    @is_irreducible.working
    def _testing(self, roots: Sequence[Element], is_irreducible: bool) -> Iterator[Block]:
        if self.degree == 1:
            yield "A polynomial of degree 1 is always irreducible."
        elif roots:
            linear = self.tex(Poly.from_roots(self.field, roots[:1]))
            yield f"The root ${self.tex(roots[0])}$ gives the factor ${linear}$, so it is reducible."
        elif self.degree < 4:
            yield f"If it factored, at degree {self.degree} one factor would be linear. But there is no root."
        else:
            yield f"It has no linear factor. If it factors, a factor has degree {self.degree // 2} or less."
            yield from (
                self._trials() if self.field.q ** (self.degree // 2) <= 2 * _MOST_TRIALS else self._gcds()
            )
            yield "No factor turns up, so it is irreducible." if is_irreducible else "So it is reducible."

    @is_irreducible.opening
    def _start_is_irreducible(self) -> str:
        return f"Try the irreducible divisors of degree up to {self.degree // 2}."

    def _trials(self) -> Iterator[Block]:
        rows = []
        degrees = range(2, self.degree // 2 + 1)
        for divisor in filter(is_irreducible, (f for d in degrees for f in monic_polynomials(self.field, d))):
            quotient, remainder = divmod(self.polynomial, divisor)
            rows.append([f"${self.tex(each)}$" for each in (divisor, quotient, remainder)])
            if not remainder:
                break
        yield Table(["Irreducible divisor", "Quotient", "Remainder"], rows)

    def _gcds(self) -> Iterator[Block]:
        least = min(self.factorisation).degree
        common = Poly.product(self.field, (each for each in self.factorisation if each.degree == least))
        rows = [
            [str(degree), f"${self.tex(common) if degree == least else 1}$"]
            for degree in range(2, min(least, self.degree // 2) + 1)
        ]
        power = f"x^{{{self.field.q}^d}} - x"
        yield f"Every irreducible polynomial of degree $d$ divides ${power}$, so use Euclid's algorithm."
        yield Table(["$d$", rf"$\gcd(f, {power})$"], rows)

    @step(
        "Factors",
        lambda self: AFactorisation(self.field),
        "Factor $f(x)$ completely.",
        weight=2,
        extra=True,
        hint="Divide out each factor as you find it, and test what is left in the same way.",
    )
    def factors(self) -> list[Poly]:
        unit = Poly.of(self.field, [self.polynomial.leading])
        return [unit] * (unit.coefficients != (1,)) + list(Counter(self.factorisation).elements())

    @factors.working
    def _dividing_out(self, factors: Sequence[Poly]) -> Iterator[Block]:
        rows, rest = [], self.polynomial
        for each in factors:
            rest //= each
            rows.append([f"${self.tex(each)}$", f"${self.tex(rest)}$"])
        yield (
            "Try the monic irreducible polynomials as divisors, from the lowest degree. Divide out each that "
            "goes in. What is left is irreducible once no divisor of up to half its degree does."
        )
        yield Table(["Factor", "What is left"], rows)
        yield f"So $f(x) = {product_latex(factors, self.tex)}$."

    @factors.opening
    def _start_factors(self) -> str:
        return f"Try the irreducible divisors of degree up to {self.degree // 2}, the smallest first."

    @factors.reason
    def _check_factors(self, answer: Sequence[Poly]) -> str | None:
        return properties.not_a_factorisation(answer, self.polynomial, self.writer)


def _draw_irreducible(field: Field, degree: int, rng: Random) -> Poly:
    """Never x, which anyone can see is a factor."""
    while True:
        candidate = draw_polynomial(field, degree, rng).monic()
        if candidate.coefficient(0) and is_irreducible(candidate):
            return candidate
