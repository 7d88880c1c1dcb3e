"""The formulas that a hardware multiplier for a field computes."""

from engine.field import Field

# The coefficient of a_i b_j, for each (i, j) where it is not zero.
BilinearForm = dict[tuple[int, int], int]


def product_formulas(field: Field) -> list[BilinearForm]:
    """The coefficients of 1, α, α^2 and so on in (a0 + a1 α + ...)(b0 + b1 α + ...)."""
    reduced = {(i, j): (field.root ** (i + j)).digits for i in range(field.m) for j in range(field.m)}
    return [
        {term: digits[place] for term, digits in reduced.items() if digits[place]} for place in range(field.m)
    ]
