"""Binary convolutional codes of rate 1/n, and Viterbi's algorithm.

A state is the register's bits, the most recent first. States are listed in their order as binary numbers.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, product

from engine.poly import Poly

Bits = tuple[int, ...]
# A path metric for each state, or None where no path reaches it.
Metrics = Sequence[int | None]


@dataclass(frozen=True)
class ConvolutionalCode:
    """An encoder with one generator polynomial for each output.

    >>> from engine.fields import GF
    >>> code = ConvolutionalCode((Poly(GF(2), (1, 1, 1)), Poly(GF(2), (1, 0, 1))))
    >>> code.outputs(code.walk([1, 0, 1, 1]))
    [(1, 1), (1, 0), (0, 0), (0, 1)]
    """

    generators: tuple[Poly, ...]

    @cached_property
    def memory(self) -> int:
        return max(generator.degree for generator in self.generators)

    @cached_property
    def states(self) -> list[Bits]:
        return list(product((0, 1), repeat=self.memory))

    @cached_property
    def _outputs(self) -> dict[Bits, Bits]:
        field, size = self.generators[0].field, self.memory + 1
        taps = [generator.padded(size) for generator in self.generators]
        outputs = {}
        for register in product((0, 1), repeat=size):
            outputs[register] = tuple(field.dot(row, register) for row in taps)
        return outputs

    def output(self, state: Bits, bit: int) -> Bits:
        return self._outputs[bit, *state]

    def walk(self, inputs: Sequence[int]) -> list[Bits]:
        """The state after each input, starting from zero."""
        state = self.states[0]
        path = []
        for bit in inputs:
            state = (bit, *state[:-1])
            path.append(state)
        return path

    def outputs(self, path: Sequence[Bits]) -> list[Bits]:
        return [self.output(before, after[0]) for before, after in pairwise([self.states[0], *path])]

    def entering(self, state: Bits, block: Bits, metrics: Metrics) -> dict[Bits, int]:
        """For each reachable state with a branch into this one, its metric plus the branch's distance."""
        totals = {}
        for before in ((*state[1:], 0), (*state[1:], 1)):
            metric = metrics[self.states.index(before)]
            if metric is not None:
                sent = self.output(before, state[0])
                totals[before] = metric + sum(a != b for a, b in zip(sent, block, strict=True))
        return totals

    @property
    def start(self) -> Metrics:
        return [None if any(state) else 0 for state in self.states]

    def path_metrics(self, blocks: Sequence[Bits], tail: int) -> list[Metrics]:
        """The metrics after each block. The last `tail` inputs are known to be 0."""
        columns = [self.start]
        for time, block in enumerate(blocks):
            is_tail = time >= len(blocks) - tail
            column: list[int | None] = []
            for state in self.states:
                if is_tail and state[0]:
                    column.append(None)
                else:
                    totals = self.entering(state, block, columns[-1])
                    column.append(min(totals.values(), default=None))
            columns.append(column)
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
        if tail:
            return self.states[:1]
        column = zip(self.states, metrics, strict=True)
        return _least({state: metric for state, metric in column if metric is not None})

    def _survivors(self, state: Bits, block: Bits, metrics: Metrics) -> list[Bits]:
        return _least(self.entering(state, block, metrics))


def _least(totals: dict[Bits, int]) -> list[Bits]:
    if not totals:
        raise ValueError("No path reaches this state.")
    return [state for state, total in totals.items() if total == min(totals.values())]
