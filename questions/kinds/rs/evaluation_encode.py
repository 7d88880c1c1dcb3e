from collections.abc import Iterator
from random import Random
from typing import Any

from engine.poly import Poly
from engine.word import Word
from questions import properties
from questions.answers import ACount, APolynomial, AWord
from questions.display.blocks import Block
from questions.given import Given
from questions.kinds.matrix_codes.steps import Corrects
from questions.kinds.rs.evaluation import (
    InEvaluationCode,
    draw_code,
    draw_message,
    evaluation_options,
    read_code,
)
from questions.step import step


class EvaluationEncode(Corrects, InEvaluationCode):
    """Encode a message polynomial as its values at the points, and find what the code can correct."""

    name = "rs.evaluation-encode"
    title = "Encode by evaluating a polynomial"
    givens = "field, points, k, message (a polynomial of degree below k)"
    options = evaluation_options("7", "2..4")

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.code = read_code(given, given.field())
        self.message = given.read("message", APolynomial(self.code.field, expanded=False))
        if self.message.degree >= self.code.k:
            raise ValueError(f"The message must have degree below k, which is {self.code.k}.")

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        code = draw_code(options, rng)
        return {"field": code.field, "points": code.points, "k": code.k, "message": draw_message(code, rng)}

    def wording(self) -> Iterator[Block]:
        yield self.introduction()
        yield f"The message is $f(x) = {self.tex(self.message)}$."

    def is_trivial(self) -> bool:
        return self.message.weight < min(2, self.code.k)

    @step(
        "Minimum distance",
        ACount(),
        "What is the minimum distance of $C$?",
        hint="A non-zero polynomial has no more roots than its degree.",
    )
    def distance(self) -> int:
        return self.code.n - self.code.k + 1

    @distance.mistake("distance one short", "A polynomial of degree below k has fewer than k roots.")
    def _one_short(self, distance: int) -> int:
        return distance - 1

    @distance.working
    def _few_roots(self, distance: int) -> Iterator[Block]:
        yield (
            f"A non-zero message vanishes at no more than $k - 1 = {self.code.k - 1}$ of the "
            f"{self.code.n} points, "
            f"and some message vanishes at that many. So $d = n - k + 1 = {distance}$."
        )

    @distance.opening
    def _start_distance(self) -> str:
        return f"There are {self.code.n} points, and a message has degree below {self.code.k}."

    @distance.reason
    def _check_distance(self, answer: int, distance: int) -> str | None:
        return properties.not_the_distance(answer, distance)

    @step(
        "Codeword",
        lambda self: AWord(self.code.field, self.code.n),
        "Encode the message.",
        weight=4,
        hint="Evaluate the message at each point, by Horner's scheme.",
    )
    def codeword(self, message: Poly) -> Word:
        return self.code.encode(message)

    @codeword.mistake("coefficients reversed", "Check which coefficient belongs to the highest power.")
    def _reciprocal(self, message: Poly) -> Word:
        return self.code.encode(message.reciprocal())

    @codeword.working
    def _values(self, message: Poly) -> Iterator[Block]:
        return self.evaluations(message)

    @codeword.opening
    def _start_codeword(self) -> str:
        return f"The first symbol is $f({self.tex(self.code.points[0])})$."

    @codeword.reason
    def _check_codeword(self, answer: Word, codeword: Word) -> str:
        place = (answer - codeword).support[0]
        return f"The message at {self.writer(self.code.points[place])} is not {self.writer(answer[place])}."
