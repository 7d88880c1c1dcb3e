from collections.abc import Iterator, Sequence
from itertools import islice, pairwise
from random import Random
from typing import Any

from engine.codes.convolutional import Bits, Metrics
from engine.fields import GF
from engine.word import Word
from questions.answers import AWord, ListOf
from questions.answers.grids import Headings
from questions.answers.trellises import AMetric, PathMetrics
from questions.display.blocks import Block, Table
from questions.display.trellis import bit_string, trellis, trellis_section
from questions.given import Given
from questions.kind import Option
from questions.kinds.arithmetic.words import with_one_bit_flipped
from questions.kinds.convolutional.encoder import MAX_INPUTS, Convolutional, joined, read_code
from questions.step import step

_MAX_MEMORY = 4


class DecodeViterbi(Convolutional):
    """Decode a convolutional code by Viterbi's algorithm, with hard decisions. Any best path is right."""

    name = "convolutional.viterbi"
    title = "Decode by Viterbi's algorithm"
    givens = "generators, received, [termination: zero-tail or none]"
    options = Convolutional.options | {
        "length": Option("5", "The number of message bits."),
        "errors": Option("2", "The number of bits received wrongly."),
    }

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        if self.code.memory > _MAX_MEMORY:
            raise ValueError(f"A trellis to decode by hand has memory {_MAX_MEMORY} at most.")
        self.received = given.read("received", AWord(GF(2)))
        size = len(self.code.generators)
        self.length, spare = divmod(len(self.received), size)
        if spare or not self.tail < self.length <= MAX_INPUTS + self.tail:
            raise ValueError(
                f"received must be from {self.tail + 1} to {MAX_INPUTS + self.tail} blocks of {size} bits."
            )
        self.blocks = self._blocks_of(self.received)

    def _blocks_of(self, word: Word) -> list[Bits]:
        size = len(self.code.generators)
        return [word.symbols[start : start + size] for start in range(0, len(word), size)]

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        code, tail = read_code(options)
        length = options.integer("length", 1, MAX_INPUTS)
        message = Word.random(GF(2), length, rng, weight=rng.randint(min(2, length), length))
        sent = joined(code.outputs(code.walk(message.symbols + (0,) * tail)))
        error = Word.random(GF(2), len(sent), rng, weight=options.integer("errors", 0))
        return cls.drawn_code(options) | {"received": sent + error}

    def wording(self) -> Iterator[Block]:
        yield self.encoder_wording()
        if self.code.memory <= 3:
            yield "In its trellis, a solid branch is input 0 and a dashed one input 1. Each bears its output."
            yield trellis_section(self.code)
        blocks = r"\;".join(map(bit_string, self.blocks))
        yield f"Decode ${blocks}$ by Viterbi's algorithm, with Hamming distance as the metric."

    def _metrics_type(self) -> PathMetrics:
        states = tuple(map(bit_string, self.code.states))
        return PathMetrics(ListOf(AMetric(), len(states)), self.length, headings=Headings("Block #", states))

    def _metrics_prompt(self) -> str:
        states = ", ".join(map(bit_string, self.code.states))
        return f"After each block, give the least distance of a path to each of the states {states}."

    @step(
        "Path metrics",
        _metrics_type,
        _metrics_prompt,
        weight=4,
        anchor=True,
        hint=(
            "For each state, add each entering branch's distance from the block to the metric that it "
            "leaves, and keep the least."
        ),
    )
    def metrics(self) -> list[Metrics]:
        return self.code.path_metrics(self.blocks, self.tail)

    @metrics.accepts
    def _with_whole_tail(self, answer: Sequence[Metrics]) -> bool:
        return list(map(list, answer)) == self.code.path_metrics(self.blocks, 0)

    @metrics.route
    def _own_columns(self, answer: Sequence[Metrics], metrics: Sequence[Metrics]) -> list[Metrics]:
        carried: list[Metrics] = []
        for time, before in enumerate([self.code.start, *answer[:-1]]):
            is_tail = time >= self.length - self.tail
            column: list[int | None] = []
            for state, written, true in zip(self.code.states, answer[time], metrics[time], strict=True):
                totals = self.code.entering(state, self.blocks[time], before).values()
                # The tail's other states may be left out. A state that the student lost is still owed.
                is_left_out = is_tail and state[0] and written is None
                column.append(None if is_left_out else min(totals, default=true))
            carried.append(column)
        return carried

    @metrics.misread
    def _one_bit_off(self, answer: Sequence[Metrics]) -> bool:
        columns = [list(column) for column in answer]
        words = with_one_bit_flipped(self.received)
        return any(columns == self.code.path_metrics(self._blocks_of(word), self.tail) for word in words)

    @metrics.mistake(
        "a row for each state", "Give a group of metrics for each block, with the states in order."
    )
    def _transposed(self, metrics: Sequence[Metrics]) -> list[tuple[int | None, ...]]:
        return list(zip(*metrics, strict=True))

    @metrics.working
    def _comparisons(self) -> Iterator[Block]:
        yield "Add each branch's distance from the block to the metric that it leaves, and keep the least."
        metrics = self.code.path_metrics(self.blocks, self.tail)
        rows = []
        for block, before, column in zip(self.blocks, [self.code.start, *metrics], metrics, strict=False):
            row = [bit_string(block)]
            for state, metric in zip(self.code.states, column, strict=True):
                totals = list(self.code.entering(state, block, before).values())
                choice = f"min({', '.join(map(str, totals))}) = " if len(totals) > 1 else ""
                row.append("" if metric is None else f"{choice}**{metric}**")
            rows.append(row)
        yield Table(["Block", *(f"State {bit_string(state)}" for state in self.code.states)], rows)

    @metrics.opening
    def _start_metrics(self) -> str:
        return (
            "Only the zero state has a metric at first, 0. Compare its two branches with "
            f"${bit_string(self.blocks[0])}$."
        )

    @step(
        "Best path",
        Convolutional.path_type,
        "Trace back a best path, and list its state after each block.",
        weight=2,
        hint="Start from the end, and go back along a branch that gave each minimum.",
    )
    def path(self, metrics: Sequence[Metrics]) -> list[Word]:
        return next(self._best_paths(metrics))

    @path.alternatives()
    def _best_paths(self, metrics: Sequence[Metrics]) -> Iterator[list[Word]]:
        for path in islice(self.code.best_paths(self.blocks, metrics, self.tail), 256):
            yield [Word(GF(2), state) for state in path]

    @path.accepts
    def _is_best(self, answer: Sequence[Word], metrics: Sequence[Metrics]) -> bool:
        return self.code.is_best([state.symbols for state in answer], self.blocks, metrics, self.tail)

    @path.misread
    def _best_if_misread(self, answer: Sequence[Word], metrics: Sequence[Metrics]) -> bool:
        states = [state.symbols for state in answer]
        words = with_one_bit_flipped(self.received)
        return any(self.code.is_best(states, self._blocks_of(word), metrics, self.tail) for word in words)

    @path.symptom(
        "path does not end at zero", "The tail clears the register, so trace back from the zero state."
    )
    def _ends_elsewhere(self, answer: Sequence[Word]) -> bool:
        return bool(self.tail and answer[-1].weight)

    @path.working
    def _traceback(self, metrics: Sequence[Metrics], path: Sequence[Word]) -> Iterator[Block]:
        end = "the zero state" if self.tail else "a state of least metric"
        yield f"Start from {end} at the end, and go back along a branch that gave each minimum."
        yield trellis(self.code, self.blocks, metrics, [state.symbols for state in path])

    @path.opening
    def _start_path(self, metrics: Sequence[Metrics]) -> str:
        end = "the zero state" if self.tail else "a state of least metric"
        return (
            f"Start from {end} after block {len(metrics)}, where your metrics are "
            f"${ListOf(AMetric()).write(metrics[-1], self.tex)}$."
        )

    @path.reason
    def _check_path(self, answer: Sequence[Word]) -> str:
        states = [self.code.states[0], *(state.symbols for state in answer)]
        for number, (before, after) in enumerate(pairwise(states), start=1):
            if after[1:] != before[:-1]:
                return f"In block {number}, no branch leads from {bit_string(before)} to {bit_string(after)}."
        distance = (self.output_along(answer) - self.received).weight
        return f"Your path is at distance {distance} from the received word, and is not a best one."

    @step(
        "Codeword",
        Convolutional.output_type,
        "Give the output along your path.",
        hint="Read the output on each branch of your path.",
    )
    def codeword(self, path: Sequence[Word]) -> Word:
        return self.output_along(path)

    @codeword.working
    def _branches(self, path: Sequence[Word]) -> Iterator[Block]:
        return self.branch_table(path)

    @codeword.opening
    def _start_codeword(self, path: Sequence[Word]) -> str:
        return f"The first branch goes from ${'0' * self.code.memory}$ to ${self.tex(path[0])}$."

    @codeword.reason
    def _check_codeword(self, answer: Word, codeword: Word) -> str:
        block = (answer - codeword).support[0] // len(self.code.generators)
        return f"Block {block + 1} of your word is not the output on that branch of the path."

    @step(
        "Message",
        lambda self: AWord(GF(2), self.length - self.tail),
        "Give the message, with no tail.",
        hint="Each input is the first bit of the state that it leads to.",
    )
    def message(self, path: Sequence[Word]) -> Word:
        return Word.of(GF(2), (state[0] for state in path[: self.length - self.tail]))

    @message.working
    def _inputs(self, path: Sequence[Word], message: Word) -> Iterator[Block]:
        states = (
            rf"\mathbf{{{state.symbols[0]}}}{bit_string(state.symbols[1:])}" for state in path[: len(message)]
        )
        yield (
            "Each input is the first bit of the state that it leads to. The states "
            f"${self.tex.joined(states)}$ give ${bit_string(message.symbols)}$."
        )

    @message.opening
    def _start_message(self, path: Sequence[Word]) -> str:
        return f"Your path starts with the state ${self.tex(path[0])}$."

    @message.reason
    def _check_message(self, answer: Word) -> str:
        sent = joined(self.code.outputs(self.code.walk(answer.symbols + (0,) * self.tail)))
        return (
            f"Your message encodes as {self.writer(sent)}, at distance {(sent - self.received).weight} "
            "from the received word."
        )
