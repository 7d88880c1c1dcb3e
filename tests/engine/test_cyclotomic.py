import flint
import pytest

from engine.cyclotomic import coset_splits, cyclotomic_factors
from engine.fields import GF
from engine.poly import Poly
from tests.engine.oracle import flint_element, flint_poly


@pytest.mark.parametrize(("q", "n"), [(2, 63), (2, 23), (3, 26), (4, 15), (5, 12), (9, 10)])
def test_each_split_is_a_true_gcd_and_together_they_reach_every_factor(q, n):
    field = GF(q)
    for order, factors in cyclotomic_factors(field, n).items():
        whole = Poly(field, [int(a) % field.p for a in flint.fmpz_poly.cyclotomic(order).coeffs()])
        pieces = {whole}
        for split in coset_splits(factors, order):
            for value, part in split.parts.items():
                shifted = flint_poly(split.coset_sum) - flint_element(value)
                assert flint_poly(split.piece).gcd(shifted) == flint_poly(part)
            pieces.remove(split.piece)
            pieces.update(split.parts.values())
        assert pieces == set(factors)
