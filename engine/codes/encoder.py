"""A binary convolutional encoder of rate 1/n as a machine with states, with or without feedback.

A state is the register's bits, the most recent first.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from heapq import heappop, heappush
from itertools import product
from typing import NamedTuple

from engine.codes.convolutional import Bits
from engine.poly import Poly


class Transition(NamedTuple):
    state: Bits
    bit: int
    following: Bits
    output: Bits


@dataclass(frozen=True)
class Encoder:
    """Each output is the input times a generator, over the feedback polynomial, which is 1 for none.

    >>> from engine.fields import GF
    >>> seven, five = Poly(GF(2), (1, 1, 1)), Poly(GF(2), (1, 0, 1))
    >>> recursive = Encoder((seven, five), feedback=seven)
    >>> [move.output[1] for move in recursive.run([1, 0, 0, 0, 0, 0, 0])]
    [1, 1, 1, 0, 1, 1, 0]
    >>> recursive.free_distance
    5
    """

    generators: tuple[Poly, ...]
    feedback: Poly

    def __post_init__(self) -> None:
        if not self.generators or not all(self.generators):
            raise ValueError("An encoder needs a generator for each output, and none can be zero.")
        if any(each.field.q != 2 for each in (*self.generators, self.feedback)):
            raise ValueError("An encoder's polynomials must be binary.")
        if not self.feedback.coefficient(0):
            raise ValueError("The feedback polynomial must have the constant term 1.")

    @cached_property
    def memory(self) -> int:
        return max(each.degree for each in (*self.generators, self.feedback))

    @property
    def states(self) -> list[Bits]:
        return list(product((0, 1), repeat=self.memory))

    def _tapped(self, polynomial: Poly, register: Bits) -> int:
        return polynomial.field.dot(polynomial.padded(self.memory + 1), register)

    def fed_back(self, state: Bits) -> int:
        """As an input, this shifts a zero into the register."""
        return self._tapped(self.feedback, (0, *state))

    def step(self, state: Bits, bit: int) -> Transition:
        register = (bit ^ self.fed_back(state), *state)
        output = tuple(self._tapped(generator, register) for generator in self.generators)
        return Transition(state, bit, register[:-1], output)

    @cached_property
    def transitions(self) -> list[Transition]:
        return [self.step(state, bit) for state, bit in product(self.states, (0, 1))]

    def run(self, inputs: Sequence[int], terminate: bool = False) -> list[Transition]:
        """From the zero state. To terminate is to add the inputs that empty the register."""
        state = (0,) * self.memory
        moves = []
        for time in range(len(inputs) + self.memory * terminate):
            bit = inputs[time] if time < len(inputs) else self.fed_back(state)
            moves.append(self.step(state, bit))
            state = moves[-1].following
        return moves

    @property
    def common_factor(self) -> Poly:
        return reduce(Poly.gcd, self.generators)

    @property
    def is_catastrophic(self) -> bool:
        """Massey and Sain's test: once the feedback is cancelled, a common factor other than a power of D."""
        common = self.common_factor
        return (common // common.gcd(self.feedback)).weight > 1

    @cached_property
    def lightest_detour(self) -> list[Transition]:
        """A lightest path that leaves the zero state and returns, by Dijkstra's algorithm."""
        first = self.step((0,) * self.memory, 1)
        queue = [(sum(first.output), first)]
        arrivals: dict[Bits, Transition] = {}
        while first.state not in arrivals:
            weight, move = heappop(queue)
            if move.following not in arrivals:
                arrivals[move.following] = move
                for bit in (0, 1):
                    onward = self.step(move.following, bit)
                    heappush(queue, (weight + sum(onward.output), onward))
        path = [arrivals[first.state]]
        while path[-1] != first:
            path.append(arrivals[path[-1].state])
        return path[::-1]

    @property
    def free_distance(self) -> int:
        return sum(sum(move.output) for move in self.lightest_detour)
