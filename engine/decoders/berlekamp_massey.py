"""The Berlekamp-Massey method: the error locator as the shortest recurrence that gives the syndromes."""

from collections.abc import Sequence
from dataclasses import dataclass

from engine.field import Element
from engine.poly import Poly
from engine.word import Word


@dataclass(frozen=True, slots=True)
class Round:
    """The state after one more syndrome. The next round takes `correction` times its discrepancy."""

    discrepancy: Element
    locator: Poly
    length: int
    correction: Poly


@dataclass(frozen=True, slots=True)
class BerlekampMassey:
    """`count` is the length of the recurrence, which past t errors can exceed the locator's degree."""

    rounds: tuple[Round, ...]
    count: int
    locator: Poly


def berlekamp_massey(syndromes: Word, discrepancies: Sequence[Element] = ()) -> BerlekampMassey:
    """Given discrepancies stand in for the true ones, to follow somebody else's working.

    >>> from engine.fields import GF
    >>> berlekamp_massey(Word(GF(7), (1, 1, 2, 3))).locator.coefficients  # Fibonacci: 1 - z - z^2
    (1, 6, 6)
    """
    field, sums = syndromes.field, syndromes.symbols
    locator = Poly(field, (1,))
    correction = Poly(field, (0, 1))
    length = 0
    rounds = []
    for index in range(len(sums)):
        taps = locator.coefficients[: index + 1]
        found = field(field.dot(taps, sums[index::-1][: len(taps)]))
        discrepancy = discrepancies[index] if discrepancies else found
        if discrepancy:
            earlier, locator = locator, locator - correction * discrepancy
            if 2 * length <= index:
                length = index + 1 - length
                correction = earlier * discrepancy**-1
        correction = correction.shifted(1)
        rounds.append(Round(discrepancy, locator, length, correction))
    return BerlekampMassey(tuple(rounds), length, locator)
