"""Words and matrices.

A word is a row on the left of `*` and a column on the right, so `u * v` is the inner product.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations, product
from math import comb

from engine.field import Field
from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word
from questions.composed.budget import capped_power, charge_words
from questions.composed.function import function
from questions.composed.functions.checks import (
    charge_matrix,
    charge_reduction,
    require_between,
    require_field,
    require_places,
    require_word,
    stacked,
)
from questions.composed.values import Position
from questions.display.blocks import Block
from questions.display.methods import reduction_working
from questions.display.rows import MOST_ROWS, row_reduction
from questions.display.vectors import Vectors
from questions.display.weights import positions
from questions.writing import Writer

Rows = Matrix | Sequence[Word]


@function(phrase="the weight of {0}", hint="Count the symbols that are not zero.")
def weight(word: Word | Poly) -> int:
    """The number of symbols, or coefficients, that are not zero.

    Example:
        weight(word(GF(3), "0120")) == 2
    """
    return word.weight


@function(phrase="the support of {0}")
def support(word: Word) -> list[Position]:
    """The positions of the symbols that are not zero.

    Example:
        support(word(GF(3), "0120")) == [1, 2]
    """
    charge_words(word.weight + 1, 30)
    return [Position(place, len(word)) for place in word.support]


@function()
def places(length: int) -> list[Position]:
    """Every position of a word of this length.

    Example:
        places(3) == [0, 1, 2]
    """
    require_between("The length", length, 0)
    charge_words(length, 30)
    return [Position(place, length) for place in range(length)]


@function()
def indicator(field: Field, length: int, positions: Sequence[int]) -> Word:
    """The word with 1 at these positions and 0 elsewhere.

    Example:
        indicator(GF(2), 4, [0, 2]) == word(GF(2), "1010")
    """
    require_between("The length", length, 1)
    require_places(positions, length)
    charge_words(1, length)
    return Word.sparse(field, length, dict.fromkeys(positions, field.one))


@function()
def all_words(field: Field, length: int, weight: int | None = None) -> list[Word]:
    """Every word of this length, or every one of this weight.

    Example:
        len(all_words(GF(3), 2)) == 9 and len(all_words(GF(2), 7, weight=3)) == 35
    """
    require_between("The length", length, 0)
    if weight is None:
        charge_words(capped_power(field.q, length), length)
        return [Word(field, symbols) for symbols in product(range(field.q), repeat=length)]
    require_between("The weight", weight, 0, length)
    charge_words(2 * comb(length, weight) * capped_power(field.q - 1, weight), length)
    found = []
    for chosen in combinations(range(length), weight):
        for values in product(field.elements[1:], repeat=weight):
            found.append(Word.sparse(field, length, dict(zip(chosen, values, strict=True))))
    return found


@function()
def shift(word: Word, places: int = 1) -> Word:
    """The cyclic shift that multiplies the word's polynomial by x, this many times.

    Example:
        shift(word(GF(2), "1101")) == word(GF(2), "1110")
    """
    charge_words(1, len(word))
    cut = -places % max(1, len(word))
    return Word(word.field, word.symbols[cut:] + word.symbols[:cut])


@function()
def beside(first: Word | Matrix, *others: Word | Matrix) -> Word | Matrix:
    """Words run together, or matrices side by side.

    Example:
        beside(word(GF(2), "10"), word(GF(2), "11")) == word(GF(2), "1011")
        beside(identity(GF(2), 2), matrix(GF(2), "11; 01")) == matrix(GF(2), "1011; 0101")
    """
    require_field(first.field, *others)
    blocks = [each if isinstance(each, Matrix) else stacked([each]) for each in (first, *others)]
    if len({block.height for block in blocks}) > 1:
        raise ValueError("Matrices side by side need the same number of rows.")
    whole = blocks[0]
    for block in blocks[1:]:
        charge_matrix(whole.height, whole.width + block.width)
        whole = whole.beside(block)
    return whole if isinstance(first, Matrix) else whole.words[0]


@function()
def stack(*blocks: Word | Rows) -> Matrix:
    """Words, lists of words and matrices, one under another.

    Example:
        stack(word(GF(2), "10"), words(GF(2), "01, 11")) == matrix(GF(2), "10; 01; 11")
    """
    rows = []
    for block in blocks:
        rows += [block] if isinstance(block, Word) else stacked(block).words
    return stacked(rows)


@function()
def identity(field: Field, size: int) -> Matrix:
    """The identity matrix.

    Example:
        identity(GF(2), 2) == matrix(GF(2), "10; 01")
    """
    require_between("The size", size, 1)
    charge_matrix(size, size)
    return Matrix.identity(field, size)


@function(phrase="the transpose of {0}")
def transpose(matrix: Rows) -> Matrix:
    """The matrix whose rows are this one's columns.

    Example:
        transpose(matrix(GF(2), "110; 011")) == matrix(GF(2), "10; 11; 01")
    """
    matrix = stacked(matrix)
    charge_matrix(matrix.width, matrix.height)
    return matrix.transposed()


@function()
def columns(matrix: Rows) -> list[Word]:
    """The columns, as a list of words.

    Example:
        columns(matrix(GF(2), "110; 011")) == words(GF(2), "10, 11, 01")
    """
    return transpose(matrix).words


@function()
def restrict(value: Word | Matrix, positions: Sequence[int]) -> Word | Matrix:
    """The symbols of a word, or the columns of a matrix, at these positions and in this order.

    Example:
        restrict(word(GF(5), "1234"), [3, 0]) == word(GF(5), "41")
    """
    rows = value if isinstance(value, Matrix) else stacked([value])
    require_places(positions, rows.width)
    charge_matrix(rows.height, len(positions))
    chosen = rows.with_columns(positions)
    return chosen if isinstance(value, Matrix) else chosen.words[0]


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
