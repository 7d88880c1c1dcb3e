"""Polar codes on the erasure channel. The generator is a Kronecker power of (1 0; 1 1), not bit-reversed."""

from collections.abc import Collection, Sequence
from fractions import Fraction

Bit = int | None


def erasure_levels(erasure: Fraction, levels: int) -> list[list[Fraction]]:
    """The erasure probabilities of the bit channels at lengths 1, 2, 4 and so on. z gives 2z - z^2 and z^2.

    >>> [str(z) for z in erasure_levels(Fraction(1, 2), 2)[-1]]
    ['15/16', '9/16', '7/16', '1/16']
    """
    rows = [[erasure]]
    for _ in range(levels):
        row = []
        for z in rows[-1]:
            row += [2 * z - z * z, z * z]
        rows.append(row)
    return rows


def transform(bits: Sequence[int]) -> list[int]:
    """The halves a and b become the transforms of a + b and of b. It is its own inverse.

    >>> transform([0, 1, 0, 1])
    [0, 0, 1, 1]
    """
    word = list(bits)
    step = 1
    while step < len(word):
        for place in range(len(word)):
            if not place & step:
                word[place] ^= word[place + step]
        step *= 2
    return word


def successive_cancellation(received: Sequence[Bit], frozen: Collection[int]) -> list[int]:
    """The inputs in order, up to the first that is not frozen and is erased. An erased bit is None.

    >>> successive_cancellation([None, 0, 1, 1], frozen={0, 2})
    [0, 1, 0, 1]
    """
    inputs: list[int] = []
    while len(inputs) < len(received):
        bit = 0 if len(inputs) in frozen else descent(received, inputs)[-1][0]
        if bit is None:
            break
        inputs.append(bit)
    return inputs


def descent(received: Sequence[Bit], known: Sequence[int]) -> list[Sequence[Bit]]:
    """The word, halved again and again until it is the next input after those that are known."""
    views = [received]
    while len(views[-1]) > 1:
        half = len(views[-1]) // 2
        left, right = views[-1][:half], views[-1][half:]
        if len(known) < half:
            views.append(list(map(_plus, left, right)))
        else:
            copy = map(_plus, left, transform(known[:half]))
            views.append([other if bit is None else bit for bit, other in zip(right, copy, strict=True)])
            known = known[half:]
    return views


def _plus(bit: Bit, other: Bit) -> Bit:
    return None if bit is None or other is None else bit ^ other
