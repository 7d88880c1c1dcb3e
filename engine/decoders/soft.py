"""Soft decisions in binary codes. A log-likelihood ratio is ln(P(0) / P(1)), so a positive one favours 0."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from math import atanh, prod, tanh

from engine.matrix import Matrix
from engine.word import Word

Ratio = int | Fraction | float
CheckRule = Callable[[Sequence[Ratio]], Ratio]


def correlation(word: Word, ratios: Sequence[Ratio]) -> Ratio:
    """The likeliest codeword has the greatest. A 0 adds its ratio and a 1 subtracts it.

    >>> from engine.fields import GF
    >>> correlation(Word(GF(2), (0, 1, 1)), [2, -3, 1])
    4
    """
    return sum((1 - 2 * bit) * ratio for bit, ratio in zip(word.symbols, ratios, strict=True))


def box_plus(ratios: Sequence[Ratio]) -> float:
    """The ratio for the sum of independent bits, by the tanh rule.

    >>> round(box_plus([1, -2]), 3)
    -0.735
    """
    product = prod(tanh(ratio / 2) for ratio in ratios)
    if abs(product) == 1:
        # Past the precision of tanh, the weakest bit alone decides.
        return float(min_sum(ratios))
    return 2 * atanh(product)


def min_sum(ratios: Sequence[Ratio]) -> Ratio:
    """The usual approximation to `box_plus`: the product of the signs, times the least size.

    >>> min_sum([3, -2, 5])
    -2
    """
    negatives = sum(ratio < 0 for ratio in ratios)
    least = min(ratio if ratio >= 0 else -ratio for ratio in ratios)
    return -least if negatives % 2 else least


def propagate(check: Matrix, ratios: Sequence[Ratio], rounds: int, rule: CheckRule) -> list[Ratio]:
    """Each bit's total after some rounds of belief propagation, in which all the checks speak at once.

    >>> from engine.fields import GF
    >>> propagate(Matrix.of(GF(2), [(1, 1, 1)]), [3, -2, 5], 1, min_sum)
    [1, 1, 3]
    """
    supports = [row.support for row in check.words]
    if any(len(support) == 1 for support in supports):
        raise ValueError("A check on a single bit is certain, so it has no finite ratio.")
    totals = list(ratios)
    sent: list[list[Ratio]] = [[0] * len(support) for support in supports]
    for _ in range(rounds):
        updated = list(ratios)
        for support, messages in zip(supports, sent, strict=True):
            heard = [totals[place] - message for place, message in zip(support, messages, strict=True)]
            for index, place in enumerate(support):
                messages[index] = rule(heard[:index] + heard[index + 1 :])
                updated[place] += messages[index]
        totals = updated
    return totals
