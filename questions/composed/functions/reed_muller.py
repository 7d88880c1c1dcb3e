"""Reed–Muller codes.

The points of a truth table stand in the order that the template's `variables` setting gives.
"""

from collections.abc import Iterator, Sequence

from engine.boolean import Cube
from engine.codes.reed_muller import ReedMullerCode
from engine.decoders.majority import majority_logic
from engine.matrix import Matrix
from engine.word import Word
from questions.answers import UNDECODABLE, Undecodable
from questions.composed.budget import charge, charge_words
from questions.composed.function import function
from questions.composed.functions.checks import charge_matrix, require_between, require_binary, require_places
from questions.display.blocks import Block, Table
from questions.notation import Notation


def _cube(m: int, notation: Notation) -> Cube:
    require_between("m", m, 0, 9)
    return Cube(m, notation.variables == "v1-high")


@function()
def reed_muller_matrix(r: int, m: int, *, notation: Notation) -> Matrix:
    """The generator of RM(r, m), with the rows 1, v₁ … vₘ, v₁v₂, v₁v₃ and so on.

    Example:
        reed_muller_matrix(1, 2) == matrix(GF(2), "1111; 0101; 0011")
    """
    code = ReedMullerCode(r, _cube(m, notation))
    charge_matrix(2 * code.k, code.n)
    return code.generator


@function(hint="Evaluate each term at every point, and add the terms modulo 2.")
def truth_table(m: int, terms: Sequence[Sequence[int]], *, notation: Notation) -> Word:
    """The values of a Boolean polynomial in m variables. Each term lists its variables, counted from 1.

    Example:
        truth_table(2, [[], [1, 2]]) == word(GF(2), "1110")
    """
    cube = _cube(m, notation)
    polynomial: frozenset[tuple[int, ...]] = frozenset()
    for term in terms:
        for variable in term:
            require_between("A variable", variable, 1, m)
        charge(len(polynomial) + 10)
        polynomial ^= {tuple(sorted(set(term)))}
    charge_words(2 * m + 2, cube.size)
    return cube.values(polynomial)


@function(hint="Let the check sums vote on each coefficient, from the highest degree down.")
def majority_decode(r: int, word: Word, *, notation: Notation) -> Word | Undecodable:
    """The message in RM(r, m) by Reed's majority logic, or undecodable after a tied vote.

    Example:
        majority_decode(1, word(GF(2), "11010101")) == word(GF(2), "0100")
    """
    require_binary(word)
    if len(word).bit_count() != 1:
        raise ValueError("The length of a Reed–Muller code is a power of 2.")
    code = ReedMullerCode(r, _cube(len(word).bit_length() - 1, notation))
    charge(code.n * (3 * code.k + 3 * code.cube.m * (r + 1)) + 400 * (r + 1), code.n)
    message = majority_logic(code, word).message
    return UNDECODABLE if message is None else message
