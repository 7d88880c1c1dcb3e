"""What the kinds that are set in one cyclic code share."""

from collections.abc import Iterator
from random import Random
from typing import Any

from engine.codes.cyclic import CyclicCode
from engine.divisors import cyclic_divisors
from engine.factoring import cyclic_modulus
from engine.field import Field
from engine.poly import Poly
from engine.trapping import Trap, is_too_weak
from questions import properties
from questions.answers import APolynomial
from questions.display.blocks import Block
from questions.display.powers import field_phrase
from questions.given import Given
from questions.kind import Kind, Option, field_options
from questions.kinds.cyclic.descriptions import DESCRIPTIONS, ByGenerator, read_description
from questions.step import step

CODE_GIVENS = "field, n, generator or check_polynomial or roots, [root_modulus]"
ENCODINGS = ("systematic", "product")
_ATTEMPTS = 40


def code_options(n: str) -> dict[str, Option]:
    return field_options("2") | {
        "n": Option(n, "The length."),
        "k": Option("", "The dimension. One near the middle if empty."),
        "generator": Option("", "The generator polynomial. A random one if empty."),
        "given_by": Option("generator", "How the code is given: generator, check_polynomial or roots."),
    }


def draw_code(options: Given, rng: Random, corrects: Trap | None = None) -> tuple[CyclicCode, dict[str, Any]]:
    """A code, and the givens that describe it."""
    field, n = options.draw_field(rng), options.integer("n", 1, 255)
    givens = {"field": field, "n": n}
    is_pinned = any(name in options for name in DESCRIPTIONS)
    code = (
        read_description(options, field, n).code if is_pinned else _any_code(field, n, options, rng, corrects)
    )
    if is_pinned and "generator" not in options:
        return code, givens
    description = DESCRIPTIONS[options.choice("given_by", list(DESCRIPTIONS))]
    return code, givens | description.givens(code, options.notation)


def _any_code(field: Field, n: int, options: Given, rng: Random, corrects: Trap | None) -> CyclicCode:
    divisors = cyclic_divisors(field, n)
    degrees = sorted(divisors.counts(n - options.integer("k", 0, n) if "k" in options else None))
    if not degrees:
        dimensions = ", ".join(str(n - degree) for degree in sorted(divisors.counts(), reverse=True))
        raise ValueError(f"A cyclic code of length {n} over {field} has k among {dimensions}.")
    proper = [degree for degree in degrees if 0 < degree < n] or degrees[:1]
    middling = [degree for degree in proper if n <= 4 * degree <= 3 * n] or proper
    for attempt in range(_ATTEMPTS):
        degree = rng.choice(middling if 2 * attempt < _ATTEMPTS else proper)
        code = CyclicCode(n, Poly.product(field, divisors.random(degree, rng)))
        if not (corrects and corrects.size and is_too_weak(code, corrects)):
            return code
    raise ValueError(f"No cyclic code of length {n} was found with this dimension that corrects such errors.")


class InCyclicCode(Kind):
    """Later steps name `generator`, which is asked for only where the code is given in another way."""

    topic = "cyclic"
    polynomial_words = True

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.field, self.n = given.field(), given.integer("n")
        self.description = read_description(given, self.field, self.n)
        self.code = self.description.code

    def table_field(self) -> Field:
        return self.description.table_field

    def introduction(self, with_dimension: bool = True) -> str:
        size = f"$[{self.n}, {self.code.k}]$ code" if with_dimension else f"code of length {self.n}"
        field = field_phrase(self.field, self.tex) + "," * (self.field.m > 1)
        return f"Let $C$ be the cyclic {size} over {field} {self.description.phrase()}."

    @step(
        "Generator polynomial",
        lambda self: APolynomial(self.field),
        "Find the monic generator polynomial $g(x)$.",
        weight=2,
        when=lambda self: not isinstance(self.description, ByGenerator),
        effort=lambda generator: generator.degree,
        hint=lambda self: self.description.hint,
    )
    def generator(self) -> Poly:
        return self.code.generator

    @generator.working
    def _finding(self) -> Iterator[Block]:
        return self.description.working()

    @generator.opening
    def _start_generator(self) -> str:
        return self.description.opening()

    @generator.reason
    def _check_generator(self, answer: Poly) -> str | None:
        whole = cyclic_modulus(self.field, self.n)
        if answer and whole % answer:
            return properties.not_a_divisor(answer, whole, self.writer)
        return self.description.why_not(answer)
