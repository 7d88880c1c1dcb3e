from math import comb

import pytest

from engine.codes import hamming
from engine.codes.linear import LinearCode, fill_erasures, message_of
from engine.column_search import ColumnSearch
from engine.enumeration import weights_from_ranks
from engine.fields import GF
from engine.macwilliams import dual_weights
from engine.matrix import Matrix
from tests.engine.small_codes import kernel, matrix, small_checks, word


def vandermonde(q, n, rows):
    field = GF(q)
    return Matrix.of(field, ([field.power(x, j) for x in range(1, n + 1)] for j in range(rows)))


def test_words_weights_and_distance_agree_with_brute_force():
    for check in small_checks():
        code, words = LinearCode.checked_by(check), kernel(check)
        weights = [each.weight for each in words]
        assert sorted(code.codewords) == sorted(words)
        assert code.generator == code.generator.reduced()
        assert code.dual == LinearCode.generated_by(check)
        assert code.weights == tuple(weights.count(i) for i in range(code.n + 1))
        assert weights_from_ranks(code.generator) == code.weights
        if code.k:
            lightest = ColumnSearch(check).lightest_codeword()
            assert lightest in words
            assert code.distance == lightest.weight == sorted(weights)[1]


def test_the_zero_code_has_no_distance():
    with pytest.raises(ValueError, match="zero code"):
        _ = LinearCode.generated_by(matrix(2, "000")).distance


def test_a_long_code_is_counted_through_its_dual():
    code = LinearCode.checked_by(hamming.check_matrix(GF(2), 8))
    assert code.weights[:4] == (1, 0, 0, comb(255, 2) // 3)


def test_distance_over_a_large_field_comes_from_the_columns():
    assert LinearCode.checked_by(vandermonde(929, 10, 5)).distance == 6


def test_a_code_too_large_for_either_method_is_refused():
    with pytest.raises(ValueError, match="too large"):
        _ = LinearCode.checked_by(vandermonde(256, 60, 30)).distance


def test_weights_that_no_code_has_are_refused():
    with pytest.raises(ValueError, match="No linear code"):
        dual_weights(2, [1, 0, 0, 3])


def test_exactly_n_minus_k_erasures_are_filled():
    assert fill_erasures(vandermonde(7, 6, 4), word(7, "116666"), [2, 3, 4, 5]) == word(7, "110525")


@pytest.mark.parametrize("rows", ["104664 013631", "466410 363101", "001234 006544"])
def test_a_codeword_gives_back_its_message(rows):
    generator, message = matrix(7, rows), word(7, "45")
    assert message_of(generator, message @ generator) == message
