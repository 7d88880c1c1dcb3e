from collections import Counter
from random import Random

import pytest

from engine.divisors import cyclic_divisors
from engine.factoring import cyclic_modulus
from engine.fields import GF, monic_polynomials
from engine.poly import Poly


@pytest.mark.parametrize(("q", "n"), [(2, 1), (2, 9), (2, 10), (3, 6), (4, 5), (5, 4)])
def test_divisors_agree_with_trial_division(q, n):
    field = GF(q)
    everything = (f for degree in range(n + 1) for f in monic_polynomials(field, degree))
    expected = [f for f in everything if not cyclic_modulus(field, n) % f]
    assert sorted(Poly.product(field, factors) for factors in cyclic_divisors(field, n).listed()) == expected
    assert cyclic_divisors(field, n).counts() == Counter(f.degree for f in expected)


def test_a_divisor_is_drawn_from_billions_without_listing_them():
    drawn = Poly.product(GF(2), cyclic_divisors(GF(2), 255).random(120, Random(0)))
    assert drawn.degree == 120
    assert not cyclic_modulus(GF(2), 255) % drawn
