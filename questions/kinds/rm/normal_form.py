from collections.abc import Iterator
from random import Random
from typing import Any

from engine.boolean import Monomial
from engine.fields import GF
from engine.word import Word
from questions.answers import ACount, AFormula, AWord, Formula
from questions.display.blocks import Block, Table
from questions.display.decoding import listed, word_display
from questions.given import Given
from questions.kind import Kind, Option
from questions.kinds.rm import base
from questions.step import step


class NormalForm(Kind):
    """Write a Boolean function, given by its truth table, as a polynomial."""

    name = "boolean.normal-form"
    title = "The polynomial of a Boolean function"
    topic = "reed-muller"
    givens = "values"
    options = {"m": Option("3", "The number of variables.")}

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.values = given.read("values", AWord(GF(2)))
        self.cube = base.cube_for(len(self.values).bit_length() - 1, self.notation)
        if self.cube.size != len(self.values) or not 1 <= self.cube.m <= base.MOST_VARIABLES:
            most = 2**base.MOST_VARIABLES
            raise ValueError(f"values must have 2, 4, 8 … or {most} bits, and has {len(self.values)}.")

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        return {"values": Word.random(GF(2), 2 ** options.integer("m", 1, base.MOST_VARIABLES), rng)}

    def wording(self) -> Iterator[Block]:
        names = listed([f"v_{i}" for i in range(1, self.cube.m + 1)])
        yield f"A Boolean function $f$ of ${names}$ has this truth table:"
        yield word_display("f", self.values, self.tex)
        yield base.places_sentence(self.cube)

    def is_trivial(self) -> bool:
        return self.workload() < self.cube.m or self.cube.butterfly(self.values)[-1] == self.values

    def workload(self) -> int:
        return len(self.cube.normal_form(self.values))

    @step(
        "Polynomial",
        lambda self: AFormula(GF(2), tuple(f"v{i}" for i in range(1, self.cube.m + 1))),
        r"Write $f$ in algebraic normal form: a sum, over $\mathrm{GF}(2)$, of products of "
        "distinct variables.",
        weight=4,
        hint=(
            "Take the variables in turn. To each place where one is 1, add the place that differs only in it."
        ),
    )
    def polynomial(self) -> Formula:
        return _formula(self.cube.normal_form(self.values))

    @polynomial.mistake(*base.OTHER_VARIABLES)
    def _mirrored(self) -> Formula:
        return _formula(base.mirrored(self.cube).normal_form(self.values))

    @polynomial.mistake(
        "a monomial for each 1", "A monomial is 1 wherever all its variables are 1, which is in many places."
    )
    def _untransformed(self) -> Formula:
        return _formula(self.cube.named_by(self.values))

    @polynomial.working
    def _butterfly(self) -> Iterator[Block]:
        cube, rows = self.cube, self.cube.butterfly(self.values)
        yield (
            "Take the variables in turn. To each place where the variable is 1, add the place "
            "that differs only "
            "in that variable. Then each place holds the coefficient of the product of its "
            "variables that are 1."
        )
        names = ["$f$", *(f"After $v_{i}$" for i in range(1, cube.m + 1))]
        if cube.m > 4:
            yield base.words_table("Stage", zip(names, rows, strict=True))
            return
        monomials = sorted(cube.up_to(cube.m), key=cube.place)
        cells = [
            [f"${j}$", *(f"${row.symbols[j]}$" for row in rows), f"${base.monomial_tex(monomial)}$"]
            for j, monomial in enumerate(monomials)
        ]
        yield Table(["$j$", *names, "Monomial"], cells, highlighted=rows[-1].support)
        yield f"So $f$ is the sum of the monomials that have a 1 after $v_{cube.m}$."

    @polynomial.opening
    def _start_polynomial(self) -> str:
        return "The constant term is the value at place 0, where every variable is 0."

    @polynomial.reason
    def _check_polynomial(self, answer: Formula) -> str | None:
        monomials = frozenset(
            tuple(int(name[1:]) for name in term) for term, factor in answer.items() if factor
        )
        for place in (self.cube.values(monomials) - self.values).support:
            return f"At place {place} your polynomial is {1 - self.values.symbols[place]}, and f is not."
        return None

    @step(
        "Order",
        ACount(),
        lambda self: rf"What is the least $r$ for which $f$ lies in $\mathrm{{RM}}(r, {self.cube.m})$?",
        extra=True,
        hint="The order is the degree of the polynomial.",
    )
    def order(self, polynomial: Formula) -> int:
        return max((len(monomial) for monomial, coefficient in polynomial.items() if coefficient), default=0)

    @order.working
    def _degree(self, order: int) -> Iterator[Block]:
        yield f"That is the degree of the polynomial, the most variables in any one term: {order}."

    @order.opening
    def _start_order(self, polynomial: Formula) -> str:
        return f"Count the variables in each of your {len(polynomial)} terms."


def _formula(monomials: frozenset[Monomial]) -> Formula:
    return {tuple(f"v{i}" for i in monomial): 1 for monomial in monomials}
