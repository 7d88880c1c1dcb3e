from collections.abc import Iterator
from math import gcd
from random import Random
from typing import Any

from engine.field import Field
from questions.answers import AnElement
from questions.answers.numbers import AnExponent
from questions.answers.residues import residue_latex
from questions.display.blocks import Block
from questions.given import Given
from questions.kind import Option, field_options
from questions.kinds.arithmetic.fields import InField, draw_element
from questions.step import step


class Root(InField):
    """Find a root of an element as a power of α, by solving a congruence. Any root will do."""

    name = "field.root"
    title = "Take a root in a finite field"
    givens = "field, element, degree, [primitive]"
    options = field_options("16|32|64") | {"degree": Option("2|4", "Which root is taken.")}

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        field = self.field
        self.element = given.read("element", AnElement(field))
        self.degree = given.integer("degree", 1, 1_000_000)
        self.base = given.read("primitive", AnElement(field)) if "primitive" in given else field.root
        if not self.element:
            raise ValueError("The only root of 0 is 0, which is not a power of anything.")
        if "primitive" in given and not self.base.is_primitive:
            raise ValueError("primitive does not generate the field.")
        self.order, powers = self.base.order, self.base.powers()
        if self.element not in powers:
            raise ValueError(f"The element is not a power of {self.symbol}. Give a primitive element.")
        self.log, self.common = powers.index(self.element), gcd(self.degree, self.order)
        if self.log % self.common:
            raise ValueError(f"No power of the base is a root of degree {self.degree} of this element.")
        self.is_root = field.m > 1 and self.base is field.root
        self.letter = self.symbol if self.is_root else "δ" if self.symbol == "γ" else "γ"

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        field, degree = options.draw_field(rng), options.integer("degree", 1, 1_000_000)
        primitive = None if field.root.is_primitive else field.primitive
        element = draw_element(field, rng) ** degree
        return {"field": field, "element": element, "degree": degree, "primitive": primitive}

    def table_field(self) -> Field:
        return self.field

    def is_trivial(self) -> bool:
        """No congruence is needed, or a number in the question happens to solve it."""
        return self.log % self.degree == 0 or any(map(self._is_a_root, (self.log, self.degree)))

    def wording(self) -> Iterator[Block]:
        base = "" if self.is_root else f", with the primitive element ${self.letter} = {self._base()}$"
        yield f"Work in {self.phrase}{base}."
        # No table of logarithms is shown for a prime field or a large one, so the power is given.
        has_table = self.base is self.field.primitive and self.field.m > 1 and self.field.q <= 256
        shown = self.tex(self.element) if has_table else self.tex.power(self.letter, self.log)
        yield f"Solve $y^{{{self.degree}}} = {shown}$."

    def _base(self) -> str:
        return residue_latex(self.base, self.tex)

    @step(
        "Exponent",
        AnExponent(),
        lambda self: f"Give an $e$ for which $y = {self.letter}^e$ is a solution.",
        hint="Compare exponents, which repeat with the order of the base, and solve the congruence.",
    )
    def exponent(self) -> int:
        modulus = self.order // self.common
        return self.log // self.common * pow(self.degree // self.common, -1, modulus) % modulus

    @exponent.accepts
    def _is_a_root(self, answer: int) -> bool:
        return answer * self.degree % self.order == self.log

    @exponent.symptom(
        "exponents modulo q", "Exponents repeat with the order of the base, not the field's size."
    )
    def _modulo_q(self, answer: int) -> bool:
        return answer * self.degree % self.field.q == self.log

    @exponent.mistake(
        "power for root", "That is a power of the element. A root divides the exponent instead."
    )
    def _raised(self) -> int:
        return self.log * self.degree % self.order

    @exponent.working
    def _congruence(self, exponent: int) -> Iterator[Block]:
        degree, log, order = (each // self.common for each in (self.degree, self.log, self.order))
        yield (
            f"The right side is ${self.letter}^{{{self.log}}}$, and ${self.letter}$ has order {self.order}. "
            rf"So we need ${self.degree}e \equiv {self.log} \pmod{{{self.order}}}$."
        )
        if self.common > 1:
            yield (
                rf"Divide through by {self.common}: ${degree if degree > 1 else ''}e \equiv {log} "
                rf"\pmod{{{order}}}$. There are {self.common} roots, with exponents {order} apart."
            )
        if degree > 1:
            inverse = pow(degree, -1, order)
            yield (
                rf"Since ${degree} \cdot {inverse} \equiv 1$, we get $e \equiv {inverse} \cdot {log} \equiv "
                rf"{exponent} \pmod{{{order}}}$."
            )

    @exponent.opening
    def _start_exponent(self) -> str:
        return rf"Solve ${self.degree}e \equiv {self.log} \pmod{{{self.order}}}$."

    @exponent.reason
    def _check_exponent(self, answer: int) -> str:
        return (
            f"With e = {answer}, the left side is {self.letter}^{answer * self.degree % self.order}, "
            f"not {self.letter}^{self.log}."
        )
