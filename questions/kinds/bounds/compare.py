from collections.abc import Iterator
from random import Random
from typing import Any

from engine import bounds
from questions.answers import ACount, YesOrNo
from questions.display.blocks import Block
from questions.display.weights import ball_working
from questions.given import Given
from questions.kind import Kind, Option
from questions.step import step


class Compare(Kind):
    """Apply the Singleton, Plotkin, Griesmer and Gilbert–Varshamov bounds."""

    name = "bounds.compare"
    title = "Compare the bounds"
    topic = "bounds"
    givens = "q, n, k, distance"
    options = {
        "q": Option("7|8|9", "The size of the field."),
        "n": Option("6..8", "The length."),
        "k": Option("near", "The dimension, or `near` for that of an MDS code or one less."),
        "distance": Option("3|4", "The minimum distance. The Plotkin bound is asked where it applies."),
    }

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.q, self.n = given.field_size(), given.integer("n")
        self.k, self.d = given.integer("k", 1, self.n), given.integer("distance", 1, self.n)

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        n, d = options.integer("n"), options.integer("distance")
        k = n - d + rng.randrange(2) if options.raw("k") == "near" else options.integer("k")
        return {"q": options.field_size(), "n": n, "k": k, "distance": d}

    def wording(self) -> Iterator[Block]:
        yield (
            rf"A linear code over $\mathrm{{GF}}({self.q})$ is wanted, with length $n = {self.n}$, dimension"
            f" $k = {self.k}$ and minimum distance $d = {self.d}$. Evaluate each bound."
        )

    @step(
        "Singleton bound",
        ACount(large=True),
        "By the Singleton bound, at most how many words has a code of this length and distance?",
    )
    def singleton(self) -> int:
        return bounds.singleton(self.q, self.n, self.d)

    @singleton.mistake(
        "dimension for size", "That bounds the dimension. The question asks for a number of words."
    )
    def _dimension(self) -> int:
        return self.n - self.d + 1

    @singleton.mistake(
        "one place too many deleted", "Codewords at distance d can become equal if d places are deleted."
    )
    def _one_short(self) -> int:
        return self.q ** (self.n - self.d)

    @singleton.working
    def _deleting(self, singleton: int) -> Iterator[Block]:
        yield (
            "Deleting $d - 1$ places leaves the codewords distinct, so there are at most"
            f" ${self.q}^{{{self.n} - {self.d} + 1}} = {singleton}$."
        )

    @step(
        "Plotkin bound",
        ACount(large=True),
        r"By the Plotkin bound in the form $M \le d/(d - \theta n)$, with $\theta = 1 - 1/q$, at most how"
        " many words has it?",
        when=lambda self: bounds.plotkin(self.q, self.n, self.d) is not None,
    )
    def plotkin(self) -> int | None:
        return bounds.plotkin(self.q, self.n, self.d)

    @plotkin.working
    def _averaging(self, plotkin: int) -> Iterator[Block]:
        q, top = self.q, self.q * self.d
        yield (
            rf"Multiply above and below by $q$: $\lfloor {top} / ({top} - {q - 1} \cdot {self.n}) \rfloor ="
            f" {plotkin}$."
        )

    @step(
        "Griesmer bound",
        ACount(large=True),
        "By the Griesmer bound, what is the least length for this dimension and distance?",
        weight=2,
    )
    def griesmer(self) -> int:
        return sum(bounds.griesmer_terms(self.q, self.k, self.d))

    @griesmer.mistake("rounded down", "Each term is the length of part of a code, and is rounded up.")
    def _floors(self) -> int:
        return sum(self.d // self.q**i for i in range(self.k))

    @griesmer.mistake(
        "one term too many", "The sum has one term for each dimension, and starts from the power 0."
    )
    def _overrun(self) -> int:
        return sum(bounds.griesmer_terms(self.q, self.k + 1, self.d))

    @griesmer.working
    def _terms(self, griesmer: int) -> Iterator[Block]:
        terms = " + ".join(map(str, bounds.griesmer_terms(self.q, self.k, self.d)))
        yield (
            rf"$n \ge \sum_{{i=0}}^{{{self.k - 1}}} \lceil {self.d} / {self.q}^i \rceil = {terms} ="
            f" {griesmer}$."
        )

    @step(
        "Size of a ball",
        ACount(large=True),
        "How many words $V$ are within distance $d - 1$ of a given word?",
        weight=2,
        effort=lambda size: size > 1,
    )
    def ball_size(self) -> int:
        return bounds.ball_size(self.q, self.n, self.d - 1)

    @ball_size.mistake(
        "packing radius", "That is the ball of the sphere-packing bound. This one has a larger radius."
    )
    def _packing(self) -> int:
        return bounds.ball_size(self.q, self.n, (self.d - 1) // 2)

    @ball_size.working
    def _spheres(self) -> Iterator[Block]:
        return ball_working(self.q, self.n, self.d - 1)

    @step(
        "Gilbert–Varshamov bound",
        ACount(large=True),
        r"Some code of this length and distance, perhaps not linear, has $M \ge q^n / V$ words. What whole"
        " number of words does that promise?",
    )
    def gilbert_varshamov(self, ball_size: int) -> int:
        return -(-(self.q**self.n) // ball_size)

    @gilbert_varshamov.mistake(
        "rounded down", "A whole number that is at least a fraction is at least the next whole number."
    )
    def _floor(self, ball_size: int) -> int:
        return self.q**self.n // ball_size

    @gilbert_varshamov.working
    def _covering(self, ball_size: int, gilbert_varshamov: int) -> Iterator[Block]:
        yield (
            "Once no word can be added, the balls about the codewords cover the space. That takes at least"
            rf" $\lceil {self.q}^{{{self.n}}} / {ball_size} \rceil = {gilbert_varshamov}$ of them."
        )

    @step("MDS", YesOrNo(), "Would a code with these parameters be maximum distance separable?")
    def is_mds(self, singleton: int) -> bool:
        return self.q**self.k == singleton

    @is_mds.working
    def _meets_singleton(self) -> Iterator[Block]:
        yield (
            "An MDS code meets the Singleton bound, so its dimension is"
            f" $n - d + 1 = {self.n - self.d + 1}$. Here $k = {self.k}$."
        )
