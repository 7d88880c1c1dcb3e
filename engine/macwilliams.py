"""The MacWilliams identity: a code's weight distribution decides its dual's."""

from collections.abc import Sequence


def krawtchouk(q: int, n: int, weight: int) -> list[int]:
    """The coefficients of (1 + (q - 1)z)^(n - weight) (1 - z)^weight, by their three-term recurrence.

    >>> krawtchouk(2, 3, 1)
    [1, 1, -1, -1]
    """
    row = [1]
    before = 0
    for j in range(n):
        following = ((q - 1) * (n - j) + j - q * weight) * row[j] - (q - 1) * (n - j + 1) * before
        before = row[j]
        row.append(following // (j + 1))
    return row


def substituted(q: int, weights: Sequence[int]) -> list[int]:
    """The coefficients of W(x + (q - 1)y, x - y), which are the dual's times the size of the code."""
    totals = [0] * len(weights)
    for weight, count in enumerate(weights):
        if count:
            row = krawtchouk(q, len(weights) - 1, weight)
            totals = [total + count * term for total, term in zip(totals, row, strict=True)]
    return totals


def dual_weights(q: int, weights: Sequence[int]) -> tuple[int, ...]:
    """
    >>> dual_weights(2, [1, 0, 0, 1])
    (1, 0, 3, 0)
    """
    totals, size = substituted(q, weights), sum(weights)
    if size <= 0 or any(total < 0 or total % size for total in totals):
        raise ValueError("No linear code has this weight distribution.")
    return tuple(total // size for total in totals)
