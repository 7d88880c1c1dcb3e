"""The one function that makes a course total, for pages, exports, REST and the LMS.

It works in exact fractions and rounds once, at the end. It touches no database.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from grader.gradebook.models import Boundary, Category

# What a course with no categories has in their place.
EVERYTHING = Category(name="All assignments", weight=100)


@dataclass(frozen=True)
class Item:
    """One assignment that counts for one student."""

    assignment: int
    points: Fraction
    out_of: Fraction
    category: int | None = None
    is_extra_credit: bool = False


@dataclass(frozen=True)
class Subtotal:
    category: Category
    points: Fraction
    out_of: Fraction
    dropped: frozenset[int]

    @property
    def percent(self) -> float | None:
        return _percent(self.points / self.out_of) if self.out_of else None


@dataclass(frozen=True)
class Total:
    percent: float | None
    grade: str
    subtotals: list[Subtotal]

    @property
    def dropped(self) -> set[int]:
        return {assignment for subtotal in self.subtotals for assignment in subtotal.dropped}


def total(items: Sequence[Item], categories: Sequence[Category], boundaries: Sequence[Boundary]) -> Total:
    """A category with nothing to count is left out, and the others share its weight.

    >>> homework = Category(pk=1, weight=30, drop_lowest=1)
    >>> exams = Category(pk=2, weight=70)
    >>> marks = [(1, 2, 10, 1), (2, 9, 10, 1), (3, 60, 100, 2)]
    >>> items = [Item(pk, exact(points), exact(most), category) for pk, points, most, category in marks]
    >>> final = total(items, [homework, exams], [Boundary(grade="B", minimum=60)])
    >>> final.percent, final.grade, final.dropped
    (69.0, 'B', {1})
    """
    subtotals = [_subtotal(category, items) for category in categories or [EVERYTHING]]
    earned = weights = bonus = Fraction(0)
    for subtotal in subtotals:
        if not subtotal.out_of:
            continue
        weight = exact(subtotal.category.weight)
        weighted = weight * subtotal.points / subtotal.out_of
        if subtotal.category.is_extra_credit:
            bonus += weighted / 100
        else:
            earned += weighted
            weights += weight
    if not weights:
        return Total(None, "", subtotals)
    percent = _percent(earned / weights + bonus)
    return Total(percent, _grade_for(percent, boundaries), subtotals)


@lru_cache(maxsize=4096)
def exact(number: float) -> Fraction:
    """The number as it was written, so that 0.1 is a tenth."""
    return Fraction(str(round(number, 9)))


def _subtotal(category: Category, items: Sequence[Item]) -> Subtotal:
    bonus = Fraction(0)
    ordinary = []
    for item in items:
        if item.category != category.pk:
            continue
        if item.out_of and (category.is_extra_credit or not item.is_extra_credit):
            ordinary.append(item)
        else:
            bonus += item.points
    kept = _best(ordinary, max(1, len(ordinary) - category.drop_lowest), bonus)
    dropped = {item.assignment for item in ordinary} - {item.assignment for item in kept}
    return Subtotal(category, *_sums(kept, bonus), frozenset(dropped))


def _best(items: list[Item], count: int, bonus: Fraction) -> list[Item]:
    """The `count` items that give the highest share, which need not be those with the highest shares.

    Dinkelbach's method: keep those with most points beyond the present share, until that no longer raises it.
    """
    if count >= len(items):
        return items
    share = Fraction(0)
    while True:
        kept = _furthest_beyond(share, items)[:count]
        points, out_of = _sums(kept, bonus)
        if points / out_of == share:
            return kept
        share = points / out_of


def _furthest_beyond(share: Fraction, items: list[Item]) -> list[Item]:
    return sorted(items, key=lambda item: share * item.out_of - item.points)


def _sums(items: list[Item], bonus: Fraction) -> tuple[Fraction, Fraction]:
    return sum((item.points for item in items), bonus), sum((item.out_of for item in items), Fraction(0))


def _percent(share: Fraction) -> float:
    """To two places, with a half going up."""
    return math.floor(share * 10_000 + Fraction(1, 2)) / 100


def _grade_for(percent: float, boundaries: Sequence[Boundary]) -> str:
    """By the percentage as it is shown, so that nobody reads 70.00 beside the grade for under 70."""
    reached = [boundary for boundary in boundaries if percent >= boundary.minimum]
    return max(reached, key=lambda boundary: boundary.minimum).grade if reached else ""
