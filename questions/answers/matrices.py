import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from dataclasses import field as dataclass_field

from engine.field import Element, Field
from engine.matrix import Matrix
from questions.answers.base import AnswerType, Mark, Mistake, differences
from questions.answers.elements import element_hints
from questions.answers.grids import Axis, Grid
from questions.answers.words import AWord, read_symbols
from questions.errors import Unreadable, quoted
from questions.notation import Notation
from questions.reading.algebra import Algebra
from questions.reading.numerals import unpacked
from questions.reading.pieces import (
    EVERYTHING,
    ROWS,
    is_wrapped,
    means_empty,
    result,
    split,
    untransposed,
    unwrapped,
)
from questions.writing import Writer

MIRRORED = Mistake("rows reversed", "Each row is written backwards. Check which end this course starts from.")


def _grid(text: str) -> tuple[str, bool]:
    """The entries without their labels, and whether they are marked as a transpose."""
    lines = split(unwrapped(text), ROWS)
    if len(lines) > 1 and all(re.match(r"[^\W\d][\w ]*=", line) for line in lines):
        return "\n".join(map(result, lines)), False
    entries = result(text)
    has_mark = is_wrapped(bare := untransposed(entries)) and bare != entries
    has_label = bool(re.fullmatch(r"\w+\^[Tt] ?=[^=]*", text))
    return unwrapped(bare if has_mark else entries), has_mark != has_label


@dataclass(frozen=True)
class AMatrix(AnswerType[Matrix]):
    """A generator or check matrix, entry for entry. Its value has a word in each row, in any notation."""

    field: Field
    width: int | None = None
    # Where the width is not stated: past this, a single line must be several rows run together.
    longest_lone_line: int | None = None
    is_check: bool = dataclass_field(default=False, kw_only=True)
    widget = "area"

    def parse(self, text: str, notation: Notation) -> Matrix:
        text, is_transposed = _grid(text)
        by_columns = self._by_columns(notation) != is_transposed
        if self.width and (text == "0" or means_empty(text)):
            return Matrix(self.field, (), self.width)
        algebra = Algebra(self.field, notation)
        width = None if by_columns else self.width
        lines = self._lines(text, width, notation)
        if notation.polynomial_words and self.width and not is_transposed and algebra.has_variable(text):
            words = [AWord(self.field, self.width).parse(line, notation) for line in lines]
            return Matrix.of(self.field, (word.symbols for word in words))
        rows = [read_symbols(line, algebra, width) for line in lines]
        if len(rows) == 1 and self.longest_lone_line and len(rows[0]) > self.longest_lone_line:
            raise Unreadable(f"{quoted(text)} is all on one line. Put each row on a line of its own.")
        for line, row in zip(lines, rows, strict=True):
            if len(row) != len(rows[0]):
                raise Unreadable(f"The row {quoted(line)} is not as long as the first row.")
        if by_columns:
            rows = list(zip(*rows, strict=True))
            if self.width not in (None, len(lines)):
                raise Unreadable(
                    f"Words are columns here, so the matrix needs {self.width} rows, not {len(lines)}."
                )
        elif len(rows[0]) == 1 < len(rows) and self.width != 1:
            raise Unreadable("Each entry is on a line of its own. Put a whole row on each line.")
        return Matrix.of(self.field, (row[::-1] if notation.reverses_words else row for row in rows))

    def _lines(self, text: str, width: int | None, notation: Notation) -> list[str]:
        lines = split(text, ROWS)
        if not lines:
            raise Unreadable("The matrix has no rows.")
        pieces = split(text, EVERYTHING)
        if len(pieces) > 1 and all(
            is_wrapped(piece) and len(split(piece[1:-1], EVERYTHING)) > 1 for piece in pieces
        ):
            return pieces
        lengths = {len(unpacked([piece], self.field, notation, None)) for piece in set(pieces)}
        if lengths == {1} and len(pieces) == len(lines) and ";" in text and "\n" in text:
            # A European spreadsheet puts semicolons between cells.
            return text.split("\n")
        is_packed = len(lengths) == 1 and min(lengths) > 1 and width in (None, *lengths)
        return pieces if len(lines) == 1 and is_packed else lines

    def write(self, value: Matrix, writer: Writer) -> str:
        return writer.check_matrix(value) if self.is_check else writer.code_matrix(value)

    def _by_columns(self, notation: Notation) -> bool:
        return notation.transposes_check if self.is_check else notation.uses_columns

    def items(self, value: Matrix) -> Sequence[Element]:
        return [entry for word in value.words for entry in word]

    def right_items(self, value: Matrix, expected: Matrix) -> list[bool]:
        marks = []
        for index, row in enumerate(value.rows):
            other = expected.rows[index] if index < expected.height else ()
            marks += [column < len(other) and entry == other[column] for column, entry in enumerate(row)]
        return marks

    def as_typed(self, value: Matrix, marks: Sequence[Mark], notation: Notation) -> list[Mark]:
        return [mark for row in self._laid_out(value, marks, notation) for mark in row]

    def _laid_out(self, value: Matrix, cells: Sequence[Mark], notation: Notation) -> list[list[Mark]]:
        step = -1 if notation.reverses_words else 1
        rows = [
            list(cells[start : start + value.width])[::step] for start in range(0, len(cells), value.width)
        ]
        return [list(column) for column in zip(*rows, strict=True)] if self._by_columns(notation) else rows

    def item_texts(self, value: Matrix, writer: Writer) -> list[list[str]]:
        return self._laid_out(value, [writer.element(entry) for entry in self.items(value)], writer.notation)

    def grid(self, notation: Notation) -> Grid:
        places = Axis.numbered("#", notation.first_position, self.width)
        if notation.reverses_words:
            places = Axis(places.labels[::-1]) if self.width else Axis.numbered("#")
        words = Axis.numbered("#")
        return Grid(places, words) if self._by_columns(notation) else Grid(words, places)

    def hint(self, notation: Notation) -> str:
        if self.field.q == 2:
            return "a matrix of bits, one row to a line"
        entries = element_hints(self.field, notation)[1]
        return f"a matrix of {entries}, one row to a line, with spaces between entries"

    def conventions(self, notation: Notation) -> Iterable[str]:
        yield from AWord(self.field).conventions(notation)
        if notation.transposes_check:
            yield "Words are columns, so generator and check matrices have a row for each position."
        elif notation.uses_columns:
            yield "Words are columns: a codeword is $c = Gm$, and $Hc = 0$."

    def normal(self, value: Matrix) -> Matrix:
        return value if any(map(any, value.rows)) else Matrix(self.field, (), value.width)

    def overlap(self, value: Matrix, expected: Matrix) -> float:
        right = sum(row == other for row, other in zip(value.rows, expected.rows, strict=False))
        return max(0, right - max(0, value.height - expected.height)) / max(1, expected.height)

    def spoiled(self, value: Matrix) -> Matrix:
        first, *rest = value.rows or [(0,) * value.width]
        return Matrix.of(self.field, [(*first[:-1], self.field.add(first[-1], 1)), *rest])

    def is_empty(self, value: Matrix) -> bool:
        return not any(map(any, value.rows))

    def is_near(self, value: Matrix, expected: Matrix) -> bool:
        return differences(value.rows, expected.rows) <= 1

    def mistakes(self, expected: Matrix, notation: Notation) -> Iterable[tuple[Mistake, Matrix]]:
        yield MIRRORED, expected.with_columns(reversed(range(expected.width)))


