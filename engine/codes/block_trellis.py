"""The minimal trellis of a linear block code, from a generator in minimal-span form."""

from itertools import product
from typing import NamedTuple

from engine.matrix import Matrix
from engine.word import Word

State = tuple[int, ...]


class Branch(NamedTuple):
    """A state lists the message symbols of the rows that are active there."""

    before: State
    symbol: int
    after: State


def span_of(row: Word) -> tuple[int, int]:
    """The first and last places that are not zero."""
    return row.support[0], row.support[-1]


def minimal_span_form(generator: Matrix) -> Matrix:
    """A basis in which no two rows start in one place, and no two end in one place.

    >>> from engine.fields import GF
    >>> minimal_span_form(Matrix.of(GF(2), [(1, 0, 1), (0, 1, 1)])).rows
    ((1, 1, 0), (0, 1, 1))
    """
    ending: dict[int, Word] = {}
    # A row that starts later can clear the end of another and leave its start alone.
    for row in reversed(generator.reduced().words):
        while (end := row.support[-1]) in ending:
            row -= ending[end] * (row[end] / ending[end][end])
        ending[end] = row
    rows = [row.symbols for row in reversed(ending.values())]
    return Matrix.of(generator.field, rows, generator.width)


def is_minimal_span(generator: Matrix) -> bool:
    if not all(row.weight for row in generator.words):
        return False
    spans = [span_of(row) for row in generator.words]
    return len({start for start, _ in spans}) == len({end for _, end in spans}) == len(spans)


def active_rows(form: Matrix) -> list[list[int]]:
    """At each of the n + 1 boundaries, the rows that have started and not yet ended."""
    active: list[list[int]] = [[] for _ in range(form.width + 1)]
    for index, row in enumerate(form.words):
        start, end = span_of(row)
        for boundary in range(start + 1, end + 1):
            active[boundary].append(index)
    return active


def state_profile(generator: Matrix) -> list[int]:
    """The number of states at each boundary of the minimal trellis.

    >>> from engine.fields import GF
    >>> state_profile(Matrix.of(GF(2), [(1, 0, 1), (0, 1, 1)]))
    [1, 2, 2, 1]
    """
    return [generator.field.q ** len(rows) for rows in active_rows(minimal_span_form(generator))]


def sections(generator: Matrix) -> list[list[Branch]]:
    """The branches of the minimal trellis, for each place."""
    field, form = generator.field, minimal_span_form(generator)
    active = active_rows(form)
    found = []
    for place, column in enumerate(form.columns):
        rows = sorted({*active[place], *active[place + 1], *column.support})
        branches = []
        for values in product(range(field.q), repeat=len(rows)):
            message = dict(zip(rows, values, strict=True))
            before = tuple(message[row] for row in active[place])
            after = tuple(message[row] for row in active[place + 1])
            symbol = field.dot(values, [column.symbols[row] for row in rows])
            branches.append(Branch(before, symbol, after))
        found.append(branches)
    return found
