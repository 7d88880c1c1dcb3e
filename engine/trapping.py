"""Error trapping: shift a word of a cyclic code until all its errors lie among the check symbols."""

from dataclasses import dataclass
from functools import lru_cache
from itertools import product

from engine.codes.cyclic import CyclicCode
from engine.codes.linear import LinearCode
from engine.factoring import cyclic_modulus
from engine.poly import Poly
from engine.word import Word

_MOST_TRIALS = 4096


@dataclass(frozen=True, slots=True)
class Trap:
    """What the decoder waits for: at most `size` errors, or a burst of at most that length."""

    size: int
    burst: bool = False

    def holds(self, syndrome: Poly) -> bool:
        return syndrome.degree < self.size if self.burst else syndrome.weight <= self.size


def shifted_syndromes(code: CyclicCode, syndrome: Poly, trap: Trap) -> list[Poly]:
    """s_i = x^i s mod g from i = 0, up to the first that the trap holds, or all n if none is held.

    >>> from engine.fields import GF
    >>> code = CyclicCode(7, Poly(GF(2), (1, 1, 0, 1)))
    >>> [each.coefficients for each in shifted_syndromes(code, Poly(GF(2), (1, 0, 1)), Trap(1))]
    [(1, 0, 1), (1,)]
    """
    syndromes = [syndrome]
    while not trap.holds(syndromes[-1]) and len(syndromes) < code.n:
        syndromes.append(syndromes[-1].shifted(1) % code.generator)
    return syndromes


def trapped_shift(syndromes: list[Poly], trap: Trap) -> int | None:
    return next((shift for shift, syndrome in enumerate(syndromes) if trap.holds(syndrome)), None)


def shifted_back(code: CyclicCode, trapped: Poly, shift: int) -> Word:
    """The error x^(n-i) s_i mod x^n - 1."""
    error = trapped.shifted(-shift % code.n) % cyclic_modulus(code.field, code.n)
    return Word.from_poly(error, code.n)


@lru_cache(maxsize=1024)
def is_too_weak(code: CyclicCode, trap: Trap) -> bool:
    """Whether two of the trap's errors are known to share a syndrome. A large code is not searched."""
    q = code.field.q
    if 2 * trap.size > code.redundancy:  # The bounds of Singleton and Reiger.
        return True
    if trap.burst or trap.size == 1:
        return q ** (trap.size - 1) * code.n <= _MOST_TRIALS and _bursts_clash(code, trap.size)
    is_small = code.k > 0 and code.n < 64 and q ** min(code.k, code.redundancy) <= _MOST_TRIALS
    return is_small and LinearCode.generated_by(code.generator_matrix).distance <= 2 * trap.size


def _bursts_clash(code: CyclicCode, length: int) -> bool:
    field, trap = code.field, Trap(length, burst=True)
    # Shifting and scaling change nothing, so one of two clashing bursts may begin with a 1 at x^0.
    for rest in product(range(field.q), repeat=length - 1):
        burst = syndrome = Poly(field, (1, *rest))
        for shift in range(1, code.n):
            syndrome = syndrome.shifted(1) % code.generator
            if trap.holds(syndrome) and shifted_back(code, syndrome, shift).poly != burst:
                return True
    return False
