from collections.abc import Iterator, Sequence
from random import Random
from typing import Any

from engine.codes.convolutional import ConvolutionalCode
from engine.fields import GF
from engine.poly import Poly
from engine.word import Word
from questions.answers import AWord
from questions.display.blocks import Block
from questions.display.trellis import trellis_section
from questions.given import Given
from questions.kinds.convolutional.encoder import MAX_INPUTS, Convolutional, joined
from questions.step import step


class EncodeConvolutional(Convolutional):
    """Run a message through a convolutional encoder of rate 1/n."""

    name = "convolutional.encode"
    title = "Encode with a convolutional code"
    givens = "generators, message, [termination: zero-tail or none]"

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.message = given.read("message", AWord(GF(2)))
        if len(self.message) > MAX_INPUTS:
            raise ValueError(f"The message can have {MAX_INPUTS} bits at most.")
        self.length = len(self.message) + self.tail

    @classmethod
    def draw(cls, options: Given, rng: Random) -> dict[str, Any]:
        message = Word.random(GF(2), options.integer("length", 1, MAX_INPUTS), rng)
        return cls.drawn_code(options) | {"message": message}

    def is_trivial(self) -> bool:
        return not 2 <= self.message.weight < len(self.message)

    def wording(self) -> Iterator[Block]:
        yield self.encoder_wording()
        yield f"Encode the message ${self.tex(self.message)}$."

    @step(
        "States",
        Convolutional.path_type,
        "List the state after each input.",
        anchor=True,
        hint="Each input enters the register on the left, and the last bit drops out.",
    )
    def states(self) -> list[Word]:
        return [Word(GF(2), state) for state in self.code.walk(self.message.symbols + (0,) * self.tail)]

    @states.route
    def _own_shifts(self, answer: Sequence[Word], states: Sequence[Word]) -> list[Word]:
        carried = [states[0]]
        for before, true in zip(answer, states[1:], strict=False):
            carried.append(Word(GF(2), (true.symbols[0], *before.symbols[:-1])))
        return carried

    @states.mistake("state written oldest first", "A state here starts with the most recent input bit.")
    def _oldest_first(self, states: Sequence[Word]) -> list[Word]:
        return [state.reversed() for state in states]

    @states.working
    def _shifts(self, states: Sequence[Word]) -> Iterator[Block]:
        moves = "".join(rf" \xrightarrow{{{state.symbols[0]}}} {self.tex(state)}" for state in states)
        yield f"Each input enters on the left, and the last bit drops: ${'0' * self.code.memory}{moves}$."
        if self.code.memory <= 3:
            yield "In the trellis, a solid branch is input 0 and a dashed one input 1. Each bears its output."
            yield trellis_section(self.code)

    @states.opening
    def _start_states(self) -> str:
        return (
            f"The register starts at ${'0' * self.code.memory}$, and the first input is "
            f"{self.message.symbols[0]}."
        )

    @states.reason
    def _check_states(self, answer: Sequence[Word], states: Sequence[Word]) -> str | None:
        for number, (state, true) in enumerate(zip(answer, states, strict=True), start=1):
            if state[0] is not true[0]:
                return f"State {number}, {self.writer(state)}, does not start with input {number}."
        return None

    @step(
        "Output",
        Convolutional.output_type,
        "Give the whole output, in the order sent.",
        weight=2,
        hint=(
            "For each input, each generator adds the bits that it taps: the new one, and those of the "
            "state before."
        ),
    )
    def output(self, states: Sequence[Word]) -> Word:
        return self.output_along(states)

    @output.mistake("generators swapped", "For each input, the bit from the first generator is sent first.")
    def _swapped(self, states: Sequence[Word]) -> Word:
        return joined([block[::-1] for block in self.code.outputs([state.symbols for state in states])])

    @output.mistake("taps reversed", "A generator's constant term taps the newest bit, not the oldest.")
    def _taps_reversed(self, states: Sequence[Word]) -> Word:
        mirrored = (Poly(GF(2), each.padded(self.code.memory + 1)[::-1]) for each in self.code.generators)
        return joined(ConvolutionalCode(tuple(mirrored)).outputs([state.symbols for state in states]))

    @output.working
    def _branches(self, states: Sequence[Word]) -> Iterator[Block]:
        return self.branch_table(states)

    @output.opening
    def _start_output(self) -> str:
        return (
            f"For the first block, the input is {self.message.symbols[0]} and the state before is "
            f"${'0' * self.code.memory}$."
        )
