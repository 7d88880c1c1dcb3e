"""Named codes, and new codes from old."""

from collections.abc import Sequence

from engine import bounds
from engine.codes import equivalence, golay, hadamard, hamming, modified, word_list
from engine.field import Element, Field
from engine.matrix import Matrix
from engine.word import Word
from questions.composed.budget import capped_power, charge
from questions.composed.function import function
from questions.composed.functions.block_code import Code
from questions.composed.functions.checks import (
    charge_matrix,
    charge_reduction,
    require_between,
    require_field,
    require_places,
    stacked,
)
from questions.composed.functions.matrices import Rows


@function(phrase="the dual of {0}")
def dual(code: Code) -> Code:
    """The words orthogonal to every codeword.

    Example:
        dual(repetition_code(GF(2), 3)) == code(check=matrix(GF(2), "111"))
    """
    return Code.generated_by(code.linear.check)


@function(phrase="the extension of {0}", hint="Append the symbol that makes the symbols add up to zero.")
def extended(code: Code | Matrix | Word) -> Code | Matrix | Word:
    """A code, a generator matrix or a word, with one more symbol that makes each word add up to zero.

    Example:
        distance(extended(hamming_code(GF(2), 3))) == 4
        extended(word(GF(2), "100")) == word(GF(2), "1001")
    """
    if isinstance(code, Word):
        return modified.extended(stacked([code])).words[0]
    if isinstance(code, Matrix):
        charge_matrix(3 * code.height, code.width)
        return modified.extended(code)
    return _like(code, modified.extended(_rows(code)))


@function()
def punctured(code: Code, positions: Sequence[int]) -> Code:
    """The code with these positions deleted from every word.

    Example:
        punctured(extended(hamming_code(GF(2), 3)), [7]) == hamming_code(GF(2), 3)
    """
    require_places(positions, code.n)
    return _like(code, modified.punctured(_rows(code), set(positions)))


@function()
def shortened(code: Code, positions: Sequence[int]) -> Code:
    """The codewords that are zero at these positions, with the positions deleted.

    Example:
        dimension(shortened(hamming_code(GF(2), 3), [0])) == 3
    """
    require_places(positions, code.n)
    rows = _rows(code)
    if code.is_linear:
        charge_reduction(code.n, code.n)
        return Code.generated_by(modified.shortened(rows, positions))
    kept = [word for word in rows.words if not any(word.symbols[place] for place in positions)]
    return punctured(Code.of_words(kept), positions)


def _rows(code: Code) -> Matrix:
    rows = code.linear.generator if code.is_linear else stacked(code.members())
    charge_matrix(3 * rows.height, code.n)
    return rows


def _like(code: Code, rows: Matrix) -> Code:
    return Code.generated_by(rows) if code.is_linear else Code.of_words(rows.words)


@function()
def plotkin_sum(first: Code, second: Code) -> Code:
    """The words (u, u + v), with u from the first linear code and v from the second.

    Example:
        distance(plotkin_sum(dual(repetition_code(GF(2), 4)), repetition_code(GF(2), 4))) == 4
    """
    require_field(first.field, second.linear.generator)
    if first.n != second.n:
        raise ValueError("The two codes must have the same length.")
    return Code.generated_by(modified.plotkin_sum(first.linear.generator, second.linear.generator))


@function()
def is_equivalent(first: Code, second: Code) -> bool:
    """Whether some order of one linear code's positions gives the other.

    Example:
        is_equivalent(hamming_code(GF(2), 3), cyclic_code(7, poly(GF(2), "x^3+x+1")))
    """
    ours, theirs = first.linear, second.linear
    if (ours.field, ours.n, ours.k) != (theirs.field, theirs.n, theirs.k):
        return False
    words = capped_power(ours.field.q, min(ours.k, ours.n - ours.k))
    charge(words * ours.n * (ours.n + 20) // 2)
    return equivalence.permutation_between(ours, theirs, charge) is not None


@function()
def repetition_code(field: Field, length: int) -> Code:
    """The words whose symbols are all the same.

    Example:
        distance(repetition_code(GF(3), 5)) == 5
    """
    require_between("The length", length, 1)
    return Code.generated_by(Matrix.of(field, [[1] * length]))


@function(hint="Go through the words in counting order, and keep each that is far enough from those kept.")
def lexicode(length: int, distance: int) -> Code:
    """The binary code that a greedy choice in counting order gives. It is linear, and often optimal.

    Example:
        size(lexicode(8, 4)) == 16
    """
    require_between("The length", length, 1, 16)
    require_between("The distance", distance, 1)
    most = bounds.sphere_packing(2, length, distance)
    charge(
        3 * 2**length + most * (2 * bounds.ball_size(2, length, distance - 1) + 4 * length), 12 * 2**length
    )
    return Code.of_words(word_list.lexicode(length, distance))


@function(hint="Take one non-zero column from each set of multiples.")
def hamming_matrix(field: Field, r: int) -> Matrix:
    """The check matrix of a Hamming code: the columns whose first non-zero entry is 1, in counting order.

    Example:
        hamming_matrix(GF(2), 3) == matrix(GF(2), "0001111; 0110011; 1010101")
    """
    require_between("r", r, 2, 10)
    require_between("The length", hamming.length(field.q, r), 3)
    charge_matrix(5 * hamming.length(field.q, r), r)
    return hamming.check_matrix(field, r)


@function()
def hamming_code(field: Field, r: int) -> Code:
    """The code that this matrix checks. Its dual is the simplex code.

    Example:
        length(hamming_code(GF(3), 3)) == 13
    """
    return Code.checked_by(hamming_matrix(field, r))


@function()
def golay_matrix() -> Matrix:
    """The generator (I | B) of the extended binary Golay code.

    Example:
        distance(code(generator=golay_matrix())) == 8
    """
    return golay.GENERATOR


@function()
def vandermonde(points: Sequence[Element], rows: int, first: int = 0) -> Matrix:
    """The matrix with a column for each point, whose rows are the powers from the first.

    Example:
        vandermonde(word(GF(5), "1234"), 3) == matrix(GF(5), "1111; 1234; 1441")
    """
    require_between("The number of rows", rows, 1)
    require_between("The number of points", len(points), 1)
    require_between("The first power", first, -4096, 4096)
    require_field(points[0].field, *points)
    charge_matrix(5 * rows, len(points))
    powers = [[(point**exponent).value for point in points] for exponent in range(first, first + rows)]
    return Matrix.of(points[0].field, powers)


@function(hint="Double a smaller matrix by Sylvester's rule, or use Paley's squares modulo a prime.")
def hadamard_matrix(order: int) -> Matrix:
    """A Hadamard matrix in bits, 0 for +1 and 1 for −1, by Sylvester's or Paley's construction.

    Example:
        is_hadamard(hadamard_matrix(12))
    """
    require_between("The order", order, 1, 256)
    charge_matrix(8 * order, order)
    return hadamard.hadamard_matrix(order)


@function()
def is_hadamard(matrix: Rows) -> bool:
    """Whether a binary matrix is square, and any two rows differ in exactly half their places.

    Example:
        is_hadamard(matrix(GF(2), "00; 01")) and not is_hadamard(matrix(GF(2), "00; 11"))
    """
    matrix = stacked(matrix)
    charge(matrix.height**2 * (matrix.width + 10))
    return hadamard.is_hadamard(matrix)
