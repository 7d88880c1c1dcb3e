from collections import Counter
from collections.abc import Iterator, Sequence
from math import prod
from random import Random
from typing import Any

from engine.conjugates import cyclotomic_cosets
from engine.factoring import cyclic_factors
from engine.fields import is_irreducible
from engine.poly import Poly
from questions.answers import ACount, AFactorisation, SetOf
from questions.display.blocks import Block, Table
from questions.display.powers import field_phrase
from questions.given import Given
from questions.kind import Kind, Option, field_options
from questions.step import step


class Factor(Kind):
    """Factor x^n - 1 into irreducible polynomials, and count the cyclic codes of length n."""

    name = "cyclic.factor"
    title = "Factor xⁿ − 1"
    topic = "cyclic"
    givens = "field, n"
    options = field_options("2") | {"n": Option("7|9|15|17|21", "The length.")}
    polynomial_words = True

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.field = given.field()
        self.n = given.integer("n", 1, 255)

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        return {"field": options.draw_field(rng), "n": options.integer("n")}

    def wording(self) -> Iterator[Block]:
        field = field_phrase(self.field, self.tex)
        yield f"Factor $x^{{{self.n}}} - 1$ into irreducible polynomials over {field}."

    @step(
        "Cyclotomic cosets",
        SetOf(SetOf(ACount())),
        lambda self: f"List the cyclotomic cosets of {self.field.q} modulo {self.n}.",
        when=lambda self: self.n % self.field.p != 0,
    )
    def cosets(self) -> list[tuple[int, ...]]:
        return cyclotomic_cosets(self.field.q, self.n)

    @cosets.accepts
    def _without_zero(self, answer: Sequence[Sequence[int]], cosets: list[tuple[int, ...]]) -> bool:
        return {frozenset(coset) for coset in answer} == {frozenset(coset) for coset in cosets[1:]}

    @cosets.working
    def _orbits(self, cosets: list[tuple[int, ...]]) -> Iterator[Block]:
        yield f"Multiply by {self.field.q} modulo {self.n} until the first number comes round again."
        chains = (r" \to ".join(map(str, (*coset, coset[0]))) for coset in cosets)
        yield Table(["Coset"], [[f"${chain}$"] for chain in chains])

    @step("Factors", lambda self: AFactorisation(self.field), "Give the factorisation.", weight=3)
    def factors(self) -> list[Poly]:
        return list(Counter(cyclic_factors(self.field, self.n)).elements())

    @factors.symptom("reducible factor", "One of your factors can be factored further. Test each one.")
    def _reducible(self, answer: Sequence[Poly]) -> bool:
        return any(1 < factor.degree <= 32 and not is_irreducible(factor) for factor in answer)

    @factors.working
    def _degrees(self, factors: Sequence[Poly]) -> Iterator[Block]:
        yield f"There is one irreducible factor for each coset: ${self.tex(list(factors))}$."

    @step("Number of codes", ACount(large=True), "How many cyclic codes of this length are there, in all?")
    def code_count(self, factors: Sequence[Poly]) -> int:
        return prod(times + 1 for factor, times in Counter(factors).items() if factor.degree > 0)

    @code_count.mistake("trivial codes left out", "The zero code and the whole space are cyclic codes too.")
    def _without_trivial(self, code_count: int) -> int:
        return code_count - 2

    @code_count.working
    def _choices(self, factors: Sequence[Poly], code_count: int) -> Iterator[Block]:
        choices = r" \cdot ".join(str(times + 1) for times in Counter(factors).values())
        yield f"A generator takes each factor up to its multiplicity, or not: ${choices} = {code_count}$."
