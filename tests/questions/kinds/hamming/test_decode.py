import pytest

from questions.errors import ProblemError
from tests.questions.kinds.linear import oracle
from tests.questions.kinds.linear.oracle import mistake, rows, samples, word
from tests.questions.sheets import problem, verdicts


@pytest.mark.parametrize(("q", "r"), [(2, 4), (3, 3), (7, 2)])
def test_one_change_reaches_a_codeword(q, r):
    for given, key in samples("hamming.decode", q=q, r=r):
        error = oracle.minus(word(given["received"]), word(key["codeword"]), q)
        assert not any(oracle.times(rows(given["check"]), word(key["codeword"]), q))
        assert {j: value for j, value in enumerate(error) if value} == {
            int(key["positions"]): int(key.get("values", 1))
        }


def test_a_shortened_code_may_give_up():
    posed = problem("hamming.decode", q=2, check="100110; 010101; 001011", received="100001")
    assert posed.answers() == {"syndrome": "111", "positions": "undecodable", "codeword": "undecodable"}


@pytest.mark.parametrize("value", ["none", "0"])
def test_a_codeword_has_no_error(value):
    posed = problem("hamming.decode", q=3, check="0111; 1012", received="1201")
    assert set(verdicts(posed, positions="none", values=value, codeword="1201").values()) == {"correct"}


def test_mistakes_and_follow_through():
    posed = problem("hamming.decode", q=5, check="011111; 101234", received="000200")
    assert mistake(posed, values="3") == "ratio upside down"
    assert mistake(posed, codeword="000400") == "error added"
    assert verdicts(posed, positions="4", values="2", codeword="000230")["codeword"] == "follow-through"
    posed = problem(
        "hamming.decode", {"positions": "from-1"}, q=2, check="1001101; 0101011; 0010111", received="1000000"
    )
    assert mistake(posed, positions="4") == "syndrome read as a number"


def test_a_matrix_that_cannot_correct_is_refused():
    with pytest.raises(ProblemError, match="cannot correct"):
        problem("hamming.decode", q=3, check="012; 121", received="000")
