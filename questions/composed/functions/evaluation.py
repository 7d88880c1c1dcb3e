"""Evaluation codes."""

from collections.abc import Iterator

from engine.codes.evaluation import EvaluationCode
from engine.decoders.gao import Gao, gao
from engine.poly import Poly
from engine.word import Word
from questions.answers import UNDECODABLE, Undecodable
from questions.composed.budget import charge
from questions.composed.function import function
from questions.composed.functions.block_code import Code
from questions.composed.functions.checks import charge_division, require_field, require_word
from questions.composed.functions.constructions import vandermonde
from questions.display.blocks import Block
from questions.display.division import division_working, euclid_table
from questions.writing import Writer


@function()
def evaluation_code(points: Word, k: int) -> Code:
    """The Reed–Solomon code of the values that the polynomials of degree below k take at these points.

    Example:
        distance(evaluation_code(word(GF(7), "012345"), 2)) == 5
    """
    return Code.generated_by(vandermonde(list(EvaluationCode(points, k).points), k))


@function(hint="Evaluate the polynomial at each point.")
def evaluate(polynomial: Poly, points: Word) -> Word:
    """The word of a polynomial's values at these points.

    Example:
        evaluate(poly(GF(7), "1+2x"), word(GF(7), "0123")) == word(GF(7), "1350")
    """
    require_field(points.field, polynomial)
    charge(3 * len(points) * (polynomial.degree + 10), len(points))
    return Word.of(points.field, map(polynomial, points))


def _gao(points: Word, k: int, word: Word) -> Gao:
    require_word(word, points.field, len(points))
    charge_division(len(points), len(points) + 50, times=12)
    return gao(EvaluationCode(points, k), word)


@function(
    hint="Run Euclid's algorithm on the vanishing and the interpolating polynomials, and stop half way."
)
def gao_locator(points: Word, k: int, word: Word) -> Poly:
    """The monic cofactor at which Gao's decoder stops. If it succeeds, the roots are the points in error.

    Example:
        gao_locator(word(GF(7), "0123"), 2, word(GF(7), "1360")) == poly(GF(7), "x - 2")
    """
    return _gao(points, k, word).cofactor.monic()


@gao_locator.working
def _half_way(tex: Writer, result: Poly, points: Word, k: int, word: Word) -> Iterator[Block]:
    found = _gao(points, k, word)
    yield (
        f"Divide until a remainder has degree below {(len(points) + k + 1) // 2}, keeping the cofactors"
        " $t_i$."
    )
    yield euclid_table(EvaluationCode(points, k).vanishing, found.interpolated, found.rows, tex)
    yield f"The last cofactor, made monic, is ${tex(result)}$."


@function(hint="Divide the last remainder by its cofactor.")
def gao_decode(points: Word, k: int, word: Word) -> Poly | Undecodable:
    """The message polynomial, by Gao's decoder.

    Example:
        gao_decode(word(GF(7), "0123"), 2, word(GF(7), "1360")) == poly(GF(7), "1+2x")
    """
    message = _gao(points, k, word).message
    return UNDECODABLE if message is None else message


@gao_decode.working
def _last_division(tex: Writer, result: object, points: Word, k: int, word: Word) -> Iterator[Block]:
    found = _gao(points, k, word)
    yield "The message is the last remainder over its cofactor."
    yield from division_working(found.remainder, found.cofactor, tex)


@gao_decode.reason
def _disagrees(writer: Writer, answer: object, points: Word, k: int, word: Word) -> str | None:
    if not isinstance(answer, Poly):
        return None
    if answer.degree >= k:
        return f"A message has degree below {k}, and yours has degree {answer.degree}."
    return (
        f"Your message's codeword differs from the word in {(evaluate(answer, points) - word).weight} places."
    )
