"""What the decoders of a cyclic code share: a received word, its syndrome, and taking away the error."""

from collections.abc import Iterator
from typing import Any

from engine.poly import Poly
from engine.word import Word
from questions import properties
from questions.answers import AnswerType, AWord
from questions.display.blocks import Block
from questions.given import Given
from questions.kinds.arithmetic.words import is_misreading
from questions.kinds.cyclic.base import InCyclicCode
from questions.step import step


class Correction(InCyclicCode):
    """Subclasses have steps called `syndrome` and `error`."""

    own_work = True

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.received = given.read("received", AWord(self.field, self.n))

    def syndrome_of(self, word: Word) -> Poly:
        return word.poly % self.code.generator

    def word_type(self) -> AnswerType[Any]:
        return AWord(self.field, self.n)

    @step(
        "Codeword",
        lambda self: self.word_type(),
        "Give the corrected codeword.",
        anchor=True,
        hint="Subtract the error from the received word.",
    )
    def codeword(self, error: Word) -> Word:
        return self.received - error

    @codeword.mistake("error added", "The channel added the error, so correcting must subtract it.")
    def _added(self, error: Word) -> Word:
        return self.received + error

    @codeword.accepts
    def _of_the_misread_word(self, answer: Word, syndrome: Poly, error: Word) -> bool:
        word = answer + error
        return is_misreading(word, self.received, self.syndrome_of, syndrome)

    @codeword.working
    def _subtracting(self, codeword: Word) -> Iterator[Block]:
        yield (
            f"$c(x) = {self.notation.received_letter}(x) - e(x) = {self.tex(codeword.poly)}$, which is the "
            f"word ${self.tex(codeword)}$."
        )

    @codeword.opening
    def _start_codeword(self, error: Word) -> str:
        return f"$c = {self.tex(self.received)} - {self.tex(error)}$"

    @codeword.reason
    def _check_codeword(self, answer: Word) -> str | None:
        if left := answer.poly % self.code.generator:
            return f"Your word leaves {self.writer(left)} on division by g(x), so it is not a codeword."
        return properties.too_far(answer, self.received)
