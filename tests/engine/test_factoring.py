from random import Random

import pytest

from engine.factoring import cyclic_factors, cyclic_modulus, factor
from engine.fields import GF
from engine.poly import Poly
from tests.engine.oracle import every_field, flint_factors, random_poly


@every_field
def test_factors_agree_with_flint(field):
    rng = Random(field.q)
    for _ in range(10):
        parts = (random_poly(field, rng.randrange(5), rng) ** rng.randint(1, 4) for _ in range(3))
        polynomial = Poly.product(field, parts)
        assert factor(polynomial) == flint_factors(polynomial)


@every_field
def test_cyclic_factors_agree_with_flint(field):
    for n in range(1, 19):
        assert cyclic_factors(field, n) == flint_factors(cyclic_modulus(field, n))


@pytest.mark.parametrize(("q", "n"), [(2, 255), (2, 227), (3, 243), (4096, 47)])
def test_long_lengths_need_no_splitting_field(q, n):
    assert cyclic_factors(GF(q), n) == flint_factors(cyclic_modulus(GF(q), n))


def test_factors_of_three_different_degrees_over_gf7():
    factors = factor(Poly(GF(7), (3, 1, 3, 6, 3, 3, 3, 0, 1)))
    assert [part.degree for part in factors] == [1, 2, 5]


def test_zero_is_refused():
    with pytest.raises(ValueError, match="zero polynomial"):
        factor(Poly(GF(2)))
