"""Steps that several kinds share."""

from collections.abc import Iterator, Sequence

from engine.matrix import Matrix
from questions import properties
from questions.answers import ACount, Mistake
from questions.answers.weights import AWeightDistribution
from questions.display.blocks import Block
from questions.display.rows import row_reduction
from questions.display.weights import positions, weights_working
from questions.kind import Kind
from questions.kinds.matrix_codes.codes import CodeKind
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


def rank_working(kind: CodeKind) -> Iterator[Block]:
    code = kind.code
    yield f"Reduce ${kind.letter}$ to find its rank."
    yield from row_reduction(kind.matrix, kind.matrix_vectors.tex, from_right=not kind.has_generator)
    if kind.has_generator:
        yield f"The rank of $G$ is the dimension: $k = {code.k}$."
    else:
        yield (
            f"Each of the {code.n - code.k} independent checks removes a dimension:"
            f" $k = {code.n} - {code.n - code.k} = {code.k}$."
        )


def check_working(generator: Matrix, kind: CodeKind) -> Iterator[Block]:
    pivots = generator.pivots()
    if len(pivots) == generator.width:
        yield "Every word is a codeword, so the only check is zero."
        return
    # Where only the generator is transposed, its A already lies the way that the checks need it.
    turned_over = r"-A^{\top}" if kind.vectors.of_check == kind.vectors else "-A"
    check = kind.vectors.of_check.blocks(turned_over, "I")
    yield f"The generator ${kind.vectors.blocks('I', 'A')}$ has the check matrix ${check}$."
    if pivots != list(range(len(pivots))):
        yield (
            f"Here the generator's $I$ is at positions {positions(pivots, kind.tex)}, so ${turned_over}$"
            " goes there."
        )
    yield f"$$H = {kind.tex.check_matrix(generator.null_space())}$$"


class Corrects(Kind):
    """Follows a step named `distance`."""

    def has_distance(self) -> bool:
        return True

    @step(
        "Errors corrected",
        ACount(),
        "What is the greatest number $t$ such that every pattern of at most $t$ errors can be corrected?",
        when=lambda self: self.has_distance(),
        hint="Balls of radius $t$ about the codewords must not meet.",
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

    @corrects.opening
    def _start_corrects(self, distance: int) -> str:
        return f"Find the greatest $t$ with $2t < {distance}$."

    @corrects.reason
    def _check_corrects(self, answer: int, distance: int) -> str:
        if 2 * answer >= distance:
            return f"Balls of radius {answer} meet unless the distance is at least {2 * answer + 1}."
        return f"Balls of a radius above {answer} still do not meet."


class CosetCount(CodeKind):
    @step(
        "Number of cosets",
        ACount(large=True),
        "How many cosets does $C$ have, counting $C$ itself?",
        hint="The cosets all have the size of the code, and together they fill the space.",
    )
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

    @coset_count.opening
    def _start_coset_count(self) -> str:
        return (
            f"The space has ${self.field.q}^{{{self.code.n}}}$ words. Reduce ${self.letter}$ to find "
            "how many the code has."
        )

    @coset_count.reason
    def _check_coset_count(self, answer: int) -> str:
        return (
            f"{answer} cosets of this code would hold "
            f"{'more' if answer * self.code.size > self.field.q**self.code.n else 'fewer'} words than "
            "the space has."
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
        hint="List the codewords, as all the combinations of a basis, and count them by weight.",
    )
    def weights(self) -> tuple[int, ...]:
        return self.code.weights

    @weights.mistake(*ZERO_LEFT_OUT)
    def _without_zero(self, weights: Sequence[int]) -> tuple[int, ...]:
        return (0, *weights[1:])

    @weights.working
    def _by_weight(self) -> Iterator[Block]:
        return weights_working(self.code, self.tex)

    @weights.opening
    def _start_weights(self) -> str:
        return f"Reduce ${self.letter}$, and take every combination over ${self.tex(self.field)}$."

    @weights.reason
    def _check_weights(self, answer: Sequence[int]) -> str | None:
        return properties.not_all_counted(answer, self.code.size, "codewords")
