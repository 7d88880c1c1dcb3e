"""BCH codes. A Reed-Solomon code is one whose symbols fill the whole field of its roots."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from random import Random

from engine.codes.cyclic import CyclicCode
from engine.codes.vandermonde import VandermondeCode
from engine.conjugates import cyclotomic_coset
from engine.field import Element
from engine.poly import Poly
from engine.word import Word


@dataclass(frozen=True)
class BCHCode(VandermondeCode):
    """The locators are 1, root, root^2 and so on. Get one from `bch_code`."""

    @property
    def root(self) -> Element:
        return self.locators[1]

    @property
    def is_shortened(self) -> bool:
        return self.n < self.root.order

    @cached_property
    def cosets(self) -> list[tuple[int, ...]]:
        """The exponents of the generator's roots, a class of conjugates for each of its factors."""
        found: list[tuple[int, ...]] = []
        seen: set[int] = set()
        order = self.root.order
        for exponent in self.exponents:
            if exponent % order not in seen:
                found.append(cyclotomic_coset(self.base, order, exponent))
                seen.update(found[-1])
        return found

    @cached_property
    def minimal_polynomials(self) -> list[Poly]:
        polynomials = []
        for coset in self.cosets:
            roots = [self.root**exponent for exponent in coset]
            polynomials.append(Poly.from_roots(self.field, roots).over(self.alphabet))
        return polynomials

    @cached_property
    def generator(self) -> Poly:
        return Poly.product(self.alphabet, self.minimal_polynomials)

    @cached_property
    def k(self) -> int:
        return self.n - sum(map(len, self.cosets))

    @cached_property
    def cyclic(self) -> CyclicCode:
        return CyclicCode(self.n, self.generator)

    def random_message(self, rng: Random) -> Word:
        return Word.of(self.alphabet, rng.choices(self.symbols, k=self.k))

    def random_codeword(self, rng: Random) -> Word:
        return self.cyclic.encode(self.random_message(rng), systematic=False)


@lru_cache(maxsize=256)
def bch_code(base: int, root: Element, distance: int, first: int = 1, n: int | None = None) -> BCHCode:
    """The code with the roots root^first … root^(first + distance - 2), shortened to length n if given.

    >>> from engine.fields import GF
    >>> code = bch_code(2, GF(16).root, 5)
    >>> code.k, code.generator.coefficients
    (7, (1, 0, 0, 0, 1, 0, 1, 1, 1))
    """
    n = root.order if n is None else n
    if n > root.order:
        raise ValueError(f"The length can be at most {root.order}, and here it is {n}.")
    code = BCHCode(base, Word.of(root.field, (root**i for i in range(n))), first, distance - 1)
    if code.k < 1:
        raise ValueError(f"At length {n}, designed distance {distance} leaves no room for a message.")
    return code


@dataclass(frozen=True, slots=True)
class FamilyRow:
    """What asking for t errors adds to the roots, and the dimension that is left."""

    t: int
    new_cosets: tuple[tuple[int, ...], ...]
    k: int


def family(base: int, n: int) -> list[FamilyRow]:
    """The narrow-sense codes of length n, for every designed t from 1 up.

    >>> [row.k for row in family(2, 31)[:5]]
    [26, 21, 16, 11, 11]
    """
    rows: list[FamilyRow] = []
    roots: set[int] = set()
    for t in range(1, (n + 1) // 2):
        added = []
        for exponent in (2 * t - 1, 2 * t):
            if exponent not in roots:
                added.append(cyclotomic_coset(base, n, exponent))
                roots.update(added[-1])
        rows.append(FamilyRow(t, tuple(added), n - len(roots)))
    return rows


def as_reed_solomon(code: CyclicCode) -> BCHCode | None:
    """The same code, if the roots of its generator are consecutive powers of one element of its field.

    >>> from engine.fields import GF
    >>> as_reed_solomon(CyclicCode(6, Poly(GF(7), (6, 2, 1)))).t  # (x - 3)(x - 2), and 2 = 3^2.
    1
    """
    if not code.k or not code.redundancy or code.n >= code.field.q:
        return None
    roots = code.generator.roots()
    if len(roots) < code.redundancy or not roots[0]:
        return None
    # One root has the next for a neighbour, or the one before, which gives the same code.
    ratios = [other / roots[0] for other in roots[1:]] or [code.field.primitive]
    members = set(roots)
    for ratio in ratios:
        starts = [root for root in roots if root / ratio not in members]
        powers = ratio.powers()
        if len(starts) == 1 and len(powers) >= code.n and starts[0] in powers and members <= set(powers):
            return bch_code(code.field.q, ratio, code.redundancy + 1, powers.index(starts[0]), code.n)
    return None
