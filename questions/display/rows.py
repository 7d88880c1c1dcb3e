"""Row operations and combinations of rows, as on a blackboard."""

from collections.abc import Iterator

from engine.field import Element
from engine.matrix import Matrix, RowOperation, Scale, Swap
from engine.word import Word
from questions.display.blocks import Block, Table
from questions.display.vectors import Vectors
from questions.writing import Writer

MOST_ROWS = 32
_MOST_ENTRIES = 300


def row_reduction(matrix: Matrix, tex: Writer, *, from_right: bool = False) -> Iterator[Block]:
    """Gauss-Jordan elimination of a code's matrix. `from_right` puts the identity in the last columns."""
    turn = turned if from_right else lambda same: same
    stages = turn(matrix).reduction()
    if not stages:
        yield "It is already reduced."
    elif matrix.height * matrix.width > _MOST_ENTRIES:
        count = sum(len(stage.operations) for stage in stages)
        yield f"Clear one pivot at a time, which takes {count} operations."
    else:
        letter = "C" if tex.notation.uses_columns else "R"
        names = [f"{letter}_{{{i + 1}}}" for i in range(matrix.height)][:: -1 if from_right else 1]
        rows = []
        for stage in stages:
            operations = r" \\ ".join(_operation(each, names, tex) for each in stage.operations)
            rows.append(
                [rf"$\begin{{matrix}}{operations}\end{{matrix}}$", f"${tex.code_matrix(turn(stage.result))}$"]
            )
        yield Table(["Operations", "Result"], rows)


def turned(matrix: Matrix) -> Matrix:
    return Matrix.of(matrix.field, (row[::-1] for row in reversed(matrix.rows)), matrix.width)


def combination(factors: Word, rows: Matrix, tex: Writer, *, by_position: bool = False) -> Block:
    """The sum `factors @ rows`, with each symbol under the one that it is added to."""
    total = factors @ rows
    if not 0 < factors.weight <= MOST_ROWS or rows.width > MOST_ROWS:
        return f"The sum is ${tex(total)}$."
    noun = "Position" if by_position else Vectors(tex.notation).line.capitalize()
    words, lines = rows.words, []
    for i in factors.support:
        product = rf" ${coefficient(factors[i], tex) or 1} \cdot ({tex(list(words[i]))})$" * (
            rows.field.q > 2
        )
        number = i + (tex.notation.first_position if by_position else 1)
        lines.append([f"{noun} {number}:{product}", *_cells(words[i] * factors[i], tex)])
    return Table([], [*lines, ["Sum", *_cells(total, tex)]], "board", [len(lines)], [len(lines)])


def difference(word: Word, other: Word, labels: tuple[str, str, str], tex: Writer) -> Block:
    if len(word) > MOST_ROWS:
        return f"${labels[2]} = {tex(word - other)}$."
    rows = zip(labels, (word, other, word - other), strict=True)
    return Table([], [[f"${label}$", *_cells(row, tex)] for label, row in rows], "board", [2], [2])


def coefficient(factor: Element, tex: Writer) -> str:
    """An element as it stands before something that it multiplies."""
    text = tex(factor)
    return "" if factor.value == 1 else f"({text})" if "+" in text else text


def _cells(word: Word, tex: Writer) -> list[str]:
    return [f"${symbol}$" for symbol in tex.symbols(word)]


def _operation(operation: RowOperation, names: list[str], tex: Writer) -> str:
    row = names[operation.row]
    if isinstance(operation, Swap):
        return rf"{row} \leftrightarrow {names[operation.other]}"
    factor = coefficient(operation.factor, tex)
    if isinstance(operation, Scale):
        return rf"{row} \leftarrow {factor} {row}"
    sign = "+" if operation.factor.field.p == 2 else "-"
    term = f"{factor} {names[operation.other]}".lstrip()
    return rf"{row} \leftarrow {row} {sign} {term}"
