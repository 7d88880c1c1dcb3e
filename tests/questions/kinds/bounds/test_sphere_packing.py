import pytest

from tests.questions.kinds.linear.oracle import mistake
from tests.questions.sheets import problem, verdicts


@pytest.mark.parametrize(
    ("q", "n", "t", "k", "ball"), [(2, 23, 3, 12, 2048), (3, 11, 2, 6, 243), (2, 90, 2, 78, 4096)]
)
def test_the_published_cases_of_equality(q, n, t, k, ball):
    key = problem("bounds.sphere-packing", q=q, n=n, t=t, k=k).answers()
    assert list(key.values()) == [str(ball), str(q**k), "yes", "yes", "yes"]


def test_the_alphabet_need_not_be_a_field():
    assert problem("bounds.sphere-packing", q=10, n=10, t=1).answers()["ball_size"] == "91"


def test_mistakes():
    posed = problem("bounds.sphere-packing", q=2, n=10, t=2)
    assert mistake(posed, ball_size="55") == "centre left out"
    assert mistake(posed, ball_size="45") == "surface only"
    assert mistake(posed, max_codewords="19") == "rounded up"


def test_a_ball_of_one_word_earns_no_follow_through():
    marked = verdicts(
        problem("bounds.sphere-packing", q=2, n=10, t=2),
        ball_size="1",
        max_codewords="2^10",
        divides_space="yes",
    )
    assert set(marked.values()) == {"incorrect"}
