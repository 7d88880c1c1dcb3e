from itertools import product

import pytest

from engine.conjugates import cyclotomic_cosets, embedding, minimal_polynomial, subfield
from engine.fields import GF, monic_polynomials
from tests.engine.oracle import every_field, flint_element

TOWERS = [(GF(4), GF(16)), (GF(4), GF(16, (1, 1, 1, 1, 1))), (GF(8), GF(64)), (GF(9, (1, 0, 1)), GF(81))]


def test_cosets_keep_the_order_in_which_they_are_found():
    assert cyclotomic_cosets(2, 9) == [(0,), (1, 2, 4, 8, 7, 5), (3, 6)]


def test_cosets_need_coprime_numbers():
    with pytest.raises(ValueError, match="coprime"):
        cyclotomic_cosets(2, 6)


@every_field
def test_a_subfield_is_what_its_power_map_fixes(field):
    for size in {field.p, field.q}:
        fixed = [a for a in field if flint_element(a) ** size == flint_element(a)]
        assert sorted(subfield(field, size)) == fixed


def test_gf16_has_no_subfield_of_eight():
    with pytest.raises(ValueError, match="2, 4, 16"):
        subfield(GF(16), 8)


@pytest.mark.parametrize(("small", "large"), TOWERS)
def test_an_embedding_keeps_sums_and_products(small, large):
    inside = embedding(small, large)
    for a, b in product(small, repeat=2):
        assert inside.lower(inside.lift(a) + inside.lift(b)) is a + b
        assert inside.lower(inside.lift(a) * inside.lift(b)) is a * b
    with pytest.raises(ValueError, match="outside the subfield"):
        inside.lower(large.primitive)


@pytest.mark.parametrize(("small", "large"), [*TOWERS, (GF(2), GF(16)), (GF(3), GF(27))])
def test_a_minimal_polynomial_is_the_first_with_that_root(small, large):
    lift = embedding(small, large).lift_poly
    candidates = [(f, lift(f)) for d in range(1, large.m // small.m + 1) for f in monic_polynomials(small, d)]
    for element in large:
        assert minimal_polynomial(element, small) == next(
            f for f, lifted in candidates if not lifted(element)
        )
