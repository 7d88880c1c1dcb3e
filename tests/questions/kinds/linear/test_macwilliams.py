import pytest

from questions.errors import ProblemError
from tests.questions.kinds.linear.oracle import mistake
from tests.questions.sheets import problem, verdicts


def test_the_hamming_code_gives_the_simplex_code():
    posed = problem("linear.macwilliams", q=2, n=7, weights="1, 0, 0, 7, 7, 0, 0, 1")
    assert posed.answers() == {"dual_size": "8", "dual_weights": "1 + 7z^4", "dual_distance": "4"}
    assert mistake(posed, dual_weights="16 + 112z^4") == "not divided by the code's size"
    assert verdicts(posed, dual_weights="1 + 7z^3", dual_distance="3")["dual_distance"] == "follow-through"


def test_the_ternary_golay_code_gives_its_published_dual():
    posed = problem("linear.macwilliams", q=3, n=11, weights="1 + 132z^5 + 132z^6 + 330z^8 + 110z^9 + 24z^11")
    assert posed.answers()["dual_weights"] == "1 + 132z^6 + 110z^9"


@pytest.mark.parametrize(("weights", "cause"), [("1 + 2z", "power of 2"), ("1 + 3z^3", "No linear code")])
def test_refusals(weights, cause):
    with pytest.raises(ProblemError, match=cause):
        problem("linear.macwilliams", q=2, n=3, weights=weights).answers()
