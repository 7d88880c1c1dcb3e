from collections import Counter
from collections.abc import Iterator, Sequence
from random import Random
from typing import Any

from engine.divisors import Divisors, cyclic_divisors
from engine.factoring import cyclic_factors, cyclic_modulus
from engine.poly import Poly
from questions import properties
from questions.answers import AFactorisation, APolynomial, SetOf
from questions.display.blocks import Block, Table
from questions.display.factoring import product_latex
from questions.display.powers import field_phrase
from questions.given import Given
from questions.kind import Option, field_options
from questions.kinds.cyclic.factorisation import HINT, METHOD_OPTION, Factorisation
from questions.limits import MAX_ANSWER_CHARACTERS
from questions.step import step


class ListCodes(Factorisation):
    """List the generator polynomials of all cyclic codes of a length, or of those of one dimension."""

    name = "cyclic.list-codes"
    title = "List the cyclic codes"
    givens = "field, n, [k], [method]"
    options = (
        field_options("2")
        | {
            "n": Option("6|7|9|10", "The length."),
            "k": Option("", "The dimension. Every dimension if empty."),
        }
        | METHOD_OPTION
    )

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.degree = self.n - given.integer("k", 0, self.n) if "k" in given else None
        self.count = self._count(cyclic_divisors(self.field, self.n))

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        k = options.integer("k", 0) if "k" in options else None
        return super().draw(options, rng) | {"k": k}

    def is_trivial(self) -> bool:
        return self.count < 2

    def wording(self) -> Iterator[Block]:
        field = field_phrase(self.field, self.tex)
        if self.degree is None:
            yield f"Find every cyclic code of length {self.n} over {field}, the trivial ones included."
            yield f"Take $x^{{{self.n}}} - 1$ as the generator of the zero code."
        else:
            yield f"Find every cyclic $[{self.n}, {self.n - self.degree}]$ code over {field}."
        yield from self.roots_wording()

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
        hint=HINT,
    )
    def factors(self) -> list[Poly]:
        return list(Counter(cyclic_factors(self.field, self.n)).elements())

    @factors.working
    def _by_hand(self) -> Iterator[Block]:
        return self.factors_working()

    @factors.opening
    def _start_factors(self) -> str:
        return self.first_factor()

    @factors.reason
    def _check_factors(self, answer: Sequence[Poly]) -> str | None:
        return self.why_not_factors(answer)

    @step(
        "Generators",
        lambda self: SetOf(APolynomial(self.field, expanded=False, up_to_scalar=True)),
        "List their generator polynomials. Each may be left as a product.",
        weight=2,
        hint=(
            "The generators are the monic divisors of $x^n - 1$, and one of degree $n - k$ gives "
            "dimension $k$."
        ),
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

    @generators.opening
    def _start_generators(self) -> str | None:
        wanted = "every degree" if self.degree is None else f"degree {self.degree}"
        return f"Factor $x^{{{self.n}}} - 1$, and list the products of factors of {wanted}."

    @generators.reason
    def _check_generators(self, answer: Sequence[Poly]) -> str | None:
        for generator in answer:
            if reason := properties.not_a_divisor(generator, cyclic_modulus(self.field, self.n), self.writer):
                return reason
            if self.degree not in (None, generator.degree):
                return f"Your {self.writer(generator)} gives a code of dimension {self.n - generator.degree}."
        return None