@dataclass(frozen=True)
class ABasis(AMatrix):
    """Any matrix with the same row space. A check matrix may have `spare_rows`; a generator may not."""

    spare_rows: bool = False

    def normal(self, value: Matrix) -> Matrix:
        basis = value.reduced()
        if not basis.rows:
            return Matrix(self.field, (), self.width or 1)
        spare = 0 if self.spare_rows else value.height - basis.height
        return Matrix(self.field, basis.rows + ((0,) * value.width,) * spare, value.width)

    def overlap(self, value: Matrix, expected: Matrix) -> float:
        if value.width != expected.width or not (rank := expected.rank):
            return 0
        checks = expected.null_space()
        inside = Matrix.of(
            self.field, (row.symbols for row in value.words if not (checks @ row).weight), value.width
        )
        return max(0, inside.rank - max(0, value.height - rank)) / rank

    def right_items(self, value: Matrix, expected: Matrix) -> list[bool]:
        """A row stands or falls whole: it must lie in the space, and add to the rows before it."""
        if value.width != expected.width:
            return [False] * (value.height * value.width)
        checks = expected.null_space()
        kept: list[tuple[int, ...]] = []
        marks = []
        for word in value.words:
            is_right = not (checks @ word).weight
            if is_right and not self.spare_rows:
                is_right = Matrix.of(self.field, [*kept, word.symbols]).rank > len(kept)
            if is_right:
                kept.append(word.symbols)
            marks += [is_right] * value.width
        return marks


class AnEchelonForm(AMatrix):
    """The zero rows that dependent rows reduce to may be kept or dropped."""

    def parse(self, text: str, notation: Notation) -> Matrix:
        matrix = super().parse(text, notation)
        return Matrix.of(self.field, filter(any, matrix.rows), matrix.width)
