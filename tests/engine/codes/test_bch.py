from random import Random

import pytest

from engine.codes.bch import bch_code, family
from engine.codes.vandermonde import counting_code
from engine.fields import GF
from engine.word import Word


@pytest.mark.parametrize(
    ("q", "t", "octal"),
    [
        (16, 2, "721"),
        (16, 3, "2467"),
        (32, 2, "3551"),
        (32, 4, "5423325"),
        (32, 5, "5423325"),
        (64, 2, "12471"),
    ],
)
def test_binary_generators_match_the_published_table(q, t, octal):
    generator = bch_code(2, GF(q).root, 2 * t + 1).generator
    assert int("".join(map(str, generator.coefficients[::-1])), 2) == int(octal, 8)


def test_the_golay_code_is_a_non_primitive_bch_code():
    code = bch_code(2, GF(2048).root ** 89, 5)
    assert (code.n, code.k) == (23, 12)
    assert "".join(map(str, code.generator.coefficients)) in {"110001110101", "101011100011"}


def test_the_pdf417_generator_over_gf929():
    assert bch_code(929, GF(929)(3), 5, n=20).generator.coefficients == (522, 568, 723, 809, 1)


def test_a_qr_block_has_its_published_check_bytes():
    field = GF(256)
    data = [32, 91, 11, 120, 209, 114, 220, 77, 67, 64, 236, 17, 236, 17, 236, 17]
    codeword = bch_code(256, field.root, 11, 0, 26).cyclic.encode(Word(field, tuple(data[::-1])))
    assert list(codeword.symbols[::-1]) == [*data, 196, 35, 39, 119, 235, 215, 231, 226, 93, 23]


def test_quaternary_codes_of_length_15():
    assert [bch_code(4, GF(16).root, 2 * t + 1).k for t in range(1, 7)] == [11, 9, 6, 4, 3, 1]


def test_the_family_of_length_31():
    assert {row.k: row.t for row in family(2, 31)} == {26: 1, 21: 2, 16: 3, 11: 5, 6: 7, 1: 15}


def test_binary_counting_columns_give_the_dimension_of_the_bch_code():
    code = counting_code(2, GF(16), 15, 1, 4)
    assert code.basis.height == 7
    assert not code.syndromes(code.random_codeword(Random(1))).weight


@pytest.mark.parametrize(
    ("distance", "n", "cause"), [(17, 15, "distance"), (5, 16, "at most 15"), (5, 8, "room")]
)
def test_impossible_codes_are_refused(distance, n, cause):
    with pytest.raises(ValueError, match=cause):
        bch_code(2, GF(16).root, distance, n=n)
