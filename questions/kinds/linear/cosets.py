from collections.abc import Iterator

from engine import bounds
from questions import properties
from questions.answers import ACount
from questions.display.blocks import Block
from questions.display.weights import ball_working, distance_working
from questions.kinds.matrix_codes.codes import matrix_options, size_options
from questions.kinds.matrix_codes.steps import AS_IF_BINARY, LIGHTEST_ROW, Corrects, CosetCount
from questions.step import step


class Cosets(Corrects, CosetCount):
    """Count a code's cosets, and the leaders that its minimum distance guarantees."""

    name = "linear.cosets"
    title = "Count cosets and their leaders"
    options = size_options("6..8", "2", "3..5", q="3") | matrix_options("mixed")

    def wording(self) -> Iterator[Block]:
        yield from self.the_code()
        yield "Count its cosets, and those whose leaders can be named from the minimum distance alone."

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
    def distance(self) -> int:
        return self.code.distance

    @distance.mistake(*LIGHTEST_ROW)
    def _lightest_row(self) -> int | None:
        return min(row.weight for row in self.matrix.words) if self.has_generator else None

    @distance.working
    def _least_weight(self) -> Iterator[Block]:
        return distance_working(self.code, self.tex)

    @distance.opening
    def _start_distance(self) -> str:
        return (
            f"Reduce ${self.letter}$, and list the combinations of a basis, or look for a few dependent "
            "columns of a check matrix."
        )

    @distance.reason
    def _check_distance(self, answer: int, distance: int) -> str | None:
        return properties.not_the_distance(answer, distance)

    @step(
        "Guaranteed leaders",
        ACount(large=True),
        "Every word of weight at most $t$ is the only leader of its coset. How many such words are there?",
        weight=2,
        when=has_distance,
        hint="Count the words of each weight up to $t$: choose the places, and then the symbols.",
    )
    def guaranteed_leaders(self, corrects: int) -> int:
        return bounds.ball_size(self.field.q, self.code.n, corrects)

    @guaranteed_leaders.mistake(*AS_IF_BINARY)
    def _binary(self, corrects: int) -> int:
        return bounds.ball_size(2, self.code.n, corrects)

    @guaranteed_leaders.mistake("zero word left out", "The code is a coset too, and has a leader.")
    def _without_zero(self, guaranteed_leaders: int) -> int:
        return guaranteed_leaders - 1

    @guaranteed_leaders.working
    def _ball(self, corrects: int) -> Iterator[Block]:
        return ball_working(self.field.q, self.code.n, corrects)

    @guaranteed_leaders.opening
    def _start_guaranteed_leaders(self, corrects: int) -> str:
        return (
            rf"Add $\binom{{{self.code.n}}}{{i}} \cdot {self.field.q - 1}^i$ for $i$ from 0 to "
            f"{corrects}."
        )
