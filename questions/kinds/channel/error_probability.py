from collections.abc import Iterator, Sequence
from fractions import Fraction
from random import Random
from typing import Any

from engine import bounds
from engine.channel import probability
from engine.coset_leaders import leader_weights, syndrome_table
from questions import properties
from questions.answers.reals import AReal
from questions.answers.weights import AWeightDistribution
from questions.display.blocks import Block, Table
from questions.display.rows import MOST_ROWS
from questions.given import Given
from questions.kind import Option
from questions.kinds.matrix_codes.codes import matrix_options, size_options
from questions.kinds.matrix_codes.steps import Weights
from questions.step import step

_LONGEST = 32
_FINEST = 10**6


class ErrorProbability(Weights):
    """Find the chances of an undetected error and of right decoding on a binary symmetric channel."""

    name = "channel.error-probability"
    title = "Error probabilities on a binary symmetric channel"
    topic = "basics"
    givens = "q (which is 2), generator or check, p, [tolerance (a number or a percentage; exact by default)]"
    options = (
        {name: option for name, option in size_options("6", "3", "2").items() if name != "modulus"}
        | matrix_options("standard")
        | {
            "p": Option("0.05|0.08|0.1|0.12|0.15", "The chance that a bit is flipped."),
            "tolerance": Option(
                "0.00001",
                "How far a probability may be from the true one: a number, a percentage of it, or 0.",
            ),
        }
    )

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        if self.field.q != 2 or self.code.n > _LONGEST:
            raise ValueError(f"The code must be binary, and of length at most {_LONGEST}.")
        self.p = given.read("p", AReal())
        if not 0 < 2 * self.p <= 1 or self.p.denominator > _FINEST:
            raise ValueError("p must be above 0 and at most 1/2, with at most six decimal places.")
        self.chance = AReal()
        if "tolerance" in given:
            self.chance = AReal(given.read("tolerance", AReal()), relative="%" in given.raw("tolerance"))
        if self.chance.tolerance and self.chance.tolerance * _FINEST < 1:
            raise ValueError(
                "tolerance must be at least 0.000001, or 0 for exact answers. For small probabilities, give a"
                " percentage, such as 0.01%."
            )

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        return super().draw(options, rng) | {
            name: options.raw(name) for name in ("p", "tolerance") if name in options
        }

    def wording(self) -> Iterator[Block]:
        yield from self.the_code()
        tolerance = self.chance.tolerance
        margin = f"${self._text(tolerance)}$"
        if self.chance.relative:
            margin = f"${self._text(100 * tolerance)}$% of its value"
        yield (
            "A codeword is sent over a channel that flips each bit, independently, with probability"
            f" $p = {self._text(self.p)}$. Give each probability"
            f" {f'to within {margin}' if tolerance else 'exactly'}."
        )

    def is_trivial(self) -> bool:
        undetected = self._chance((0, *self.code.weights[1:]))
        return super().is_trivial() or (not self.chance.relative and undetected < 10 * self.chance.tolerance)

    @step(
        "Undetected error",
        lambda self: self.chance,
        "What is the chance that errors happen and go undetected?",
        weight=2,
        hint="An error goes undetected when it is a non-zero codeword. Add the chances of those.",
    )
    def undetected_error(self, weights: Sequence[int]) -> Fraction:
        return self._chance((0, *weights[1:]))

    @undetected_error.mistake("zero word counted", "If no bit is flipped, there is no error to miss.")
    def _with_zero(self, weights: Sequence[int]) -> Fraction:
        return self._chance(weights)

    @undetected_error.mistake(
        "right bits ignored", "A given error also needs all the other bits to arrive unchanged."
    )
    def _flips_only(self, weights: Sequence[int]) -> Fraction:
        return sum((count * self.p**i for i, count in enumerate(weights) if i), Fraction(0))

    @undetected_error.working
    def _codewords(self, weights: Sequence[int]) -> Iterator[Block]:
        yield "An error goes undetected exactly when it is a non-zero codeword."
        yield self._terms((0, *weights[1:]))

    @undetected_error.opening
    def _start_undetected_error(self) -> str:
        return (
            f"One error of weight $i$ has the chance $({self._text(self.p)})^i "
            f"({self._text(1 - self.p)})^{{{self.code.n} - i}}$."
        )

    @step(
        "Weights of the leaders",
        lambda self: AWeightDistribution(self.code.n, may_stop=True),
        "How many cosets have a leader of weight 0, of weight 1, and so on?",
        weight=2,
        effort=sum,
        hint="Take the words in order of weight, and keep each one whose syndrome is new.",
    )
    def leader_weights(self) -> list[int]:
        return leader_weights(self.code.check)

    @leader_weights.mistake(
        "only the guaranteed leaders",
        "Every coset has a leader, even one heavier than the errors that are always corrected.",
    )
    def _guaranteed(self) -> list[int]:
        return bounds.sphere_sizes(2, self.code.n, (self.code.distance - 1) // 2)

    @leader_weights.working
    def _leaders(self, leader_weights: Sequence[int]) -> Iterator[Block]:
        leaders = list(syndrome_table(self.code.check).values())
        yield (
            "Take the words in order of weight, keeping each that is in a new coset, until all"
            f" {len(leaders)} cosets have a leader."
        )
        if len(leaders) <= MOST_ROWS:
            yield ", ".join(f"${self.tex(leader)}$" for leader in leaders) + "."
        counts = (f"{count} of weight {weight}" for weight, count in enumerate(leader_weights) if count)
        yield f"That makes {', '.join(counts)}."

    @leader_weights.opening
    def _start_leader_weights(self) -> str:
        return f"Start with the zero word, and the {self.code.n} words of weight 1."

    @leader_weights.reason
    def _check_leader_weights(self, answer: Sequence[int]) -> str | None:
        return properties.not_all_counted(answer, self.code.dual.size, "cosets")

    @step(
        "Right decoding",
        lambda self: self.chance,
        "A decoder uses a full standard array, with one leader for every coset. What is the chance that it"
        " finds the codeword that was sent?",
        weight=2,
        hint="The decoder is right when the error is a coset leader. Add the chances of those.",
    )
    def right_decoding(self, leader_weights: Sequence[int]) -> Fraction:
        return self._chance(leader_weights)

    @right_decoding.mistake("chance of failure", "That is the chance that the decoder is wrong.")
    def _complement(self, right_decoding: Fraction) -> Fraction:
        return 1 - right_decoding

    @right_decoding.working
    def _leaders_sent(self, leader_weights: Sequence[int]) -> Iterator[Block]:
        yield "The decoder is right exactly when the error is one of its coset leaders."
        yield self._terms(leader_weights)

    @right_decoding.opening
    def _start_right_decoding(self) -> str:
        return (
            f"One error of weight $i$ has the chance $({self._text(self.p)})^i "
            f"({self._text(1 - self.p)})^{{{self.code.n} - i}}$."
        )

    def _chance(self, counts: Sequence[int]) -> Fraction:
        return probability(counts, self.code.n, self.p)

    def _text(self, chance: Fraction) -> str:
        return self.chance.write(chance, self.tex)

    def _terms(self, counts: Sequence[int]) -> Table:
        p, other, n = self._text(self.p), self._text(1 - self.p), self.code.n
        rows = [
            [
                str(i),
                rf"${count} \cdot ({p})^{{{i}}} ({other})^{{{n - i}}}$",
                f"${self._text(self._chance([0] * i + [count]))}$",
            ]
            for i, count in enumerate(counts)
            if count
        ]
        total = ["Sum", "", f"${self._text(self._chance(counts))}$"]
        return Table(["Weight", "Term", "Value"], [*rows, total], "grid", [len(rows)], [len(rows)])
