"""Matrices over a finite field, and row reduction with its working."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Final, NamedTuple

from engine.field import Element, Field
from engine.word import Word

_NARROW = 24


@dataclass(slots=True, unsafe_hash=True)
class Matrix:
    """The width is kept apart from the rows, since the zero code's generator has none.

    >>> from engine.fields import GF
    >>> generator = Matrix.of(GF(2), [(1, 1, 0), (0, 1, 1)])
    >>> (Word(GF(2), (1, 1)) @ generator).symbols
    (1, 0, 1)
    >>> generator.reduced().rows, generator.null_space().rows
    (((1, 0, 1), (0, 1, 1)), ((1, 1, 1),))
    """

    # Final rather than frozen, as in a word.
    field: Final[Field]
    rows: Final[tuple[tuple[int, ...], ...]]
    width: Final[int]

    @classmethod
    def of(cls, field: Field, rows: Iterable[Iterable[int]], width: int | None = None) -> Matrix:
        entries = tuple(map(tuple, rows))
        return cls(field, entries, len(entries[0]) if width is None else width)

    @classmethod
    def identity(cls, field: Field, size: int) -> Matrix:
        rows = [(0,) * i + (1,) + (0,) * (size - 1 - i) for i in range(size)]
        return cls(field, tuple(rows), size)

    @property
    def height(self) -> int:
        return len(self.rows)

    @property
    def words(self) -> list[Word]:
        return [Word(self.field, row) for row in self.rows]

    @property
    def columns(self) -> list[Word]:
        return self.transposed().words

    @property
    def rank(self) -> int:
        return self.reduced().height

    def transposed(self) -> Matrix:
        if not self.rows:
            return Matrix(self.field, ((),) * self.width, 0)
        return Matrix(self.field, tuple(zip(*self.rows, strict=True)), self.height)

    def beside(self, other: Matrix) -> Matrix:
        rows = (left + right for left, right in zip(self.rows, other.rows, strict=True))
        return Matrix.of(self.field, rows, self.width + other.width)

    def with_columns(self, columns: Iterable[int]) -> Matrix:
        chosen = list(columns)
        return Matrix.of(self.field, ([row[j] for j in chosen] for row in self.rows), len(chosen))

    def __matmul__(self, word: Word) -> Word:
        """The product with a column, as in a syndrome."""
        return Word(self.field, tuple(self.field.dot(row, word.symbols) for row in self.rows))

    def __rmatmul__(self, word: Word) -> Word:
        """The combination of the rows with the word's symbols, as in encoding."""
        return Word(self.field, tuple(self.field.combine(word.symbols, self.rows, self.width)))

    def reduced(self) -> Matrix:
        """The reduced row echelon form, without its zero rows."""
        rows = list(self.rows)
        for _ in _eliminate(self.field, rows, self.width, with_working=False):
            pass
        return Matrix(self.field, tuple(filter(any, rows)), self.width)

    def reduction(self) -> list[Stage]:
        """Gauss-Jordan elimination as done by hand: a stage for each column that needs work."""
        rows = list(self.rows)
        stages = []
        for operations in _eliminate(self.field, rows, self.width):
            if operations:
                stages.append(Stage(tuple(operations), Matrix(self.field, tuple(rows), self.width)))
        return stages

    def pivots(self) -> list[int]:
        return [row.index(1) for row in self.reduced().rows]

    def null_space(self) -> Matrix:
        """A basis of the words orthogonal to every row: (-A^T | I) for the matrix (I | A)."""
        leading = {row.index(1): row for row in self.reduced().rows}
        basis = []
        for free in range(self.width):
            if free in leading:
                continue
            word = [0] * self.width
            word[free] = 1
            for pivot, row in leading.items():
                word[pivot] = self.field.negate(row[free])
            basis.append(word)
        return Matrix.of(self.field, basis, self.width)

    def solve(self, target: Word) -> Word:
        """The one x with `self @ x == target`.

        >>> from engine.fields import GF
        >>> Matrix.of(GF(7), [(1, 1), (1, 2)]).solve(Word(GF(7), (5, 1))).symbols
        (2, 3)
        """
        column = Matrix.of(self.field, ([symbol] for symbol in target.symbols), 1)
        rows = self.beside(column).reduced().rows
        if rows and rows[-1].index(1) == self.width:
            raise ValueError("The equations have no solution.")
        if len(rows) < self.width:
            raise ValueError("The equations are singular: they have more than one solution.")
        return Word(self.field, tuple(row[-1] for row in rows))


class Swap(NamedTuple):
    row: int
    other: int


class Scale(NamedTuple):
    row: int
    factor: Element


class Subtract(NamedTuple):
    """Take `factor` times the `other` row from `row`."""

    row: int
    factor: Element
    other: int


RowOperation = Swap | Scale | Subtract


@dataclass(frozen=True, slots=True)
class Stage:
    operations: tuple[RowOperation, ...]
    result: Matrix


def _eliminate(
    field: Field, rows: list[tuple[int, ...]], width: int, with_working: bool = True
) -> Iterator[list[RowOperation]]:
    """Reduce the rows in place, yielding the operations spent on each pivot."""
    top = 0
    for column in range(width):
        if top == len(rows):
            return
        for found in range(top, len(rows)):
            if rows[found][column]:
                break
        else:
            continue
        operations: list[RowOperation] = []
        if found != top:
            rows[top], rows[found] = rows[found], rows[top]
            operations.append(Swap(top, found))
        if rows[top][column] != 1:
            inverse = field.divide(1, rows[top][column])
            rows[top] = tuple(field.scale(rows[top], inverse))
            if with_working:
                operations.append(Scale(top, field.elements[inverse]))
        # The pivot's row is zero to the left of the pivot. In a wide matrix it pays to skip that part.
        start = column if width > _NARROW else 0
        tail = rows[top][start:]
        for i, row in enumerate(rows):
            if i != top and row[column]:
                cleared = field.add_multiple(row[start:], field.negate(row[column]), tail)
                rows[i] = row[:start] + tuple(cleared) if start else tuple(cleared)
                if with_working:
                    operations.append(Subtract(i, field.elements[row[column]], top))
        yield operations
        top += 1
