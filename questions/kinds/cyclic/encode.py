from collections.abc import Iterator
from random import Random
from typing import Any

from engine.word import Word
from questions.answers import AWord
from questions.display.blocks import Block
from questions.given import Given
from questions.kind import Option
from questions.kinds.cyclic.base import CODE_GIVENS, ENCODINGS, InCyclicCode, code_options, draw_code
from questions.kinds.systematic.encoder import Encoding


class Encode(Encoding, InCyclicCode):
    """Encode a message in a cyclic code, systematically or by multiplying by the generator."""

    name = "cyclic.encode"
    title = "Encode in a cyclic code"
    givens = f"{CODE_GIVENS}, message, [encoding]"
    options = code_options("15") | {"encoding": Option("systematic", "systematic or product.")}

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        if not self.code.k:
            raise ValueError("This is the zero code, which has no message to encode.")
        self.message = given.read("message", AWord(self.field, self.code.k))
        self.is_systematic = given.choice("encoding", ENCODINGS) == "systematic"

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        code, givens = draw_code(options, rng)
        message = Word.random(code.field, code.k, rng)
        return givens | {"message": message, "encoding": options.choice("encoding", ENCODINGS)}

    def wording(self) -> Iterator[Block]:
        yield self.introduction()
        rule = "as $c(x) = m(x)g(x)$"
        if self.is_systematic:
            rule = "systematically, with the message in the high degrees of the codeword"
        yield f"Encode the message $m = {self.tex(self.message)}$ {rule}."
