from collections.abc import Iterator, Sequence
from fractions import Fraction

from engine.enumeration import span
from engine.matrix import Matrix
from engine.word import Word
from questions import properties
from questions.answers import ACount, AFraction, AWord
from questions.answers.known_sets import SetBeyond
from questions.display.blocks import Block, Table
from questions.display.weights import distance_working
from questions.kinds.matrix_codes.codes import MOST_LISTED, CodeKind, matrix_options, size_options
from questions.kinds.matrix_codes.steps import LIGHTEST_ROW, ZERO_LEFT_OUT, Corrects, rank_working
from questions.step import step


class Size(CodeKind):
    @step(
        "Length",
        ACount(),
        "What is the length $n$?",
        weight=0.5,
        hint="The length is the number of positions in a word.",
    )
    def n(self) -> int:
        return self.code.n

    @n.working
    def _places(self) -> Iterator[Block]:
        yield f"${self.letter}$ has {self.code.n} {self.matrix_vectors.place}s, one for each position."

    @n.opening
    def _start_n(self) -> str:
        return f"Count the {self.matrix_vectors.place}s of ${self.letter}$."

    @n.reason
    def _check_n(self, answer: int) -> str:
        return f"{self.letter} does not have {answer} {self.matrix_vectors.place}s."

    @step(
        "Dimension",
        ACount(),
        "What is the dimension $k$?",
        hint="The dimension is the rank of a generator, or the length less the rank of the checks.",
    )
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

    @k.opening
    def _start_k(self) -> str:
        return f"Reduce ${self.letter}$, and count the {self.matrix_vectors.line}s that are not zero."

    @k.reason
    def _check_k(self, answer: int) -> str:
        rank = answer if self.has_generator else self.code.n - answer
        return f"A dimension of {answer} would need {self.letter} to have rank {rank}, which it has not."

    @step(
        "Rate",
        AFraction(),
        "What is the rate?",
        weight=0.5,
        hint="The rate is the dimension over the length.",
    )
    def rate(self, n: int, k: int) -> Fraction:
        return Fraction(k, n)

    @rate.working
    def _share(self, n: int, k: int) -> Iterator[Block]:
        yield f"The rate is $k/n = {k}/{n}$."

    @rate.opening
    def _start_rate(self, n: int, k: int) -> str:
        return f"You have $k = {k}$ and $n = {n}$."

    @rate.reason
    def _check_rate(self, answer: Fraction, n: int) -> str:
        return f"At this length, a rate of {answer} would mean a dimension of {answer * n}."

    @step(
        "Codewords",
        lambda self: SetBeyond(
            AWord(self.field, self.code.n), obvious=(Word.zero(self.field, self.code.n), *self.matrix.words)
        ),
        "List all the codewords.",
        weight=2,
        when=lambda self: self.code.size <= MOST_LISTED,
        effort=lambda words: sum(word.weight > 0 for word in words),
        hint="Take every combination of a basis, the zero word included.",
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
        source = "Reducing $G$" if self.has_generator else "Solving the checks"
        yield f"{source} gives this generator matrix. Take every combination of its {self.vectors.line}s."
        yield f"$${self.tex.code_matrix(self.code.generator)}$$"
        messages = span(Matrix.identity(self.field, self.code.k))
        rows = [[f"${self.tex(word)}$" for word in pair] for pair in zip(messages, codewords, strict=True)]
        yield Table(["Coefficients", "Codeword"], rows)

    @codewords.opening
    def _start_codewords(self) -> str:
        return f"Find a basis from ${self.letter}$, and take coefficients from ${self.tex(self.field)}$."

    @codewords.reason
    def _check_codewords(self, answer: Sequence[Word]) -> str | None:
        for word in answer:
            if word not in self.code:
                return f"Your {self.writer(word)} is not a codeword."
        return None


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

    @step(
        "Minimum distance",
        ACount(),
        "What is the minimum distance $d$?",
        weight=2,
        when=has_distance,
        hint="In a linear code, the minimum distance is the least weight of a non-zero codeword.",
    )
    def distance(self, codewords: Sequence[Word]) -> int:
        return min((word.weight for word in codewords if word.weight), default=0) or self.code.distance

    @distance.mistake(*LIGHTEST_ROW)
    def _lightest_row(self) -> int | None:
        return min(row.weight for row in self.matrix.words) if self.has_generator else None

    @distance.working
    def _least_weight(self) -> Iterator[Block]:
        return distance_working(self.code, self.tex, from_check=not self.has_generator)

    @distance.opening
    def _start_distance(self) -> str:
        return (
            f"Reduce ${self.letter}$, and list the combinations of a basis, or look for a few dependent "
            "columns of a check matrix."
        )

    @distance.reason
    def _check_distance(self, answer: int, distance: int) -> str | None:
        return properties.not_the_distance(answer, distance)
