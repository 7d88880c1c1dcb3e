import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from dataclasses import field as dataclass_field

from engine.field import Element, Field
from engine.matrix import Matrix
from questions.answers.base import AnswerType, Mark, Mistake, differences
from questions.answers.elements import element_hints, radix_of
from questions.answers.grids import Axis, Grid
from questions.answers.words import AWord, printed_symbols, read_symbols
from questions.notation import Notation
from questions.reading import lists
from questions.reading.algebra import Algebra
from questions.reading.chains import RELATIONS, Chain, is_name
from questions.reading.numerals import unpacked
from questions.reading.tree import Phrase
from questions.writing import Writer

MIRRORED = Mistake("rows reversed", "Each row is written backwards. Check which end this course starts from.")


_SLASHED = re.compile("[01]{3,}(?:/[01]{3,})+")
_TRANSPOSED_LABEL = re.compile(r"\w+\^[Tt]")


def _without_row_labels(phrase: Phrase) -> Phrase:
    """The rows without a label on each, or without the matrix's own label at mid-height."""
    lines = lists.rows(phrase.unwrapped())
    if len(lines) == 1 and all(cell.find(("=",)) for cell in lists.cells(lines[0])):
        lines = lists.cells(lines[0])
    labelled = [line for line in lines if len(line.find(("=", ":"))) == len(line.find(RELATIONS)) > 0]
    if len(lines) < 2 or not labelled:
        return phrase
    if len(labelled) == len(lines) - 1 and labelled[0] is lines[1] and is_name(lines[0]):
        lines = labelled
    if len(labelled) == len(lines):
        chains = [Chain.of(line) for line in lines]
        for chain, line in zip(chains, lines, strict=True):
            chain.check(line)
        for side in [side for chain in chains for side in chain.sides[:-1]]:
            side.set_aside()
        indices = [index for chain in chains if (index := lists.index_of(chain.sides[0]))]
        rows = [chain.sides[-1] for chain in chains]
        if len(set(indices)) == len(rows) and {letter for letter, _ in indices} in (
            {"g"},
            {"h"},
            {"r"},
            {"row"},
        ):
            rows = [rows[indices.index(index)] for index in sorted(indices)]
        return lists.joined_rows(rows)
    place = lines.index(labelled[0])
    label = lists.label_of(labelled[0])
    if len(labelled) > 1 or not place or not label or not is_name(label):
        return phrase
    lines[place] = labelled[0][len(label) + 1 :]
    return phrase.of([*labelled[0][: len(label) + 1], *lists.joined_rows(lines)])


