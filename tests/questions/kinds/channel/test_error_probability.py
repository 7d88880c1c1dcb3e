from fractions import Fraction

import pytest

from questions.errors import ProblemError
from tests.questions.kinds.linear import oracle
from tests.questions.kinds.linear.oracle import mistake, samples
from tests.questions.sheets import problem, verdicts

REPETITION = {"q": 2, "generator": "111", "p": "0.1"}


def test_against_a_sum_over_every_error():
    for given, key in samples("channel.error-probability", p="1/7", tolerance=0):
        words = oracle.codewords(given)

        def chance(weight):
            return Fraction(1, 7) ** weight * Fraction(6, 7) ** (6 - weight)

        cosets = {
            frozenset(oracle.minus(error, each, 2) for each in words)
            for error in oracle.kernel([(0,) * 6], 2)
        }
        assert Fraction(key["right_decoding"]) == sum(
            chance(min(map(oracle.weight, coset))) for coset in cosets
        )
        assert Fraction(key["undetected_error"]) == sum(
            chance(oracle.weight(each)) for each in words if any(each)
        )


@pytest.mark.parametrize(
    ("tolerance", "verdict"), [("0", "incorrect"), ("0.001", "incorrect"), ("0.005", "correct")]
)
def test_a_rounded_answer_needs_the_tolerance(tolerance, verdict):
    posed = problem("channel.error-probability", **REPETITION, tolerance=tolerance)
    assert verdicts(posed, right_decoding="0.97") == {"right_decoding": verdict}
    assert set(verdicts(posed, leader_weights="1, 3", right_decoding="97.2%").values()) == {"correct"}


def test_mistakes():
    posed = problem("channel.error-probability", q=2, generator="1111", p="0.1")
    assert mistake(posed, undetected_error="0.6562") == "zero word counted"
    assert mistake(posed, leader_weights="1, 4") == "only the guaranteed leaders"
    assert mistake(posed, right_decoding="0.028") == "chance of failure"
    posed = problem("channel.error-probability", q=2, generator="110", p="0.1")
    assert mistake(posed, undetected_error="0.01") == "right bits ignored"


@pytest.mark.parametrize(
    ("change", "cause"),
    [({"q": 3}, "binary"), ({"p": "0.7"}, "at most 1/2"), ({"tolerance": "1e-9"}, "at least")],
)
def test_refusals(change, cause):
    with pytest.raises(ProblemError, match=cause):
        problem("channel.error-probability", **REPETITION | change)


@pytest.mark.parametrize(("answer", "verdict"), [("1.005e-9", "correct"), ("1.02e-9", "incorrect")])
def test_a_percentage_tolerance_suits_a_tiny_probability(answer, verdict):
    posed = problem("channel.error-probability", **REPETITION | {"p": "0.001", "tolerance": "1%"})
    assert verdicts(posed, undetected_error=answer) == {"undetected_error": verdict}
