"""Hadamard matrices, written in bits: 0 for +1 and 1 for -1."""

from itertools import combinations

from engine.codes.word_list import distance
from engine.fields import GF
from engine.integers import prime_factors
from engine.matrix import Matrix


def hadamard_matrix(order: int) -> Matrix:
    """By Sylvester's doubling, from order 1 or from Paley's matrix. The first row and column are zero.

    >>> hadamard_matrix(4).rows
    ((0, 0, 0, 0), (0, 1, 0, 1), (0, 0, 1, 1), (0, 1, 1, 0))
    """
    if order == 1:
        return Matrix.of(GF(2), [[0]])
    if order < 1 or (order > 2 and order % 4):
        raise ValueError(f"No Hadamard matrix has order {order}.")
    if order.bit_count() > 1 and len(prime_factors(order - 1)) == 1:
        return _paley(order - 1)
    if order > 4 and order % 8:
        raise ValueError(f"Sylvester's and Paley's first constructions do not reach order {order}.")
    half = hadamard_matrix(order // 2).rows
    lower = [(*row, *(1 - bit for bit in row)) for row in half]
    return Matrix.of(GF(2), [row + row for row in half] + lower)


def _paley(q: int) -> Matrix:
    field = GF(q)
    squares = {element * element for element in field if element}
    rows = [[0] * (q + 1)]
    for a in field:
        rows.append([0, *(int(b - a not in squares) for b in field)])
    return Matrix.of(GF(2), rows)


def is_hadamard(matrix: Matrix) -> bool:
    """Whether it is square, and any two rows differ in exactly half their places."""
    if matrix.field.q != 2 or matrix.height != matrix.width:
        return False
    return all(2 * distance(row, other) == matrix.width for row, other in combinations(matrix.words, 2))
