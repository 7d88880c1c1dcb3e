"""Sugiyama's method: the error locator from Euclid's algorithm, stopped half way."""

from collections.abc import Iterable
from dataclasses import dataclass

from engine.division import EuclidRow, euclid
from engine.field import Field
from engine.poly import Poly
from engine.word import Word


@dataclass(frozen=True, slots=True)
class Sugiyama:
    """`locator` is the last cofactor, with whatever constant factor the algorithm leaves on it."""

    rows: tuple[EuclidRow, ...]
    locator: Poly

    @property
    def count(self) -> int:
        return self.locator.degree


def sugiyama(syndromes: Word) -> Sugiyama:
    """
    >>> from engine.fields import GF
    >>> sugiyama(Word(GF(7), (1, 3, 2, 6))).locator.roots()  # The inverse of 3.
    [GF(7)(5)]
    """
    field, checks = syndromes.field, len(syndromes)
    rows = euclid(Poly.monomial(field, checks), syndromes.poly, below=(checks + 1) // 2)
    return Sugiyama(tuple(rows), rows[-1].cofactor if rows else Poly(field, (1,)))


def cofactor_from(field: Field, quotients: Iterable[Poly]) -> Poly:
    earlier, cofactor = Poly(field), Poly(field, (1,))
    for quotient in quotients:
        earlier, cofactor = cofactor, earlier - quotient * cofactor
    return cofactor
