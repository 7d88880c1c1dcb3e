"""Convolutional codes.

A state lists the register's bits, the most recent first. The variable of a generator stands for the delay.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from engine.codes.convolutional import Bits
from engine.codes.encoder import Encoder, Transition
from engine.fields import GF
from engine.poly import Poly
from engine.word import Word
from questions.composed.budget import charge, charge_words
from questions.composed.function import function
from questions.composed.functions.checks import require_between, require_binary, require_word
from questions.composed.values import Structure
from questions.display.blocks import Block, Table
from questions.display.trellis import bit_string
from questions.writing import Writer

_MOST_SHOWN = 32


@dataclass(frozen=True)
class Machine(Structure):
    noun = "an encoder"
    held: Encoder

    def literal(self, write: Callable[[Any], str]) -> str:
        return f"encoder({write(self.held.generators)}, {write(self.held.feedback)})"

    def shown(self, writer: Writer) -> str:
        below = writer(self.held.feedback, "D")
        entries = []
        for generator in self.held.generators:
            above = writer(generator, "D")
            if generator == self.held.feedback:
                entries.append("1")
            elif below == "1":
                entries.append(above)
            else:
                entries.append(rf"\frac{{{above}}}{{{below}}}" if writer.is_latex else f"({above})/({below})")
        return rf"\left({writer.joined(entries)}\right)" if writer.is_latex else f"({writer.joined(entries)})"

    def charge_steps(self, count: int) -> None:
        charge_words(count * (len(self.held.generators) + 2), self.held.memory + 4)


def _word(bits: Bits) -> Word:
    return Word(GF(2), bits)


@function()
def encoder(generators: Sequence[Poly], feedback: Poly | None = None) -> Machine:
    """A binary encoder of rate 1/n. With feedback, each output is the input times its generator over that.

    Example:
        free_distance(encoder([poly(GF(2), "1+D+D^2"), poly(GF(2), "1+D^2")])) == 5
    """
    require_between("The number of generators", len(generators), 1, 8)
    held = Encoder(tuple(generators), Poly(GF(2), [1]) if feedback is None else feedback)
    require_between("The memory", held.memory, 1, 16)
    return Machine(held)


@function()
def states(encoder: Machine) -> list[Word]:
    """The states, in their order as binary numbers.

    Example:
        states(encoder([poly(GF(2), "1+D^2")])) == words(GF(2), "00, 01, 10, 11")
    """
    charge_words(2**encoder.held.memory, encoder.held.memory)
    return list(map(_word, encoder.held.states))


def _step(encoder: Machine, state: Word, bit: int) -> Transition:
    require_word(state, GF(2), encoder.held.memory)
    require_between("The input", bit, 0, 1)
    encoder.charge_steps(1)
    return encoder.held.step(state.symbols, bit)


@function(hint="The new bit enters at the front of the register, and the oldest drops out.")
def next_state(encoder: Machine, state: Word, bit: int) -> Word:
    """The state after one more input.

    Example:
        next_state(encoder([poly(GF(2), "1+D^2")]), word(GF(2), "01"), 1) == word(GF(2), "10")
    """
    return _word(_step(encoder, state, bit).following)


@function(hint="For each generator, add the bits at its taps.")
def branch_output(encoder: Machine, state: Word, bit: int) -> Word:
    """The outputs for one input, one for each generator.

    Example:
        branch_output(encoder([poly(GF(2), "1+D")]), word(GF(2), "1"), 1) == word(GF(2), "0")
    """
    return _word(_step(encoder, state, bit).output)


def _run(encoder: Machine, message: Word, terminate: bool) -> list[Transition]:
    require_binary(message)
    encoder.charge_steps(len(message) + encoder.held.memory)
    return encoder.held.run(message.symbols, terminate)


@function(hint="Clock the bits through the register, writing down the outputs at each step.")
def encoder_output(encoder: Machine, message: Word, terminate: bool = True) -> Word:
    """The outputs in turn, from the zero state. To terminate is to add the inputs that empty the register.

    Example:
        encoder_output(encoder([poly(GF(2), "1+D^2")]), word(GF(2), "11")) == word(GF(2), "1111")
    """
    return _word(tuple(bit for move in _run(encoder, message, terminate) for bit in move.output))


@function(hint="Clock the bits through the register.")
def encoder_path(encoder: Machine, message: Word, terminate: bool = True) -> list[Word]:
    """The state after each input.

    Example:
        encoder_path(encoder([poly(GF(2), "1+D^2")]), word(GF(2), "1")) == words(GF(2), "10, 01, 00")
    """
    return [_word(move.following) for move in _run(encoder, message, terminate)]


def _moves_table(moves: Sequence[Transition]) -> Table:
    rows = [
        [bit_string(move.state), str(move.bit), bit_string(move.following), bit_string(move.output)]
        for move in moves[:_MOST_SHOWN]
    ]
    return Table(["State", "Input", "Next", "Output"], rows)


@encoder_output.working
@encoder_path.working
def _clocked(
    tex: Writer, result: object, encoder: Machine, message: Word, terminate: bool
) -> Iterator[Block]:
    yield "Start from the zero state, and take one input at each clock."
    yield _moves_table(_run(encoder, message, terminate))


@function(hint="Choose each input so that it cancels the feedback.")
def tail_bits(encoder: Machine, message: Word) -> Word:
    """The inputs that bring the encoder back to the zero state after a message.

    Example:
        tail_bits(encoder([poly(GF(2), "1")], poly(GF(2), "1+D+D^2")), word(GF(2), "1")) == word(GF(2), "11")
    """
    return _word(tuple(move.bit for move in _run(encoder, message, True)[len(message) :]))


@tail_bits.working
def _flushed(tex: Writer, result: Word, encoder: Machine, message: Word) -> Iterator[Block]:
    yield "An input equal to the feedback shifts a 0 into the register."
    yield _moves_table(_run(encoder, message, True)[len(message) :])


@function(hint="Find the greatest common divisor of the generators.")
def is_catastrophic(encoder: Machine) -> bool:
    """Whether some input of infinite weight gives an output of finite weight.

    Example:
        is_catastrophic(encoder([poly(GF(2), "1+D"), poly(GF(2), "1+D^2")]))
    """
    encoder.charge_steps(50)
    return encoder.held.is_catastrophic


@is_catastrophic.working
def _massey_sain(tex: Writer, result: bool, encoder: Machine) -> Iterator[Block]:
    if encoder.held.feedback.degree == 0:
        yield (
            "An encoder without feedback is catastrophic unless the greatest common divisor of its"
            " generators is"
            f" a power of $D$. Here it is ${tex(encoder.held.common_factor, 'D')}$."
        )


@function(hint="In the state diagram, find the lightest path that leaves the zero state and returns.")
def free_distance(encoder: Machine) -> int:
    """The least weight of a path that leaves the zero state and returns to it.

    Example:
        free_distance(encoder([poly(GF(2), "1+D+D^3"), poly(GF(2), "1+D+D^2+D^3")])) == 6
    """
    encoder.charge_steps(2 ** (encoder.held.memory + 1))
    return encoder.held.free_distance


@free_distance.working
def _lightest_path(tex: Writer, result: int, encoder: Machine) -> Iterator[Block]:
    yield f"No path that leaves the zero state and returns is lighter than this one, of weight {result}:"
    yield _moves_table(encoder.held.lightest_detour)


@function()
def state_table(encoder: Machine) -> Table:
    """For a placeholder: the next state and the output, for each state and input.

    Example:
        state_table(encoder([poly(GF(2), "1+D")])) != state_table(encoder([poly(GF(2), "D")]))
    """
    require_between("The memory of a table", encoder.held.memory, 1, 4)
    charge(5000)
    return _moves_table(encoder.held.transitions)
