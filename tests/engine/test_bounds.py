import pytest

from engine import bounds
from engine.codes.word_list import lexicode
from engine.fields import GF
from tests.engine.small_codes import space


def test_a_ball_holds_the_words_of_small_weight():
    for radius in range(5):
        assert bounds.ball_size(3, 4, radius) == sum(word.weight <= radius for word in space(GF(3), 4))


def test_simplex_codes_meet_the_plotkin_and_griesmer_bounds():
    for q, n, k, d in [(2, 7, 3, 4), (3, 13, 3, 9), (4, 5, 2, 4)]:
        assert bounds.plotkin(q, n, d) == q**k
        assert sum(bounds.griesmer_terms(q, k, d)) == n


def test_the_plotkin_bound_needs_a_large_distance():
    assert bounds.plotkin(2, 8, 4) is None


@pytest.mark.parametrize(
    ("n", "d", "most"), [(5, 3, 4), (6, 3, 8), (8, 3, 20), (8, 5, 4), (9, 5, 6), (12, 5, 32)]
)
def test_the_bounds_bracket_the_published_sizes(n, d, most):
    greedy = len(lexicode(n, d))
    assert max(bounds.gilbert(2, n, d), 2 ** bounds.varshamov(2, n, d)) <= greedy <= most
    assert most <= bounds.sphere_packing(2, n, d)
