from collections.abc import Iterator
from random import Random
from typing import Any

from engine.codes.cyclic import cofactor, shift_matrix
from engine.factoring import cyclic_modulus
from engine.matrix import Matrix
from engine.poly import Poly
from questions import properties
from questions.answers import ABasis, ACount, APolynomial
from questions.display.blocks import Block
from questions.display.division import division_working, first_subtraction
from questions.given import Given
from questions.kinds.cyclic.base import CODE_GIVENS, InCyclicCode, code_options, draw_code
from questions.kinds.cyclic.descriptions import ByCheckPolynomial
from questions.limits import MAX_ANSWER_CHARACTERS
from questions.step import step


class SeveralShifts(ABasis):
    def is_empty(self, value: Matrix) -> bool:
        """One row may be only a given polynomial, copied."""
        return value.rank < 2


class Matrices(InCyclicCode):
    """Find a cyclic code's dimension, its check polynomial, and its matrices if they are short enough."""

    name = "cyclic.matrices"
    title = "Matrices of a cyclic code"
    givens = CODE_GIVENS
    options = code_options("7|9|10")

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        return draw_code(options, rng)[1]

    def is_trivial(self) -> bool:
        return min(self.code.k, self.code.redundancy) < 2

    def wording(self) -> Iterator[Block]:
        yield self.introduction(with_dimension=False)
        yield "Describe $C$ as a linear code."

    def fits(self, rows: int) -> bool:
        width = 2 if self.field.q < 10 and self.field.m == 1 else 4 * self.field.m + 2
        return rows * self.n * width <= MAX_ANSWER_CHARACTERS

    @step(
        "Dimension",
        ACount(),
        "Find the dimension $k$ of $C$.",
        hint="The generator's degree is the number of check symbols.",
    )
    def k(self, generator: Poly) -> int:
        return self.n - generator.degree

    @k.mistake("redundancy for dimension", "The degree of g(x) counts the check symbols.")
    def _degree(self, generator: Poly) -> int:
        return generator.degree

    @k.working
    def _subtracting(self, generator: Poly, k: int) -> Iterator[Block]:
        yield rf"$k = n - \deg g = {self.n} - {generator.degree} = {k}$."

    @k.opening
    def _start_k(self, generator: Poly) -> str:
        return f"The length is {self.n}, and $g(x)$ has degree {generator.degree}."

    @k.reason
    def _check_k(self, answer: int) -> str:
        return (
            f"A dimension of {answer} leaves {self.n - answer} check symbols, which is not the "
            "generator's degree."
        )

    @step(
        "Check polynomial",
        lambda self: APolynomial(self.field),
        lambda self: f"Find the check polynomial $h(x)$, for which $g(x)h(x) = x^{{{self.n}}} - 1$.",
        weight=2,
        when=lambda self: not isinstance(self.description, ByCheckPolynomial),
        effort=lambda check: check.degree,
        hint="Divide $x^n - 1$ by the generator.",
    )
    def check_polynomial(self, generator: Poly) -> Poly:
        if isinstance(self.description, ByCheckPolynomial):
            return self.code.check_polynomial
        return cofactor(self.n, generator)

    @check_polynomial.working
    def _dividing(self, generator: Poly) -> Iterator[Block]:
        return division_working(cyclic_modulus(self.field, self.n), generator, self.tex)

    @check_polynomial.opening
    def _start_check_polynomial(self, generator: Poly) -> str:
        return first_subtraction(cyclic_modulus(self.field, self.n), generator, self.tex)

    @check_polynomial.reason
    def _check_check_polynomial(self, answer: Poly, generator: Poly) -> str:
        return f"Your polynomial times g(x) is {self.writer(answer * generator)}, not x^{self.n} − 1."

    @step(
        "Generator matrix",
        lambda self: SeveralShifts(self.field, self.n),
        "Give a generator matrix for $C$.",
        weight=2,
        when=lambda self: self.fits(self.code.k),
        hint="Take $g(x)$ and its shifts, as many as the dimension.",
    )
    def generator_matrix(self, generator: Poly) -> Matrix:
        return shift_matrix(generator, self.n)

    @generator_matrix.working
    def _shifts_of_g(self, generator_matrix: Matrix) -> Iterator[Block]:
        yield (
            rf"The words $x^i g(x)$ for $0 \le i < {self.code.k}$ lie in $C$ and have different degrees, so "
            "they are a basis. Any other basis will do."
        )
        yield f"$$G = {self.tex.code_matrix(generator_matrix)}$$"

    @generator_matrix.opening
    def _start_generator_matrix(self, generator: Poly) -> str:
        return f"Write ${self.tex(generator)}$ as a word of length {self.n}."

    @generator_matrix.reason
    def _check_generator_matrix(self, answer: Matrix) -> str | None:
        return properties.not_a_basis(answer, self.code.generator_matrix.null_space(), self.writer)

    @step(
        "Check matrix",
        lambda self: SeveralShifts(self.field, self.n, spare_rows=True, is_check=True),
        "Give a check matrix for $C$.",
        weight=2,
        when=lambda self: self.fits(self.code.redundancy),
        hint="Write $h(x)$ backwards, and take its shifts.",
    )
    def check_matrix(self, check_polynomial: Poly) -> Matrix:
        return shift_matrix(check_polynomial.reciprocal(), self.n)

    @check_matrix.route
    def _from_the_generator_matrix(self, generator_matrix: Matrix) -> Matrix | None:
        return generator_matrix.null_space() if generator_matrix.rank == self.code.k else None

    @check_matrix.mistake(
        "check polynomial not reversed",
        "A coefficient of c(x)h(x) pairs rising powers with falling ones, so h(x) must be written backwards.",
    )
    def _unreversed(self, check_polynomial: Poly) -> Matrix:
        return shift_matrix(check_polynomial, self.n)

    @check_matrix.working
    def _shifts_of_h(self, check_polynomial: Poly, check_matrix: Matrix) -> Iterator[Block]:
        yield (
            rf"In $c(x)h(x)$, the coefficient of $x^j$ is zero for ${self.code.k} \le j < {self.n}$. Each is "
            "the dot product of $c$ with a shift of the reversed check polynomial, "
            f"${self.tex(check_polynomial.reciprocal())}$. Any other basis of the dual code will do."
        )
        yield f"$$H = {self.tex.check_matrix(check_matrix)}$$"

    @check_matrix.opening
    def _start_check_matrix(self, check_polynomial: Poly) -> str:
        return f"Reverse the coefficients of ${self.tex(check_polynomial)}$."

    @check_matrix.reason
    def _check_check_matrix(self, answer: Matrix) -> str | None:
        return properties.not_orthogonal(
            answer, self.code.generator_matrix, self.writer, "the shifts of g(x)"
        )
