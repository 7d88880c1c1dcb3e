from collections.abc import Iterator, Mapping
from dataclasses import replace
from random import Random
from typing import Any

from engine.codes.bch import BCHCode
from engine.codes.vandermonde import VandermondeCode, counting_code
from engine.field import Field
from engine.word import Word
from questions.answers import AWord, OrUndecodable
from questions.display.blocks import Block
from questions.display.decoding import check_matrix_formula, word_display
from questions.display.powers import field_phrase
from questions.given import Given
from questions.kind import Option, field_options
from questions.kinds.algebraic import design
from questions.kinds.algebraic.correction import Correction
from questions.kinds.algebraic.received import DECODING_OPTIONS, draw_received
from questions.step import step


class Decode(Correction):
    """Correct up to t errors in a word of a BCH code, or find that it cannot be decoded."""

    name = "bch.decode"
    title = "Decode a BCH code"
    topic = "bch"
    givens = f"{design.BCH_GIVENS}, received, [method], [columns]"
    options = (
        field_options("16")
        | design.BCH_OPTIONS
        | DECODING_OPTIONS
        | {"columns": Option("powers", "`powers`, or `counting` to label the places 1, 2, 3 and so on.")}
    )

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.code = _read_code(given, given.field())
        self.read_method(given)
        self.word = design.read_word(given, "received", self.code, self.code.n)

    @classmethod
    def has_polynomial_words(cls, texts: Mapping[str, Any]) -> bool:
        return str(texts.get("columns")).strip().lower() != "counting"

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        field = options.draw_field(rng)
        code = _read_code(options, field)
        received = draw_received(code, options, rng)
        names = [*design.BCH_OPTIONS, "method", "columns"]
        return design.design_of(options, field, names) | {"received": received}

    def wording(self) -> Iterator[Block]:
        code, tex = self.code, self.tex
        if isinstance(code, BCHCode):
            yield design.code_sentences(code, tex)
        else:
            yield (
                f"Work in {field_phrase(code.field, tex)}. Let $C$ be the BCH code of length {code.n} over "
                f"${tex(code.alphabet)}$ with this check matrix, whose first row counts through the field:"
            )
            yield check_matrix_formula(code, self.syndrome_type.indices, tex)
        yield "A codeword was sent, and this word is received:"
        yield word_display(self.letter, self.word, tex)
        yield self.instruction()

    @property
    def asks_locator(self) -> bool:
        return self.code.t > 1

    def is_trivial(self) -> bool:
        """Errors among the check symbols alone would leave the message there to be read off."""
        error = self.true_error
        if isinstance(self.code, BCHCode) and error is not None and error.weight:
            return error == self.word or not error.part(self.code.n - self.code.k).weight
        return super().is_trivial()

    evaluator = replace(
        Correction.evaluator, extra=True, when=lambda self: self.code.base > 2 and self.code.t > 1
    )
    values = replace(Correction.values, extra=True, when=lambda self: self.code.base > 2)

    @property
    def k(self) -> int:
        assert isinstance(self.code, BCHCode)
        return self.code.k

    @step(
        "Message",
        lambda self: OrUndecodable(AWord(self.code.alphabet, self.k)),
        lambda self: (
            f"The encoding is systematic, with the message in the {self.k} highest degrees. Give it."
        ),
        when=lambda self: isinstance(self.code, BCHCode),
        hint="A systematic encoder leaves the message in the high degrees of the codeword.",
    )
    def message(self, codeword: Word) -> Word:
        return codeword.part(self.code.n - self.k)

    @message.mistake(
        "message from the wrong end", "The check symbols hold the low degrees, not the high ones."
    )
    def _low_degrees(self, codeword: Word) -> Word:
        return codeword.part(0, self.k)

    @message.mistake(
        "message not corrected", "Read the message from the corrected word, not the received one."
    )
    def _uncorrected(self) -> Word:
        return self.word.part(self.code.n - self.k)

    @message.working
    def _high_degrees(self, message: Word) -> Iterator[Block]:
        n = self.code.n
        yield f"Read off the coefficients of $x^{{{n - self.k}}}$ to $x^{{{n - 1}}}$: ${self.tex(message)}$."

    @message.opening
    def _start_message(self, codeword: Word) -> str:
        return f"Your codeword is ${self.tex(codeword.poly)}$."


def _read_code(given: Given, field: Field) -> VandermondeCode:
    if given.choice("columns", ["powers", "counting"]) == "powers":
        code: VandermondeCode = design.read_bch(given, field)
    else:
        n = given.integer("length", 2, default=field.q - 1)
        code = counting_code(field.p, field, n, 1, design.designed_distance(given) - 1)
        if code.n > 255 or code.t > 16:
            raise ValueError("With counting columns, the length can be at most 255 and t at most 16.")
    if not code.t:
        raise ValueError("To correct an error, the designed distance must be at least 3.")
    return code
