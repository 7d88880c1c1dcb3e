"""Cyclotomic cosets, subfields, conjugates and minimal polynomials."""

from dataclasses import dataclass
from functools import cache, lru_cache
from math import gcd

from engine.field import Element, Field
from engine.fields import GF
from engine.poly import Poly


def cyclotomic_coset(q: int, n: int, start: int) -> tuple[int, ...]:
    """s, sq, sq^2 and so on modulo n, until just before s recurs."""
    if gcd(q, n) != 1:
        raise ValueError(f"Cyclotomic cosets need q and n to be coprime, and {q} and {n} are not.")
    coset = [start % n]
    while (following := coset[-1] * q % n) != coset[0]:
        coset.append(following)
    return tuple(coset)


def cyclotomic_cosets(q: int, n: int) -> list[tuple[int, ...]]:
    """Every coset of q modulo n, each starting from its least member.

    >>> cyclotomic_cosets(2, 7)
    [(0,), (1, 2, 4), (3, 6, 5)]
    """
    cosets: list[tuple[int, ...]] = []
    seen: set[int] = set()
    for start in range(n):
        if start not in seen:
            cosets.append(cyclotomic_coset(q, n, start))
            seen.update(cosets[-1])
    return cosets


def subfield_sizes(field: Field) -> list[int]:
    return [field.p**degree for degree in range(1, field.m + 1) if field.m % degree == 0]


def subfield(field: Field, size: int) -> list[Element]:
    """Zero, then the powers of the subfield's generator.

    >>> [each.log for each in subfield(GF(16), 4)[1:]]
    [0, 5, 10]
    """
    require_subfield(field, size)
    generator = field.primitive ** ((field.q - 1) // (size - 1))
    return [field.zero, *generator.powers()]


def conjugates(element: Element, size: int | None = None) -> list[Element]:
    """a, a^s, a^(s^2) and so on, over the subfield of s elements: the prime field by default.

    >>> [each.log for each in conjugates(GF(16).root ** 3)]
    [3, 6, 12, 9]
    """
    size = size or element.field.p
    require_subfield(element.field, size)
    found = [element]
    while (following := found[-1] ** size) is not element:
        found.append(following)
    return found


@lru_cache(maxsize=4096)
def minimal_polynomial(element: Element, over: Field | None = None) -> Poly:
    """A polynomial whose coefficients belong to `over`: the prime field by default.

    >>> minimal_polynomial(GF(16).root ** 5).coefficients
    (1, 1, 1)
    """
    field = element.field
    over = over or GF(field.p)
    return embedding(over, field).lower_poly(Poly.from_roots(field, conjugates(element, over.q)))


@dataclass(frozen=True, slots=True)
class Embedding:
    """A small field, with its own modulus, as a subfield of a large one. Get one from `embedding`."""

    small: Field
    large: Field
    images: tuple[int, ...]

    def lift(self, element: Element) -> Element:
        return self.large.elements[self.images[element.value]]

    def lift_poly(self, polynomial: Poly) -> Poly:
        return Poly(self.large, [self.images[value] for value in polynomial.coefficients])

    def lower(self, element: Element) -> Element:
        if element.value not in self.images:
            raise ValueError(f"A value lies outside the subfield {self.small}.")
        return self.small.elements[self.images.index(element.value)]

    def lower_poly(self, polynomial: Poly) -> Poly:
        return Poly.of(self.small, (self.lower(self.large(value)) for value in polynomial.coefficients))


@cache
def embedding(small: Field, large: Field) -> Embedding:
    """The small field's root goes to the lowest power that fits: α^5, for GF(4) in GF(16)."""
    members = subfield(large, small.q)
    if small is large or small.m == 1:
        return Embedding(small, large, tuple(range(small.q)))
    modulus = Poly(large, small.modulus)
    root = next(member for member in members if not modulus(member))
    return Embedding(small, large, tuple(Poly(large, element.digits)(root).value for element in small))


def require_subfield(field: Field, size: int) -> None:
    if size not in subfield_sizes(field):
        sizes = ", ".join(map(str, subfield_sizes(field)))
        raise ValueError(
            f"{field} has no subfield of {size} elements. The sizes of its subfields are {sizes}."
        )
