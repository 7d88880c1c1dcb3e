"""Row reduction."""

from collections.abc import Iterator, Sequence

from engine.matrix import Matrix
from engine.word import Word
from questions.composed.function import function
from questions.composed.functions.checks import (
    charge_matrix,
    charge_reduction,
    require_word,
    stacked,
)
from questions.composed.functions.matrices import Rows, transpose
from questions.composed.values import Position
from questions.display.blocks import Block
from questions.display.methods import reduction_working
from questions.display.rows import MOST_ROWS, row_reduction
from questions.display.vectors import Vectors
from questions.display.weights import positions
from questions.writing import Writer


@function(phrase="the rank of {0}", hint="Row-reduce, and count the rows that are not zero.")
def rank(matrix: Rows) -> int:
    """The greatest number of independent rows.

    Example:
        rank(matrix(GF(2), "110; 011; 101")) == 2
    """
    return rref(matrix).height if isinstance(matrix, Matrix) or matrix else 0


@rank.working
def _counted(tex: Writer, result: int, matrix: Rows) -> Iterator[Block]:
    if result:
        yield from row_reduction(stacked(matrix), tex)
    yield f"The rank is the number of {Vectors(tex.notation).line}s that are not zero: {result}."


@function(
    phrase="the reduced form of {0}", hint="Clear one pivot column at a time, above and below the pivot."
)
def rref(matrix: Rows) -> Matrix:
    """The reduced row echelon form, without its zero rows.

    Example:
        rref(matrix(GF(2), "110; 011; 101")) == matrix(GF(2), "101; 011")
    """
    matrix = stacked(matrix)
    charge_reduction(matrix.height, matrix.width)
    return matrix.reduced()


@rref.working
def _eliminated(tex: Writer, result: Matrix, matrix: Rows) -> Iterator[Block]:
    rows = stacked(matrix)
    if max(rows.height, rows.width) <= MOST_ROWS:
        yield f"Reduce $${tex.code_matrix(rows)}$$"
    yield from row_reduction(rows, tex)


@rref.reason
def _not_reduced(writer: Writer, answer: Matrix, matrix: Rows) -> str | None:
    basis, line = rref(matrix), Vectors(writer.notation).line
    if answer.width != basis.width:
        return f"Each {line} needs {basis.width} entries."
    for number, row in enumerate(answer.words, start=1):
        if rank([*basis.words, row]) > basis.height:
            return f"Your {line} {number} is not a combination of the given words."
    if rank(answer) < basis.height:
        return f"Your {line}s span only a part of the space."
    return "This spans the right space, but it is not in reduced echelon form without zero words."


@function(phrase="the pivots of {0}")
def pivots(matrix: Rows) -> list[Position]:
    """The positions of the leading ones in the reduced form.

    Example:
        pivots(matrix(GF(2), "110; 111")) == [0, 2]
    """
    reduced = rref(matrix)
    return [Position(row.index(1), reduced.width) for row in reduced.rows]


@pivots.working
def _leading(tex: Writer, result: Sequence[int], matrix: Rows) -> Iterator[Block]:
    yield from _eliminated(tex, rref(matrix), matrix)
    yield f"The leading ones are at positions {positions(result, tex)}."


@function(hint="Keep each word in turn, unless it is a combination of those already kept.")
def independent_rows(matrix: Rows) -> list[Word]:
    """A basis chosen from among the rows: each that is not a combination of earlier ones.

    Example:
        independent_rows(words(GF(2), "110, 011, 101, 111")) == words(GF(2), "110, 011, 111")
    """
    rows = stacked(matrix).words
    return [rows[index] for index in pivots(transpose(matrix))]


@independent_rows.working
def _sifted(tex: Writer, result: Sequence[Word], matrix: Rows) -> Iterator[Block]:
    kept: list[Word] = []
    for row in stacked(matrix).words[:16]:
        if rank([*kept, row]) > len(kept):
            yield f"Keep ${tex(row)}$: it is {'no combination of those kept' if kept else 'not zero'}."
            kept.append(row)
            continue
        factors = list(solve(transpose(kept), row)) if kept else []
        terms = [
            tex(word) if factor.value == 1 else rf"{tex(factor)} \cdot {tex(word)}"
            for factor, word in zip(factors, kept, strict=True)
            if factor
        ]
        yield f"Drop ${tex(row)} = {' + '.join(terms) or 0}$."


@function(phrase="the null space of {0}", hint="Row-reduce, then set each free position to 1 in turn.")
def null_space(matrix: Rows) -> Matrix:
    """A basis of the words orthogonal to every row: (−Aᵀ | I) for the matrix (I | A).

    Example:
        null_space(matrix(GF(2), "101; 011")) == matrix(GF(2), "111")
    """
    reduced = rref(matrix)
    charge_matrix(reduced.width, reduced.width)
    return reduced.null_space()


@null_space.working
def _free_places(tex: Writer, result: Matrix, matrix: Rows) -> Iterator[Block]:
    yield from _eliminated(tex, rref(matrix), matrix)
    yield from orthogonal_working(rref(matrix), tex)


def orthogonal_working(reduced: Matrix, tex: Writer) -> Iterator[Block]:
    free = [place for place in range(reduced.width) if place not in reduced.pivots()]
    if not free:
        yield "Every position has a pivot, so only the zero word is orthogonal to them all."
        return
    negated = "" if reduced.field.p == 2 else ", negated,"
    yield (
        f"Each position without a pivot ({positions(free, tex)}) gives one word. It has 1 there, and 0 at any"
        f" other such position. Its pivot positions take that position's entries{negated} from the"
        " reduced matrix."
    )


@function(hint="Row-reduce the augmented matrix.")
def solve(matrix: Matrix, target: Word) -> Word:
    """The one word x with matrix * x == target.

    Example:
        solve(matrix(GF(7), "11; 12"), word(GF(7), "51")) == word(GF(7), "23")
    """
    require_word(target, matrix.field, matrix.height)
    charge_reduction(matrix.height, matrix.width + 1)
    return matrix.solve(target)


@solve.working
def _augmented(tex: Writer, result: Word, matrix: Matrix, target: Word) -> Iterator[Block]:
    yield "Reduce the augmented matrix, and read the solution from its last column."
    yield from reduction_working(matrix.beside(transpose([target])), tex)
