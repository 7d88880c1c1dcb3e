from random import Random

from engine.multiplier import product_formulas
from tests.engine.oracle import every_field, flint_element


@every_field
def test_the_formulas_multiply_as_flint_does(field):
    formulas, rng = product_formulas(field), Random(field.q)
    for _ in range(20):
        a, b = rng.choices(field.elements, k=2)
        sums = [sum(c * a.digits[i] * b.digits[j] for (i, j), c in formula.items()) for formula in formulas]
        assert [total % field.p for total in sums] == (flint_element(a) * flint_element(b)).to_list()
