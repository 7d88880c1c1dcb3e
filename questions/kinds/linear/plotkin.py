from collections.abc import Iterator
from random import Random
from typing import Any

from engine.codes.linear import LinearCode
from engine.codes.modified import plotkin_sum
from engine.codes.random_codes import mixed, random_code
from questions import properties
from questions.answers import ACount
from questions.display.blocks import Block
from questions.display.weights import distance_working
from questions.given import Given
from questions.kind import Option
from questions.kinds.matrix_codes.codes import OverField, draw_code, has_idle_place, read_matrix, size_options
from questions.step import step


class Plotkin(OverField):
    """Find the parameters of the (u, u + v) construction from two codes of one length."""

    name = "linear.plotkin"
    title = "The (u, u + v) construction"
    topic = "linear"
    givens = "field, first (the generator for u), second (the generator for v)"
    options = size_options("6..8", "3", "2") | {
        "second_k": Option("2", "The dimension of the second code. The other options are for the first."),
        "second_distance": Option("3..5", "The least minimum distance that the second code may have."),
    }

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.first = read_matrix(given, "first", self.field)
        self.second = read_matrix(given, "second", self.field, self.first.width)
        self.u, self.v = LinearCode.generated_by(self.first), LinearCode.generated_by(self.second)

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        u = draw_code(options, rng)
        v = random_code(u.field, u.n, options.integer("second_k"), options.integer("second_distance"), rng)
        return {"field": u.field, "first": mixed(u.generator, rng), "second": mixed(v.generator, rng)}

    def wording(self) -> Iterator[Block]:
        yield f"The {self.vectors.line}s of $G_1$ and $G_2$ span linear codes $C_1$ and $C_2$ {self.over}."
        yield (
            rf"$$G_1 = {self.tex.code_matrix(self.first)} \qquad G_2 = {self.tex.code_matrix(self.second)}$$"
        )
        yield r"Find the parameters of the code $C = \{(u, u + v) : u \in C_1,\ v \in C_2\}$."

    def is_trivial(self) -> bool:
        return has_idle_place(self.first)

    @step("Length", ACount(), "What is the length of $C$?", hint="A word has two halves.")
    def n(self) -> int:
        return 2 * self.u.n

    @n.working
    def _halves(self, n: int) -> Iterator[Block]:
        yield f"Each half has {self.u.n} symbols, which makes {n}."

    @n.opening
    def _start_n(self) -> str:
        return "Each half is as long as a word of $G_1$."

    @step(
        "Dimension",
        ACount(),
        "What is the dimension of $C$?",
        hint="Each pair of $u$ and $v$ gives a different word, so the sizes multiply.",
    )
    def k(self) -> int:
        return self.u.k + self.v.k

    @k.mistake(
        "dimensions multiplied",
        "The numbers of codewords multiply. A dimension is the exponent of that number.",
    )
    def _product(self) -> int:
        return self.u.k * self.v.k

    @k.working
    def _basis(self, k: int) -> Iterator[Block]:
        yield (
            "Reduce $G_1$ and $G_2$, and take $(u, u)$ and $(0, v)$ for each basis word. These are"
            f" independent, so $k = {self.u.k} + {self.v.k} = {k}$."
        )
        yield f"$${self.tex.code_matrix(plotkin_sum(self.u.generator, self.v.generator))}$$"

    @k.opening
    def _start_k(self) -> str:
        return "Reduce $G_1$ and $G_2$ to find their ranks."

    @step(
        "Distance of the first code",
        ACount(),
        "What is the minimum distance of $C_1$?",
        when=lambda self: self.u.k > 0,
        extra=True,
        hint="In a linear code, the minimum distance is the least weight of a non-zero codeword.",
    )
    def first_distance(self) -> int | None:
        return self.u.distance if self.u.k else None

    @first_distance.working
    def _first_weights(self) -> Iterator[Block]:
        return distance_working(self.u, self.tex)

    @first_distance.opening
    def _start_first_distance(self) -> str:
        return f"List the combinations of the {self.vectors.line}s of $G_1$."

    @first_distance.reason
    def _check_first_distance(self, answer: int, first_distance: int) -> str | None:
        return properties.not_the_distance(answer, first_distance)

    @step(
        "Distance of the second code",
        ACount(),
        "What is the minimum distance of $C_2$?",
        when=lambda self: self.v.k > 0,
        extra=True,
        hint="In a linear code, the minimum distance is the least weight of a non-zero codeword.",
    )
    def second_distance(self) -> int | None:
        return self.v.distance if self.v.k else None

    @second_distance.working
    def _second_weights(self) -> Iterator[Block]:
        return distance_working(self.v, self.tex)

    @second_distance.opening
    def _start_second_distance(self) -> str:
        return f"List the combinations of the {self.vectors.line}s of $G_2$."

    @second_distance.reason
    def _check_second_distance(self, answer: int, second_distance: int) -> str | None:
        return properties.not_the_distance(answer, second_distance)

    @step(
        "Minimum distance",
        ACount(),
        "What is the minimum distance of $C$?",
        weight=3,
        when=lambda self: self.u.k + self.v.k > 0,
        hint=r"Take the cases $v = 0$ and $v \ne 0$ in turn.",
    )
    def distance(self, first_distance: int | None, second_distance: int | None) -> int:
        return min(filter(None, (2 * (first_distance or 0), second_distance)))

    @distance.mistake("wrong distance doubled", "Think which of u and v appears in both halves of a word.")
    def _swapped(self) -> int:
        return min(self.u.distance, 2 * self.v.distance)

    @distance.working
    def _cases(
        self, first_distance: int | None, second_distance: int | None, distance: int
    ) -> Iterator[Block]:
        if first_distance:
            yield rf"With $v = 0$ the word is $(u, u)$, and its least weight is $2 \cdot {first_distance}$."
        if second_distance:
            yield (
                rf"With $v \ne 0$ the halves differ in at least {second_distance} places, and $(0, v)$ can"
                " have just that weight."
            )
        yield f"So the minimum distance is {distance}."

    @distance.opening
    def _start_distance(self) -> str:
        return "With $v = 0$ a word is $(u, u)$. Find the lightest $u$ that $G_1$ gives."

    @distance.reason
    def _check_distance(self, answer: int, distance: int) -> str | None:
        return properties.not_the_distance(answer, distance)
