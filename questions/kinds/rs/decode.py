from collections.abc import Iterator
from dataclasses import replace
from random import Random
from typing import Any

from engine.codes.bch import BCHCode
from questions.answers import APosition, SetOf
from questions.answers.erasures import AnErasedWord
from questions.display.blocks import Block
from questions.display.decoding import word_display
from questions.given import Given
from questions.kind import Option, field_options
from questions.kinds.algebraic import design
from questions.kinds.algebraic.correction import Correction
from questions.kinds.algebraic.received import DECODING_OPTIONS, draw_received
from questions.plain_data import flattened


class Decode(Correction):
    """Correct e errors and f erasures in a Reed-Solomon word, with 2e + f at most n - k.

    Mark erasures with ? in `received`, or list their positions as `erasures`, which keeps the symbols there.
    """

    name = "rs.decode"
    title = "Decode a Reed–Solomon code"
    topic = "reed-solomon"
    givens = f"{design.ROOT_GIVENS}, received, [erasures], [method]"
    options = (
        field_options("16")
        | design.ROOT_OPTIONS
        | DECODING_OPTIONS
        | {"erasures": Option("0", "The number of erased symbols.")}
    )
    code: BCHCode

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        field = given.field()
        if "?" in flattened(given.raw("received")):
            self.word, self.erasures = given.read("received", AnErasedWord(field))
            self.code = design.read_reed_solomon(given, field, len(self.word))
            if self.code.n != len(self.word):
                raise ValueError(f"received has {len(self.word)} symbols, but the length is {self.code.n}.")
        else:
            self.code, self.word = design.read_shortened(given, field, "received")
        self.read_method(given)
        if "erasures" in given:
            self.erasures = tuple(
                sorted({*self.erasures, *given.read("erasures", SetOf(APosition(self.code.n)))})
            )
        if len(self.erasures) > self.code.checks:
            raise ValueError(f"This code can fill in at most {self.code.checks} erasures.")

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        field = options.draw_field(rng)
        code = design.read_reed_solomon(options, field)
        erasures = sorted(rng.sample(range(code.n), options.integer("erasures", 0, code.checks)))
        received = draw_received(code, options, rng, erasures)
        positions = [position + options.notation.first_position for position in erasures]
        return design.design_of(options, field, [*design.ROOT_OPTIONS, "method"]) | {
            "received": received,
            "erasures": positions or None,
        }

    def wording(self) -> Iterator[Block]:
        yield design.code_sentences(self.code, self.tex)
        yield "A codeword was sent, and this word is received:"
        yield word_display(self.letter, self.word, self.tex, self.erasures)
        if self.erasures:
            places = ", ".join(str(position + self.notation.first_position) for position in self.erasures)
            rule = "Take each ? as 0."
            if any(self.word[position] for position in self.erasures):
                rule = "Work with the symbols as shown, taking any ? as 0."
            yield f"The erased position{'s are' if len(self.erasures) > 1 else ' is'} {places}. {rule}"
        yield self.instruction()

    error_count = replace(Correction.error_count, extra=True)
