from itertools import product
from random import Random

import pytest

from engine.codes.bch import bch_code
from engine.codes.vandermonde import counting_code
from engine.decoders.algebraic import METHODS, decode, find_error
from engine.fields import GF
from engine.word import Word

ODD_MODULUS = GF(16, (1, 1, 1, 1, 1))
CODES = {
    "binary": bch_code(2, GF(32).root, 9),
    "non-primitive": bch_code(2, GF(64).root ** 3, 5),
    "shortened, from 0": bch_code(2, GF(32).root, 6, 0, 24),
    "ternary": bch_code(3, GF(27).root, 7),
    "quaternary": bch_code(4, GF(16).root, 7),
    "other primitive": bch_code(16, ODD_MODULUS(3), 8, 5),
    "GF(9)": bch_code(9, GF(9).root, 6, 2),
    "GF(929)": bch_code(929, GF(929)(3), 9, 1, 20),
    "GF(256)": bch_code(256, GF(256).root, 11, 0, 26),
    "counting": counting_code(2, GF(16), 15, 1, 4),
    "Vandermonde": counting_code(11, GF(11), 10, 0, 6),
}
SMALL = {
    "binary": bch_code(2, GF(16).root, 7),
    "ternary": bch_code(3, GF(9).root, 5),
    "odd checks": bch_code(8, GF(8).root, 6, 0),
    "shortened": bch_code(8, GF(8).root, 5, 3, 6),
    "Vandermonde": counting_code(7, GF(7), 6, 0, 4),
}


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("code", CODES.values(), ids=CODES)
def test_every_mix_of_errors_and_erasures_within_the_bound_is_corrected(code, method):
    rng = Random(1)
    for erased in range(code.checks + 1):
        for errors in range((code.checks - erased) // 2 + 1):
            sent = code.random_codeword(rng)
            error = code.random_error(rng, rng.sample(range(code.n), errors))
            erasures = tuple(rng.sample([i for i in range(code.n) if i not in error.support], erased))
            received = Word(
                code.alphabet, tuple(0 if i in erasures else a for i, a in enumerate((sent + error).symbols))
            )
            assert decode(code, received, method, erasures) == sent


@pytest.mark.parametrize("code", SMALL.values(), ids=SMALL)
def test_any_word_decodes_as_brute_force_says(code):
    rng, basis = Random(2), code.basis
    messages = product(range(code.alphabet.q), repeat=basis.height)
    codewords = [Word(code.alphabet, message) @ basis for message in messages]
    for _ in range(120):
        received = Word.random(code.alphabet, code.n, rng)
        near = next((word for word in codewords if (received - word).weight <= code.t), None)
        assert [decode(code, received, method) for method in METHODS] == [near] * 3


def test_euclid_replays_a_course_example():
    field = GF(16, (1, 0, 0, 1, 1))
    code = bch_code(16, field.root, 7)
    received = Word(field, (1, 2, 1, 1, 2, 1, 1, 2, 1, 1, 2, 1, 6, 8, 7)).reversed()
    found = find_error(code, code.syndromes(received), "euclid")
    assert found.syndromes.symbols == (14, 8, 6, 11, 7, 13)
    assert found.locator.coefficients == (10, 12, 3, 9)
    assert found.evaluator.coefficients == found.attempt.rows[-1].remainder.coefficients == (8, 1, 1)
    assert {row.position: row.value.value for row in found.values} == {12: 14, 13: 14, 14: 13}


def test_berlekamp_massey_replays_the_pdf417_example():
    code = CODES["GF(929)"]
    found = METHODS["berlekamp-massey"](Word(code.field, (732, 637, 762, 925)))
    assert [each.discrepancy.value for each in found.rounds] == [732, 846, 412, 576]
    assert found.locator.coefficients == (1, 821, 329)


def test_too_many_erasures_cannot_be_decoded():
    code = CODES["GF(9)"]
    assert decode(code, Word.zero(code.alphabet, code.n), erasures=tuple(range(code.checks + 1))) is None
