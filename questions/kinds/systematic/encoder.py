"""The steps of encoding with a generator polynomial, which cyclic codes and checksums share."""

from collections.abc import Iterator
from dataclasses import dataclass

from engine.codes.cyclic import CyclicCode
from engine.field import Field
from engine.poly import Poly
from engine.word import Word
from questions import properties
from questions.answers import APolynomial, AWord
from questions.display.blocks import Block
from questions.display.division import division_working, first_subtraction
from questions.display.products import multiplication_working
from questions.kind import Kind
from questions.step import step


@dataclass(frozen=True, kw_only=True)
class ADividend(APolynomial):
    """A slip may change its degree, and still leave most of the long division to do."""

    least_degree: int

    def is_empty(self, value: Poly) -> bool:
        return value.degree < self.least_degree


class Encoding(Kind):
    field: Field
    code: CyclicCode
    message: Word
    is_systematic = True
    own_work = True

    def is_trivial(self) -> bool:
        if self.message.weight < 2:
            return True
        return self.code.encode(self.message) == self.code.encode(self.message, systematic=False)

    def workload(self) -> int:
        rows = self.code.information(self.message) // self.code.generator
        return rows.weight if self.is_systematic else self.message.weight

    def _least_dividend(self) -> int:
        """The degree that leaves half the division, or as much as reading the message backwards would."""
        degree = min(self.message.poly.degree // 2 + 1, self.message.reversed().poly.degree)
        return self.code.redundancy + max(1, degree)

    def _codeword_hint(self) -> str:
        if self.is_systematic:
            return "Subtract the remainder from the shifted message, and list the coefficients."
        return "Multiply the message by $g(x)$, and list the coefficients."

    @step(
        "Shifted message",
        lambda self: ADividend(self.field, least_degree=self._least_dividend()),
        lambda self: f"Write ${self.tex.power('x', self.code.redundancy)}m(x)$ as a polynomial.",
        when=lambda self: self.is_systematic,
        anchor=True,
        hint="Write the message as a polynomial, and raise every power by the degree of $g(x)$.",
    )
    def information(self, message: Word) -> Poly:
        return self.code.information(message)

    @information.mistake("message reversed", "Check which end of the message is its constant term.")
    def _read_backwards(self, message: Word) -> Poly:
        return self.code.information(message.reversed())

    @information.mistake("shifted by k", "The shift makes room for the check symbols, not for the message.")
    def _shifted_by_k(self, message: Word) -> Poly:
        return message.poly.shifted(len(message))

    @information.working
    def _shifting(self, message: Word, information: Poly) -> Iterator[Block]:
        yield (
            f"The message is $m(x) = {self.tex(message.poly)}$. Raise each power by {self.code.redundancy}, "
            f"the degree of $g(x)$, to make room for the check symbols: ${self.tex(information)}$."
        )

    @information.opening
    def _start_information(self) -> str:
        return f"The message is $m(x) = {self.tex(self.message.poly)}$."

    @information.reason
    def _check_information(self, answer: Poly) -> str:
        if answer.truncated(self.code.redundancy):
            return (
                f"Your polynomial has a term below degree {self.code.redundancy}, where the check symbols go."
            )
        shifted = answer // Poly.monomial(self.field, self.code.redundancy)
        return f"That is the shift of {self.writer(shifted)}, which is not the message."

    @step(
        "Remainder",
        lambda self: APolynomial(self.field),
        "Find its remainder $r(x)$ on division by $g(x)$.",
        weight=3,
        when=lambda self: self.is_systematic,
        hint="Use long division: cancel the top term with a multiple of $g(x)$, again and again.",
    )
    def remainder(self, generator: Poly, information: Poly) -> Poly:
        return information % generator

    @remainder.mistake("quotient for remainder", "The check symbols come from what the division leaves over.")
    def _quotient(self, generator: Poly, information: Poly) -> Poly:
        return information // generator

    @remainder.mistake("message not shifted", "Make room for the check symbols before you divide.")
    def _unshifted(self, generator: Poly, message: Word) -> Poly:
        return message.poly % generator

    @remainder.working
    def _dividing(self, generator: Poly, information: Poly) -> Iterator[Block]:
        return division_working(information, generator, self.tex)

    @remainder.opening
    def _start_remainder(self, generator: Poly, information: Poly) -> str:
        return first_subtraction(information, generator, self.tex)

    @remainder.reason
    def _check_remainder(self, answer: Poly, generator: Poly) -> str | None:
        return properties.not_reduced(answer, generator)

    @step(
        "Codeword",
        lambda self: AWord(self.field, self.code.n),
        "Give the codeword.",
        weight=2,
        hint=_codeword_hint,
    )
    def codeword(self, generator: Poly, information: Poly, remainder: Poly) -> Word:
        polynomial = information - remainder if self.is_systematic else self.message.poly * generator
        return Word.from_poly(polynomial, self.code.n)

    @codeword.misread
    def _one_term_off(self, answer: Word, generator: Poly, codeword: Word) -> bool:
        quotient, remainder = divmod((answer - codeword).poly, generator)
        return not self.is_systematic and not remainder and quotient.weight == 1

    @codeword.mistake(
        "the other encoding",
        "This is a codeword, but by the other rule. Systematic encoding keeps the message in view, and "
        "multiplying by g(x) does not.",
    )
    def _other_encoding(self) -> Word:
        return self.code.encode(self.message, not self.is_systematic)

    @codeword.mistake("remainder added", "To reach a multiple of g(x), the remainder must be subtracted.")
    def _added(self, information: Poly, remainder: Poly) -> Word | None:
        return Word.from_poly(information + remainder, self.code.n) if self.is_systematic else None

    @codeword.mistake("check symbols at the wrong end", "The message belongs in the high degrees.")
    def _ends_swapped(self, remainder: Poly) -> Word | None:
        swapped = self.message.poly - remainder.shifted(self.code.k)
        return Word.from_poly(swapped, self.code.n) if self.is_systematic else None

    @codeword.working
    def _assembling(self, generator: Poly, codeword: Word) -> Iterator[Block]:
        if self.is_systematic:
            yield "Subtracting the remainder leaves a multiple of $g(x)$, and does not touch the message."
        else:
            yield from multiplication_working(self.message.poly, generator, self.tex)
        yield f"So $c(x) = {self.tex(codeword.poly)}$, which is the word ${self.tex(codeword)}$."

    @codeword.opening
    def _start_codeword(self, generator: Poly, information: Poly, remainder: Poly) -> str:
        if self.is_systematic:
            return f"$c(x) = ({self.tex(information)}) - ({self.tex(remainder)})$"
        return f"$c(x) = ({self.tex(self.message.poly)})({self.tex(generator)})$"

    @codeword.reason
    def _check_codeword(self, answer: Word) -> str | None:
        if self.is_systematic and (shown := answer.part(self.code.redundancy)) != self.message:
            return f"The high degrees of your word hold {self.writer(shown)}, which is not the message."
        quotient, remainder = divmod(answer.poly, self.code.generator)
        if remainder:
            return None
        return f"Your word is g(x) times {self.writer(quotient)}, which is not the message."
