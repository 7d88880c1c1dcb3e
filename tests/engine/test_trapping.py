from itertools import combinations, product

import pytest

from engine.codes.cyclic import CyclicCode
from engine.divisors import divisors, expand
from engine.fields import GF
from engine.trapping import Trap, corrects_bursts, shifted_back, shifted_syndromes, trapped_shift
from engine.word import Word
from tests.engine.oracle import binary


def decode(code, word, trap):
    syndromes = shifted_syndromes(code, code.syndrome(word), trap)
    shift = trapped_shift(syndromes, trap)
    return None if shift is None else shifted_back(code, syndromes[shift], shift)


def bursts(field, n, length):
    padded = (pattern + (0,) * (n - length) for pattern in product(range(field.q), repeat=length))
    return {Word(field, word[start:] + word[:start]) for word in padded for start in range(n)}


def test_the_triple_error_code_traps_all_but_evenly_spread_errors():
    code, field = CyclicCode(15, binary(10, 8, 5, 4, 2, 1, 0)), GF(2)
    for positions in combinations(range(15), 3):
        error = Word.sparse(field, 15, dict.fromkeys(positions, field.one))
        spread = len({position % 5 for position in positions}) == 1
        assert decode(code, error, Trap(3)) == (None if spread else error)


def test_every_burst_of_three_is_trapped():
    code = CyclicCode(15, binary(6, 3, 2, 1, 0))
    for error in bursts(GF(2), 15, 3):
        assert decode(code, error, Trap(3, burst=True)) == error


@pytest.mark.parametrize(("q", "n"), [(2, 15), (2, 14), (3, 8)])
def test_burst_correction_agrees_with_listing_the_syndromes(q, n):
    field = GF(q)
    for length in (1, 2, 3):
        errors = bursts(field, n, length)
        for factors in divisors(field, n):
            code = CyclicCode(n, expand(field, factors))
            assert corrects_bursts(code, length) == (len(set(map(code.syndrome, errors))) == len(errors))
