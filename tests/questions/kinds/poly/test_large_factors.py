from random import Random

import pytest

from engine.factoring import factor
from engine.fields import GF
from engine.poly import Poly
from tests.engine.oracle import flint_factors, random_poly


@pytest.mark.parametrize("q", [2, 3, 256, 2187, 3721, 4093, 4096])
@pytest.mark.parametrize("degrees", [[48], [1] * 6 + [30], [2] * 16])
def test_few_factors_or_many_over_large_fields_agree_with_flint(q, degrees):
    field, rng = GF(q), Random(q)
    polynomial = Poly.product(field, [random_poly(field, degree, rng) for degree in degrees])
    assert factor(polynomial) == flint_factors(polynomial)
