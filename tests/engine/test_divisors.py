from collections import Counter
from random import Random

import pytest

from engine.divisors import divisor_counts, divisors, expand, random_divisor
from engine.factoring import cyclic_modulus
from engine.fields import GF, monic_polynomials


@pytest.mark.parametrize(("q", "n"), [(2, 1), (2, 9), (2, 10), (3, 6), (4, 5), (5, 4)])
def test_divisors_agree_with_trial_division(q, n):
    field = GF(q)
    everything = (f for degree in range(n + 1) for f in monic_polynomials(field, degree))
    expected = [f for f in everything if not cyclic_modulus(field, n) % f]
    assert sorted(expand(field, factors) for factors in divisors(field, n)) == expected
    assert divisor_counts(field, n) == Counter(f.degree for f in expected)


def test_a_divisor_is_drawn_from_billions_without_listing_them():
    drawn = random_divisor(GF(2), 255, 120, Random(0))
    assert drawn.degree == 120
    assert not cyclic_modulus(GF(2), 255) % drawn


def test_a_dimension_that_no_code_has_is_refused():
    with pytest.raises(ValueError, match=r"no cyclic \[7, 5\] code"):
        random_divisor(GF(2), 7, 2, Random(0))
