from collections.abc import Iterator
from random import Random
from typing import Any

from engine.codes.linear import fill_erasures
from engine.matrix import Matrix
from engine.word import Word
from questions import properties
from questions.answers import AWord
from questions.answers.elements import LOST_SIGN
from questions.answers.erasures import AnErasedWord, ErasedWord
from questions.display.blocks import Block
from questions.display.rows import row_reduction
from questions.display.syndromes import syndrome_working
from questions.display.weights import positions
from questions.given import Given
from questions.kind import Option
from questions.kinds.matrix_codes.codes import (
    CodeKind,
    check_text,
    code_of,
    draw_code,
    draw_matrix,
    form_option,
    random_codeword,
    size_options,
)
from questions.step import step
from questions.writing import Writer


class Complete(CodeKind):
    """Fill in the erased symbols of a codeword, from the check matrix."""

    name = "linear.complete"
    title = "Fill in erasures"
    givens = "field, check, word (with ? for each erasure)"
    options = (
        size_options("6", "3", "3", q="5")
        | form_option("mixed")
        | {"erasures": Option("3", "The number of erasures, at most n − k.")}
    )
    matrices = ("check",)

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.word = given.read("word", AnErasedWord(self.field, self.code.n))
        self.known, self.erased = self.word.word, list(self.word.positions)
        self.unknowns = self.matrix.with_columns(self.erased)
        if self.unknowns.rank < len(self.erased):
            raise ValueError(
                "The checks do not decide the erased symbols: too many are erased, or their columns are"
                " dependent."
            )
        self.equations = self.unknowns.beside(
            Matrix.of(self.field, zip((-(self.matrix @ self.known)).symbols), 1)
        )
        if self.equations.rank > len(self.erased):
            raise ValueError("No codeword agrees with word outside its erasures.")

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        check = draw_matrix(draw_code(options, rng), "check", options, rng)
        code = code_of("check", check)
        drawn = {"field": code.field, "check": check_text(check, options)}
        erased = rng.sample(range(code.n), options.integer("erasures", 1, code.n - code.k))
        word = ErasedWord.of(random_codeword(code, rng), erased)
        return drawn | {"word": AnErasedWord(code.field).write(word, Writer(options.notation))}

    def wording(self) -> Iterator[Block]:
        yield from self.the_code()
        word = AnErasedWord(self.field).write(self.word, self.tex)
        yield (
            f"A codeword arrives as ${word}$. Each ? is an erased symbol, and the others are right. Recover"
            " it."
        )

    def is_trivial(self) -> bool:
        return self.known in self.code

    def workload(self) -> int:
        return self.operations(self.unknowns)

    @step(
        "Codeword",
        lambda self: AWord(self.field, self.code.n),
        "Give the whole codeword.",
        hint="Call the erased symbols unknowns. Each check gives a linear equation in them.",
    )
    def codeword(self, known: Word) -> Word:
        return fill_erasures(self.matrix, known, self.erased)

    @codeword.mistake(*LOST_SIGN)
    def _unsigned(self, known: Word, codeword: Word) -> Word:
        return known - (codeword - known)

    @codeword.symptom(
        "known symbols changed", "Only the erased symbols are in doubt. Keep the others as they arrived."
    )
    def _overwritten(self, answer: Word) -> bool:
        return bool(answer.weight) and answer in self.code

    @codeword.working
    def _equations(self, known: Word, codeword: Word) -> Iterator[Block]:
        yield "First find the syndrome of the word with 0 for each erasure."
        yield from syndrome_working(self.matrix, known, self.tex)
        if self.erased:
            places, place = positions(self.erased, self.tex), self.matrix_vectors.place
            yield (
                f"The erased symbols must cancel it. Take the {place}s of $H$ at positions {places}, then"
                " minus that sum, and reduce:"
            )
            yield f"$${self.tex.check_matrix(self.equations)}$$"
            yield from row_reduction(self.equations, self.matrix_vectors.tex)
            yield (
                f"The last {place} gives the erased symbols:"
                f" ${self.tex([codeword[j] for j in self.erased])}$."
            )

    @codeword.opening
    def _start_codeword(self) -> str:
        return (
            f"With 0 for each erasure, find the syndrome of ${self.tex(self.known)}$. The unknowns must "
            "cancel it."
        )

    @codeword.reason
    def _check_codeword(self, answer: Word) -> str | None:
        return properties.not_a_codeword(self.matrix, answer, self.writer)
