"""Finding the permutation of a code's positions that leads to a given standard form."""

from collections.abc import Mapping, Sequence
from itertools import combinations
from math import comb

from engine.codes.linear import LinearCode
from engine.matrix import Matrix

_MOST_ENTRIES = 2_000_000
Row = tuple[int, ...]


def can_search(code: LinearCode) -> bool:
    """The search may reduce the generator once for every set of k positions."""
    return comb(code.n, code.k) * code.k * code.n <= _MOST_ENTRIES


def order_leading_to(code: LinearCode, form: Matrix) -> tuple[int, ...] | None:
    """An order of the positions in which the code's reduced generator is this (I | A), if there is one."""
    n, k = code.n, code.k
    if not k or form.with_columns(range(k)) != Matrix.identity(code.field, k):
        return None
    if code.is_countable and code.weights != LinearCode(form).weights:
        return None
    wanted = [row[k:] for row in form.rows]
    for front in combinations(range(n), k):
        back = [j for j in range(n) if j not in front]
        reduced = code.generator.with_columns([*front, *back]).reduced().rows
        rows = {j: row[k:] for j, row in zip(front, reduced, strict=True)}
        if reduced[-1][k - 1] and (order := _row_order(rows, wanted, ())):
            columns = dict(zip(back, _columns([rows[j] for j in order]), strict=True))
            return (*order, *(_take(columns, column) for column in _columns(wanted)))
    return None


def _row_order(rows: Mapping[int, Row], wanted: Sequence[Row], placed: Row) -> Row | None:
    """Extend an order of the rows, for as long as it shows the wanted columns in some order."""
    if sorted(_columns([rows[j] for j in placed])) != sorted(_columns(wanted[: len(placed)])):
        return None
    if len(placed) == len(wanted):
        return placed
    # Of equal rows, only one need be tried.
    unplaced = {row: j for j, row in rows.items() if j not in placed}
    return next(filter(None, (_row_order(rows, wanted, (*placed, j)) for j in unplaced.values())), None)


def _columns(rows: Sequence[Row]) -> list[Row]:
    return list(zip(*rows, strict=True))


def _take(columns: dict[int, Row], column: Row) -> int:
    position = next(j for j, each in columns.items() if each == column)
    del columns[position]
    return position
