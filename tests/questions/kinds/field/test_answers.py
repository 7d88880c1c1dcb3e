"""The keys of the field kinds, against python-flint and brute force."""

from random import Random

import pytest

from engine.fields import GF
from engine.poly import Poly
from tests.engine.oracle import every_field, flint_element, flint_poly
from tests.questions.kinds.field.variants import variants
from tests.questions.sheets import problem


def order_of(element):
    theirs = flint_element(element)
    return next(exponent for exponent in range(1, element.field.q) if (theirs**exponent).is_one())


@every_field
def test_power_table(field):
    for _, key in variants("field.power-table", field, 1):
        order = order_of(field.root)
        assert list(map(flint_element, key("powers"))) == [
            flint_element(field.root) ** i for i in range(order)
        ]
        assert (key("order"), key("is_primitive")) == (order, order == field.q - 1)


@every_field
def test_primitive_element(field):
    for _, key in variants("field.primitive-element", field, 1):
        polynomial = key("minimal_polynomial")
        assert order_of(key("element")) == field.q - 1
        assert polynomial.degree == field.m
        assert flint_poly(polynomial.over(field))(flint_element(key("element"))).is_zero()


@every_field
def test_minimal_polynomial(field):
    for kind, key in variants("field.minimal-polynomial", field):
        polynomial = key("minimal_polynomial")
        roots = [str(root) for root, _ in flint_poly(polynomial.over(field)).roots()]
        assert flint_poly(polynomial).is_irreducible()
        assert kind.element in key("conjugates")
        assert sorted(roots) == sorted(str(flint_element(each)) for each in key("conjugates"))


@pytest.mark.parametrize(("q", "size", "degree"), [(16, 4, 2), (64, 4, 3), (64, 8, 2), (81, 9, 2)])
def test_minimal_polynomial_over_a_larger_subfield(q, size, degree):
    for kind, key in variants("field.minimal-polynomial", GF(q), subfield=size):
        polynomial = flint_poly(key("minimal_polynomial"))
        assert polynomial.degree() == degree
        assert polynomial(flint_element(kind.element)).is_zero()
        assert all(coefficient**size == coefficient for coefficient in polynomial.coeffs())


@every_field
def test_multiply(field):
    for kind, key in variants("field.multiply", field):
        assert flint_element(key("product")) == flint_element(kind.a) * flint_element(kind.b)
        if field.m > 1:
            a, b = (flint_poly(Poly(GF(field.p), each.digits)) for each in (kind.a, kind.b))
            assert flint_poly(key("unreduced")) == a * b


@every_field
def test_multiplier(field):
    a, b = Random(0).choices(field.elements, k=2)
    values = {
        f"{name}{i}": digit for name, each in (("a", a), ("b", b)) for i, digit in enumerate(each.digits)
    }
    for _, key in variants("field.multiplier", field, 1):
        sums = [sum(c * values[x] * values[y] for (x, y), c in each.items()) for each in key("formulas")]
        assert [total % field.p for total in sums] == (flint_element(a) * flint_element(b)).to_list()


@every_field
def test_inverse(field):
    for kind, key in variants("field.inverse", field):
        assert flint_element(key("inverse")) == flint_element(kind.element).inverse()
        theirs = flint_poly if field.m > 1 else int
        a, b = map(theirs, kind.start)
        for quotient, remainder in zip(key("quotients"), key("remainders"), strict=True):
            assert divmod(a, b) == (theirs(quotient), theirs(remainder))
            a, b = b, a % b
        assert theirs(key("cofactor") * kind.start[1]) % theirs(kind.start[0]) == b


@every_field
def test_root(field):
    for kind, key in variants("field.root", field, degree="2..6"):
        assert flint_element(kind.base) ** (key("exponent") * kind.degree) == flint_element(kind.element)


@pytest.mark.parametrize(("q", "size"), [(7, 7), (16, 2), (64, 4), (81, 9), (256, 16)])
def test_subfield(q, size):
    for _, key in variants("field.subfield", GF(q), 1, size=size):
        assert sorted(key("elements")) == [a for a in GF(q) if flint_element(a) ** size == flint_element(a)]


@pytest.mark.parametrize(("q", "n"), [(2, 1), (2, 255), (4, 63), (929, 100)])
def test_cosets(q, n):
    cosets = problem("field.cosets", q=q, n=n).key.value("cosets")
    orbits = {frozenset(start * pow(q, i, n) % n for i in range(n)) for start in range(n)}
    assert sorted(map(sorted, cosets)) == sorted(map(sorted, orbits))
