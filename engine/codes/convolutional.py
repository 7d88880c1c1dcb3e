"""Binary convolutional codes of rate 1/n, and Viterbi's algorithm.

A state is the register's bits, the most recent first. States are listed in their order as binary numbers.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product

from engine.poly import Poly

Bits = tuple[int, ...]
# A path metric for each state, or None where no path reaches it.
Metrics = Sequence[int | None]


@dataclass(frozen=True)
class ConvolutionalCode:
    generators: tuple[Poly, ...]

    @cached_property
    def memory(self) -> int:
        return max(generator.degree for generator in self.generators)

    @cached_property
    def states(self) -> list[Bits]:
        return list(product((0, 1), repeat=self.memory))

    @cached_property
    def _outputs(self) -> dict[Bits, Bits]:
        return {
            register: tuple(
                sum(tap & bit for tap, bit in zip(generator.coefficients, register, strict=False)) % 2
                for generator in self.generators
            )
            for register in product((0, 1), repeat=self.memory + 1)
        }

    def output(self, state: Bits, bit: int) -> Bits:
        return self._outputs[bit, *state]

    def walk(self, inputs: Sequence[int]) -> list[Bits]:
        """The state after each input, starting from zero."""
        state = self.states[0]
        return [state := (bit, *state[:-1]) for bit in inputs]

    def outputs(self, path: Sequence[Bits]) -> list[Bits]:
        return [
            self.output(before, after[0])
            for before, after in zip([self.states[0], *path], path, strict=False)
        ]

    def entering(self, state: Bits, block: Bits, metrics: Metrics) -> dict[Bits, int]:
        """For each reachable state with a branch into this one, its metric plus the branch's distance."""
        totals = {}
        for before in ((*state[1:], 0), (*state[1:], 1)):
            if (metric := metrics[self.states.index(before)]) is not None:
                totals[before] = metric + sum(
                    a != b for a, b in zip(self.output(before, state[0]), block, strict=True)
                )
        return totals

    @property
    def start(self) -> Metrics:
        return [None if any(state) else 0 for state in self.states]

    def path_metrics(self, blocks: Sequence[Bits], tail: int) -> list[Metrics]:
        """The metrics after each block. The last `tail` inputs are known to be 0."""
        columns = [self.start]
        for time, block in enumerate(blocks):
            is_tail = time >= len(blocks) - tail
            columns.append(
                [
                    None
                    if is_tail and state[0]
                    else min(self.entering(state, block, columns[-1]).values(), default=None)
                    for state in self.states
                ]
            )
        return columns[1:]

    def best_paths(
        self, blocks: Sequence[Bits], metrics: Sequence[Metrics], tail: int
    ) -> Iterator[list[Bits]]:
        def traced(time: int, state: Bits) -> Iterator[list[Bits]]:
            if time < 0:
                yield []
                return
            for before in self._survivors(state, blocks[time], metrics[time - 1] if time else self.start):
                yield from ([*path, state] for path in traced(time - 1, before))

        for last in self._ends(metrics[-1], tail):
            yield from traced(len(blocks) - 1, last)

    def is_best(
        self, path: Sequence[Bits], blocks: Sequence[Bits], metrics: Sequence[Metrics], tail: int
    ) -> bool:
        steps = zip([self.states[0], *path], path, blocks, [self.start, *metrics], strict=False)
        return path[-1] in self._ends(metrics[-1], tail) and all(
            before in self._survivors(state, block, column) for before, state, block, column in steps
        )

    def _ends(self, metrics: Metrics, tail: int) -> list[Bits]:
        reached = {
            state: metric for state, metric in zip(self.states, metrics, strict=True) if metric is not None
        }
        return self.states[:1] if tail else _least(reached)

    def _survivors(self, state: Bits, block: Bits, metrics: Metrics) -> list[Bits]:
        return _least(self.entering(state, block, metrics))


def _least(totals: dict[Bits, int]) -> list[Bits]:
    if not totals:
        raise ValueError("No path reaches this state.")
    return [state for state, total in totals.items() if total == min(totals.values())]
