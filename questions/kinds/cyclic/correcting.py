"""What the decoders of a cyclic code share: a received word, and taking the error from it."""

from collections.abc import Iterator

from engine.word import Word
from questions.answers import AWord
from questions.display.blocks import Block
from questions.given import Given
from questions.kinds.cyclic.base import InCyclicCode


class Correcting(InCyclicCode):
    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.received = given.read("received", AWord(self.field, self.n))

    def subtraction_working(self, error: Word) -> Iterator[Block]:
        codeword = self.received - error
        yield f"$c(x) = y(x) - e(x) = {self.tex(codeword.poly)}$, which is the word ${self.tex(codeword)}$."
