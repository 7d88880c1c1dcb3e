from collections.abc import Iterator, Sequence
from random import Random
from typing import Any

from engine import macwilliams
from engine.codes.random_codes import random_self_dual_code
from engine.matrix import Matrix
from questions import properties
from questions.answers import YesOrNo
from questions.answers.weights import AWeightDistribution
from questions.display.blocks import Block
from questions.display.weights import macwilliams_working, weights_working
from questions.given import Given
from questions.kind import Option
from questions.kinds.matrix_codes.codes import MAX_CODE_LENGTH, draw_code, matrix_options, size_options
from questions.kinds.matrix_codes.steps import UNDIVIDED, Weights
from questions.step import step


class Dual(Weights):
    """Find the weight distributions of a code and its dual, and say whether they are the same code."""

    name = "linear.dual"
    title = "A code and its dual"
    options = (
        size_options("8", "4", "2")
        | matrix_options("mixed")
        | {"self_dual": Option("yes|no", "Whether to draw a self-dual code, where n = 2k.")}
    )

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        n = options.integer("n", 1, MAX_CODE_LENGTH)
        if options.choice("self_dual", ("yes", "no")) == "yes" and n == 2 * options.integer("k", 0):
            return cls.present(random_self_dual_code(options.draw_field(rng), n, rng), options, rng)
        return cls.present(draw_code(options, rng), options, rng)

    def wording(self) -> Iterator[Block]:
        yield from self.the_code()
        yield (
            r"Its dual $C^{\perp}$ holds the words $v$ with $\sum_i v_i c_i = 0$ for every codeword $c$."
            " Compare the two codes."
        )

    @step(
        "Weights of the dual",
        lambda self: AWeightDistribution(self.code.n),
        r"Give the weight distribution of $C^{\perp}$ in the same way.",
        weight=2,
        hint="A check matrix generates the dual. List its words, or use the MacWilliams identity.",
    )
    def dual_weights(self, weights: Sequence[int]) -> tuple[int, ...]:
        return macwilliams.dual_weights(self.field.q, weights)

    @dual_weights.mistake(*UNDIVIDED)
    def _undivided(self, weights: Sequence[int]) -> list[int]:
        return macwilliams.substituted(self.field.q, weights)

    @dual_weights.working
    def _dual_words(self, weights: Sequence[int]) -> Iterator[Block]:
        if self.code.dual.size > 16:
            yield from macwilliams_working(self.field.q, weights, self.tex)
            return
        yield (
            rf"The words that are orthogonal to all of $C$ make up $C^{{\perp}}$. Reduce ${self.letter}$ to "
            f"find a basis of them, here as {self.vectors.line}s:"
        )
        yield f"$${self.tex.code_matrix(self.code.check)}$$"
        yield from weights_working(self.code.dual, self.tex)

    @dual_weights.opening
    def _start_dual_weights(self) -> str:
        return f"Find a basis of the words that are orthogonal to $C$, which have length {self.code.n}."

    @dual_weights.reason
    def _check_dual_weights(self, answer: Sequence[int]) -> str | None:
        return properties.not_all_counted(answer, self.code.dual.size, "words in the dual")

    @step(
        "Self-dual",
        YesOrNo(),
        "Is $C$ self-dual?",
        hint=(
            "A code is self-dual when it has half the length as dimension, and any two basis words are "
            "orthogonal."
        ),
    )
    def is_self_dual(self) -> bool:
        return self.code == self.code.dual

    @is_self_dual.route
    def _from_the_weights(self, weights: Sequence[int], dual_weights: Sequence[int]) -> bool | None:
        """Different weights settle it. Equal ones settle nothing."""
        return None if tuple(weights) == tuple(dual_weights) else False

    @is_self_dual.symptom(
        "equal weights taken for equal codes",
        "Different codes can have the same weights. Test the inner products.",
    )
    def _same_weights(self, answer: bool, weights: Sequence[int], dual_weights: Sequence[int]) -> bool:
        return answer and weights == dual_weights

    @is_self_dual.working
    def _inner_products(self, is_self_dual: bool) -> Iterator[Block]:
        code = self.code
        if 2 * code.k != code.n:
            yield f"$C$ has dimension {code.k} and its dual has dimension {code.n - code.k}, so they differ."
            return
        products = Matrix.of(self.field, ((code.generator @ row).symbols for row in code.generator.words))
        yield (
            f"Both have dimension {code.k}. Take the inner products of the reduced basis"
            f" ${self.tex(code.generator.words)}$:"
        )
        yield f"$${self.tex(products)}$$"
        yield (
            r"All are zero, so $C = C^{\perp}$." if is_self_dual else "Not all are zero, so the codes differ."
        )

    @is_self_dual.opening
    def _start_is_self_dual(self) -> str:
        return f"Compare the dimension with half of {self.code.n}. Then take the inner products of a basis."
