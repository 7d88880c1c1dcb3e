"""What the kinds that factor x^n - 1 share: the course's method, and the checks on a factorisation."""

from collections.abc import Iterator, Sequence
from random import Random
from typing import Any

from engine.conjugates import cyclotomic_coset
from engine.factoring import cyclic_modulus
from engine.field import Element, Field
from engine.fields import GF
from engine.poly import Poly
from questions import properties
from questions.display.blocks import Block
from questions.display.cosets import cosets_working, roots_wording
from questions.display.factoring import factoring_working
from questions.given import Given, course_field
from questions.kind import Kind, Option

_METHODS = ("cyclotomic", "cosets")
METHOD_OPTION = {
    "method": Option(
        "",
        "`cosets` goes from each coset to its minimal polynomial, where the roots lie in a field of "
        "at most 256 "
        "elements. `cyclotomic`, or empty, splits cyclotomic polynomials by greatest common divisors.",
        suggested="cosets",
    )
}
HINT = "The roots of unity fall into cyclotomic cosets, and each coset gives one irreducible factor."
# The largest field whose table of powers is shown.
_LARGEST_FIELD = 256


class Factorisation(Kind):
    topic = "cyclic"
    polynomial_words = True

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.field, self.n = given.field(), given.integer("n", 1, 255)
        self.root: Element | None = None
        if "method" in given and given.choice("method", _METHODS) == "cosets":
            self.root = self._root_of_unity()

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        method = options.choice("method", _METHODS) if "method" in options else None
        return {"field": options.draw_field(rng), "n": options.integer("n"), "method": method}

    @property
    def order(self) -> int:
        """How many different roots there are."""
        order = self.n
        while order % self.field.p == 0:
            order //= self.field.p
        return order

    def _root_of_unity(self) -> Element | None:
        size = self.field.q ** len(cyclotomic_coset(self.field.q, self.order, 1 % self.order))
        if size > _LARGEST_FIELD:
            return None
        extension = self.field if size == self.field.q else course_field(size, self.notation) or GF(size)
        return extension.primitive ** ((size - 1) // self.order)

    def table_field(self) -> Field | None:
        if self.root is None:
            return None
        return self.root.field if self.field.m == 1 else self.field

    def roots_wording(self) -> Iterator[Block]:
        if self.root and self.root.field.m > 1:
            yield from roots_wording(self.field, self.root, self.tex)

    def factors_working(self) -> Iterator[Block]:
        if self.root is None:
            return factoring_working(self.field, self.n, self.tex)
        return cosets_working(self.field, self.n, self.root, self.tex)

    def first_factor(self) -> str:
        if self.order < self.n:
            return (
                f"In characteristic {self.field.p}, start from $x^{{{self.n}}} - 1 = (x^{{{self.order}}} - "
                f"1)^{{{self.n // self.order}}}$."
            )
        return (
            f"The coset $\\{{0\\}}$ gives $x - 1$. Each other coset modulo {self.n} gives a factor whose "
            "degree is its size."
        )

    def why_not_factors(self, factors: Sequence[Poly]) -> str | None:
        return properties.not_a_factorisation(factors, cyclic_modulus(self.field, self.n), self.writer)
