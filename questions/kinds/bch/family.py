from collections.abc import Iterator, Sequence
from random import Random
from typing import Any

from engine.codes.bch import family
from engine.integers import prime_power
from questions.answers import ACount, SetOf, TupleOf
from questions.display.blocks import Block, Table
from questions.given import Given
from questions.kind import Kind, Option
from questions.step import step

Codes = Sequence[tuple[int, ...]]
_MOST_ROWS = 64


class Family(Kind):
    """List every narrow-sense primitive BCH code from one field, with its dimension and designed t."""

    name = "bch.family"
    title = "All the BCH codes from one field"
    topic = "bch"
    givens = "q"
    options = {"q": Option("25|27|32", "The size of the field of the roots.")}

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.q = given.field_size()
        self.p = prime_power(self.q)[0]
        if self.q < 4:
            raise ValueError("A BCH code that corrects an error needs q to be at least 4.")
        self.rows = family(self.p, self.q - 1)
        if len({row.k for row in self.rows}) > 500:
            raise ValueError(f"GF({self.q}) gives more than 500 codes, which is too many to list.")

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        return {"q": options.field_size()}

    def wording(self) -> Iterator[Block]:
        a = self.notation.symbol
        yield (
            rf"Let ${a}$ be a primitive element of $\mathrm{{GF}}({self.q})$. The BCH code of "
            f"length {self.q - 1} "
            rf"over $\mathrm{{GF}}({self.p})$ that is designed to correct $t$ errors has the roots "
            rf"${a}, {a}^2, \ldots, {a}^{{2t}}$. Find all such codes with $t \ge 1$, other "
            "than the zero code."
        )

    @step(
        "Codes",
        SetOf(TupleOf(ACount(), 2)),
        "Give each code as a pair $(k, t)$: its dimension, and the greatest $t$ that it is designed for.",
        weight=4,
        effort=lambda codes: min(2, len(codes)),
        hint=(
            "Raise $t$ a step at a time. Each new cyclotomic coset among the roots lowers $k$ by its size."
        ),
    )
    def codes(self) -> Codes:
        return tuple({row.k: row.t for row in self.rows}.items())

    @codes.mistake("least t", "Where several values of t give one code, it corrects the greatest of them.")
    def _least(self) -> Codes:
        return tuple({row.k: row.t for row in reversed(self.rows)}.items())

    @codes.mistake("one code for each t", "Two values of t give the same code when they give the same roots.")
    def _every_t(self) -> Codes:
        return [(row.k, row.t) for row in self.rows]

    @codes.mistake("pairs reversed", "Each pair has the dimension first.")
    def _swapped(self, codes: Codes) -> Codes:
        return [pair[::-1] for pair in codes]

    @codes.working
    def _growing(self, codes: Codes) -> Iterator[Block]:
        yield (
            "Raise $t$ a step at a time. An exponent that is new brings its whole cyclotomic "
            f"coset of {self.p} "
            f"modulo {self.q - 1}, and $k$ falls by the coset's size. Keep the last row for each $k$."
        )
        rows = self.rows[:_MOST_ROWS]
        cells = [
            [
                f"${row.t}$",
                ", ".join(f"${self.tex.braced(self.tex(c))}$" for c in row.new_cosets) or "none",
                f"${row.k}$",
            ]
            for row in rows
        ]
        kept = [index for index, row in enumerate(rows) if (row.k, row.t) in codes]
        yield Table(["$t$", "New cosets", "$k$"], cells, highlighted=kept)
        if len(rows) < len(self.rows):
            yield f"Carry on in the same way up to $t = {self.rows[-1].t}$."

    @codes.opening
    def _start_codes(self) -> str:
        return f"For $t = 1$, find the cosets of 1 and 2, multiplying by {self.p} modulo {self.q - 1}."

    @codes.reason
    def _check_codes(self, answer: Codes) -> str | None:
        dimensions = {row.t: row.k for row in self.rows}
        for k, t in answer:
            if dimensions.get(t) != k:
                return f"The roots for t = {t} do not leave a dimension of {k}."
        return None

    @step(
        "Number of codes",
        ACount(),
        "How many different codes is that?",
        hint="Codes of different dimension are different, and each dimension has one.",
    )
    def count(self, codes: Codes) -> int:
        return len(codes)

    @count.mistake("one code for each t", "Two values of t give the same code when they give the same roots.")
    def _values_of_t(self) -> int:
        return len(self.rows)

    @count.working
    def _counting(self, count: int) -> Iterator[Block]:
        yield f"There is one code for each dimension in the table: {count} in all."

    @count.opening
    def _start_count(self, codes: Codes) -> str:
        return f"Count the pairs ${self.tex(list(map(str, codes)))}$."
