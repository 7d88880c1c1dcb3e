from collections.abc import Iterator
from random import Random
from typing import Any

from engine.codes import hamming
from engine.field import Field
from engine.matrix import Matrix
from questions import properties
from questions.answers import ACount, AMatrix
from questions.display.blocks import Block
from questions.given import Given
from questions.kind import Option, field_options
from questions.kinds.matrix_codes.codes import OverField
from questions.limits import MAX_LENGTH
from questions.step import step


def read_redundancy(given: Given, field: Field) -> int:
    r = given.integer("r", 2, 9)
    if hamming.length(field.q, r) > MAX_LENGTH:
        raise ValueError(f"With r = {r}, the Hamming code over {field} is longer than {MAX_LENGTH}.")
    return r


class AnyColumnOrder(AMatrix):
    """Rows that happen to match the key's say nothing, when the columns may come in any order."""

    def overlap(self, value: Matrix, expected: Matrix) -> float:
        return 0


class Construct(OverField):
    """Give the parameters of a Hamming code, and any check matrix for it."""

    name = "hamming.construct"
    title = "Construct a Hamming code"
    topic = "hamming"
    givens = "field, r"
    options = field_options("3|4|5|7|8|9") | {"r": Option("2", "The number of check symbols.")}

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.r = read_redundancy(given, self.field)
        self.length = hamming.length(self.field.q, self.r)

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        return {"field": options.draw_field(rng), "r": options.integer("r")}

    def wording(self) -> Iterator[Block]:
        yield f"Construct a Hamming code with $r = {self.r}$ check symbols {self.over}."

    @step(
        "Length",
        ACount(),
        "What is its length $n$?",
        hint="There is a position for each non-zero vector of $r$ symbols, up to multiples.",
    )
    def n(self) -> int:
        return self.length

    @n.mistake(
        "multiples counted separately", "Two vectors that are multiples of each other cannot both be used."
    )
    def _every_vector(self) -> int:
        return self.field.q**self.r - 1

    @n.working
    def _directions(self, n: int) -> Iterator[Block]:
        q = self.field.q
        place, count = self.vectors.of_check.place, f"{q}^{{{self.r}}} - 1"
        start = f"The check matrix has one {place} for each non-zero vector of length {self.r}"
        if q == 2:
            yield f"{start}: $n = {count} = {n}$."
        else:
            yield f"{start}, up to multiples: $n = ({count})/({q} - 1) = {n}$."

    @n.opening
    def _start_n(self) -> str:
        return (
            f"There are ${self.field.q}^{{{self.r}}} - 1$ non-zero vectors. How many are multiples of "
            "any one?"
        )

    @n.reason
    def _check_n(self, answer: int) -> str:
        return (
            f"{answer} positions, with their multiples, would account for {answer * (self.field.q - 1)} "
            "non-zero syndromes, and not for each exactly once."
        )

    @step(
        "Dimension",
        ACount(),
        "What is its dimension $k$?",
        hint="Each independent check takes one from the dimension.",
    )
    def k(self, n: int) -> int:
        return n - self.r

    @k.working
    def _less_the_checks(self, n: int, k: int) -> Iterator[Block]:
        yield f"The {self.r} checks are independent, so $k = {n} - {self.r} = {k}$."

    @k.opening
    def _start_k(self, n: int) -> str:
        return f"The length is {n}, and there are {self.r} checks."

    @k.reason
    def _check_k(self, answer: int) -> str:
        return f"A dimension of {answer} does not leave {self.r} check symbols."

    @step(
        "Minimum distance",
        ACount(),
        "What is its minimum distance $d$?",
        hint="The distance is the least number of positions whose parts of $H$ are dependent.",
    )
    def distance(self) -> int:
        return 3

    @distance.working
    def _dependence(self) -> Iterator[Block]:
        yield (
            f"No two {self.vectors.of_check.place}s are dependent, but the sum of any two is a "
            "multiple of a third."
            " So $d = 3$."
        )

    @distance.opening
    def _start_distance(self) -> str:
        return f"Can one {self.vectors.of_check.place} be dependent? Can two? Go on from there."

    @distance.reason
    def _check_distance(self, answer: int, distance: int) -> str | None:
        return properties.not_the_distance(answer, distance)

    @step(
        "Check matrix",
        lambda self: AnyColumnOrder(self.field, longest_lone_line=1, is_check=True),
        "Give any check matrix.",
        weight=3,
        hint="Take one non-zero vector from each set of multiples.",
    )
    def check_matrix(self) -> Matrix:
        return hamming.check_matrix(self.field, self.r)

    @check_matrix.accepts
    def _any_directions(self, answer: Matrix) -> bool:
        return answer.width == self.length and answer.rank == self.r and hamming.corrects_one_error(answer)

    @check_matrix.symptom(
        "dependent pair",
        "Two different single errors have the same syndrome, or one has none. Look for multiples.",
    )
    def _proportional(self, answer: Matrix) -> bool:
        return answer.rank == self.r and not hamming.corrects_one_error(answer)

    @check_matrix.working
    def _leading_ones(self) -> Iterator[Block]:
        yield (
            "From each set of multiples take the vector whose first non-zero entry is 1, and make these the"
            f" {self.vectors.of_check.place}s. Any order, and any non-zero multiples of them, would do."
        )

    @check_matrix.opening
    def _start_check_matrix(self) -> str:
        return f"List the vectors of {self.r} symbols whose first non-zero entry is 1."

    @check_matrix.reason
    def _check_check_matrix(self, answer: Matrix) -> str:
        place = self.vectors.of_check.place
        if answer.rank != self.r:
            return f"Your matrix has rank {answer.rank}, not {self.r}."
        for index, column in enumerate(answer.columns):
            if not column.weight:
                return f"{place.capitalize()} {index + 1} is zero, so an error there goes unseen."
            for earlier in hamming.single_error(answer, column) or ():
                if earlier < index:
                    return f"{place.capitalize()} {index + 1} is a multiple of {place} {earlier + 1}."
        return f"Your matrix has {answer.width} {place}s, and there is room for more."
