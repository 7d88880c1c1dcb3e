"""The monic divisors of x^n - 1: one for each cyclic code of length n."""

from collections import Counter
from functools import lru_cache
from random import Random

from engine.factoring import cyclic_factors
from engine.field import Field
from engine.poly import Poly


def divisor_counts(field: Field, n: int) -> Counter[int]:
    """How many divisors have each degree."""
    return Counter(_counts(field, n)[0])


def divisor(field: Field, n: int, degree: int, index: int) -> dict[Poly, int]:
    """The factors of the divisor at this index among those of its degree, without listing the others."""
    chosen = {}
    for (factor, most), later in zip(cyclic_factors(field, n).items(), _counts(field, n)[1:], strict=True):
        for power in reversed(range(most + 1)):
            ways = later[degree - power * factor.degree]
            if index < ways:
                break
            index -= ways
        if power:
            chosen[factor] = power
            degree -= power * factor.degree
    return chosen


def divisors(field: Field, n: int, degree: int | None = None) -> list[dict[Poly, int]]:
    """The factors of every divisor, or of those of one degree. Check `divisor_counts` first."""
    counts = divisor_counts(field, n)
    degrees = sorted(counts) if degree is None else [degree]
    return [divisor(field, n, each, index) for each in degrees for index in range(counts[each])]


def random_divisor(field: Field, n: int, degree: int, rng: Random) -> Poly:
    count = divisor_counts(field, n)[degree]
    if not count:
        raise ValueError(f"There is no cyclic [{n}, {n - degree}] code over {field}.")
    return expand(field, divisor(field, n, degree, rng.randrange(count)))


def expand(field: Field, factors: dict[Poly, int]) -> Poly:
    return Poly.product(field, (factor**power for factor, power in factors.items()))


@lru_cache(maxsize=256)
def _counts(field: Field, n: int) -> list[Counter[int]]:
    """Entry i counts, by degree, the divisors that use only the factors from the i-th on."""
    tables = [Counter({0: 1})]
    for factor, most in reversed(list(cyclic_factors(field, n).items())):
        table: Counter[int] = Counter()
        for degree, ways in tables[-1].items():
            for power in range(most + 1):
                table[degree + power * factor.degree] += ways
        tables.append(table)
    return tables[::-1]
