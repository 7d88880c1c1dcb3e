"""Boolean functions as polynomials in v1 … vm. A monomial is the sorted tuple of its variables' numbers."""

from dataclasses import dataclass
from functools import cache
from itertools import combinations

from engine.fields import GF
from engine.word import Word

Monomial = tuple[int, ...]


@dataclass(frozen=True, slots=True)
class Cube:
    """The 2^m points of a truth table. In place j, v1 is the lowest bit of j, or the highest.

    >>> Cube(2).values(frozenset({(), (1, 2)})).symbols  # 1 + v1 v2
    (1, 1, 1, 0)
    >>> sorted(Cube(2).normal_form(Word(GF(2), (0, 1, 1, 1))))
    [(1,), (1, 2), (2,)]
    """

    m: int
    v1_high: bool = False

    @property
    def size(self) -> int:
        return 1 << self.m

    def place(self, variables: Monomial) -> int:
        """The place of the point at which just these variables are 1."""
        return sum(1 << (self.m - i if self.v1_high else i - 1) for i in variables)

    def monomials(self, degree: int) -> list[Monomial]:
        return list(combinations(range(1, self.m + 1), degree))

    def up_to(self, degree: int) -> list[Monomial]:
        """1, v1 … vm, v1v2, v1v3 and so on."""
        return [monomial for each in range(degree + 1) for monomial in self.monomials(each)]

    def values(self, polynomial: frozenset[Monomial]) -> Word:
        places = {self.place(monomial) for monomial in polynomial}
        return self.butterfly(Word(GF(2), tuple(int(j in places) for j in range(self.size))))[-1]

    def normal_form(self, values: Word) -> frozenset[Monomial]:
        return self.named_by(self.butterfly(values)[-1])

    def named_by(self, coefficients: Word) -> frozenset[Monomial]:
        """The monomials whose places hold a 1."""
        return frozenset(each for each in self.up_to(self.m) if coefficients.symbols[self.place(each)])

    def butterfly(self, values: Word) -> list[Word]:
        """The Möbius transform, which is its own inverse: the word, then a row for each of v1 … vm."""
        rows = [values]
        for variable in range(1, self.m + 1):
            bit = self.place((variable,))
            row = list(rows[-1].symbols)
            for j in range(len(row)):
                if j & bit:
                    row[j] ^= row[j ^ bit]
            rows.append(Word(values.field, tuple(row)))
        return rows


@cache
def subcubes(size: int, mask: int) -> tuple[tuple[int, ...], ...]:
    """The places, grouped so that only the bits of the mask vary within a group."""
    offsets = [j for j in range(size) if j & mask == j]
    groups = []
    for base in range(size):
        if not base & mask:
            groups.append(tuple(base + offset for offset in offsets))
    return tuple(groups)
