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
        hint="Deleting $d - 1$ places leaves the codewords different.",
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
        yield self._against(singleton)

    @singleton.opening
    def _start_singleton(self) -> str:
        return f"Count the words over {self.q} symbols that have length ${self.n} - ({self.d} - 1)$."

    def _against(self, most: int) -> str:
        size = f"The wanted code has ${self.q}^{{{self.k}}} = {self.q**self.k}$ words"
        return f"{size}, so {_outcome(self.q**self.k <= most)}."

    @step(
        "Plotkin bound",
        ACount(large=True),
        r"By the Plotkin bound in the form $M \le d/(d - \theta n)$, with $\theta = 1 - 1/q$, at most how"
        " many words has it?",
        when=lambda self: bounds.plotkin(self.q, self.n, self.d) is not None,
        hint="Put the numbers into the formula, and round down.",
    )
    def plotkin(self) -> int | None:
        return bounds.plotkin(self.q, self.n, self.d)

    @plotkin.working
    def _averaging(self, plotkin: int) -> Iterator[Block]:
        q, top = self.q, self.q * self.d
        yield (
            r"Multiply above and below by $q$ to clear the fraction: $M \le \lfloor qd / (qd - (q - 1)n) "
            rf"\rfloor = \lfloor {top} / ({top} - {(q - 1) * self.n}) \rfloor = {plotkin}$."
        )
        yield self._against(plotkin)

    @plotkin.opening
    def _start_plotkin(self) -> str:
        return rf"$\theta n = (1 - 1/{self.q}) \cdot {self.n}$"

    @step(
        "Griesmer bound",
        ACount(large=True),
        "By the Griesmer bound, what is the least length for this dimension and distance?",
        weight=2,
        hint=r"Add $\lceil d/q^i \rceil$ for $i$ from 0 to $k - 1$.",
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
        yield f"The wanted code has length {self.n}, so {_outcome(griesmer <= self.n)}."

    @griesmer.opening
    def _start_griesmer(self) -> str:
        return rf"The sum starts ${self.d} + \lceil {self.d}/{self.q} \rceil + \cdots$, with {self.k} terms."

    @step(
        "Size of a ball",
        ACount(large=True),
        "How many words $V$ are within distance $d - 1$ of a given word?",
        weight=2,
        effort=lambda size: size > 1,
        hint="Count the words at each distance: choose the places, and then a wrong symbol for each.",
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

    @ball_size.opening
    def _start_ball_size(self) -> str:
        return rf"Add $\binom{{{self.n}}}{{i}} \cdot {self.q - 1}^i$ for $i$ from 0 to {self.d - 1}."

    @step(
        "Gilbert–Varshamov bound",
        ACount(large=True),
        r"Some code of this length and distance, perhaps not linear, has $M \ge q^n / V$ words. What whole"
        " number of words does that promise?",
        hint="Divide the size of the space by that of a ball, and round up.",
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
        if self.q**self.k <= gilbert_varshamov:
            yield f"So a code with ${self.q}^{{{self.k}}}$ words exists, though perhaps not a linear one."
        else:
            yield f"That is fewer than the ${self.q}^{{{self.k}}}$ wanted, so this bound settles nothing."

    @gilbert_varshamov.opening
    def _start_gilbert_varshamov(self, ball_size: int) -> str:
        return f"Work out ${self.q}^{{{self.n}}} / {ball_size}$."

    @gilbert_varshamov.reason
    def _check_gilbert_varshamov(self, answer: int, ball_size: int) -> str:
        if answer * ball_size < self.q**self.n:
            return f"{answer} such balls are too few to cover the space."
        return f"Fewer than {answer} such balls could cover the space."

    @step(
        "MDS",
        YesOrNo(),
        "Would a code with these parameters be maximum distance separable?",
        hint="A code is MDS when it meets the Singleton bound.",
    )
    def is_mds(self, singleton: int) -> bool:
        return self.q**self.k == singleton

    @is_mds.working
    def _meets_singleton(self) -> Iterator[Block]:
        yield (
            "An MDS code meets the Singleton bound, so its dimension is"
            f" $n - d + 1 = {self.n - self.d + 1}$. Here $k = {self.k}$."
        )
        yield self._verdict()

    @is_mds.opening
    def _start_is_mds(self, singleton: int) -> str:
        return f"Compare ${self.q}^{{{self.k}}}$ with your bound, {singleton}."

    def _verdict(self) -> str:
        sizes = [self.q ** (self.n - self.d + 1), bounds.plotkin(self.q, self.n, self.d)]
        is_too_large = any(most is not None and self.q**self.k > most for most in sizes)
        if is_too_large or sum(bounds.griesmer_terms(self.q, self.k, self.d)) > self.n:
            return "In all, the bounds show that the wanted code cannot exist."
        return "In all, none of these bounds rules the wanted code out, so it may exist."


def _outcome(is_allowed: bool) -> str:
    return "by this bound it may exist" if is_allowed else "it cannot exist"
