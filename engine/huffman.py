"""Huffman's algorithm, and the measures of a source code."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise
from math import log


@dataclass(frozen=True)
class Node:
    """A leaf stands for the source symbol of that index."""

    probability: Fraction
    symbol: int | None = None
    children: tuple[Node, ...] = ()

    def codewords(self, prefix: str = "") -> dict[int, str]:
        if self.symbol is not None:
            return {self.symbol: prefix}
        branches = (child.codewords(f"{prefix}{digit}") for digit, child in enumerate(self.children))
        return {symbol: word for branch in branches for symbol, word in branch.items()}


def merges(probabilities: Sequence[Fraction], q: int = 2) -> list[Node]:
    """The nodes in the order that they are made, the root last."""
    nodes = [Node(probability, symbol) for symbol, probability in enumerate(probabilities)]
    # The first merge is short by just enough that every later one takes q nodes.
    size = 2 + (len(nodes) - 2) % (q - 1)
    made = []
    while len(nodes) > 1:
        nodes.sort(key=lambda node: node.probability)
        least = tuple(reversed(nodes[:size]))
        made.append(Node(sum((node.probability for node in least), Fraction()), children=least))
        nodes, size = [*nodes[size:], made[-1]], q
    return made


def huffman_code(probabilities: Sequence[Fraction], q: int = 2) -> list[str]:
    return [word for _, word in sorted(merges(probabilities, q)[-1].codewords().items())]


def is_prefix_free(code: Sequence[str]) -> bool:
    return not any(longer.startswith(word) for word, longer in pairwise(sorted(code)))


def mean_length(probabilities: Sequence[Fraction], code: Sequence[str]) -> Fraction:
    return sum((p * len(word) for p, word in zip(probabilities, code, strict=True)), Fraction())


def kraft_sum(code: Sequence[str], q: int = 2) -> Fraction:
    return sum((Fraction(1, q ** len(word)) for word in code), Fraction())


def entropy(probabilities: Sequence[Fraction], base: float = 2) -> float:
    return -sum(float(p) * log(p, base) for p in probabilities)
