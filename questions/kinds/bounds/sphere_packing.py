from collections.abc import Iterator
from random import Random
from typing import Any

from engine import bounds
from questions.answers import ACount, YesOrNo
from questions.display.blocks import Block
from questions.display.weights import ball_working
from questions.given import Given
from questions.kind import Kind, Option
from questions.kinds.matrix_codes.steps import AS_IF_BINARY
from questions.limits import MAX_FIELD_SIZE
from questions.step import step


class SpherePacking(Kind):
    """Apply the sphere-packing (Hamming) bound, and say whether a code would be perfect."""

    name = "bounds.sphere-packing"
    title = "The sphere-packing bound"
    topic = "bounds"
    givens = "q, n, t, [k]"
    options = {
        "q": Option("2", "The size of the alphabet."),
        "n": Option("10..30", "The length."),
        "t": Option("2", "The number of errors to correct."),
        "k": Option(
            "near", "The dimension; `near` for the largest that the bound allows, or one more; or `none`."
        ),
    }

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.q, self.n = given.integer("q", 2, MAX_FIELD_SIZE), given.integer("n")
        self.t = given.integer("t", 0, self.n)
        self.has_k = "k" in given
        self.k = given.integer("k", 0, self.n, default=0)
        self.space = self.q**self.n

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        q, n, t = options.integer("q", 2, MAX_FIELD_SIZE), options.integer("n"), options.integer("t", 0)
        k = options.raw("k") if "k" in options else "none"
        if k == "near":
            ball = bounds.ball_size(q, n, t)
            k = n - next(checks for checks in range(n + 1) if q**checks >= ball) + rng.randrange(2)
        return {"q": q, "n": n, "t": t, "k": None if k == "none" else k}

    def wording(self) -> Iterator[Block]:
        code = "A binary code" if self.q == 2 else f"A code over an alphabet of {self.q} symbols"
        yield (
            f"{code} has length {self.n}, and is to correct {self.t} error{'s' * (self.t != 1)}. Apply the"
            " sphere-packing bound."
        )

    @step(
        "Size of a ball",
        ACount(large=True),
        lambda self: f"How many words are within distance {self.t} of a given word?",
        weight=3,
        effort=lambda size: size > 1,
        hint="Count the words at each distance: choose the places, and then a wrong symbol for each.",
    )
    def ball_size(self) -> int:
        return bounds.ball_size(self.q, self.n, self.t)

    @ball_size.mistake(*AS_IF_BINARY)
    def _binary(self) -> int:
        return bounds.ball_size(2, self.n, self.t)

    @ball_size.mistake("centre left out", "The word itself is at distance 0, and is in the ball.")
    def _hollow(self, ball_size: int) -> int:
        return ball_size - 1

    @ball_size.mistake("surface only", "A ball holds the words at every smaller distance too.")
    def _sphere(self) -> int:
        return bounds.sphere_sizes(self.q, self.n, self.t)[-1]

    @ball_size.working
    def _spheres(self) -> Iterator[Block]:
        return ball_working(self.q, self.n, self.t)

    @ball_size.opening
    def _start_ball_size(self) -> str:
        return rf"Add $\binom{{{self.n}}}{{i}} \cdot {self.q - 1}^i$ for $i$ from 0 to {self.t}."

    @step(
        "Most codewords",
        ACount(large=True),
        "What is the greatest whole number of codewords that the bound allows?",
        weight=2,
        hint="The balls do not meet, so divide the size of the space by that of a ball, and round down.",
    )
    def max_codewords(self, ball_size: int) -> int:
        return self.space // ball_size

    @max_codewords.mistake(
        "rounded up", "The balls must fit inside the space, so part of a ball does not count."
    )
    def _ceiling(self, ball_size: int) -> int:
        return -(-self.space // ball_size)

    @max_codewords.working
    def _packing(self, ball_size: int, max_codewords: int) -> Iterator[Block]:
        yield (
            "The balls about the codewords are disjoint, so there are at most"
            rf" $\lfloor {self.q}^{{{self.n}}} / {ball_size} \rfloor = {max_codewords}$. No such "
            "code has more"
            " words. The bound does not promise that one has so many."
        )

    @max_codewords.opening
    def _start_max_codewords(self, ball_size: int) -> str:
        return f"Work out ${self.q}^{{{self.n}}} / {ball_size}$."

    @max_codewords.reason
    def _check_max_codewords(self, answer: int, ball_size: int) -> str:
        if answer * ball_size > self.space:
            return f"{answer} such balls would hold more words than the space has."
        return f"After {answer} such balls, the space has room for another."

    @step(
        "Exact division",
        YesOrNo(),
        "Does the size of a ball divide the number of all words, as a perfect code needs?",
        weight=0.5,
        hint="Look at the remainder, or compare the prime factors.",
    )
    def divides_space(self, ball_size: int) -> bool:
        return self.space % ball_size == 0

    @divides_space.working
    def _remainder(self, ball_size: int) -> Iterator[Block]:
        remainder = self.space % ball_size
        verdict = "no such code is perfect" if remainder else "this test does not rule out a perfect code"
        yield f"Dividing ${self.q}^{{{self.n}}}$ by {ball_size} leaves {remainder}, so {verdict}."

    @divides_space.opening
    def _start_divides_space(self, ball_size: int) -> str:
        return f"Divide ${self.q}^{{{self.n}}}$ by {ball_size}."

    @step(
        "Bound satisfied",
        YesOrNo(),
        lambda self: f"Does the bound allow such a code with ${self.q}^{{{self.k}}}$ words?",
        when=lambda self: self.has_k,
        hint="Compare the number of words that is wanted with the most that the bound allows.",
    )
    def bound_holds(self, max_codewords: int) -> bool:
        return self.q**self.k <= max_codewords

    @bound_holds.working
    def _comparison(self, max_codewords: int, bound_holds: bool) -> Iterator[Block]:
        sign = r"\le" if bound_holds else ">"
        yield f"${self.q}^{{{self.k}}} = {self.q**self.k} {sign} {max_codewords}$."
        yield self._conclusion(bound_holds)

    @bound_holds.opening
    def _start_bound_holds(self, max_codewords: int) -> str:
        return f"Compare ${self.q}^{{{self.k}}}$ with {max_codewords}."

    def _conclusion(self, bound_holds: bool) -> str:
        code = f"code with ${self.q}^{{{self.k}}}$ words"
        if bound_holds:
            return f"So such a {code} may exist: this bound does not rule it out, and does not promise it."
        return f"So such a {code} cannot exist."

    @step(
        "Perfect",
        YesOrNo(),
        lambda self: f"Would ${self.q}^{{{self.k}}}$ words meet the bound exactly, making the code perfect?",
        weight=0.5,
        when=lambda self: self.has_k,
        hint="A code is perfect when its balls fill the space exactly.",
    )
    def is_perfect(self, ball_size: int) -> bool:
        return self.q**self.k * ball_size == self.space

    @is_perfect.route
    def _from_the_bound(self, max_codewords: int, divides_space: bool) -> bool:
        return divides_space and self.q**self.k == max_codewords

    @is_perfect.working
    def _equality(self, ball_size: int, bound_holds: bool, is_perfect: bool) -> Iterator[Block]:
        checks = self.n - self.k
        yield (
            "The balls fill the space exactly when each has"
            f" ${self.q}^{{{self.n} - {self.k}}} = {self.q**checks}$ words."
            f" They {'do' if is_perfect else f'have {ball_size}'}."
        )
        if not bound_holds:
            yield "They would overfill it, so the code cannot exist."
        else:
            yield f"So the code may exist, and would {'' if is_perfect else 'not '}be perfect."

    @is_perfect.opening
    def _start_is_perfect(self, ball_size: int) -> str:
        return rf"Compare ${self.q}^{{{self.k}}} \cdot {ball_size}$ with ${self.q}^{{{self.n}}}$."
