from collections.abc import Iterator
from random import Random
from typing import Any

from engine.codes.cyclic import CyclicCode
from engine.field import Field
from engine.fields import GF
from engine.poly import Poly
from engine.word import Word
from questions import properties
from questions.answers import APolynomial, AWord, YesOrNo
from questions.answers.numbered import AGivenPolynomial
from questions.display.blocks import Block
from questions.display.division import division_working, first_subtraction
from questions.display.powers import field_phrase
from questions.given import Given
from questions.kind import Kind, Option, field_options
from questions.kinds.cyclic.registers import is_one_term_off
from questions.kinds.systematic.encoder import Encoding
from questions.limits import MAX_LENGTH
from questions.step import step

_GENERATORS = "x^4+x+1|x^4+x^3+1|x^4+x^3+x^2+1|x^4+x^2+x+1"


class Checksum(Kind):
    """A cyclic redundancy check: binary unless a field is given, and of any length."""

    topic = "cyclic"
    options = field_options("2") | {
        "generator": Option(
            _GENERATORS, "The generator polynomial, or a number with its top bit, as 0x11021."
        ),
        "length": Option("8", "The length of the message."),
    }
    polynomial_words = True
    own_work = True

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.field = given.field() if "q" in given else GF(2)
        self.generator = self.read_generator(given, self.field)

    @staticmethod
    def read_generator(given: Given, field: Field) -> Poly:
        generator = given.read("generator", AGivenPolynomial(field))
        if generator.degree < 1:
            raise ValueError("The generator must have degree 1 or more.")
        return generator

    @classmethod
    def draw_message(cls, options: Given, rng: Random) -> tuple[CyclicCode, Word, dict[str, Any]]:
        field = options.draw_field(rng)
        generator, length = cls.read_generator(options, field), options.integer("length")
        givens = {"field": field if field.q > 2 else None, "generator": generator}
        return CyclicCode(length + generator.degree, generator), Word.random(field, length, rng), givens

    def table_field(self) -> Field:
        return self.field

    def introduction(self) -> str:
        return (
            f"A cyclic redundancy check over {field_phrase(self.field, self.tex)}{',' * (self.field.m > 1)} "
            f"has the generator polynomial $g(x) = {self.tex(self.generator)}$."
        )


class CheckFrame(Checksum):
    """Divide a received frame by the generator, and say whether an error is detected."""

    name = "cyclic.crc"
    title = "Check a frame with a CRC"
    givens = "generator, received, [field]"
    options = Checksum.options | {"errors": Option("0..4", "How many symbols of the frame are changed.")}

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.received = given.read("received", AWord(self.field))

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        code, message, givens = cls.draw_message(options, rng)
        error = Word.random(code.field, code.n, rng, options.integer("errors", 0))
        return givens | {"received": code.encode(message) + error}

    def is_trivial(self) -> bool:
        return self.workload() < 2

    def workload(self) -> int:
        return (self.received.poly // self.generator).weight

    def wording(self) -> Iterator[Block]:
        yield self.introduction()
        yield (
            f"The frame ${self.notation.received_letter} = {self.tex(self.received)}$ arrives, with its "
            "check symbols. Check it."
        )

    @step(
        "Remainder",
        lambda self: APolynomial(self.field),
        lambda self: f"Find the remainder of ${self.notation.received_letter}(x)$ on division by $g(x)$.",
        weight=3,
        anchor=True,
        hint="Use long division: cancel the top term with a multiple of $g(x)$, again and again.",
    )
    def remainder(self) -> Poly:
        return self.received.poly % self.generator

    @remainder.misread
    def _one_symbol_off(self, answer: Poly, remainder: Poly) -> bool:
        return is_one_term_off(answer - remainder, self.generator, len(self.received))

    @remainder.mistake(
        "zeros appended", "Only the sender shifts. The receiver divides the frame as it arrives."
    )
    def _shifted_again(self) -> Poly:
        return self.received.poly.shifted(self.generator.degree) % self.generator

    @remainder.mistake("frame reversed", "Check which end of the frame is its constant term.")
    def _read_backwards(self) -> Poly:
        return self.received.reversed().poly % self.generator

    @remainder.working
    def _dividing(self) -> Iterator[Block]:
        return division_working(self.received.poly, self.generator, self.tex)

    @remainder.opening
    def _start_remainder(self) -> str:
        return first_subtraction(self.received.poly, self.generator, self.tex)

    @remainder.reason
    def _check_remainder(self, answer: Poly) -> str | None:
        return properties.not_reduced(answer, self.generator)

    @step(
        "Error detected",
        YesOrNo(),
        "Does the receiver detect an error?",
        hint="Every frame that is sent is a multiple of $g(x)$.",
    )
    def error_detected(self, remainder: Poly) -> bool:
        return bool(remainder)

    @error_detected.working
    def _deciding(self, error_detected: bool) -> Iterator[Block]:
        outcome = "is not one, so it has an error"
        if not error_detected:
            outcome = (
                "is one, so it is accepted. An error that is itself a multiple of $g(x)$ would go unseen"
            )
        yield f"Every frame that is sent is a multiple of $g(x)$. This frame {outcome}."

    @error_detected.opening
    def _start_error_detected(self, remainder: Poly) -> str:
        return f"Your remainder is ${self.tex(remainder)}$. What would a frame with no error leave?"


class EncodeFrame(Encoding, Checksum):
    """Find the check symbols for a message of any length, and the frame that is sent."""

    name = "cyclic.crc-encode"
    title = "Compute a CRC"
    givens = "generator, message, [field]"

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.message = given.read("message", AWord(self.field))
        self.code = CyclicCode(len(self.message) + self.generator.degree, self.generator)
        if self.code.n > MAX_LENGTH:
            raise ValueError(f"A frame may have {MAX_LENGTH} symbols at most, and this has {self.code.n}.")

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        _, message, givens = cls.draw_message(options, rng)
        return givens | {"message": message}

    def wording(self) -> Iterator[Block]:
        yield self.introduction()
        yield (
            f"Find the check symbols for the message $m = {self.tex(self.message)}$, and the codeword that "
            "is sent, with the message in its high degrees. Nothing is preset, reflected or inverted."
        )
