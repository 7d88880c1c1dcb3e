"""Iterative decoding of binary codes with sparse check matrices."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import permutations
from random import Random

from engine.fields import GF
from engine.matrix import Matrix
from engine.word import Word


def random_check_matrix(checks: int, n: int, column_weight: int, rng: Random) -> Matrix:
    """Rows of nearly equal weight, and as few cycles of length 4 as a greedy choice can manage."""
    if column_weight > checks:
        raise ValueError("A column cannot have more ones than there are checks.")
    load = [0] * checks
    joined: set[tuple[int, ...]] = set()
    columns = []
    for _ in range(n):
        chosen: list[int] = []
        for _ in range(column_weight):
            costs = {}
            for row in range(checks):
                if row not in chosen:
                    cycles = sum((row, other) in joined for other in chosen)
                    costs[row] = (cycles, load[row], rng.random())
            chosen.append(min(costs, key=costs.__getitem__))
            load[chosen[-1]] += 1
        joined.update(permutations(chosen, 2))
        columns.append([int(row in chosen) for row in range(checks)])
    rng.shuffle(columns)
    return Matrix.of(GF(2), columns).transposed()


def failure_counts(check: Matrix, syndrome: Word) -> list[int]:
    """How many failed checks each bit takes part in.

    >>> failure_counts(Matrix.of(GF(2), [(1, 1, 0), (0, 1, 1)]), Word(GF(2), (1, 1)))
    [1, 2, 1]
    """
    failed = [check.rows[index] for index in syndrome.support]
    return [sum(row[position] for row in failed) for position in range(check.width)]


def flipped(word: Word, positions: Collection[int]) -> Word:
    return word + Word.sparse(word.field, len(word), dict.fromkeys(positions, word.field.one))


def bit_flips(check: Matrix, word: Word, counts: Sequence[int], limit: int) -> list[tuple[int, ...]]:
    """The bits flipped in each round: all those in the most failed checks. `counts` are the first round's."""
    rounds: list[tuple[int, ...]] = []
    while (most := max(counts)) > 0 and len(rounds) < limit:
        rounds.append(tuple(position for position, count in enumerate(counts) if count == most))
        word = flipped(word, rounds[-1])
        counts = failure_counts(check, check @ word)
    return rounds


@dataclass(frozen=True)
class Recovery:
    position: int
    check: int
    bit: int


def peel(check: Matrix, word: Word, erased: Collection[int]) -> list[list[Recovery]]:
    """In each round, every check with exactly one erased bit gives that bit. Erased places hold 0.

    >>> peel(Matrix.of(GF(2), [(1, 1, 0), (0, 1, 1)]), Word(GF(2), (1, 0, 0)), [1, 2])
    [[Recovery(position=1, check=0, bit=1)], [Recovery(position=2, check=1, bit=1)]]
    """
    rounds: list[list[Recovery]] = []
    left = set(erased)
    while True:
        found: dict[int, Recovery] = {}
        for index, row in enumerate(check.words):
            unknown = left.intersection(row.support)
            if len(unknown) == 1:
                position = unknown.pop()
                found.setdefault(position, Recovery(position, index, row.dot(word).value))
        if not found:
            return rounds
        rounds.append([found[position] for position in sorted(found)])
        word = flipped(word, [position for position, recovery in found.items() if recovery.bit])
        left -= found.keys()


def degree_fractions(degrees: Sequence[int], by_edges: bool = False) -> list[Fraction]:
    """The share of the nodes, or of the edges, at nodes of degree 1, 2 and so on.

    >>> [str(share) for share in degree_fractions([1, 2, 2, 3], by_edges=True)]
    ['1/8', '1/2', '3/8']
    """
    shares = []
    for degree in range(1, max(degrees) + 1):
        if by_edges:
            shares.append(Fraction(degree * degrees.count(degree), sum(degrees)))
        else:
            shares.append(Fraction(degrees.count(degree), len(degrees)))
    return shares


def girth(check: Matrix) -> int | None:
    """The length of the shortest cycle in the Tanner graph, by a breadth-first search from each bit.

    >>> girth(Matrix.of(GF(2), [(1, 1, 0), (0, 1, 1), (1, 0, 1)]))
    6
    """
    neighbours = [[check.width + index for index in column.support] for column in check.columns]
    neighbours += [list(row.support) for row in check.words]
    lengths = set()
    for start in range(check.width):
        depth = {start: 0}
        queue = [start]
        for node in queue:
            for other in neighbours[node]:
                if other not in depth:
                    depth[other] = depth[node] + 1
                    queue.append(other)
                elif depth[other] > depth[node]:
                    lengths.add(2 * depth[other])
    return min(lengths, default=None)
