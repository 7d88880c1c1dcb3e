"""The fewest columns of a check matrix that span a target. The work does not grow with the field."""

from collections.abc import Iterator, Sequence

from engine.matrix import Matrix
from engine.word import Word

MOST_STEPS = 200_000

Column = Sequence[int]


class SearchTooLong(ValueError):
    pass


class ColumnSearch:
    def __init__(self, check: Matrix, steps: int = MOST_STEPS) -> None:
        self.check = check
        self.columns: list[tuple[int, Column]] = list(enumerate(check.transposed().rows))
        # A step is one column operation, and a tall column takes longer.
        self.steps_left = steps // (1 + check.height // 16)

    def lightest_solutions(self, syndrome: Word) -> list[Word]:
        """Every word of least weight with this syndrome."""
        for size in range(self.check.height + 1):
            if supports := list(self._spanning(syndrome.symbols, self.columns, size)):
                return [self._solution(support, syndrome) for support in supports]
        raise ValueError("No word has this syndrome.")

    def reaches(self, syndrome: Word, weight: int) -> bool:
        """Whether a word of at most this weight has this syndrome."""
        return next(self._spanning(syndrome.symbols, self.columns, weight), None) is not None

    def lightest_codeword(self) -> Word:
        """A non-zero codeword of least weight. Its support is a smallest dependent set of columns.

        >>> from engine.fields import GF
        >>> ColumnSearch(Matrix.of(GF(2), [(1, 1, 1, 0), (0, 1, 0, 1)])).lightest_codeword().symbols
        (1, 0, 1, 0)
        """
        field = self.check.field
        for size in range(self.check.height + 1):
            for j, column in self.columns:
                for support in self._spanning(column, self.columns[j + 1 :], size):
                    unit = Word.sparse(field, self.check.width, {j: field.one})
                    return unit - self._solution(support, Word(field, tuple(column)))
        raise ValueError("The zero code has no minimum distance.")

    def _solution(self, support: list[int], target: Word) -> Word:
        values = self.check.with_columns(support).solve(target)
        return Word.sparse(self.check.field, self.check.width, dict(zip(support, values, strict=True)))

    def _spanning(self, target: Column, columns: list[tuple[int, Column]], size: int) -> Iterator[list[int]]:
        """Choose a column, work modulo it, and choose the rest from those after it."""
        if not any(target):
            yield []
            return
        if not size:
            return
        for i, (position, chosen) in enumerate(columns):
            pivot = next((row for row, entry in enumerate(chosen) if entry), None)
            if pivot is None:
                continue
            later = columns[i + 1 :] if size > 1 else []
            rest = [(j, self._modulo(column, chosen, pivot)) for j, column in later]
            for support in self._spanning(self._modulo(target, chosen, pivot), rest, size - 1):
                yield [position, *support]

    def _modulo(self, column: Column, chosen: Column, pivot: int) -> Column:
        self.steps_left -= 1
        if self.steps_left < 0:
            raise SearchTooLong("The code is too large to search for a word of least weight.")
        if not column[pivot]:
            return column
        field = self.check.field
        factor = field.divide(column[pivot], chosen[pivot])
        return field.add_multiple(column, field.negate(factor), chosen)
