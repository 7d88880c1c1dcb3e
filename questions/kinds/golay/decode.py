from collections.abc import Iterator
from random import Random
from typing import Any

from engine.codes import golay
from engine.codes.hamming import single_error
from engine.fields import GF
from engine.word import Word
from questions.answers import UNDECODABLE, AWord, OrUndecodable, Undecodable
from questions.display.blocks import Block, Table
from questions.display.rows import combination, difference
from questions.display.syndromes import correction_working
from questions.display.vectors import Vectors
from questions.given import Given
from questions.kind import Kind, Option
from questions.step import step

_HALF, _WHOLE = AWord(GF(2), 12), AWord(GF(2), 24)


class Decode(Kind):
    """Correct up to three errors, or detect four, in the extended binary Golay code."""

    name = "golay.decode"
    title = "Decode the extended Golay code"
    topic = "hamming"
    givens = "received"
    own_work = True
    options = {"errors": Option("3", "The number of errors, from 0 to 4.")}

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.received = given.read("received", _WHOLE)
        self.vectors = Vectors(self.notation)

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        sent = Word.random(GF(2), 12, rng) @ golay.GENERATOR
        return {"received": sent + Word.random(GF(2), 24, rng, options.integer("errors", 0, 4))}

    def wording(self) -> Iterator[Block]:
        yield (
            f"The extended binary Golay code has the generator matrix ${self.vectors.blocks('I', 'B')}$,"
            " where"
        )
        yield f"$$B = {self.tex(golay.B)}$$"
        yield (
            f"A word $r$ is received, with halves $r_1 = {self.tex(self.received.part(0, 12))}$ and"
            f" $r_2 = {self.tex(self.received.part(12))}$. Decode it. If no codeword is within distance 3,"
            " answer “undecodable”."
        )

    def is_trivial(self) -> bool:
        """A light syndrome is the error itself."""
        return (golay.GENERATOR @ self.received).weight <= 3

    @step(
        "Syndrome",
        _HALF,
        lambda self: f"Find the syndrome $s = r_1 + {self.vectors.times('r_2', 'B')}$.",
        weight=2,
        anchor=True,
    )
    def syndrome(self, received: Word) -> Word:
        return golay.GENERATOR @ received

    @syndrome.misread
    def _one_symbol_off(self, answer: Word, syndrome: Word) -> bool:
        return bool(single_error(golay.GENERATOR, answer - syndrome))

    @syndrome.working
    def _first_sum(self, received: Word) -> Iterator[Block]:
        product = self.vectors.times("r_2", "B")
        yield f"For ${product}$, add the {self.vectors.line}s of $B$ where $r_2$ has a 1. Then add $r_1$."
        yield combination(received.part(12), golay.B, self.tex)
        yield difference(received.part(12) @ golay.B, received.part(0, 12), (product, "r_1", "s"), self.tex)

    @step(
        "Second syndrome",
        _HALF,
        lambda self: f"Find the second syndrome $s' = {self.vectors.times('s', 'B')}$.",
        weight=2,
    )
    def second_syndrome(self, syndrome: Word) -> Word:
        return syndrome @ golay.B

    @second_syndrome.working
    def _second_sum(self, syndrome: Word) -> Iterator[Block]:
        yield f"Add the {self.vectors.line}s of $B$ where $s$ has a 1."
        yield combination(syndrome, golay.B, self.tex)

    @step("Error", OrUndecodable(_WHOLE), "Give the error $e$.", weight=3)
    def error(self, syndrome: Word, second_syndrome: Word) -> Word | Undecodable:
        error = golay.error(syndrome, second_syndrome)
        return UNDECODABLE if error is None else error

    @error.mistake(
        "halves swapped",
        "The two syndromes describe opposite halves of the error. Check which half the light word belongs"
        " to.",
    )
    def _swapped(self, error: Word) -> Word:
        return Word(GF(2), error.symbols[12:] + error.symbols[:12])

    @error.working
    def _search(self, syndrome: Word, second_syndrome: Word) -> Iterator[Block]:
        yield (
            "One half of the error has weight at most 1. So look for a syndrome of weight at most 3, or one"
            f" that is within distance 2 of a {self.vectors.line} $b_i$ of $B$."
        )
        pair = {"s": syndrome, "s'": second_syndrome}
        rows = [
            [f"${name}$", str(word.weight), *(str((word + row).weight) for row in golay.B.words)]
            for name, word in pair.items()
        ]
        yield Table(["Weight of", "itself", *(f"$+ b_{{{i + 1}}}$" for i in range(12))], rows)
        for (name, word), half in zip(pair.items(), ("first", "second"), strict=True):
            if found := golay.match(word):
                light = name if found.row is None else f"{name} + b_{{{found.row + 1}}}"
                other = "is zero" if found.row is None else f"has its only 1 in place {found.row + 1} of 12"
                yield (
                    f"So the {half} half of $e$ is ${light} = {self.tex(found.light)}$, and the other half"
                    f" {other}."
                )
                return
        yield "There is none, so at least four bits are wrong: ask for the word again."

    @step("Codeword", OrUndecodable(_WHOLE), "Give the decoded codeword.", anchor=True)
    def codeword(self, received: Word, error: Word) -> Word:
        return received - error

    @codeword.working
    def _subtraction(self, received: Word, error: Word) -> Iterator[Block]:
        return correction_working(received, error, self.tex)
