"""Words and matrices.

A word is a row on the left of `*` and a column on the right, so `u * v` is the inner product.
"""

from collections.abc import Sequence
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
    require_between,
    require_field,
    require_places,
    stacked,
)
from questions.composed.values import Position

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
