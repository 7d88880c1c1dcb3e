"""What the two convolutional kinds share: the encoder, and how it is stated."""

from collections.abc import Iterator, Sequence
from typing import Any

from engine.codes.convolutional import Bits, ConvolutionalCode
from engine.fields import GF
from engine.word import Word
from questions.answers import APolynomial, AWord
from questions.answers.numbered import Taps
from questions.answers.trellises import AStatePath
from questions.display.blocks import Block, Table
from questions.display.trellis import bit_string
from questions.given import Given
from questions.kind import Kind, Option

MAX_INPUTS = 64
MAX_MEMORY = 6


def read_code(given: Given) -> tuple[ConvolutionalCode, int]:
    """The code, and the number of zeros that follow a message."""
    generators = tuple(given.read("generators", Taps(APolynomial(GF(2), expanded=False, letter="D"))))
    if not 2 <= len(generators) <= 4 or not all(generators):
        raise ValueError("generators must be from 2 to 4 polynomials, none of them zero.")
    code = ConvolutionalCode(generators)
    if not 1 <= code.memory <= MAX_MEMORY:
        raise ValueError(f"The highest degree among the generators must be from 1 to {MAX_MEMORY}.")
    return code, code.memory * (given.choice("termination", ["zero-tail", "none"]) == "zero-tail")


def joined(blocks: Sequence[Bits]) -> Word:
    return Word(GF(2), tuple(bit for block in blocks for bit in block))


class Convolutional(Kind):
    topic = "convolutional"
    own_work = True
    options = {
        "generators": Option(
            "1+D+D^2, 1+D^2", "A polynomial for each output bit, or octal numbers, as 7, 5."
        ),
        "length": Option("6", "The number of message bits."),
        "termination": Option("zero-tail", "`zero-tail` returns the register to zero, and `none` does not."),
    }
    # The number of inputs, the tail included.
    length: int

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.code, self.tail = read_code(given)

    @staticmethod
    def drawn_code(options: Given) -> dict[str, Any]:
        return {name: options.raw(name) for name in ("generators", "termination") if name in options}

    def encoder_wording(self) -> str:
        names = (
            f"$g_{index}(D) = {self.tex(each, 'D')}$" for index, each in enumerate(self.code.generators, 1)
        )
        zeros = f"{self.tail} zeros" if self.tail > 1 else "a zero"
        ending = f"is followed by {zeros}, to clear the register" if self.tail else "has no tail"
        return (
            f"A binary convolutional encoder has the generators {', '.join(names)}, and sends one bit from "
            "each, in that order, for every input. Its state is its register, most recent bit first, and "
            f"starts at ${bit_string(self.code.states[0])}$. The message enters from the left and {ending}."
        )

    def path_type(self) -> AStatePath:
        return AStatePath(AWord(GF(2), self.code.memory), self.length)

    def output_type(self) -> AWord:
        return AWord(GF(2), self.length * len(self.code.generators))

    def output_along(self, path: Sequence[Word]) -> Word:
        return joined(self.code.outputs([state.symbols for state in path]))

    def branch_table(self, path: Sequence[Word]) -> Iterator[Block]:
        states = [state.symbols for state in path]
        before = [self.code.states[0], *states[:-1]]
        yield "The term $D^i$ of a generator taps the input of $i$ steps ago. Add the tapped bits modulo 2:"
        branches = zip(states, before, self.code.outputs(states), strict=True)
        rows = [
            [str(state[0]), bit_string(earlier), bit_string(output)] for state, earlier, output in branches
        ]
        yield Table(["Input", "State before", "Output"], rows)
