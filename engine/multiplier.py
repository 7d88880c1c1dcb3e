"""The formulas that a hardware multiplier for a field computes."""

from itertools import product

from engine.field import Field

# The coefficient of a_i b_j, for each (i, j) where it is not zero.
BilinearForm = dict[tuple[int, int], int]


def product_formulas(field: Field) -> list[BilinearForm]:
    """The coefficients of 1, α, α^2 and so on in (a0 + a1 α + ...)(b0 + b1 α + ...).

    >>> from engine.fields import GF
    >>> product_formulas(GF(4))
    [{(0, 0): 1, (1, 1): 1}, {(0, 1): 1, (1, 0): 1, (1, 1): 1}]
    """
    formulas: list[BilinearForm] = [{} for _ in range(field.m)]
    for i, j in product(range(field.m), repeat=2):
        power = field.root ** (i + j)
        for formula, digit in zip(formulas, power.digits, strict=True):
            if digit:
                formula[i, j] = digit
    return formulas
