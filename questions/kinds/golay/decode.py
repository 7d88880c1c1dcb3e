from collections.abc import Iterator
from functools import lru_cache
from random import Random
from typing import Any

from engine.codes import golay
from engine.codes.hamming import single_error
from engine.fields import GF
from engine.matrix import Matrix
from engine.word import Word
from questions import properties
from questions.answers import UNDECODABLE, AMatrix, AWord, OrUndecodable, Undecodable
from questions.display.blocks import Block, Table
from questions.display.rows import combination, difference
from questions.display.syndromes import correction_working
from questions.display.vectors import Vectors
from questions.given import Given
from questions.kind import Kind, Option
from questions.kinds.arithmetic.words import is_misreading
from questions.step import step

_HALF, _WHOLE = AWord(GF(2), 12), AWord(GF(2), 24)
# Checking a B takes all 4,096 codewords, and every preview reads the givens.
_generator = lru_cache(maxsize=16)(golay.generator)


def _read_matrices(given: Given) -> tuple[Matrix, Matrix]:
    """B, and the generator (I | B)."""
    if "b" not in given:
        return golay.B, golay.GENERATOR
    b = given.read("b", AMatrix(GF(2), 12))
    return b, _generator(b)


class Decode(Kind):
    """Correct up to three errors, or detect four, in the extended binary Golay code."""

    name = "golay.decode"
    title = "Decode the extended Golay code"
    topic = "hamming"
    givens = "received, [b]"
    own_work = True
    options = {
        "errors": Option("3", "The number of errors, from 0 to 4."),
        "b": Option("", "The matrix B of your textbook. The bordered squares modulo 11 if empty."),
    }

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.received = given.read("received", _WHOLE)
        self.b, self.generator = _read_matrices(given)
        self.vectors = Vectors(self.notation)
        self.letter = self.notation.received_letter
        self.is_symmetric = self.b == self.b.transposed()
        self.transpose = "B" if self.is_symmetric else r"B^{\top}"

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        sent = Word.random(GF(2), 12, rng) @ _read_matrices(options)[1]
        received = sent + Word.random(GF(2), 24, rng, options.integer("errors", 0, 4))
        return {"received": received, "b": options.raw("b") if "b" in options else None}

    def wording(self) -> Iterator[Block]:
        yield (
            f"The extended binary Golay code has the generator matrix ${self.vectors.blocks('I', 'B')}$,"
            " where"
        )
        yield f"$$B = {self.tex.code_matrix(self.b)}$$"
        yield (
            f"A word ${self.letter}$ is received, with halves ${self.letter}_1 = "
            f"{self.tex(self.received.part(0, 12))}$ and"
            f" ${self.letter}_2 = {self.tex(self.received.part(12))}$. Decode it. If no codeword is "
            "within distance 3,"
            " answer “undecodable”."
        )

    def is_trivial(self) -> bool:
        """A light syndrome is the error itself."""
        return (self.generator @ self.received).weight <= 3

    def _second_half_product(self) -> str:
        return self.vectors.times(f"{self.letter}_2", self.transpose)

    @step(
        "Syndrome",
        _HALF,
        lambda self: f"Find the syndrome $s = {self.letter}_1 + {self._second_half_product()}$.",
        weight=2,
        anchor=True,
        hint="Add the words of $B$ that the second half picks out, and then add the first half.",
    )
    def syndrome(self, received: Word) -> Word:
        return self.generator @ received

    @syndrome.misread
    def _one_symbol_off(self, answer: Word, syndrome: Word) -> bool:
        return bool(single_error(self.generator, answer - syndrome))

    @syndrome.working
    def _first_sum(self, received: Word) -> Iterator[Block]:
        product, first, second = self._second_half_product(), received.part(0, 12), received.part(12)
        yield (
            f"For ${product}$, add the {self.vectors.line}s of ${self.transpose}$ where "
            f"${self.letter}_2$ has "
            f"a 1. Then add ${self.letter}_1$."
        )
        yield combination(second, self.b.transposed(), self.tex)
        yield difference(self.b @ second, first, (product, f"{self.letter}_1", "s"), self.tex)

    @syndrome.opening
    def _start_syndrome(self) -> str:
        numbers = ", ".join(str(index + 1) for index in self.received.part(12).support) or "none"
        return f"The second half picks out these {self.vectors.line}s of ${self.transpose}$: {numbers}."

    @syndrome.reason
    def _check_syndrome(self, answer: Word) -> str | None:
        return properties.failed_check(self.generator, self.received, answer, self.writer)

    @step(
        "Second syndrome",
        _HALF,
        lambda self: f"Find the second syndrome $s' = {self.vectors.times('s', 'B')}$.",
        weight=2,
        hint="Add the words of $B$ that the syndrome picks out.",
    )
    def second_syndrome(self, syndrome: Word) -> Word:
        return syndrome @ self.b

    @second_syndrome.working
    def _second_sum(self, syndrome: Word) -> Iterator[Block]:
        yield f"Add the {self.vectors.line}s of $B$ where $s$ has a 1."
        yield combination(syndrome, self.b, self.tex)

    @second_syndrome.opening
    def _start_second_syndrome(self, syndrome: Word) -> str:
        numbers = ", ".join(str(index + 1) for index in syndrome.support) or "none"
        return f"Your syndrome picks out these {self.vectors.line}s of $B$: {numbers}."

    @second_syndrome.reason
    def _check_second_syndrome(self, answer: Word) -> str:
        return (
            f"Multiplying your s′ back by the inverse of B gives {self.writer(self.b @ answer)}, which "
            "is not s."
        )

    @step(
        "Error",
        OrUndecodable(_WHOLE),
        "Give the error $e$.",
        weight=3,
        hint="Look for a syndrome of weight at most 3, or one within distance 2 of a word of $B$.",
    )
    def error(self, syndrome: Word, second_syndrome: Word) -> Word | Undecodable:
        error = golay.error(syndrome, second_syndrome, self.b)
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
        line = self.vectors.line
        near = f"a {line} $b_i$ of $B$"
        if not self.is_symmetric:
            near = f"a {line} $b_i$: of ${self.transpose}$ for $s$, and of $B$ for $s'$"
        yield (
            "If at most three bits are wrong, one half of the error has weight at most 1. So look for a"
            f" syndrome of weight at most 3, or one that is within distance 2 of {near}."
        )
        searches = [("s", syndrome, self.b.transposed(), "first"), ("s'", second_syndrome, self.b, "second")]
        rows = [["nothing", str(syndrome.weight), str(second_syndrome.weight)]]
        for i in range(12):
            weights = [str((word + matrix.words[i]).weight) for _, word, matrix, _ in searches]
            rows.append([f"$b_{{{i + 1}}}$", *weights])
        yield Table(["Added", "Weight with $s$", "Weight with $s'$"], rows)
        for name, word, matrix, half in searches:
            if found := golay.match(word, matrix):
                light = name if found.row is None else f"{name} + b_{{{found.row + 1}}}"
                other = "is zero" if found.row is None else f"has its only 1 in place {found.row + 1} of 12"
                yield (
                    f"So the {half} half of $e$ is ${light} = {self.tex(found.light)}$, and the other half"
                    f" {other}."
                )
                return
        yield "There is none, so at least four bits are wrong: ask for the word again."

    @error.opening
    def _start_error(self, syndrome: Word, second_syndrome: Word) -> str:
        return f"Your syndromes have the weights {syndrome.weight} and {second_syndrome.weight}."

    @error.reason
    def _check_error(self, answer: Word, syndrome: Word) -> str | None:
        return properties.not_a_leader(self.generator, answer, syndrome, self.writer)

    @step(
        "Codeword",
        OrUndecodable(_WHOLE),
        "Give the decoded codeword.",
        anchor=True,
        hint="Flip the bits that are in error.",
    )
    def codeword(self, received: Word, error: Word) -> Word:
        return received - error

    @codeword.accepts
    def _of_the_misread_word(self, answer: Word, syndrome: Word, error: Word) -> bool:
        word = answer + error
        return is_misreading(word, self.received, lambda each: self.generator @ each, syndrome)

    @codeword.working
    def _subtraction(self, received: Word, error: Word) -> Iterator[Block]:
        return correction_working(received, error, self.tex)

    @codeword.opening
    def _start_codeword(self, error: Word) -> str:
        return f"$c = {self.tex(self.received)} - {self.tex(error)}$"

    @codeword.reason
    def _check_codeword(self, answer: Word) -> str | None:
        return properties.not_decoded(self.generator, answer, self.received, self.writer)
