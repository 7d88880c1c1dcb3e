from collections.abc import Iterator, Sequence
from random import Random
from typing import Any

from engine.codes import hamming
from engine.codes.linear import LinearCode
from engine.field import Element
from engine.integers import from_digits
from engine.matrix import Matrix
from engine.word import Word
from questions import properties
from questions.answers import (
    UNDECODABLE,
    AnElement,
    AnswerType,
    APosition,
    AWord,
    OrUndecodable,
    SetOf,
    Undecodable,
)
from questions.display.blocks import Block
from questions.display.rows import coefficient
from questions.display.syndromes import correction_working, first_terms, syndrome_working
from questions.display.weights import positions as listed
from questions.given import Given
from questions.kind import Option, field_options
from questions.kinds.arithmetic.words import is_misreading
from questions.kinds.hamming.construct import read_redundancy
from questions.kinds.matrix_codes.codes import CodeKind, check_text, random_codeword, read_matrix
from questions.kinds.matrix_codes.steps import ADDED
from questions.notation import Notation
from questions.step import step


class AtMostOne(SetOf):
    """It is read as a set, so that naming several is wrong rather than unreadable."""

    def hint(self, notation: Notation) -> str:
        return f"{self.item.hint(notation)}, or “none”"


class Decode(CodeKind):
    """Correct one error with a Hamming code, or with a shortened one."""

    name = "hamming.decode"
    title = "Decode a Hamming code"
    topic = "hamming"
    givens = "field, check, received"
    options = field_options("2") | {
        "r": Option("3", "The number of check symbols."),
        "columns": Option("shuffled", "`counting`, or `shuffled` into any order and multiples."),
        "errors": Option("1", "The number of errors: 0 or 1."),
    }
    matrices = ("check",)
    own_work = True

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        if not hamming.corrects_one_error(self.matrix):
            raise ValueError("check cannot correct one error: a column is zero, or a multiple of another.")
        self.received = given.read("received", AWord(self.field, self.code.n))
        self.is_perfect = self.code.n == hamming.length(self.field.q, self.matrix.height)

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        field = options.draw_field(rng)
        check = hamming.check_matrix(field, read_redundancy(options, field))
        if "check" in options:
            check = read_matrix(options, "check", field)
        elif options.choice("columns", ("shuffled", "counting")) == "shuffled":
            columns = (
                column * field(rng.randrange(1, field.q)) for column in rng.sample(check.columns, check.width)
            )
            check = Matrix.of(field, (column.symbols for column in columns)).transposed()
        error = Word.random(field, check.width, rng, options.integer("errors", 0, 1))
        return {
            "field": field,
            "check": check_text(check, options),
            "received": random_codeword(LinearCode.checked_by(check), rng) + error,
        }

    def wording(self) -> Iterator[Block]:
        yield from self.the_code()
        yield (
            f"It {'is a Hamming code, and ' * self.is_perfect}corrects one error. Decode the received word"
            f" ${self.notation.received_letter} = {self.tex(self.received)}$."
        )
        if not self.is_perfect:
            yield "If no single error explains it, answer “undecodable”."

    def is_trivial(self) -> bool:
        return self.received.weight < 2

    def _or_not(self, answer_type: AnswerType[Any]) -> AnswerType[Any]:
        return answer_type if self.is_perfect else OrUndecodable(answer_type)

    @step(
        "Syndrome",
        lambda self: AWord(self.field, self.matrix.height),
        lambda self: f"Find the syndrome $s = {self.vectors.syndrome(self.notation.received_letter)}$.",
        weight=2,
        anchor=True,
        hint=("Add up the parts of $H$ that belong to the word's non-zero positions, each times its symbol."),
    )
    def syndrome(self, received: Word) -> Word:
        return self.matrix @ received

    @syndrome.misread
    def _one_symbol_off(self, answer: Word, syndrome: Word) -> bool:
        return bool(hamming.single_error(self.matrix, answer - syndrome))

    @syndrome.working
    def _sum(self, received: Word) -> Iterator[Block]:
        return syndrome_working(self.matrix, received, self.tex)

    @syndrome.opening
    def _start_syndrome(self) -> str:
        return first_terms(self.received, self.tex)

    @syndrome.reason
    def _check_syndrome(self, answer: Word) -> str | None:
        return properties.failed_check(self.matrix, self.received, answer, self.writer)

    @step(
        "Error position",
        lambda self: self._or_not(AtMostOne(APosition(self.code.n))),
        "Which position is in error, if any?",
        hint="One error has as its syndrome a multiple of the part of $H$ at its position.",
    )
    def positions(self, syndrome: Word) -> tuple[int, ...] | Undecodable:
        error = hamming.single_error(self.matrix, syndrome)
        return UNDECODABLE if error is None else tuple(error)

    @positions.mistake(
        "syndrome read as a number",
        "The syndrome spells out the position only when the check matrix counts up in binary. Find it in"
        " the matrix.",
    )
    def _in_binary(self, syndrome: Word) -> list[int] | None:
        is_counting = self.is_perfect and self.matrix == hamming.check_matrix(self.field, self.matrix.height)
        return (
            None
            if self.field.q > 2 or is_counting
            else [from_digits(syndrome.symbols[::-1], 2) - self.notation.first_position]
        )

    @positions.working
    def _matching(self, syndrome: Word, positions: Sequence[int] | Undecodable) -> Iterator[Block]:
        place, multiple = self.matrix_vectors.place, "a multiple of " * (self.field.q > 2)
        if positions is UNDECODABLE:
            yield f"The syndrome is not {multiple}any {place} of $H$, so there is more than one error."
        elif positions:
            yield (
                f"The syndrome ${self.tex(syndrome)}$ is {multiple}the {place} of $H$ at position"
                f" {listed(positions, self.tex)}."
            )
        else:
            yield "The syndrome is zero, so the received word is a codeword."

    @positions.opening
    def _start_positions(self, syndrome: Word) -> str:
        return (
            f"Look for ${self.tex(syndrome)}$, or a multiple of it, among the "
            f"{self.matrix_vectors.place}s of $H$."
        )

    @positions.reason
    def _check_positions(self, answer: Sequence[int]) -> str | None:
        if len(answer) != 1:
            return f"The syndrome does not come from {properties.counted(len(answer), 'error')}."
        column = self.writer(self.matrix.columns[answer[0]])
        return (
            f"Position {listed(answer, self.writer)} has the {self.matrix_vectors.place} {column}, "
            "which does not give the syndrome."
        )

    @step(
        "Error value",
        lambda self: self._or_not(AtMostOne(AnElement(self.field))),
        "What is the error's value there (received minus sent), if there is one?",
        when=lambda self: self.field.q > 2,
        hint="The syndrome is the value times the part of $H$ at that position.",
    )
    def values(self, syndrome: Word, positions: Sequence[int]) -> list[Element]:
        if self.field.q == 2:
            return [self.field.one] * len(positions)
        return list((hamming.single_error(self.matrix, syndrome) or {}).values())

    @values.accepts
    def _zero_for_none(self, answer: Sequence[Element], values: Sequence[Element]) -> bool:
        return not values and list(answer) == [self.field.zero]

    @values.mistake(
        "ratio upside down",
        "The syndrome is the value times part of the check matrix, not the other way round.",
    )
    def _inverted(self, values: Sequence[Element]) -> list[Element]:
        return [self.field.one / value for value in values]

    @values.working
    def _ratio(self, syndrome: Word, positions: Sequence[int], values: Sequence[Element]) -> Iterator[Block]:
        if not positions:
            yield "There is no error."
        for j, value in zip(positions, values, strict=False):
            multiple = (
                rf"{coefficient(value, self.tex) or 1} \cdot ({self.tex(list(self.matrix.columns[j]))})"
            )
            yield f"$({self.tex(list(syndrome))}) = {multiple}$, and that factor is the value."

    @values.opening
    def _start_values(self, syndrome: Word, positions: Sequence[int]) -> str:
        return f"Which multiple of ${self.tex(self.matrix.columns[positions[0]])}$ is ${self.tex(syndrome)}$?"

    @values.reason
    def _check_values(self, answer: Sequence[Element], positions: Sequence[int]) -> str:
        return (
            f"At that position, an error of {self.writer(answer[0])} has the syndrome "
            f"{self.writer(self.matrix.columns[positions[0]] * answer[0])}."
        )

    @step(
        "Codeword",
        lambda self: self._or_not(AWord(self.field, self.code.n)),
        "Give the decoded codeword.",
        anchor=True,
        hint="Subtract the error from the received symbol at its position.",
    )
    def codeword(self, received: Word, positions: Sequence[int], values: Sequence[Element]) -> Word:
        return received - Word.sparse(self.field, self.code.n, dict(zip(positions, values, strict=False)))

    @codeword.mistake(*ADDED)
    def _added(self, received: Word, codeword: Word) -> Word:
        return received + (received - codeword)

    @codeword.accepts
    def _of_the_misread_word(self, answer: Word, syndrome: Word, codeword: Word) -> bool:
        word = answer + (self.received - codeword)
        return is_misreading(word, self.received, lambda each: self.matrix @ each, syndrome)

    @codeword.working
    def _subtraction(self, received: Word, codeword: Word) -> Iterator[Block]:
        return correction_working(received, received - codeword, self.tex)

    @codeword.opening
    def _start_codeword(self, positions: Sequence[int]) -> str:
        return (
            f"In ${self.tex(self.received)}$, change the symbol at position "
            f"{positions[0] + self.notation.first_position}."
        )

    @codeword.reason
    def _check_codeword(self, answer: Word) -> str | None:
        return properties.not_decoded(self.matrix, answer, self.received, self.writer)
