"""Reed–Muller codes.

In place j of a truth table, v₁ is the lowest bit of j. With `v1_high=yes` it is the highest.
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
from questions.composed.functions.checks import charge_matrix, require_between, require_binary
from questions.display.blocks import Block, Table
from questions.writing import Writer


def _cube(m: int, v1_high: bool) -> Cube:
    require_between("m", m, 0, 9)
    return Cube(m, v1_high)


@function()
def reed_muller_matrix(r: int, m: int, v1_high: bool = False) -> Matrix:
    """The generator of RM(r, m), with the rows 1, v₁ … vₘ, v₁v₂, v₁v₃ and so on.

    Example:
        reed_muller_matrix(1, 2) == matrix(GF(2), "1111; 0101; 0011")
    """
    code = ReedMullerCode(r, _cube(m, v1_high))
    charge_matrix(2 * code.k, code.n)
    return code.generator


@function(hint="Evaluate each term at every point, and add the terms modulo 2.")
def truth_table(m: int, terms: Sequence[Sequence[int]], v1_high: bool = False) -> Word:
    """The values of a Boolean polynomial in m variables. Each term lists its variables, counted from 1.

    Example:
        truth_table(2, [[], [1, 2]]) == word(GF(2), "1110")
    """
    cube = _cube(m, v1_high)
    polynomial: frozenset[tuple[int, ...]] = frozenset()
    for term in terms:
        for variable in term:
            require_between("A variable", variable, 1, m)
        charge(len(polynomial) + 10)
        polynomial ^= {tuple(sorted(set(term)))}
    charge_words(2 * m + 2, cube.size)
    return cube.values(polynomial)


def _name(variables: Sequence[int]) -> str:
    return " ".join(f"v_{variable}" for variable in variables) or "1"


@truth_table.working
def _term_by_term(
    tex: Writer, result: Word, m: int, terms: Sequence[Sequence[int]], v1_high: bool
) -> Iterator[Block]:
    if m <= 5 and len(terms) <= 16:
        rows = [[f"${_name(term)}$", f"${tex(truth_table(m, [term], v1_high))}$"] for term in terms]
        yield "A product is 1 just where all its variables are. Add the terms' words."
        yield Table(
            ["Term", "Word"], [*rows, ["Sum", f"${tex(result)}$"]], ruled=[len(rows)], highlighted=[len(rows)]
        )


@function(hint="Let the check sums vote on each coefficient, from the highest degree down.")
def majority_decode(r: int, word: Word, v1_high: bool = False) -> Word | Undecodable:
    """The message in RM(r, m) by Reed's majority logic, or undecodable after a tied vote.

    Example:
        majority_decode(1, word(GF(2), "11010101")) == word(GF(2), "0100")
    """
    require_binary(word)
    if len(word).bit_count() != 1:
        raise ValueError("The length of a Reed–Muller code is a power of 2.")
    code = ReedMullerCode(r, _cube(len(word).bit_length() - 1, v1_high))
    charge(code.n * (3 * code.k + 3 * code.cube.m * (r + 1)) + 400 * (r + 1), code.n)
    message = majority_logic(code, word).message
    return UNDECODABLE if message is None else message


@majority_decode.working
def _votes(tex: Writer, result: object, r: int, word: Word, v1_high: bool) -> Iterator[Block]:
    cube = Cube(len(word).bit_length() - 1, v1_high)
    if cube.m > 5:
        return
    yield (
        f"Take ${tex(word)}$. A vote on a term is the sum of the bits at places that differ only in its"
        " variables. Subtract the winning terms of each degree before voting on the next."
    )
    rows = []
    for ballot in majority_logic(ReedMullerCode(r, cube), word).ballots:
        for monomial, votes in zip(cube.monomials(ballot.degree), ballot.votes.words, strict=True):
            margin = 2 * votes.weight - len(votes)
            rows.append(
                [f"${_name(monomial)}$", f"${tex(votes)}$", str(int(margin > 0)) if margin else "tie"]
            )
    yield Table(["Term", "Votes", "Majority"], rows)
