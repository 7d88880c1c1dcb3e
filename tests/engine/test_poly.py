from random import Random

import pytest

from engine.fields import GF
from engine.poly import Poly
from tests.engine.oracle import binary, every_field, flint_element, flint_poly, random_poly


def pairs(field, count=25):
    rng = Random(field.q)
    yield Poly(field), random_poly(field, 2, rng)
    for _ in range(count):
        yield random_poly(field, rng.randrange(12), rng), random_poly(field, rng.randrange(7), rng)


@every_field
def test_arithmetic_agrees_with_flint(field):
    for a, b in pairs(field):
        x, y = flint_poly(a), flint_poly(b)
        assert flint_poly(a + b) == x + y
        assert flint_poly(a - b) == x - y
        assert flint_poly(-a) == -x
        assert flint_poly(a * b) == x * y
        assert flint_poly(b**3) == y**3
        assert tuple(map(flint_poly, divmod(a, b))) == divmod(x, y)
        assert flint_poly(pow(a, 11, b)) == x**11 % y
        assert flint_poly((a * b).gcd(b * b)) == (x * y).gcd(y * y)
        assert flint_poly(a.derivative()) == x.derivative()
        assert flint_poly(b.monic()) == y.monic()
        assert flint_poly(b.reciprocal()) == y.reverse()
        assert flint_poly(a.shifted(3).truncated(7)) == x.left_shift(3).truncate(7)


@every_field
def test_values_and_roots_agree_with_flint(field):
    for a, b in pairs(field, 8):
        assert flint_element(a(b.leading)) == flint_poly(a)(flint_element(b.leading))
        theirs = [str(root) for root, _ in flint_poly(b).roots()]
        assert sorted(str(flint_element(root)) for root in b.roots()) == sorted(theirs)


@every_field
def test_a_polynomial_has_the_roots_that_it_was_made_from(field):
    roots = sorted(Random(0).sample(field.elements, min(field.q, 4)))
    assert Poly.from_roots(field, roots).roots() == roots


def test_a_binary_polynomial_is_evaluated_in_an_extension():
    assert binary(4, 1, 0)(GF(16).root) is GF(16).zero


def test_zeros_on_top_are_dropped():
    assert Poly(GF(3), (1, 2, 0, 0)) == Poly(GF(3), (1, 2))
    assert Poly(GF(3), (0, 0)).degree == -1


def test_impossible_operations_name_their_cause():
    with pytest.raises(ZeroDivisionError, match="zero polynomial"):
        binary(1) % Poly(GF(2))
    with pytest.raises(ValueError, match="does not fit"):
        binary(3).padded(3)
    with pytest.raises(ValueError, match="outside GF"):
        Poly(GF(4), (2, 1)).over(GF(2))
