"""Steps that several kinds share."""

from collections.abc import Iterator, Sequence

from engine.matrix import Matrix
from questions.answers import ACount, AMatrix, Mistake
from questions.answers.weights import AWeightDistribution
from questions.display.blocks import Block
from questions.display.rows import row_reduction
from questions.display.weights import positions, weights_working
from questions.kind import Kind
from questions.kinds.matrix_codes.codes import CodeKind
from questions.notation import Notation
from questions.step import step

ZERO_LEFT_OUT = Mistake(
    "zero word left out", "The zero word is a combination too, so every linear code holds it."
)
UNDIVIDED = Mistake(
    "not divided by the code's size",
    "The dual has one word of weight 0. Look again at the factor in front of the MacWilliams identity.",
)
LIGHTEST_ROW = Mistake(
    "lightest basis word", "A combination of the basis words can be lighter than any one of them."
)
ADDED = Mistake(
    "error added", "The received word is the codeword plus the error, and in this field −1 is not 1."
)
AS_IF_BINARY = Mistake(
    "ball counted as if binary",
    "Each place in error can hold any of the other symbols, so choosing the places is not enough.",
)


class AnEchelonForm(AMatrix):
    """The zero rows that dependent rows reduce to may be kept or dropped."""

    def parse(self, text: str, notation: Notation) -> Matrix:
        matrix = super().parse(text, notation)
        return Matrix.of(self.field, filter(any, matrix.rows), matrix.width)


def rank_working(kind: CodeKind) -> Iterator[Block]:
    code = kind.code
    yield f"Reduce ${kind.letter}$ to find its rank."
    yield from row_reduction(kind.matrix, kind.tex, from_right=not kind.has_generator)
    if kind.has_generator:
        yield f"The rank of $G$ is the dimension: $k = {code.k}$."
    else:
        yield (
            f"Each of the {code.n - code.k} independent checks removes a dimension:"
            f" $k = {code.n} - {code.n - code.k} = {code.k}$."
        )


def check_working(generator: Matrix, kind: CodeKind) -> Iterator[Block]:
    blocks, pivots, turned_over = kind.vectors.blocks, generator.pivots(), r"-A^{\top}"
    if len(pivots) == generator.width:
        yield "Every word is a codeword, so the only check is zero."
        return
    yield f"The generator ${blocks('I', 'A')}$ has the check matrix ${blocks(turned_over, 'I')}$."
    if pivots != list(range(len(pivots))):
        yield (
            f"Here the generator's $I$ is at positions {positions(pivots, kind.tex)}, so ${turned_over}$"
            " goes there."
        )
    yield f"$$H = {kind.tex.code_matrix(generator.null_space())}$$"


class Corrects(Kind):
    """Follows a step named `distance`."""

    def has_distance(self) -> bool:
        return True

    @step(
        "Errors corrected",
        ACount(),
        "What is the greatest number $t$ such that every pattern of at most $t$ errors can be corrected?",
        when=lambda self: self.has_distance(),
    )
    def corrects(self, distance: int) -> int:
        return (distance - 1) // 2

    @corrects.mistake(
        "ties counted as corrected", "A word halfway between two codewords cannot be corrected."
    )
    def _half(self, distance: int) -> int:
        return distance // 2

    @corrects.mistake(
        "detected, not corrected", "Noticing that errors happened is easier than putting them right."
    )
    def _detected(self, distance: int) -> int:
        return distance - 1

    @corrects.working
    def _balls_apart(self, distance: int, corrects: int) -> Iterator[Block]:
        yield (
            "Balls of radius $t$ about the codewords are disjoint when $2t < d$, so "
            rf"$t = \lfloor ({distance} - 1)/2 \rfloor = {corrects}$."
        )


class CosetCount(CodeKind):
    @step("Number of cosets", ACount(large=True), "How many cosets does $C$ have, counting $C$ itself?")
    def coset_count(self) -> int:
        return self.field.q ** (self.code.n - self.code.k)

    @coset_count.mistake(
        "codewords counted", "That is the number of words in one coset. The cosets divide up the whole space."
    )
    def _size(self) -> int:
        return self.code.size

    @coset_count.working
    def _index(self, coset_count: int) -> Iterator[Block]:
        q, n, k = self.field.q, self.code.n, self.code.k
        yield from rank_working(self)
        yield (
            f"The ${q}^{{{n}}}$ words fall into cosets of ${q}^{{{k}}}$ each, so there are"
            f" ${q}^{{{n - k}}} = {coset_count}$."
        )


class Weights(CodeKind):
    @step(
        "Weights",
        lambda self: AWeightDistribution(self.code.n),
        lambda self: (
            rf"Give $A_0, \dots, A_{{{self.code.n}}}$, where $A_i$ is the number of codewords of weight $i$."
        ),
        weight=2,
        effort=sum,
    )
    def weights(self) -> tuple[int, ...]:
        return self.code.weights

    @weights.mistake(*ZERO_LEFT_OUT)
    def _without_zero(self, weights: Sequence[int]) -> tuple[int, ...]:
        return (0, *weights[1:])

    @weights.working
    def _by_weight(self) -> Iterator[Block]:
        return weights_working(self.code, self.tex)
