"""Polar codes.

The generator is a Kronecker power of the matrix 10; 11, with no bit reversal.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from engine.codes import polar
from engine.fields import GF
from engine.word import Word
from questions.answers import UNDECODABLE, Undecodable
from questions.composed.budget import charge, charge_words
from questions.composed.function import function
from questions.composed.functions.channels import rounded
from questions.composed.functions.checks import exact, require_between, require_binary, require_places
from questions.display.blocks import Block, Table
from questions.display.weights import positions
from questions.writing import Writer

_MOST_SHOWN = 16


def _levels(n: int, most: int) -> int:
    require_between("The length", n, 1, most)
    if n.bit_count() != 1:
        raise ValueError("The length of a polar code is a power of 2.")
    return n.bit_length() - 1


@function(hint="At each level, a channel with erasure probability z splits into 2z − z² and z².")
def polar_erasures(n: int, erasure: Fraction) -> list[Fraction]:
    """The erasure probability of each of the n bit channels made from an erasure channel.

    Example:
        polar_erasures(4, 1/2) == [15/16, 9/16, 7/16, 1/16]
    """
    levels = _levels(n, 256)
    require_between("The erasure probability", erasure, 0, 1)
    limbs = n * exact(erasure).denominator.bit_length() // 64 + 1
    charge(n * (100 + limbs * limbs), n * limbs)
    return polar.erasure_levels(erasure, levels)[-1]


@polar_erasures.working
def _split(tex: Writer, result: Sequence[Fraction], n: int, erasure: Fraction) -> Iterator[Block]:
    if n <= _MOST_SHOWN:
        yield "Replace each $z$ by $2z - z^2$ and then $z^2$, once for each doubling of the length."
        levels = polar.erasure_levels(erasure, n.bit_length() - 1)
        yield Table(
            ["Length", "Erasure probabilities"],
            [[str(len(row)), ", ".join(map(rounded, row))] for row in levels],
        )


@function(
    hint="Add the second of each pair to the first, then do the same with blocks of two, of four and so on."
)
def polar_transform(word: Word) -> Word:
    """The codeword of these inputs, frozen ones included. The transform is its own inverse.

    Example:
        polar_transform(word(GF(2), "0101")) == word(GF(2), "0011")
    """
    require_binary(word)
    charge_words(1 + _levels(len(word), 512), len(word))
    return Word(GF(2), tuple(polar.transform(word.symbols)))


@polar_transform.working
def _butterflies(tex: Writer, result: Word, word: Word) -> Iterator[Block]:
    if len(word) <= _MOST_SHOWN:
        rows = []
        for level in range(len(word).bit_length()):
            size = 2**level
            blocks = [polar_transform(word.part(start, start + size)) for start in range(0, len(word), size)]
            rows.append([str(size), "$" + r"\ ".join(map(tex, blocks)) + "$"])
        yield "Join neighbouring blocks $a$ and $b$ into $(a + b, b)$, until one block is left."
        yield Table(["Block size", "Blocks"], rows, highlighted=[len(rows) - 1])


@function(hint="Decide the inputs in order. A frozen one is 0, and each decision helps the later ones.")
def polar_decode(word: Word, erased: Sequence[int], frozen: Sequence[int]) -> Word | Undecodable:
    """All the inputs, by successive cancellation, or undecodable if one that is not frozen is erased.

    Example:
        polar_decode(word(GF(2), "0011"), [0], [0, 2]) == word(GF(2), "0101")
    """
    require_binary(word)
    require_places(erased, len(word))
    require_places(frozen, len(word))
    charge(len(word) ** 2 * (10 + _levels(len(word), 512)))
    inputs = polar.successive_cancellation(_received(word, erased), set(frozen))
    return Word(GF(2), tuple(inputs)) if len(inputs) == len(word) else UNDECODABLE


def _received(word: Word, erased: Sequence[int]) -> list[polar.Bit]:
    return [None if place in erased else bit for place, bit in enumerate(word.symbols)]


@polar_decode.working
def _cancelled(
    tex: Writer, result: object, word: Word, erased: Sequence[int], frozen: Sequence[int]
) -> Iterator[Block]:
    if len(word) > _MOST_SHOWN:
        return
    yield (
        "Split the word into halves. Their sum, erased where either is, carries the first half of the inputs."
        " Once those are known, encode them and add that to the left half: it is then a second"
        " copy of the right"
        " half, and fills its erasures. Repeat within each half."
    )
    received = _received(word, erased)
    inputs = polar.successive_cancellation(received, set(frozen))
    rows = []
    for place in range(min(len(inputs) + 1, len(word))):
        if place not in frozen:
            views = polar.descent(received, inputs[:place])[1:]
            shown = " → ".join("".join("?" if bit is None else str(bit) for bit in view) for view in views)
            rows.append([positions([place], tex), shown])
    yield Table(["Input", "Halved down to one bit"], rows)
