"""The shift register that multiplies by x, run on a student's own contents."""

from collections.abc import Iterable, Sequence

from engine.codes.cyclic import unit_syndromes
from engine.poly import Poly


def shifted_on(contents: Iterable[Poly], modulus: Poly) -> list[Poly]:
    """What should follow each of these. Nothing follows an empty register, which would leave no work."""
    following = []
    for each in contents:
        if not each % modulus:
            break
        following.append(each.shifted(1) % modulus)
    return following


def is_single_error(difference: Poly, table: Sequence[Poly]) -> bool:
    """Whether two syndromes differ by that of one error, given those of the unit errors."""
    return any(each.monic() == difference.monic() for each in table)


def is_one_term_off(difference: Poly, modulus: Poly, n: int) -> bool:
    """Whether two remainders could come from words of length n that differ in one symbol."""
    return is_single_error(difference, unit_syndromes(Poly.monomial(modulus.field, 0), modulus, n))
