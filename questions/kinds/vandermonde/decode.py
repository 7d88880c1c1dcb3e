from collections.abc import Iterator
from dataclasses import replace
from random import Random
from typing import Any

from engine.codes.vandermonde import VandermondeCode, counting_code
from engine.fields import GF
from questions.display.blocks import Block
from questions.display.decoding import check_matrix_formula, word_display
from questions.given import Given
from questions.kind import Option
from questions.kinds.algebraic import design
from questions.kinds.algebraic.correction import Correction
from questions.kinds.algebraic.received import DECODING_OPTIONS, draw_received


class Decode(Correction):
    """Correct up to t errors in the code modulo a prime whose check rows are 1^j … n^j, from j = 0."""

    name = "vandermonde.decode"
    title = "Decode a Vandermonde code"
    topic = "reed-solomon"
    givens = "q (a prime), n, t or distance, received, [method]"
    options = (
        {"q": Option("11", "A prime."), "n": Option("", "The length. q - 1 if empty.")}
        | design.STRENGTH_OPTIONS
        | DECODING_OPTIONS
    )
    polynomial_words = False

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.code = _read_code(given)
        self.read_method(given)
        self.word = design.read_word(given, "received", self.code, self.code.n)

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        code = _read_code(options)
        received = draw_received(code, options, rng)
        names = [*design.STRENGTH_OPTIONS, "method"]
        return design.design_of(options, code.field, names) | {"n": code.n, "received": received}

    def wording(self) -> Iterator[Block]:
        yield (
            f"Let $C$ be the code of length {self.code.n} over "
            f"${self.tex(self.code.field)}$ with check matrix"
        )
        yield check_matrix_formula(self.code, self.code.exponents, self.tex)
        yield "A codeword was sent, and this word is received:"
        yield word_display(self.letter, self.word, self.tex)
        yield self.instruction()

    error_count = replace(Correction.error_count, extra=True)


def _read_code(given: Given) -> VandermondeCode:
    field = GF(given.field_size())
    if field.m > 1:
        raise ValueError(f"q must be a prime, and {field.q} is not.")
    n = given.integer("n", 2, default=field.q - 1)
    return counting_code(field.q, field, n, 0, design.designed_distance(given) - 1)
