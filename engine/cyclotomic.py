"""Factoring x^n - 1 as it is done by hand, for n coprime to q: first by order, then by coset sums."""

from collections import defaultdict
from dataclasses import dataclass

from engine.conjugates import cyclotomic_cosets
from engine.factoring import cyclic_factors, cyclic_modulus
from engine.field import Element, Field
from engine.poly import Poly


@dataclass(frozen=True, slots=True)
class Split:
    """`parts` holds gcd(piece, coset_sum - c) for each constant c that gives more than 1."""

    piece: Poly
    coset_sum: Poly
    parts: dict[Element, Poly]


def cyclotomic_factors(field: Field, n: int) -> dict[int, list[Poly]]:
    """For each divisor d of n, the irreducible factors whose roots have order exactly d.

    >>> from engine.fields import GF
    >>> {order: len(group) for order, group in cyclotomic_factors(GF(2), 15).items()}
    {1: 1, 3: 1, 5: 1, 15: 2}
    """
    left = list(cyclic_factors(field, n))
    groups = {}
    for order in range(1, n + 1):
        if n % order == 0:
            modulus = cyclic_modulus(field, order)
            groups[order] = [factor for factor in left if not modulus % factor]
            left = [factor for factor in left if factor not in groups[order]]
    return groups


def coset_splits(factors: list[Poly], order: int) -> list[Split]:
    """How the product of one order's factors comes apart."""
    field = factors[0].field
    groups, splits = [factors], []
    for coset in cyclotomic_cosets(field.q, order):
        coset_sum = Poly(field, [int(degree in coset) for degree in range(order)])
        unfinished = [group for group in groups if len(group) > 1]
        groups = []
        for group in unfinished:
            by_value = defaultdict(list)
            for factor in group:
                by_value[(coset_sum % factor).coefficient(0)].append(factor)
            groups += by_value.values()
            if len(by_value) > 1:
                parts = {value: Poly.product(field, by_value[value]) for value in sorted(by_value)}
                splits.append(Split(Poly.product(field, group), coset_sum, parts))
    return splits
