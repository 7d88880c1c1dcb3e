"""The binary symmetric channel, in exact arithmetic."""

from collections.abc import Sequence
from fractions import Fraction


def probability(counts: Sequence[int], n: int, crossover: Fraction) -> Fraction:
    """The chance that the error is in a set of words of length n, `counts[i]` of which have weight i.

    >>> probability([1, 3], 3, Fraction(1, 10))
    Fraction(243, 250)
    """
    flip, scale = crossover.as_integer_ratio()
    return Fraction(
        sum(count * flip**i * (scale - flip) ** (n - i) for i, count in enumerate(counts)), scale**n
    )
