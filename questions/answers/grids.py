"""A table of boxes to type an answer in."""

from collections.abc import Sequence
from dataclasses import dataclass

from questions.reading.grammar import EMPTY_CELL


@dataclass(frozen=True)
class Axis:
    """The rows or the columns of a grid. Where `can_grow`, `labels` are only those shown at first.

    The label of an added line is `pattern`, with # for its number: `first`, plus the lines before it.
    """

    labels: tuple[str, ...]
    can_grow: bool = False
    pattern: str = ""
    first: int = 1

    @classmethod
    def numbered(cls, pattern: str, first: int = 1, count: int | None = None) -> "Axis":
        """With no count, every grid starts at the same size, which so says nothing of the answer.

        >>> Axis.numbered("q#").labels
        ('q1', 'q2', 'q3')
        """
        numbers = range(first, first + (count or 3))
        labels = tuple(pattern.replace("#", str(number)) for number in numbers)
        return cls(labels, count is None, pattern, first)

    def fits(self, count: int) -> bool:
        return self.can_grow or count <= len(self.labels)


@dataclass(frozen=True)
class Grid:
    rows: Axis
    columns: Axis

    def text(self, cells: Sequence[Sequence[str]]) -> str:
        """The cells as the reader takes them: a row to a line, with tabs between cells.

        Rows that are wholly empty are left out at the end, and so are such columns.

        >>> Grid(Axis.numbered("#"), Axis.numbered("#")).text([["1", "0", ""], ["", "1", ""], ["", "", ""]])
        '1\\t0\\n_\\t1'
        """
        filled = [(i, j) for i, row in enumerate(cells) for j, cell in enumerate(row) if cell.strip()]
        if not filled:
            return ""
        height = 1 + max(i for i, _ in filled)
        width = 1 + max(j for _, j in filled)
        lines = []
        for row in cells[:height]:
            padded = [*row, *[""] * width][:width]
            lines.append("\t".join(cell.strip() or EMPTY_CELL for cell in padded))
        return "\n".join(lines)

    def split(self, text: str) -> list[list[str]]:
        """The reverse of `text`."""
        rows = []
        for line in text.strip("\r\n").splitlines():
            cells = [cell.strip() for cell in line.split("\t")]
            rows.append(["" if cell == EMPTY_CELL else cell for cell in cells])
        return rows

    def fits(self, cells: Sequence[Sequence[str]]) -> bool:
        return self.rows.fits(len(cells)) and self.columns.fits(max(map(len, cells), default=0))


@dataclass(frozen=True)
class Headings:
    """What a kind calls the rows and columns of a list that is worked as a table.

    In `row`, # is the row's number, counted from `first`, and {symbol} is the course's symbol.
    """

    row: str
    columns: tuple[str, ...]
    first: int = 1
