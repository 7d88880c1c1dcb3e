"""Figures about scores, each of which is a share from 0 to 1."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from statistics import correlation

BANDS = 10
FEWEST_TO_CORRELATE = 5


@dataclass(frozen=True)
class Band:
    start: int
    end: int
    count: int
    height: int  # As a percentage of the fullest band.


def histogram(shares: Iterable[float]) -> list[Band]:
    """Tenths. A score on a boundary goes up, and full marks go in the last."""
    counts = [0] * BANDS
    for share in shares:
        counts[min(int(round(share * BANDS, 6)), BANDS - 1)] += 1
    width = 100 // BANDS
    return [
        Band(index * width, (index + 1) * width, count, -(-100 * count // max(*counts, 1)))
        for index, count in enumerate(counts)
    ]


def discrimination(pairs: Sequence[tuple[float, float]]) -> float | None:
    """The correlation of a question's score with the score on the other questions, where there is one."""
    if len(pairs) < FEWEST_TO_CORRELATE:
        return None
    on_this, on_others = ([round(share, 9) for share in shares] for shares in zip(*pairs, strict=True))
    if len(set(on_this)) == 1 or len(set(on_others)) == 1:
        return None
    return correlation(on_this, on_others)
