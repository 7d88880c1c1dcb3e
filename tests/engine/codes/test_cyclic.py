from random import Random

import pytest

from engine.codes.cyclic import CyclicCode, generator_with_roots
from engine.divisors import cyclic_divisors
from engine.fields import GF
from engine.poly import Poly
from engine.word import Word
from tests.engine.oracle import binary, flint_poly


@pytest.mark.parametrize(("q", "n"), [(2, 7), (2, 12), (3, 8), (3, 6), (4, 5), (7, 3)])
def test_every_code_of_a_length_encodes_and_checks(q, n):
    field, rng = GF(q), Random(n)
    for factors in cyclic_divisors(field, n).listed():
        code = CyclicCode(n, Poly.product(field, factors))
        assert (code.generator_matrix.rank, code.check_matrix.rank) == (code.k, n - code.k)
        for systematic in (True, False):
            message = Word.random(field, code.k, rng)
            codeword = code.encode(message, systematic)
            assert (flint_poly(codeword.poly) % flint_poly(code.generator)).is_zero()
            assert code.message(codeword, systematic) == message
            assert not (code.check_matrix @ codeword).weight
            assert Word(field, codeword.symbols[1:] + codeword.symbols[:1]) in code


def test_systematic_encoding_replays_a_course_example():
    code = CyclicCode(15, binary(10, 8, 5, 4, 2, 1, 0))
    message = Word(GF(2), (1, 0, 1, 0, 1))
    assert code.division(message).remainder == binary(9, 6, 2, 1, 0)
    assert code.encode(message).poly == binary(14, 12, 10, 9, 6, 2, 1, 0)
    assert code.check_polynomial == binary(5, 3, 1, 0)


def test_a_shortened_code_encodes_but_has_no_check_polynomial():
    code = CyclicCode(6, binary(3, 1, 0))
    assert code.encode(Word(GF(2), (1, 0, 0))).poly == binary(3, 1, 0)
    assert not code.is_cyclic
    with pytest.raises(ValueError, match="does not divide"):
        _ = code.check_polynomial


def test_conjugate_roots_count_once():
    root = GF(16).root
    assert generator_with_roots(GF(2), [root, root**2, root**3]) == binary(8, 7, 6, 4, 0)
