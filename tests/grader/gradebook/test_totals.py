from fractions import Fraction
from itertools import combinations, product
from random import Random

import pytest

from grader.gradebook.models import Boundary, Category
from grader.gradebook.totals import Item, exact, total


def items_of(*marks, category=None):
    return [Item(pk, exact(points), exact(out_of), category) for pk, (points, out_of) in enumerate(marks)]


def by_brute_force(items, categories):
    """The best total over every way of dropping in every category at once."""

    def shares(category):
        own = [item for item in items if item.category == category.pk]
        ordinary = [item for item in own if category.is_extra_credit or not item.is_extra_credit]
        bonus = sum(item.points for item in own if item not in ordinary)
        if not ordinary:
            return [None]
        ways = combinations(ordinary, max(1, len(ordinary) - category.drop_lowest))
        return [(bonus + sum(i.points for i in kept)) / sum(i.out_of for i in kept) for kept in ways]

    totals = []
    for chosen in product(*map(shares, categories)):
        pairs = [(each, share) for each, share in zip(categories, chosen, strict=True) if share is not None]
        main = [(each.weight, share) for each, share in pairs if not each.is_extra_credit]
        extra = sum(each.weight * share for each, share in pairs if each.is_extra_credit)
        if main:
            totals.append(100 * sum(w * share for w, share in main) / sum(w for w, _ in main) + extra)
    return max(totals, default=None)


def test_every_total_is_the_best_that_any_dropping_gives():
    rng = Random(15)
    for _ in range(300):
        categories = [
            Category(pk=pk, weight=rng.randint(1, 70), drop_lowest=rng.randint(0, 3), is_extra_credit=pk == 3)
            for pk in (1, 2, 3)
        ]
        items = []
        for pk in range(rng.randint(0, 11)):
            out_of = Fraction(rng.choice(["1", "7.5", "10", "10", "40", "100"]))
            points = out_of * rng.randint(0, 20) / 20
            items.append(Item(pk, points, out_of, rng.choice([1, 1, 2, 3, None]), rng.random() < 0.15))
        expected, found = by_brute_force(items, categories), total(items, categories, []).percent
        if expected is None:
            assert found is None
        else:
            assert -Fraction(1, 200) < Fraction(str(found)) - expected <= Fraction(1, 200)


def test_the_lowest_percentage_is_not_always_the_one_to_drop():
    """Without 20 of 100 it is 81 of 120. Without 1 of 20 it would be 100 of 200."""
    items = items_of((80, 100), (20, 100), (1, 20), category=1)
    found = total(items, [Category(pk=1, weight=100, drop_lowest=1)], [])
    assert (found.percent, found.dropped) == (67.5, {1})


def test_with_no_categories_every_point_counts_alike():
    assert total(items_of((3.75, 7.5), (0, 5)), [], []).percent == 30


@pytest.mark.parametrize(("points", "grade"), [(69.994, "2.0"), (69.995, "1.0"), (50, "2.0"), (49.99, "")])
def test_a_boundary_goes_by_the_percentage_that_is_shown(points, grade):
    boundaries = [Boundary(grade="2.0", minimum=50), Boundary(grade="1.0", minimum=70)]
    assert total(items_of((points, 100)), [], boundaries).grade == grade
