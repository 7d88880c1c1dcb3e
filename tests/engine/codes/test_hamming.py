import pytest

from engine.codes import hamming
from engine.codes.linear import LinearCode
from engine.fields import GF
from engine.word import Word
from tests.engine.small_codes import matrix, space, word


@pytest.mark.parametrize(("q", "r", "n"), [(2, 3, 7), (3, 3, 13), (4, 2, 5), (9, 2, 10)])
def test_every_syndrome_is_that_of_at_most_one_error(q, r, n):
    check = hamming.check_matrix(GF(q), r)
    assert hamming.length(q, r) == check.width == n
    assert hamming.corrects_one_error(check)
    for syndrome in space(GF(q), r):
        assert check @ Word.sparse(GF(q), n, hamming.single_error(check, syndrome)) == syndrome


def test_zero_and_proportional_columns_do_not_correct():
    assert not hamming.corrects_one_error(matrix(3, "012 121"))
    assert not hamming.corrects_one_error(matrix(3, "010 001"))


def test_the_extended_code_detects_two_errors():
    check = hamming.extended_check_matrix(3)
    assert check == matrix(2, "00011110 01100110 10101010 11111111")
    assert LinearCode.checked_by(check).distance == 4
    assert hamming.single_error(check, check @ word(2, "10010000")) is None
