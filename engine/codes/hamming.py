"""Hamming codes over any field, and the extended binary ones."""

from functools import lru_cache

from engine.field import Element, Field
from engine.fields import GF
from engine.integers import to_digits
from engine.matrix import Matrix
from engine.word import Word


def length(q: int, r: int) -> int:
    return int(q**r - 1) // (q - 1)


@lru_cache(maxsize=64)
def check_matrix(field: Field, r: int) -> Matrix:
    """The columns whose first non-zero entry is 1, in counting order.

    >>> check_matrix(GF(3), 2).rows
    ((0, 1, 1, 1), (1, 0, 1, 2))
    """
    columns = []
    for place in range(r):
        for number in range(field.q**place, 2 * field.q**place):
            columns.append(to_digits(number, field.q, r)[::-1])
    return Matrix.of(field, columns).transposed()


@lru_cache(maxsize=8)
def extended_check_matrix(r: int) -> Matrix:
    """The columns count 1, 2, ..., 2^r - 1 and then 0, top bit first, over a row of ones."""
    rows = [(*row, 0) for row in check_matrix(GF(2), r).rows]
    return Matrix.of(GF(2), [*rows, (1,) * 2**r])


def direction(column: Word) -> Word:
    """The multiple of a non-zero column whose first non-zero entry is 1."""
    return column * (column.field.one / column[column.support[0]])


def corrects_one_error(check: Matrix) -> bool:
    """Whether no column is zero or a multiple of another."""
    return len({direction(column) for column in check.columns if column.weight}) == check.width


def single_error(check: Matrix, syndrome: Word) -> dict[int, Element] | None:
    """The place and value of at most one error with this syndrome, if there is such an error.

    >>> single_error(check_matrix(GF(3), 2), Word(GF(3), (2, 1)))
    {3: GF(3)(2)}
    """
    if not syndrome.weight:
        return {}
    top = syndrome.support[0]
    for position, column in enumerate(check.columns):
        if column[top]:
            value = syndrome[top] / column[top]
            if column * value == syndrome:
                return {position: value}
    return None
