import pytest

from engine.codes import golay
from tests.questions.kinds.linear import oracle
from tests.questions.kinds.linear.oracle import mistake, samples, word
from tests.questions.sheets import problem


@pytest.mark.parametrize("errors", [2, 3])
def test_the_codeword_passes_every_check_and_is_near(errors):
    for given, key in samples("golay.decode", errors=errors):
        assert not any(oracle.times(golay.GENERATOR.rows, word(key["codeword"]), 2))
        assert oracle.weight(oracle.minus(word(given["received"]), word(key["codeword"]), 2)) == errors


def test_four_errors_are_detected():
    assert {key["codeword"] for _, key in samples("golay.decode", errors=4)} == {"undecodable"}


def test_swapped_halves_are_named():
    posed = problem("golay.decode", received="100000000000 011000000000")
    assert mistake(posed, error="011000000000 100000000000") == "halves swapped"
