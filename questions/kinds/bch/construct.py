from collections.abc import Iterator, Sequence
from fractions import Fraction
from random import Random
from typing import Any

from engine.field import Field
from engine.poly import Poly
from questions.answers import ACount, AFraction, APolynomial, SetOf
from questions.display.blocks import Block
from questions.display.generators import factors_working, product_working
from questions.given import Given
from questions.kind import Kind, Option, field_options
from questions.kinds.algebraic import design
from questions.limits import MAX_DEGREE
from questions.step import step


class Construct(Kind):
    """Build a BCH code from the minimal polynomials of its roots, and find its parameters."""

    name = "bch.construct"
    title = "Construct a BCH code"
    topic = "bch"
    givens = design.BCH_GIVENS
    options = (
        field_options("16|32")
        | design.BCH_OPTIONS
        | {
            "modulus": Option("any", "The modulus, or `any` for a random primitive one."),
            "t": Option("2..3", design.BCH_OPTIONS["t"].help),
        }
    )
    polynomial_words = True

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.code = design.read_bch(given, given.field())
        self.states_length = self.code.is_shortened or not self.code.root.is_primitive
        if self.code.n - self.code.k > MAX_DEGREE:
            raise ValueError(f"The generator's degree would be above the limit of {MAX_DEGREE}.")

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        field = options.draw_field(rng)
        design.read_bch(options, field)
        return design.design_of(options, field, design.BCH_OPTIONS)

    def wording(self) -> Iterator[Block]:
        yield design.code_sentences(self.code, self.tex, self.states_length)
        yield "Find its generator polynomial and its parameters."

    def table_field(self) -> Field:
        return self.code.field

    @step(
        "Minimal polynomials",
        lambda self: SetOf(APolynomial(self.code.alphabet)),
        lambda self: (
            rf"List the distinct minimal polynomials of those roots over $\mathrm{{GF}}({self.code.base})$."
        ),
        weight=3,
        effort=lambda polynomials: min(2, len(polynomials)),
        hint="Group the roots into classes of conjugates. Each class gives one minimal polynomial.",
    )
    def minimal_polynomials(self) -> Sequence[Poly]:
        return tuple(self.code.minimal_polynomials)

    @minimal_polynomials.mistake(
        "too few roots",
        "Go through every one of the consecutive roots, and keep each new minimal polynomial.",
    )
    def _last_left_out(self, minimal_polynomials: Sequence[Poly]) -> Sequence[Poly]:
        return minimal_polynomials[:-1]

    @minimal_polynomials.working
    def _conjugates(self) -> Iterator[Block]:
        return factors_working(self.code, design.root_name(self.code, self.tex), self.tex)

    @minimal_polynomials.opening
    def _start_minimal_polynomials(self) -> str:
        return (
            f"Start from the exponent {self.code.first}, and keep multiplying by {self.code.base} "
            f"modulo {self.code.root.order}."
        )

    @minimal_polynomials.reason
    def _check_minimal_polynomials(self, answer: Sequence[Poly]) -> str | None:
        roots = [self.code.root**exponent for exponent in self.code.exponents]
        for polynomial in answer:
            if all(map(polynomial, roots)):
                return f"Your {self.writer(polynomial)} vanishes at none of the code's roots."
        for root in roots:
            if all(polynomial(root) for polynomial in answer):
                return f"None of your polynomials vanishes at {self.writer(root)}."
        return None

    @step(
        "Generator",
        lambda self: APolynomial(self.code.alphabet),
        "Find the generator $g(x)$.",
        weight=2,
        hint="Multiply the different minimal polynomials.",
    )
    def generator(self, minimal_polynomials: Sequence[Poly]) -> Poly:
        if sum(polynomial.degree for polynomial in minimal_polynomials) > MAX_DEGREE:
            raise ValueError("The product's degree is too high.")
        return Poly.product(self.code.alphabet, minimal_polynomials)

    @generator.symptom(
        "repeated factor",
        "Conjugate roots share a minimal polynomial, which goes into the generator only once.",
    )
    def _product_for_lcm(self, answer: Poly, generator: Poly) -> bool:
        return (
            answer.degree > generator.degree > 0 and not answer % generator and not pow(generator, 32, answer)
        )

    @generator.working
    def _product(self, minimal_polynomials: Sequence[Poly]) -> Iterator[Block]:
        return product_working(minimal_polynomials, self.tex)

    @generator.opening
    def _start_generator(self, minimal_polynomials: Sequence[Poly]) -> str:
        factors = "".join(f"({self.tex(each)})" for each in minimal_polynomials)
        return f"$g(x) = {factors}$"

    @generator.reason
    def _check_generator(self, answer: Poly) -> str | None:
        return design.why_not_generator(self.code, answer, self.writer)

    @step(
        "Length",
        ACount(),
        "What is the length $n$?",
        weight=0.5,
        when=lambda self: not self.states_length,
        hint="A position goes with each different power of the root.",
    )
    def n(self) -> int:
        return self.code.n

    @n.mistake("length q", "There is a position for each non-zero element of the field, and none for zero.")
    def _with_zero(self) -> int:
        return self.code.field.q

    @n.working
    def _order(self, n: int) -> Iterator[Block]:
        yield f"There is a position for each of the {n} powers of ${design.root_name(self.code, self.tex)}$."

    @n.opening
    def _start_n(self) -> str:
        return f"Count the non-zero elements of ${self.tex(self.code.field)}$."

    @step(
        "Dimension",
        ACount(),
        "What is the dimension $k$?",
        hint="The generator's degree is the number of check symbols.",
    )
    def k(self, n: int, generator: Poly) -> int:
        if not 0 < generator.degree < n:
            raise ValueError("No code has a generator of that degree.")
        return n - generator.degree

    @k.mistake("degree for dimension", "The generator's degree counts the check symbols, not the message's.")
    def _degree(self, generator: Poly) -> int:
        return generator.degree

    @k.working
    def _difference(self, n: int, generator: Poly, k: int) -> Iterator[Block]:
        yield rf"$k = n - \deg g = {n} - {generator.degree} = {k}$."

    @k.opening
    def _start_k(self, generator: Poly) -> str:
        return f"Your generator has degree {generator.degree}."

    @k.reason
    def _check_k(self, answer: int, n: int) -> str:
        return (
            f"A dimension of {answer} leaves {n - answer} check symbols, which is not the generator's degree."
        )

    @step(
        "Rate",
        AFraction(),
        "What is the rate?",
        weight=0.5,
        hint="The rate is the dimension over the length.",
    )
    def rate(self, n: int, k: int) -> Fraction:
        return Fraction(k, n)

    @rate.working
    def _ratio(self, n: int, k: int) -> Iterator[Block]:
        yield f"The rate is $k/n = {k}/{n}$."

    @rate.opening
    def _start_rate(self, n: int, k: int) -> str:
        return f"You have $k = {k}$ and $n = {n}$."

    @rate.reason
    def _check_rate(self, answer: Fraction, n: int) -> str:
        return f"At this length, a rate of {answer} would mean a dimension of {answer * n}."
