"""The monic divisors of a factored polynomial. Those of x^n - 1 generate the cyclic codes of length n."""

from collections import Counter
from collections.abc import Mapping
from functools import lru_cache
from random import Random

from engine.factoring import cyclic_factors
from engine.field import Field
from engine.poly import Poly


class Divisors:
    """Counts them, and finds any one as a list of factors, without listing the others."""

    def __init__(self, factors: Mapping[Poly, int]) -> None:
        self.factors = factors
        # Entry i counts, by degree, the divisors that use only the factors from the i-th on.
        self._tables = [Counter({0: 1})]
        for factor, most in reversed(list(factors.items())):
            table: Counter[int] = Counter()
            for degree, ways in self._tables[0].items():
                for power in range(most + 1):
                    table[degree + power * factor.degree] += ways
            self._tables.insert(0, table)

    def counts(self, degree: int | None = None) -> Counter[int]:
        """How many there are of each degree, or of just one."""
        return Counter({each: ways for each, ways in self._tables[0].items() if degree in (None, each)})

    def listed(self, degree: int | None = None) -> list[list[Poly]]:
        divisors = []
        for each, ways in sorted(self.counts(degree).items()):
            divisors += [self._at(each, index) for index in range(ways)]
        return divisors

    def random(self, degree: int, rng: Random) -> list[Poly]:
        return self._at(degree, rng.randrange(self._tables[0][degree]))

    def _at(self, degree: int, index: int) -> list[Poly]:
        chosen = []
        for (factor, most), later in zip(self.factors.items(), self._tables[1:], strict=True):
            power = most
            while index >= (ways := later[degree - power * factor.degree]):
                index -= ways
                power -= 1
            chosen += [factor] * power
            degree -= power * factor.degree
        return chosen


@lru_cache(maxsize=256)
def cyclic_divisors(field: Field, n: int) -> Divisors:
    """The generators of the cyclic codes of length n.

    >>> from engine.fields import GF
    >>> sorted(cyclic_divisors(GF(2), 7).counts().items())
    [(0, 1), (1, 1), (3, 2), (4, 2), (6, 1), (7, 1)]
    """
    return Divisors(cyclic_factors(field, n))
