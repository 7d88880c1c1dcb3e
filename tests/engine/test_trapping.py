from itertools import combinations, product

import pytest

from engine.codes.cyclic import CyclicCode
from engine.divisors import cyclic_divisors
from engine.fields import GF
from engine.poly import Poly
from engine.trapping import Trap, is_too_weak, shifted_back, shifted_syndromes, trapped_shift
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
        for factors in cyclic_divisors(field, n).listed():
            code = CyclicCode(n, Poly.product(field, factors))
            clash = len(set(map(code.syndrome, errors))) < len(errors)
            assert is_too_weak(code, Trap(length, burst=True)) == clash


def test_only_two_of_the_three_15_7_codes_correct_two_errors():
    generators = [binary(8, 7, 6, 4, 0), binary(8, 4, 2, 1, 0), binary(8, 7, 5, 4, 3, 1, 0)]
    assert [is_too_weak(CyclicCode(15, g), Trap(2)) for g in generators] == [False, False, True]
