"""What the decoders of a cyclic code share: a received word, its syndrome, and taking away the error."""

from collections.abc import Iterator
from typing import Any

from engine.word import Word
from questions.answers import AnswerType, AWord
from questions.display.blocks import Block
from questions.given import Given
from questions.kinds.cyclic.base import InCyclicCode
from questions.step import step


class Correction(InCyclicCode):
    """Subclasses have a step called `error`."""

    own_work = True

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.received = given.read("received", AWord(self.field, self.n))

    def word_type(self) -> AnswerType[Any]:
        return AWord(self.field, self.n)

    @step("Codeword", lambda self: self.word_type(), "Give the corrected codeword.", anchor=True)
    def codeword(self, error: Word) -> Word:
        return self.received - error

    @codeword.mistake("error added", "The channel added the error, so correcting must subtract it.")
    def _added(self, error: Word) -> Word:
        return self.received + error

    @codeword.working
    def _subtracting(self, codeword: Word) -> Iterator[Block]:
        yield f"$c(x) = y(x) - e(x) = {self.tex(codeword.poly)}$, which is the word ${self.tex(codeword)}$."
