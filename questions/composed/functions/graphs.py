"""Codes on graphs: LDPC codes, soft decisions and trellises.

A log-likelihood ratio is ln(P(0) / P(1)), so a positive one favours 0.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import Literal

from engine.codes import block_trellis, ldpc
from engine.decoders import soft
from engine.fields import GF
from engine.matrix import Matrix
from engine.word import Word
from questions.composed.budget import charge, charge_words
from questions.composed.function import function
from questions.composed.functions.block_code import Code
from questions.composed.functions.channels import rounded
from questions.composed.functions.checks import (
    charge_reduction,
    exact,
    require_between,
    require_binary,
    require_word,
    stacked,
)
from questions.composed.functions.matrices import Rows
from questions.composed.values import NONE_EXISTS, NoneExists, Real
from questions.display.blocks import Block, Table
from questions.display.weights import positions
from questions.writing import Writer

_MOST_SHOWN = 16
_RULES: dict[str, soft.CheckRule] = {"min-sum": soft.min_sum, "sum-product": soft.box_plus}


@function(hint="Count the nodes of each degree. From the edges' side, weight each count by its degree.")
def degree_distribution(degrees: Sequence[int], by: Literal["nodes", "edges"] = "nodes") -> list[Fraction]:
    """The share of the nodes, or of the edges, at nodes of degree 1, 2 and so on up to the greatest.

    Example:
        degree_distribution([1, 2, 2, 3], by="edges") == [1/8, 1/2, 3/8]
    """
    require_between("The number of nodes", len(degrees), 1)
    for degree in degrees:
        require_between("A degree", degree, 1)
    charge(max(degrees) * (len(degrees) + 30))
    return ldpc.degree_fractions(degrees, by == "edges")


@degree_distribution.working
def _counted(tex: Writer, result: Sequence[Fraction], degrees: Sequence[int], by: str) -> Iterator[Block]:
    rows = [
        [str(degree), str(degrees.count(degree)), str(degree * degrees.count(degree)), str(share)]
        for degree, share in enumerate(result, start=1)
    ]
    rows.append(["All", str(len(degrees)), str(sum(degrees)), "1"])
    yield Table(["Degree", "Nodes", "Edges", f"Share of {by}"], rows, ruled=[len(result)])


@function(hint="Two checks that share two bits make a cycle of length 4. If none do, look for longer cycles.")
def girth(check: Matrix) -> int | NoneExists:
    """The length of the shortest cycle in the Tanner graph, or none_exists.

    Example:
        girth(matrix(GF(2), "110; 011; 101")) == 6
    """
    charge_words(4 * check.height, check.width)
    charge(3 * check.width * (check.width + 2 * sum(row.weight for row in check.words)))
    return ldpc.girth(check) or NONE_EXISTS


def _checked(ratios: Sequence[Real]) -> list[Real]:
    require_between("The number of ratios", len(ratios), 1)
    charge(60 * len(ratios))
    for ratio in ratios:
        if not isinstance(ratio, float):
            exact(ratio)
    return list(ratios)


@function(hint="A negative ratio favours 1.")
def hard_decision(ratios: Sequence[Real]) -> Word:
    """The bit that each ratio favours. A tie gives 0.

    Example:
        hard_decision([1.5, -0.2]) == word(GF(2), "01")
    """
    return Word(GF(2), tuple(int(ratio < 0) for ratio in _checked(ratios)))


@function(hint="Add the ratios where the word has 0, and subtract those where it has 1.")
def correlation(word: Word, ratios: Sequence[Real]) -> Real:
    """The sum of the ratios, each negated where the word has a 1. The likeliest codeword has the greatest.

    Example:
        correlation(word(GF(2), "011"), [2, -3, 1]) == 4
    """
    require_word(word, GF(2), len(ratios))
    return soft.correlation(word, _checked(ratios))


@function(hint="Find each codeword's correlation with the ratios, and take the greatest.")
def soft_decode(code: Code, ratios: Sequence[Real]) -> Word:
    """The likeliest codeword of a binary code. In a tie, it is the first in counting order.

    Example:
        soft_decode(repetition_code(GF(2), 3), [1, 1, -3]) == word(GF(2), "111")
    """
    return max(code.members(), key=lambda word: correlation(word, ratios))


@soft_decode.working
def _correlated(tex: Writer, result: Word, code: Code, ratios: Sequence[Real]) -> Iterator[Block]:
    if code.size <= _MOST_SHOWN:
        words = code.members()
        rows = [[f"${tex(word)}$", f"${rounded(correlation(word, ratios))}$"] for word in words]
        yield (
            "Add the ratios where a codeword has 0, and subtract them where it has 1. The greatest"
            " total wins."
        )
        yield Table(["Codeword", "Correlation"], rows, highlighted=[words.index(result)])


@soft_decode.reason
def _less_likely(writer: Writer, answer: Word, code: Code, ratios: Sequence[Real]) -> str | None:
    if answer not in code:
        return code.why_lacks(answer, writer)
    return (
        f"Your word has the correlation {rounded(correlation(answer, ratios))}, and another codeword"
        " has more."
    )


@function(hint="Multiply the values of tanh(L/2), and take twice the inverse tanh.")
def box_plus(ratios: Sequence[Real]) -> float:
    """The ratio for the sum of independent bits, by the tanh rule.

    Example:
        round(box_plus([1, -2]), 3) == -0.735
    """
    return soft.box_plus(_checked(ratios))


@box_plus.working
def _tanh_rule(tex: Writer, result: float, ratios: Sequence[Real]) -> Iterator[Block]:
    if len(ratios) <= 6:
        factors = " ".join(rf"\tanh({rounded(ratio / 2)})" for ratio in ratios)
        yield rf"$2 \tanh^{{-1}}({factors}) = {rounded(result)}$."


@function(hint="Multiply the signs, and take the least size.")
def min_sum(ratios: Sequence[Real]) -> Real:
    """The usual approximation to `box_plus`: the product of the signs, times the least size.

    Example:
        min_sum([3, -2, 5]) == -2
    """
    return soft.min_sum(_checked(ratios))


@function(
    hint="Each check tells a bit what the check's other bits imply. The bit adds those to its own ratio."
)
def propagate(
    check: Matrix,
    ratios: Sequence[Real],
    rounds: int = 1,
    rule: Literal["min-sum", "sum-product"] = "min-sum",
) -> list[Real]:
    """Each bit's total ratio after some rounds of belief propagation, in which all the checks speak at once.

    Example:
        propagate(matrix(GF(2), "111"), [3, -2, 5]) == [1, 1, 3]
    """
    require_binary(check)
    require_between("The number of rounds", rounds, 1, 100)
    if len(ratios) != check.width:
        raise ValueError(f"There are {len(ratios)} ratios, where {check.width} are needed.")
    charge_words(2 * check.height, check.width)
    charge(50 * rounds * sum(row.weight**2 for row in check.words))
    return soft.propagate(check, _checked(ratios), rounds, _RULES[rule])


@propagate.working
def _messages(
    tex: Writer, result: Sequence[Real], check: Matrix, ratios: Sequence[Real], rounds: int, rule: str
) -> Iterator[Block]:
    if rounds > 1 or check.width > _MOST_SHOWN:
        return
    rows = []
    for place, total in enumerate(result):
        supports = [row.support for row in check.words if row[place]]
        heard = [_RULES[rule]([ratios[other] for other in support if other != place]) for support in supports]
        cells = [rounded(ratios[place]), r",\ ".join(map(rounded, heard)), rounded(total)]
        rows.append([positions([place], tex), *(f"${cell}$" if cell else "" for cell in cells)])
    yield f"Each check sends a bit the {rule} of its other bits' ratios. The bit adds them to its own."
    yield Table(["Bit", "Channel", "From its checks", "Total"], rows)


@function(
    hint=(
        "Row-reduce so that the rows start in different places. Then add lower rows to upper ones"
        " until they end in different places."
    )
)
def minimal_span_form(code: Code) -> Matrix:
    """A generator in which no two rows start in one place, and no two end in one place.

    Example:
        minimal_span_form(code(check=matrix(GF(2), "111"))) == matrix(GF(2), "110; 011")
    """
    charge_reduction(code.linear.k, code.n, times=4)
    return block_trellis.minimal_span_form(code.linear.generator)


@minimal_span_form.working
def _spans(tex: Writer, result: Matrix, code: Code) -> Iterator[Block]:
    if 0 < result.height <= _MOST_SHOWN:
        yield (
            "In reduced form the words of a basis start in different places:"
            f" $${tex.code_matrix(code.linear.generator)}$$"
        )
        yield "Where two end in one place, clear that place in the one that starts first, by using the other."
        rows = [
            [f"${tex(row)}$", *positions(block_trellis.span_of(row), tex).split(", ")] for row in result.words
        ]
        yield Table(["Word", "Starts", "Ends"], rows)


@function()
def is_minimal_span(matrix: Rows) -> bool:
    """Whether the rows all start in different places, and all end in different places.

    Example:
        is_minimal_span(matrix(GF(2), "110; 011")) and not is_minimal_span(matrix(GF(2), "101; 011"))
    """
    matrix = stacked(matrix)
    charge_words(3 * matrix.height, matrix.width)
    return block_trellis.is_minimal_span(matrix)


@function(hint="At each boundary, count the rows of a minimal-span form that have started and not yet ended.")
def state_profile(code: Code) -> list[int]:
    """The number of states in the minimal trellis, at each of the n + 1 boundaries.

    Example:
        state_profile(code(check=matrix(GF(2), "111"))) == [1, 2, 2, 1]
    """
    return block_trellis.state_profile(minimal_span_form(code))


@state_profile.working
def _active(tex: Writer, result: Sequence[int], code: Code) -> Iterator[Block]:
    counts = [len(rows) for rows in block_trellis.active_rows(minimal_span_form(code))]
    yield (
        "A word of the minimal-span form is active between its first and its last non-zero symbol. At the"
        f" boundaries, {', '.join(map(str, counts))} are active, and $a$ active words give"
        f" ${code.field.q}^a$ states."
    )
