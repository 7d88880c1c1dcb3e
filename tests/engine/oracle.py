"""Our values as python-flint's, and a spread of fields to compare them over."""

from functools import cache

import flint
import pytest

from engine.fields import GF
from engine.poly import Poly

FIELDS = [
    GF(2),
    GF(3),
    GF(4),
    GF(7),
    GF(8, (1, 0, 1, 1)),
    GF(9, (1, 0, 1)),
    GF(16),
    GF(16, (1, 1, 1, 1, 1)),
    GF(25),
    GF(27),
    GF(256, (1, 1, 0, 1, 1, 0, 0, 0, 1)),
    GF(929),
]

every_field = pytest.mark.parametrize(
    "field", FIELDS, ids=lambda field: f"{field.q}-{''.join(map(str, field.modulus))}"
)


@cache
def flint_field(field):
    return flint.fq_default_ctx(modulus=flint.fmpz_mod_poly_ctx(field.p)(list(field.modulus)))


def flint_element(element):
    return flint_field(element.field)(list(element.digits))


@cache
def flint_ring(field):
    return flint.fq_default_poly_ctx(flint_field(field))


def flint_poly(polynomial):
    field = polynomial.field
    return flint_ring(field)([flint_element(field(value)) for value in polynomial.coefficients])


def from_flint(field, polynomial):
    digits = (map(int, coefficient.to_list()) for coefficient in polynomial.coeffs())
    return Poly.of(field, (field.from_digits(list(row)) for row in digits))


def flint_factors(polynomial):
    return {
        from_flint(polynomial.field, part): int(times) for part, times in flint_poly(polynomial).factor()[1]
    }


def random_poly(field, degree, rng):
    return Poly(field, [*(rng.randrange(field.q) for _ in range(degree)), rng.randrange(1, field.q)])


def binary(*degrees):
    return Poly(GF(2), [int(degree in degrees) for degree in range(max(degrees) + 1)])
