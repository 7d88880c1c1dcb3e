import pytest

from questions.errors import ProblemError
from tests.questions.kinds.linear import oracle
from tests.questions.kinds.linear.oracle import mistake, rows
from tests.questions.sheets import problem, verdicts


@pytest.mark.parametrize(("q", "r"), [(2, 3), (3, 2), (5, 2)])
def test_the_checks_define_a_perfect_code(q, r):
    key = problem("hamming.construct", q=q, r=r).answers()
    words = oracle.kernel(rows(key["check_matrix"]), q)
    assert len(words) * (1 + int(key["n"]) * (q - 1)) == q ** int(key["n"])
    assert (q ** int(key["k"]), int(key["distance"])) == (len(words), oracle.distance(words))


def test_wrong_matrices_and_mistakes():
    posed = problem("hamming.construct", q=3, r=2)
    for text in ["011; 101", "1000; 0100; 0010; 0001", "0111; 1011"]:
        assert verdicts(posed, check_matrix=text) == {"check_matrix": "incorrect"}
    assert mistake(posed, check_matrix="0112; 1012") == "dependent pair"
    assert mistake(posed, n="8") == "multiples counted separately"
    assert verdicts(posed, n="8", k="6")["k"] == "follow-through"


def test_too_long_a_code_is_refused():
    with pytest.raises(ProblemError, match="longer than"):
        problem("hamming.construct", q=929, r=3)


@pytest.mark.parametrize(("text", "verdict"), [("0 1 1 1 1 0 1 2", "invalid"), ("0111 1012", "correct")])
def test_rows_run_together_are_asked_for_again(text, verdict):
    assert verdicts(problem("hamming.construct", q=3, r=2), check_matrix=text) == {"check_matrix": verdict}