@dataclass(frozen=True)
class AMatrix(AnswerType[Matrix]):
    """A generator or check matrix, entry for entry. Its value has a word in each row, in any notation."""

    field: Field
    width: int | None = None
    # Where the width is not stated: past this, a single line must be several rows run together.
    longest_lone_line: int | None = None
    is_check: bool = dataclass_field(default=False, kw_only=True)
    widget = "area"

    nouns = frozenset(("matrix", "basis", "row"))

    def recognise(self, text: str, notation: Notation) -> Matrix:
        if self._by_columns(notation):
            raise LookupError
        lines = text.split("\n" if "\n" in text else "; ")
        rows = [printed_symbols(line, self.field, notation, self.width) for line in lines]
        if len(rows) < 2 or len(set(map(len, rows))) > 1:
            raise LookupError
        return self.of_rows(rows, notation)

    def of_rows(self, rows: Sequence[Sequence[int]], notation: Notation) -> Matrix:
        return Matrix.of(self.field, (row[::-1] if notation.reverses_words else row for row in rows))

    def stated(self, phrase: Phrase, notation: Notation) -> Matrix:
        return super().stated(_without_row_labels(phrase), notation)

    def result(self, chain: Chain, notation: Notation) -> Matrix:
        if len(chain.sides) == 2 and _TRANSPOSED_LABEL.fullmatch(chain.sides[0].text):
            return self._matrix(chain.sides[1], notation, is_transposed=True)
        return super().result(chain, notation)

    def value(self, phrase: Phrase, notation: Notation) -> Matrix:
        return self._matrix(phrase, notation, is_transposed=False)

    def is_value(self, name: Phrase, notation: Notation) -> bool:
        return False

    def radix(self, notation: Notation) -> str:
        return radix_of(self.field, notation)

    def _matrix(self, phrase: Phrase, notation: Notation, is_transposed: bool) -> Matrix:
        bare = lists.untransposed(phrase)
        if bare.is_wrapped and bare is not phrase:
            phrase, is_transposed = bare, not is_transposed
        phrase = phrase.unwrapped()
        if self.width and (phrase.text == "0" or lists.means_empty(phrase)):
            return Matrix(self.field, (), self.width)
        by_columns = self._by_columns(notation) != is_transposed
        width = None if by_columns else self.width
        lines = self._lines(phrase, width, notation)
        has_polynomials = notation.polynomial_words and Algebra(self.field, notation).has_variable(phrase)
        if has_polynomials and self.width and not is_transposed:
            return Matrix.of(
                self.field, (AWord(self.field, self.width).value(line, notation).symbols for line in lines)
            )
        rows = [read_symbols(line, self.field, notation, width) for line in lines]
        if len(rows) == 1 and self.longest_lone_line and len(rows[0]) > self.longest_lone_line:
            raise phrase.error("{} is all on one line. Put each row on a line of its own.")
        for line, row in zip(lines, rows, strict=True):
            if len(row) != len(rows[0]):
                raise line.error("The row {} is not as long as the first row.")
        if by_columns:
            if self.width not in (None, len(lines)):
                raise phrase.error(
                    f"Words are columns here, so the matrix needs {self.width} rows, not {len(lines)}."
                )
            return self.of_rows(list(zip(*rows, strict=True)), notation)
        # Semicolons or brackets show that one column is meant, where new lines may come from pasting.
        is_marked = phrase.source.is_given or phrase.find((";",)) or lines[0].is_wrapped
        is_pasted = phrase.has_gap("\n") and not is_marked
        if len(rows[0]) == 1 < len(rows) and self.width != 1 and (is_pasted or self.longest_lone_line):
            raise phrase.error("Each entry is on a line of its own. Put a whole row on each line.")
        return self.of_rows(rows, notation)

    def _lines(self, phrase: Phrase, width: int | None, notation: Notation) -> list[Phrase]:
        lines = lists.rows(phrase)
        if not lines:
            raise phrase.error("The matrix has no rows.")
        if len(lines) == 1 and (
            _SLASHED.fullmatch(phrase.text) or all(node.gap for node in phrase if node.text == "/")
        ):
            lines = lists.at_signs(phrase, ("/",)) or lines
        for node in phrase:
            if node.inside and len(lists.rows(node.inside)) > 1 and not node.inside.find((",",)):
                raise phrase.of([node]).error("{} is a matrix within a matrix. Give one matrix, row by row.")
        pieces = lists.pieces(phrase)
        if len(pieces) > 1 and all(piece.is_wrapped for piece in pieces):
            is_nested = all(piece.text[0] == "[" or len(lists.pieces(piece.inner())) > 1 for piece in pieces)
            if is_nested:
                return pieces
        lengths = {len(unpacked([piece], self.field, notation, None)) for piece in pieces}
        if lengths == {1} and len(pieces) == len(lines) and phrase.find((";",)) and phrase.has_gap("\n"):
            # A European spreadsheet puts semicolons between cells.
            return lists.rows(phrase.of(node.changed(",") if node.text == ";" else node for node in phrase))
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

    def of_rows(self, rows: Sequence[Sequence[int]], notation: Notation) -> Matrix:
        matrix = super().of_rows(rows, notation)
        return Matrix.of(self.field, filter(any, matrix.rows), matrix.width)
