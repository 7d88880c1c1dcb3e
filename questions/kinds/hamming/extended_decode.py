from collections.abc import Iterator, Sequence
from random import Random
from typing import Any

from engine.codes import hamming
from engine.codes.linear import LinearCode
from engine.fields import GF
from engine.integers import from_digits
from engine.word import Word
from questions import properties
from questions.answers import UNDECODABLE, ACount, APosition, AWord, OrUndecodable, Undecodable
from questions.answers.numbers import AnErrorCount
from questions.display.blocks import Block
from questions.display.syndromes import correction_working, first_terms, syndrome_working
from questions.display.vectors import Vectors
from questions.given import Given
from questions.kind import Kind, Option
from questions.kinds.arithmetic.words import is_misreading
from questions.kinds.hamming.decode import AtMostOne
from questions.kinds.matrix_codes.codes import random_codeword
from questions.step import step

_LARGEST_R = 8
_LARGEST_SHOWN = 5


class ExtendedDecode(Kind):
    """Correct one error, or detect two, with an extended binary Hamming code."""

    name = "hamming.extended-decode"
    title = "Decode an extended Hamming code"
    topic = "hamming"
    givens = "r, received"
    own_work = True
    options = {
        "r": Option("4", "The length is 2^r."),
        "errors": Option("1", "The number of errors: 0, 1 or 2."),
    }

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.r = given.integer("r", 2, _LARGEST_R)
        self.n = 2**self.r
        self.check = hamming.extended_check_matrix(self.r)
        self.received = given.read("received", AWord(GF(2), self.n))
        self.vectors = Vectors(self.notation)

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        r = options.integer("r", 2, _LARGEST_R)
        sent = random_codeword(LinearCode.checked_by(hamming.extended_check_matrix(r)), rng)
        return {"r": r, "received": sent + Word.random(GF(2), 2**r, rng, options.integer("errors", 0, 2))}

    def wording(self) -> Iterator[Block]:
        yield (
            f"The extended binary Hamming code of length {self.n} has a check matrix $H$ whose"
            f" {self.vectors.of_check.place}s are the numbers 1 to {self.n - 1} and then 0, in binary "
            "with the top bit"
            " first, each followed by a 1."
        )
        if self.r <= _LARGEST_SHOWN:
            yield f"$$H = {self.tex.check_matrix(self.check)}$$"
        yield (
            f"Decode the received word ${self.notation.received_letter} = {self.tex(self.received)}$. If it "
            "must have more than one"
            " error, answer “retransmit” or “undecodable”."
        )

    def is_trivial(self) -> bool:
        return self.received.weight < 3

    @step(
        "Syndrome",
        lambda self: AWord(GF(2), self.r + 1),
        lambda self: f"Find the syndrome $s = {self.vectors.syndrome(self.notation.received_letter)}$.",
        weight=3,
        anchor=True,
        hint=("Add up the parts of $H$ that belong to the word's non-zero positions, each times its symbol."),
    )
    def syndrome(self, received: Word) -> Word:
        return self.check @ received

    @syndrome.misread
    def _one_symbol_off(self, answer: Word, syndrome: Word) -> bool:
        return bool(hamming.single_error(self.check, answer - syndrome))

    @syndrome.working
    def _sum(self, received: Word) -> Iterator[Block]:
        return syndrome_working(self.check, received, self.tex)

    @syndrome.opening
    def _start_syndrome(self) -> str:
        return first_terms(self.received, self.tex)

    @syndrome.reason
    def _check_syndrome(self, answer: Word) -> str | None:
        return properties.failed_check(self.check, self.received, answer, self.writer)

    @step(
        "Number of errors",
        AnErrorCount(ACount()),
        "How many errors are there?",
        effort=lambda count: count == 1,
        hint=("The last check is the overall parity, which tells an odd number of errors from an even one."),
    )
    def error_count(self, syndrome: Word) -> int | Undecodable:
        return syndrome.symbols[-1] or (UNDECODABLE if syndrome.weight else 0)

    @error_count.symptom(
        "parity ignored", "The last bit of the syndrome says whether the number of errors is odd or even."
    )
    def _wrong_parity(self, answer: int, syndrome: Word) -> bool:
        return answer in (0, 1) and answer != syndrome.symbols[-1]

    @error_count.working
    def _parity(self, error_count: int | Undecodable) -> Iterator[Block]:
        if error_count is UNDECODABLE:
            yield (
                "The last bit is 0, so the number of errors is even. The syndrome is not zero, so there are"
                " at least two: ask for the word again."
            )
        else:
            yield (
                "The last bit is 1, so the number of errors is odd. Take it to be one."
                if error_count
                else "The syndrome is zero."
            )

    @error_count.opening
    def _start_error_count(self, syndrome: Word) -> str:
        return f"Look at the last bit of ${self.tex(syndrome)}$, and then at whether the rest is zero."

    @step(
        "Error position",
        lambda self: OrUndecodable(AtMostOne(APosition(self.n))),
        "Which position is in error, if any?",
        hint="The syndrome of one error is the part of $H$ at its position.",
    )
    def positions(self, syndrome: Word, error_count: int) -> list[int] | Undecodable:
        return [(self._number(syndrome) - 1) % self.n] * error_count if error_count in (0, 1) else UNDECODABLE

    @positions.mistake("bits read backwards", "The first bit of the syndrome is the top bit of the number.")
    def _low_bit_first(self, syndrome: Word) -> list[int]:
        return [(from_digits(syndrome.symbols[:-1], 2) - 1) % self.n]

    @positions.working
    def _counting(self, syndrome: Word, positions: Sequence[int]) -> Iterator[Block]:
        if not positions:
            yield "There is no error to find."
        for j in positions:
            yield (
                f"The first {self.r} bits spell {self._number(syndrome)}, which is the"
                f" {self.vectors.of_check.place} of $H$ at position {j + self.notation.first_position}."
            )

    @positions.opening
    def _start_positions(self, syndrome: Word) -> str:
        return f"Read ${self.tex(syndrome.part(0, self.r))}$ as a binary number."

    @positions.reason
    def _check_positions(self, answer: Sequence[int]) -> str:
        return (
            f"An error at position {answer[0] + self.notation.first_position} would have the syndrome "
            f"{self.writer(self.check.columns[answer[0]])}."
        )

    @step(
        "Codeword",
        lambda self: OrUndecodable(AWord(GF(2), self.n)),
        "Give the decoded codeword.",
        anchor=True,
        hint="Flip the bit that is in error.",
    )
    def codeword(self, received: Word, positions: Sequence[int]) -> Word:
        return received - Word.sparse(GF(2), self.n, dict.fromkeys(positions, GF(2).one))

    @codeword.accepts
    def _of_the_misread_word(self, answer: Word, syndrome: Word, codeword: Word) -> bool:
        word = answer + (self.received - codeword)
        return is_misreading(word, self.received, lambda each: self.check @ each, syndrome)

    @codeword.working
    def _subtraction(self, received: Word, codeword: Word) -> Iterator[Block]:
        return correction_working(received, received - codeword, self.tex)

    @codeword.opening
    def _start_codeword(self, positions: Sequence[int]) -> str:
        return (
            f"In ${self.tex(self.received)}$, change the symbol at position "
            f"{positions[0] + self.notation.first_position}."
        )

    @codeword.reason
    def _check_codeword(self, answer: Word) -> str | None:
        return properties.not_decoded(self.check, answer, self.received, self.writer)

    def _number(self, syndrome: Word) -> int:
        return from_digits(syndrome.symbols[-2::-1], 2)
