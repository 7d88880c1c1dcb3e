import pytest

from questions.bank.files.batch import mark_problem
from tests.questions.kinds.linear import oracle
from tests.questions.kinds.linear.oracle import mistake, rows, typed
from tests.questions.sheets import problem, verdicts


def test_every_word_of_length_8_against_brute_force():
    words = oracle.kernel(rows("00011110; 01100110; 10101010; 11111111"), 2)
    for received in oracle.kernel([(0,) * 8], 2):
        near = [typed(each) for each in words if oracle.weight(oracle.minus(received, each, 2)) < 2]
        key = problem("hamming.extended-decode", r=3, received=typed(received)).answers()
        assert [key["codeword"]] == (near or ["undecodable"])


def test_two_is_a_right_count_only_of_two_errors():
    answers = {"error_count": "2", "positions": "retransmit", "codeword": "retransmit"}
    assert set(
        verdicts(problem("hamming.extended-decode", r=3, received="11000000"), **answers).values()
    ) == {"correct"}
    marked = verdicts(
        problem("hamming.extended-decode", r=3, received="10000000"), syndrome="0011", **answers
    )
    assert list(marked.values()) == ["correct", *["incorrect"] * 3]


def test_mistakes():
    assert (
        mistake(problem("hamming.extended-decode", r=3, received="11000000"), error_count="1")
        == "parity ignored"
    )
    assert (
        mistake(problem("hamming.extended-decode", r=3, received="10000000"), positions="3")
        == "bits read backwards"
    )


@pytest.mark.parametrize("count", ["2", "two errors", "at least 2", "2 or more", "≥ 2", "more than one"])
def test_finding_two_errors_is_giving_up(count):
    def score(received):
        given, answers = {"r": 3, "received": received}, {"syndrome": "0110", "error_count": count}
        return mark_problem({"kind": "hamming.extended-decode", "given": given, "answers": answers})["score"]

    assert score("11000000") == 1
    # With one error that syndrome is a slip, and only the count follows from it.
    assert score("10000000") == pytest.approx(1 / 6)
