from collections.abc import Iterator, Sequence
from fractions import Fraction

from engine.enumeration import span
from engine.matrix import Matrix
from engine.word import Word
from questions.answers import ACount, AFraction, AWord
from questions.answers.known_sets import SetBeyond
from questions.display.blocks import Block, Table
from questions.display.weights import distance_working
from questions.kinds.matrix_codes.codes import MOST_LISTED, CodeKind, matrix_options, size_options
from questions.kinds.matrix_codes.steps import LIGHTEST_ROW, ZERO_LEFT_OUT, Corrects, rank_working
from questions.step import step


class Size(CodeKind):
    @step("Length", ACount(), "What is the length $n$?", weight=0.5)
    def n(self) -> int:
        return self.code.n

    @n.working
    def _places(self) -> Iterator[Block]:
        yield f"${self.letter}$ has {self.code.n} {self.vectors.place}s, one for each position."

    @step("Dimension", ACount(), "What is the dimension $k$?")
    def k(self, n: int) -> int:
        return self.code.k if self.has_generator else n - (self.code.n - self.code.k)

    @k.mistake(
        "rank taken for granted", "Only independent words count towards a dimension. Reduce the matrix first."
    )
    def _height(self) -> int:
        return self.matrix.height if self.has_generator else self.code.n - self.matrix.height

    @k.mistake("dimension of the dual", "That is the number of independent checks, not of free symbols.")
    def _redundancy(self) -> int:
        return self.code.n - self.code.k

    @k.working
    def _rank(self) -> Iterator[Block]:
        return rank_working(self)

    @step("Rate", AFraction(), "What is the rate?", weight=0.5)
    def rate(self, n: int, k: int) -> Fraction:
        return Fraction(k, n)

    @rate.working
    def _share(self, n: int, k: int) -> Iterator[Block]:
        yield f"The rate is $k/n = {k}/{n}$."

    @step(
        "Codewords",
        lambda self: SetBeyond(
            AWord(self.field, self.code.n), obvious=(Word.zero(self.field, self.code.n), *self.matrix.words)
        ),
        "List all the codewords.",
        weight=2,
        when=lambda self: self.code.size <= MOST_LISTED,
        effort=lambda words: sum(word.weight > 0 for word in words),
    )
    def codewords(self) -> list[Word]:
        return self.code.codewords if self.code.size <= MOST_LISTED else []

    @codewords.mistake(*ZERO_LEFT_OUT)
    def _without_zero(self, codewords: list[Word]) -> list[Word]:
        return codewords[1:]

    @codewords.working
    def _combinations(self, codewords: list[Word]) -> Iterator[Block]:
        if not self.code.k:
            yield "The dimension is 0, so the zero word is the only codeword."
            return
        yield f"Take every combination of the {self.vectors.line}s of a generator matrix:"
        yield f"$${self.tex.code_matrix(self.code.generator)}$$"
        messages = span(Matrix.identity(self.field, self.code.k))
        rows = [[f"${self.tex(word)}$" for word in pair] for pair in zip(messages, codewords, strict=True)]
        yield Table(["Coefficients", "Codeword"], rows)


class Parameters(Corrects, Size):
    """Find a linear code's length, dimension, rate and minimum distance."""

    name = "linear.parameters"
    title = "Parameters of a linear code"
    options = size_options("7..9", "3", "3|4") | matrix_options("mixed")

    def wording(self) -> Iterator[Block]:
        yield from self.the_code()
        yield "Find its parameters."

    def has_distance(self) -> bool:
        return self.code.k > 0

    @step("Minimum distance", ACount(), "What is the minimum distance $d$?", weight=2, when=has_distance)
    def distance(self, codewords: Sequence[Word]) -> int:
        return min((word.weight for word in codewords if word.weight), default=0) or self.code.distance

    @distance.mistake(*LIGHTEST_ROW)
    def _lightest_row(self) -> int | None:
        return min(row.weight for row in self.matrix.words) if self.has_generator else None

    @distance.working
    def _least_weight(self) -> Iterator[Block]:
        return distance_working(self.code, self.tex)
