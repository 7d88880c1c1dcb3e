from collections.abc import Iterator, Sequence
from random import Random
from typing import Any

from engine import macwilliams
from questions import properties
from questions.answers import ACount
from questions.answers.weights import AWeightDistribution, enumerator
from questions.display.blocks import Block
from questions.display.weights import macwilliams_working
from questions.given import Given
from questions.kind import Kind
from questions.kinds.matrix_codes.codes import MAX_CODE_LENGTH, draw_code, size_options
from questions.kinds.matrix_codes.steps import UNDIVIDED
from questions.step import step
from questions.writing import Writer


class MacWilliams(Kind):
    """Find the weight enumerator of the dual code from that of the code."""

    name = "linear.macwilliams"
    title = "The MacWilliams identity"
    topic = "linear"
    givens = "q, n, weights (A0 … An, or the enumerator)"
    options = {name: option for name, option in size_options("6|7", "2", "2").items() if name != "modulus"}

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.q, self.n = given.field_size(), given.integer("n", 1, MAX_CODE_LENGTH)
        self.weights = given.read("weights", AWeightDistribution(self.n, is_enumerator=True))
        self.size = sum(self.weights)
        if self.weights[0] != 1 or self.size not in (self.q**k for k in range(self.n + 1)):
            raise ValueError(f"A linear code has one word of weight 0, and its size is a power of {self.q}.")

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        code = draw_code(options, rng)
        return {"q": code.field.q, "n": code.n, "weights": enumerator(code.weights, Writer(options.notation))}

    def wording(self) -> Iterator[Block]:
        yield (
            rf"A linear code $C$ of length {self.n} over $\mathrm{{GF}}({self.q})$ has $A_i$ words of"
            " weight $i$, and the weight enumerator"
        )
        yield rf"$$\sum_i A_i z^i = {enumerator(self.weights, self.tex)}$$"
        yield r"Use the MacWilliams identity to describe its dual $C^{\perp}$."

    def workload(self) -> int:
        return sum(map(bool, self.weights))

    @step(
        "Size of the dual",
        ACount(large=True),
        r"How many words has $C^{\perp}$?",
        hint="The sizes of a code and its dual multiply to the size of the space.",
    )
    def dual_size(self) -> int:
        return self.q**self.n // self.size

    @dual_size.working
    def _quotient(self, dual_size: int) -> Iterator[Block]:
        yield (
            f"Putting $z = 1$ shows that $C$ has {self.size} words, so its dual has"
            f" ${self.q}^{{{self.n}}} / {self.size} = {dual_size}$."
        )

    @dual_size.opening
    def _start_dual_size(self) -> str:
        return f"Put $z = 1$ to count $C$. The space has ${self.q}^{{{self.n}}}$ words."

    @dual_size.reason
    def _check_dual_size(self, answer: int) -> str:
        return (
            f"Your {answer} times the {self.size} words of C is {answer * self.size}, not the size of "
            "the space."
        )

    @step(
        "Dual's enumerator",
        lambda self: AWeightDistribution(self.n, is_enumerator=True),
        r"Give the weight enumerator of $C^{\perp}$.",
        weight=4,
        hint=(
            "Replace each $z^i$ by $(1 + (q - 1)z)^{n - i} (1 - z)^i$, add, and divide by the size of $C$."
        ),
    )
    def dual_weights(self, weights: Sequence[int]) -> tuple[int, ...]:
        return macwilliams.dual_weights(self.q, weights)

    @dual_weights.mistake(*UNDIVIDED)
    def _undivided(self, weights: Sequence[int]) -> list[int]:
        return macwilliams.substituted(self.q, weights)

    @dual_weights.working
    def _expansion(self, weights: Sequence[int]) -> Iterator[Block]:
        return macwilliams_working(self.q, weights, self.tex)

    @dual_weights.opening
    def _start_dual_weights(self) -> str:
        return f"The constant term gives $(1 + {self.q - 1 if self.q > 2 else ''}z)^{{{self.n}}}$."

    @dual_weights.reason
    def _check_dual_weights(self, answer: Sequence[int]) -> str | None:
        return properties.not_all_counted(answer, self.q**self.n // self.size, "words in the dual")

    @step(
        "Dual's distance",
        ACount(),
        r"What is the minimum distance of $C^{\perp}$?",
        when=lambda self: self.size < self.q**self.n,
        hint="The minimum distance is the least weight of a non-zero word.",
    )
    def dual_distance(self, dual_weights: Sequence[int]) -> int:
        return min(weight for weight, count in enumerate(dual_weights) if weight and count)

    @dual_distance.working
    def _first_term(self, dual_distance: int) -> Iterator[Block]:
        yield f"The first term after the constant has degree {dual_distance}."

    @dual_distance.opening
    def _start_dual_distance(self, dual_weights: Sequence[int]) -> str:
        return f"Look past the constant term of ${enumerator(dual_weights, self.tex)}$."

    @dual_distance.reason
    def _check_dual_distance(self, answer: int, dual_distance: int) -> str | None:
        return properties.not_the_distance(answer, dual_distance)
