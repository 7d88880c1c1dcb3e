from collections.abc import Iterator
from random import Random
from typing import Any

from engine.coset_leaders import leaders, syndrome_table
from engine.word import Word
from questions.answers import ACount
from questions.answers.arrays import ACosetTable, AStandardArray, ASyndromeTable, Rows
from questions.display.blocks import Block, Table
from questions.given import Given
from questions.kind import Option
from questions.kinds.matrix_codes.codes import (
    check_text,
    draw_code,
    draw_matrix,
    matrix_options,
    size_options,
)
from questions.kinds.matrix_codes.steps import CosetCount
from questions.step import step

_LAYOUTS = ("array", "syndromes")
_MOST_WORDS = 512


class StandardArray(CosetCount):
    """Write a standard array or syndrome table, with any valid leaders, and find the covering radius."""

    name = "linear.standard-array"
    title = "Standard array and covering radius"
    givens = "field, generator or check, [layout]"
    options = (
        size_options("5", "2", "2")
        | matrix_options("shuffled")
        | {
            "layout": Option(
                "array",
                "`array`, or `syndromes` for a table of leaders and their syndromes, which needs `check`.",
            )
        }
    )

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.is_array = given.choice("layout", _LAYOUTS) == "array"
        if self.has_generator and not self.is_array:
            raise ValueError("Syndromes depend on the check matrix, so give check rather than generator.")
        self.check = self.code.check if self.has_generator else self.matrix
        if (
            self.field.q ** (self.code.n - self.code.k) * (self.code.size if self.is_array else 2)
            > _MOST_WORDS
        ):
            raise ValueError(
                f"The table would have more than {_MOST_WORDS} words, which is too many to type."
            )
        self.form: ACosetTable = (AStandardArray if self.is_array else ASyndromeTable)(self.check)

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        if options.choice("layout", _LAYOUTS) == "array":
            return super().draw(options, rng)
        code = draw_code(options, rng)
        check = check_text(draw_matrix(code, "check", options, rng), options)
        return {"field": code.field, "check": check, "layout": "syndromes"}

    def wording(self) -> Iterator[Block]:
        yield from self.the_code()
        task = (
            "a standard array"
            if self.is_array
            else f"a table of coset leaders $e$ and their syndromes ${self.vectors.syndrome('e')}$"
        )
        yield f"Write out {task}. Where several words could lead a coset, choose any one."

    @step(
        "Table",
        lambda self: self.form,
        lambda self: (
            "Give the array. Put the codewords in the first row, zero first. Start each other row with a"
            " coset leader, and under each codeword put its sum with that leader."
            if self.is_array
            else "Give a leader and its syndrome for every coset, the code itself included."
        ),
        weight=6,
        effort=len,
        hint="Take a lightest word that is in no coset so far, as the leader of the next one.",
    )
    def table(self) -> list[list[Word]]:
        found = syndrome_table(self.check).items()
        return [
            self.code.coset(leader) if self.is_array else [leader, syndrome] for syndrome, leader in found
        ]

    @table.accepts
    def _any_leaders(self, answer: Rows, table: Rows) -> bool:
        return self.form.overlap(answer, table) == 1

    @table.symptom(
        "coset repeated",
        "Two of your leaders differ by a codeword. Each new leader must be a word that is in no earlier"
        " coset.",
    )
    def _repeated(self, answer: Rows) -> bool:
        return len({self.check @ row[0] for row in answer}) < len({row[0] for row in answer})

    @table.symptom(
        "not a leader", "One of your rows starts with a word that is not the lightest in its coset."
    )
    def _too_heavy(self, answer: Rows) -> bool:
        return not all(self.form.is_leader(row[0]) for row in answer)

    @table.working
    def _lightest_first(self, table: Rows) -> Iterator[Block]:
        if self.is_array:
            yield (
                "Start with the code. Then take a lightest word that has not yet appeared, add it to each"
                " codeword, and repeat."
            )
        else:
            yield "Take the words in order of weight, and keep each one whose syndrome is new."
        rows = []
        for leader, *_ in table:
            others = [word for word in leaders(self.check, self.check @ leader) if word != leader]
            rows.append(
                [f"${self.tex(leader)}$", str(leader.weight), f"${self.tex(others)}$" if others else ""]
            )
        yield Table(["Leader", "Weight", "Other valid leaders"], rows)

    @table.opening
    def _start_table(self) -> str:
        return f"The first leader is the zero word of length {self.code.n}. Go on with the words of weight 1."

    @table.reason
    def _check_table(self, answer: Rows) -> str | None:
        for number, (leader, *_) in enumerate(answer, start=1):
            if not self.form.is_leader(leader):
                return f"Row {number} starts with {self.writer(leader)}, and its coset has a lighter word."
        return None

    @step(
        "Covering radius",
        ACount(),
        "What is the covering radius of $C$?",
        hint="A word is as far from the code as the weight of its coset's leader.",
    )
    def covering_radius(self, table: Rows) -> int:
        return max(row[0].weight for row in table)

    @covering_radius.mistake(
        "packing radius",
        "That is how many errors are always corrected. The covering radius must reach every word.",
    )
    def _packing(self) -> int:
        return (self.code.distance - 1) // 2

    @covering_radius.working
    def _heaviest(self, covering_radius: int) -> Iterator[Block]:
        yield (
            "A word's distance from the code is the weight of its coset's leader, and the heaviest leader"
            f" has weight {covering_radius}."
        )

    @covering_radius.opening
    def _start_covering_radius(self, table: Rows) -> str:
        return f"Weigh the {len(table)} leaders in your table."

    @covering_radius.reason
    def _check_covering_radius(self, answer: int, covering_radius: int) -> str:
        if answer < covering_radius:
            return f"Some word is further than {answer} from every codeword."
        return f"Every word is nearer than {answer} to some codeword."
