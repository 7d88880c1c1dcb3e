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
        code: dict[int, str] = {}
        for digit, child in enumerate(self.children):
            code |= child.codewords(f"{prefix}{digit}")
        return code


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
        nodes = [*nodes[size:], made[-1]]
        size = q
    return made


def huffman_code(probabilities: Sequence[Fraction], q: int = 2) -> list[str]:
    """A codeword for each symbol.

    >>> source = [Fraction(percent, 100) for percent in (25, 25, 20, 15, 15)]
    >>> float(mean_length(source, huffman_code(source)))
    2.3
    """
    root = merges(probabilities, q)[-1]
    return [word for _, word in sorted(root.codewords().items())]


def is_prefix_free(code: Sequence[str]) -> bool:
    return not any(longer.startswith(word) for word, longer in pairwise(sorted(code)))


def mean_length(probabilities: Sequence[Fraction], code: Sequence[str]) -> Fraction:
    return sum((p * len(word) for p, word in zip(probabilities, code, strict=True)), Fraction())


def kraft_sum(code: Sequence[str], q: int = 2) -> Fraction:
    return sum((Fraction(1, q ** len(word)) for word in code), Fraction())


def entropy(probabilities: Sequence[Fraction | float], base: float = 2) -> float:
    """
    >>> entropy([Fraction(1, 2), Fraction(1, 4), Fraction(1, 4), 0])
    1.5
    """
    return sum((-float(p) * log(p, base) for p in probabilities if p), 0.0)
