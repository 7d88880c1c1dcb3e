from random import Random

import pytest

from engine.codes import random_codes
from engine.fields import GF
from tests.engine.small_codes import kernel


@pytest.mark.parametrize(
    ("q", "n", "k", "distance"), [(2, 8, 3, 3), (2, 9, 1, 5), (3, 5, 2, 3), (4, 4, 2, 3)]
)
def test_a_random_code_has_the_size_and_distance_asked_for(q, n, k, distance):
    words = kernel(random_codes.random_code(GF(q), n, k, distance, Random(0)).check)
    assert len(words) == q**k
    assert sorted(word.weight for word in words)[1] >= distance
    assert {j for word in words for j in word.support} == set(range(n))


def test_codes_that_do_not_exist_are_refused():
    with pytest.raises(ValueError, match="was found"):
        random_codes.random_code(GF(2), 6, 3, 4, Random(0))
    with pytest.raises(ValueError, match="no self-dual code"):
        random_codes.random_self_dual_code(GF(3), 6, Random(0))
