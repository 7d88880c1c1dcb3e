from collections.abc import Iterator
from random import Random
from typing import Any

from engine.fields import GF
from engine.matrix import Matrix
from engine.word import Word
from questions.answers import AMatrix, AWord
from questions.display.blocks import Block
from questions.given import Given
from questions.kinds.rm import base
from questions.step import step

# Any more would not fit in an answer, with spaces between them.
_MOST_ENTRIES = 4096


class Encode(base.InReedMullerCode):
    """Write out the generator matrix of a Reed-Muller code, and encode a message."""

    name = "rm.encode"
    title = "Encode in a Reed–Muller code"
    givens = "r, m, message"
    own_work = True
    options = base.CODE_OPTIONS

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.code = base.read_code(given)
        self.message = given.read("message", AWord(GF(2), self.code.k))

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        code = base.read_code(options)
        return {"r": code.r, "m": code.cube.m, "message": Word.random(GF(2), code.k, rng)}

    def wording(self) -> Iterator[Block]:
        yield self.introduction()
        yield f"Encode the message ${self.tex(self.message)}$."

    def is_trivial(self) -> bool:
        return self.message.part(1).weight < 2

    def workload(self) -> int:
        return self.message.weight

    @step(
        "Generator matrix",
        lambda self: AMatrix(GF(2), self.code.n),
        "Write out the generator matrix, with those truth tables in that order.",
        when=lambda self: self.code.k * self.code.n <= _MOST_ENTRIES,
        effort=lambda matrix: len({row for row in matrix.words if row.weight > 1}),
        hint=(
            "A variable is 1 in the places whose number has its digit set. A product is 1 where all "
            "its factors are."
        ),
    )
    def generator_matrix(self) -> Matrix:
        return self.code.generator

    @generator_matrix.mistake(*base.OTHER_VARIABLES)
    def _mirrored(self) -> Matrix:
        return base.reed_muller(self.code.r, base.mirrored(self.code.cube)).generator

    @generator_matrix.working
    def _truth_tables(self, generator_matrix: Matrix) -> Iterator[Block]:
        yield (
            "A variable is 1 in the places whose number has its digit set. A product is 1 where "
            "all its factors are."
        )
        names = (f"${base.monomial_tex(monomial)}$" for monomial in self.code.monomials)
        yield base.words_table("Monomial", zip(names, generator_matrix.words, strict=True), has_result=False)

    @generator_matrix.opening
    def _start_generator_matrix(self) -> str:
        return f"Write the numbers 0 to {self.code.n - 1} with {self.code.cube.m} binary digits."

    @step(
        "Codeword",
        lambda self: AWord(GF(2), self.code.n),
        "Give the codeword.",
        anchor=True,
        hint="Add the truth tables of the monomials whose coefficient is 1.",
    )
    def codeword(self, message: Word, generator_matrix: Matrix) -> Word:
        return message @ generator_matrix

    @codeword.misread
    def _one_row_off(self, answer: Word, generator_matrix: Matrix, codeword: Word) -> bool:
        return answer - codeword in generator_matrix.words

    @codeword.mistake(*base.OTHER_VARIABLES)
    def _by_the_mirrored_matrix(self, message: Word) -> Word:
        return message @ self._mirrored()

    @codeword.mistake(
        "message reversed", "The first bit of the message is the coefficient of the constant 1."
    )
    def _backwards(self, message: Word, generator_matrix: Matrix) -> Word:
        return message.reversed() @ generator_matrix

    @codeword.working
    def _sum(self, message: Word) -> Iterator[Block]:
        yield "Add the truth tables of the monomials whose coefficient is 1."
        yield self.encoding_table(message)

    @codeword.opening
    def _start_codeword(self) -> str:
        chosen = [base.monomial_tex(self.code.monomials[index]) for index in self.message.support]
        return f"The message is the function ${' + '.join(chosen) or 0}$."
