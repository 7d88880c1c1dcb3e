from concurrent.futures import ThreadPoolExecutor
from random import Random

import pytest

from engine.fields import GF, default_modulus, is_irreducible, is_primitive, monic_polynomials
from engine.poly import Poly
from tests.engine.oracle import binary, every_field, flint_element, flint_poly, random_poly


@every_field
def test_arithmetic_agrees_with_flint(field):
    rng = Random(field.q)
    for _ in range(150):
        a, b = rng.choice(field.elements), rng.choice(field.elements)
        x, y = flint_element(a), flint_element(b)
        assert flint_element(a + b) == x + y
        assert flint_element(a - b) == x - y
        assert flint_element(-a) == -x
        assert flint_element(a * b) == x * y
        if b:
            exponent = rng.randrange(3 * field.q)
            assert flint_element(a / b) == x / y
            assert flint_element(b**exponent) == y**exponent
            assert flint_element(b**-exponent) == y.inverse() ** exponent


@every_field
def test_row_operations_agree_with_single_ones(field):
    rng = Random(field.q)
    for factor in (field.zero, field.one, rng.choice(field.elements)):
        row, other = ([field.zero, *rng.choices(field.elements, k=12)][::step] for step in (1, -1))
        pairs = list(zip(row, other, strict=True))
        values = [a.value for a in row], [b.value for b in other]
        assert field.scale(values[0], factor.value) == [(a * factor).value for a in row]
        assert field.add_multiple(values[0], factor.value, values[1]) == [
            (a + factor * b).value for a, b in pairs
        ]
        assert field.dot(*values) == sum((a * b for a, b in pairs), field.zero).value


@every_field
@pytest.mark.parametrize("height", [3, 300])
def test_a_combiner_agrees_with_dot_products(field, height):
    rng = Random(field.q)
    factors, *columns = (rng.choices(range(field.q), k=height) for _ in range(5))
    combine = field.combiner(list(zip(*columns, strict=True)), len(columns))
    assert list(combine(factors)) == [field.dot(factors, column) for column in columns]


@every_field
def test_orders_and_logarithms_agree_with_counting(field):
    for element in field.elements[1:30]:
        theirs = flint_element(element)
        order = next(exponent for exponent in range(1, field.q) if (theirs**exponent).is_one())
        assert element.order == len(element.powers()) == order
        assert element.is_primitive == (order == field.q - 1)
        assert flint_element(field.primitive) ** element.log == theirs


@every_field
def test_zero_has_no_inverse_and_no_logarithm(field):
    assert field.zero**0 is field.one
    assert field.zero**5 is field.zero
    assert not field.zero.is_primitive
    with pytest.raises(ZeroDivisionError):
        field.zero**-1
    with pytest.raises(ValueError, match="Zero"):
        _ = field.zero.log


def test_gf4_is_not_the_integers_modulo_4():
    two = GF(4)(2)
    assert ((two + two).value, (two * two).value) == (0, 3)


def test_the_product_in_the_aes_standard():
    field = GF(256, binary(8, 4, 3, 1, 0).coefficients)
    assert field(0x57) * field(0x83) is field(0xC1)
    assert field.root.order == 51


def test_a_field_is_known_by_its_modulus_as_well_as_its_size():
    first, second = GF(8, (1, 1, 0, 1)), GF(8, (1, 0, 1, 1))
    assert first is GF(8)
    assert ((first.root**3).value, (second.root**3).value) == (0b011, 0b101)
    assert GF(9, (2, 0, 2)) is GF(9, (1, 0, 1))


def test_threads_that_build_one_field_share_it():
    with ThreadPoolExecutor(4) as pool:
        assert len(set(pool.map(GF, [1331] * 4))) == 1


@pytest.mark.parametrize(
    ("q", "modulus", "cause"),
    [
        (6, None, "not a power of a prime"),
        (1, None, "not a power of a prime"),
        (16, (1, 0, 1, 0, 1), "reducible"),
        (16, (1, 1, 0, 1), "degree 4"),
    ],
)
def test_what_is_not_a_field_is_refused(q, modulus, cause):
    with pytest.raises(ValueError, match=cause):
        GF(q, modulus)


@every_field
def test_irreducibility_agrees_with_flint(field):
    rng = Random(field.q)
    for _ in range(40):
        polynomial = random_poly(field, rng.randint(1, 6), rng)
        assert is_irreducible(polynomial) == flint_poly(polynomial).is_irreducible()
    assert not is_irreducible(Poly(field, (1,)))


@pytest.mark.parametrize(("q", "degree", "count"), [(2, 4, 2), (2, 6, 6), (2, 8, 16), (3, 3, 4), (4, 2, 4)])
def test_primitive_polynomials_number_phi_of_the_order_over_the_degree(q, degree, count):
    assert sum(map(is_primitive, monic_polynomials(GF(q), degree))) == count


def test_default_moduli_are_the_usual_ones():
    assert default_modulus(16) == binary(4, 1, 0)
    assert default_modulus(256) == binary(8, 4, 3, 2, 0)
