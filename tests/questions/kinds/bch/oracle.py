"""Field arithmetic by python-flint, on elements numbered as the engine numbers them."""

from flint import fmpz_mod_poly_ctx, fq_default_ctx

from tests.questions.sheets import marks


def lifting(field):
    context = fq_default_ctx(field.p, field.m, modulus=fmpz_mod_poly_ctx(field.p)(list(field.modulus)))
    return lambda value: context([value // field.p**i % field.p for i in range(field.m)])


def value_at(lift, coefficients, point):
    return sum((lift(coefficient) * point**i for i, coefficient in enumerate(coefficients)), lift(0))


def values_at_the_roots(code, coefficients):
    lift = lifting(code.field)
    return [value_at(lift, coefficients, lift(code.root.value) ** j) for j in code.exponents]


def vanishes(code, coefficients):
    return all(value.is_zero() for value in values_at_the_roots(code, coefficients))


def mistake(posed, **answers):
    """The mistake named in the last of the answers."""
    return list(marks(posed, **answers).values())[-1]["mistake"]
