from collections import Counter
from collections.abc import Iterator, Sequence
from random import Random
from typing import Any

from engine.divisors import Divisors, cyclic_divisors
from engine.factoring import cyclic_factors
from engine.poly import Poly
from questions.answers import AFactorisation, APolynomial, SetOf
from questions.display.blocks import Block, Table
from questions.display.factoring import factoring_working, product_latex
from questions.display.powers import field_phrase
from questions.given import Given
from questions.kind import Kind, Option, field_options
from questions.limits import MAX_ANSWER_CHARACTERS
from questions.step import step


class ListCodes(Kind):
    """List the generator polynomials of all cyclic codes of a length, or of those of one dimension."""

    name = "cyclic.list-codes"
    title = "List the cyclic codes"
    topic = "cyclic"
    givens = "field, n, [k]"
    options = field_options("2") | {
        "n": Option("6|7|9|10", "The length."),
        "k": Option("", "The dimension. Every dimension if empty."),
    }
    polynomial_words = True

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.field, self.n = given.field(), given.integer("n", 1, 255)
        self.degree = self.n - given.integer("k", 0, self.n) if "k" in given else None
        self.count = self._count(cyclic_divisors(self.field, self.n))

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        k = options.integer("k", 0) if "k" in options else None
        return {"field": options.draw_field(rng), "n": options.integer("n"), "k": k}

    def is_trivial(self) -> bool:
        return self.count < 2

    def wording(self) -> Iterator[Block]:
        field = field_phrase(self.field, self.tex)
        if self.degree is None:
            yield f"Find every cyclic code of length {self.n} over {field}, the trivial ones included."
            yield f"Take $x^{{{self.n}}} - 1$ as the generator of the zero code."
        else:
            yield f"Find every cyclic $[{self.n}, {self.n - self.degree}]$ code over {field}."

    def _count(self, divisors: Divisors) -> int:
        counts = divisors.counts(self.degree)
        terms = sum((degree + 1) * ways for degree, ways in counts.items())
        if terms * (4 if self.field.q == 2 else 6 + 3 * self.field.m) > MAX_ANSWER_CHARACTERS:
            raise ValueError(
                f"There are {counts.total()} such codes: too many to list. Choose another n or k."
            )
        return counts.total()

    @step(
        "Factors",
        lambda self: AFactorisation(self.field),
        lambda self: f"Factor $x^{{{self.n}}} - 1$ into irreducible polynomials.",
        extra=True,
        effort=len,
    )
    def factors(self) -> list[Poly]:
        return list(Counter(cyclic_factors(self.field, self.n)).elements())

    @factors.working
    def _by_hand(self) -> Iterator[Block]:
        return factoring_working(self.field, self.n, self.tex)

    @step(
        "Generators",
        lambda self: SetOf(APolynomial(self.field, expanded=False, up_to_scalar=True)),
        "List their generator polynomials. Each may be left as a product.",
        weight=2,
    )
    def generators(self, factors: Sequence[Poly]) -> list[Poly]:
        if sum(factor.degree for factor in factors) != self.n:
            raise ValueError("The degrees of the factors do not add up to n.")
        divisors = Divisors(Counter(factor for factor in factors if factor.degree > 0))
        self._count(divisors)
        return [Poly.product(self.field, chosen) for chosen in divisors.listed(self.degree)]

    @generators.symptom("degree k", "A generator's degree is the number of check symbols, not the dimension.")
    def _of_degree_k(self, answer: Sequence[Poly]) -> bool:
        degrees = {generator.degree for generator in answer}
        return self.degree is not None and degrees == {self.n - self.degree} - {self.degree} != set()

    @generators.mistake("trivial codes left out", "The zero code and the whole space are cyclic codes too.")
    def _without_trivial(self, generators: Sequence[Poly]) -> list[Poly]:
        return [generator for generator in generators if 0 < generator.degree < self.n]

    @generators.mistake(
        "irreducible factors only", "A product of factors of xⁿ − 1 generates a code as well."
    )
    def _irreducible_only(self, factors: Sequence[Poly]) -> list[Poly]:
        return [factor for factor in factors if self.degree in (None, factor.degree)]

    @generators.working
    def _products(self, factors: Sequence[Poly]) -> Iterator[Block]:
        wanted = "" if self.degree is None else f" We need those of degree $n - k = {self.degree}$."
        yield (
            f"The generators are the monic divisors of $x^{{{self.n}}} - 1 = "
            f"{product_latex(sorted(factors), self.tex)}$.{wanted}"
        )
        rows = [
            [
                f"${product_latex(chosen, self.tex)}$",
                f"${self.tex(generator)}$",
                str(self.n - generator.degree),
            ]
            for chosen in cyclic_divisors(self.field, self.n).listed(self.degree)
            for generator in [Poly.product(self.field, chosen)]
        ]
        yield (
            Table(["Factors", "$g(x)$", "$k$"], rows)
            if rows
            else "No product of the factors has that degree."
        )
