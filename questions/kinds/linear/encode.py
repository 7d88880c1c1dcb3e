from collections.abc import Iterator
from random import Random
from typing import Any

from engine.codes.linear import message_of
from engine.word import Word
from questions.answers import AWord
from questions.display.blocks import Block
from questions.display.rows import combination
from questions.given import Given
from questions.kinds.matrix_codes.codes import CodeKind, form_option, size_options
from questions.step import step


class Encode(CodeKind):
    """Encode a message with a generator matrix."""

    name = "linear.encode"
    title = "Encode with a generator matrix"
    givens = "field, generator, message"
    options = size_options("7|8", "4", "2") | form_option("mixed")
    matrices = ("generator",)

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.message = given.read("message", AWord(self.field, self.matrix.height))

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        drawn = super().draw(options, rng)
        return drawn | {"message": Word.random(drawn["field"], drawn["generator"].height, rng)}

    def wording(self) -> Iterator[Block]:
        yield from self.the_code()
        yield f"Encode the message $m = {self.tex(self.message)}$ as $c = {self.vectors.times('m', 'G')}$."

    def is_trivial(self) -> bool:
        return super().is_trivial() or self.message.weight < 2

    def workload(self) -> int:
        return self.message.weight

    @step(
        "Codeword",
        lambda self: AWord(self.field, self.code.n),
        "Give the codeword $c$.",
        hint="Multiply each word of $G$ by its message symbol, and add.",
    )
    def codeword(self, message: Word) -> Word:
        return message @ self.matrix

    @codeword.mistake(
        "message reversed", "The first symbol of the message goes with the first word of the basis."
    )
    def _from_the_end(self, message: Word) -> Word:
        return message.reversed() @ self.matrix

    @codeword.mistake(
        "integer arithmetic",
        "This field is not the integers modulo its size. Add and multiply as polynomials.",
    )
    def _modulo_q(self, message: Word) -> Word:
        totals = (
            sum(a * b for a, b in zip(message.symbols, column, strict=True))
            for column in self.matrix.transposed().rows
        )
        return Word(self.field, tuple(total % self.field.q for total in totals))

    @codeword.working
    def _sum(self, message: Word) -> Iterator[Block]:
        yield f"Multiply each {self.vectors.line} of $G$ by its message symbol, and add."
        yield combination(message, self.matrix, self.tex)

    @codeword.opening
    def _start_codeword(self) -> str:
        numbers = ", ".join(str(index + 1) for index in self.message.support) or "none"
        return f"The {self.vectors.line}s of $G$ with a non-zero message symbol are: {numbers}."

    @codeword.reason
    def _check_codeword(self, answer: Word) -> str | None:
        if answer not in self.code:
            return None
        return f"This is the codeword of another message, {self.writer(message_of(self.matrix, answer))}."
