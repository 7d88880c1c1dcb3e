from fractions import Fraction
from itertools import product

import pytest

from questions.errors import ProblemError
from tests.questions.sheets import drawn, marks, problem, verdicts


def source():
    return problem("source.huffman", probabilities="0.4, 0.2, 0.2, 0.1, 0.1")


@pytest.mark.parametrize("q", [2, 3, 4])
def test_no_lengths_that_obey_krafts_inequality_do_better(q):
    allowed = [
        each for each in product(range(1, 5), repeat=5) if sum(q ** (4 - length) for length in each) <= q**4
    ]
    for seed in range(5):
        posed = drawn("source.huffman", seed, symbols="5", q=str(q))
        hundredths = [int(100 * p) for p in posed.kind.probabilities]
        best = min(sum(p * length for p, length in zip(hundredths, each, strict=True)) for each in allowed)
        assert posed.key.value("mean_length") == Fraction(best, 100)


@pytest.mark.parametrize(
    "code", ["1, 01, 000, 0010, 0011", "00 10 11 010 011", "s2=10, s1=00, s3=11, s4=010, s5=011"]
)
def test_any_optimal_code_is_right(code):
    result = verdicts(source(), code=code, mean_length="2.2 bits", entropy="2.12", kraft_sum="1")
    assert set(result.values()) == {"correct"}


def test_a_longer_code_is_wrong_and_is_followed():
    result = verdicts(source(), code="00 010 011 100 101", mean_length="2.6", kraft_sum="3/4")
    assert result == {"code": "incorrect", "mean_length": "follow-through", "kraft_sum": "follow-through"}


@pytest.mark.parametrize(
    ("step", "text", "mistake"),
    [
        ("code", "0 01 10 110 111", "not a prefix code"),
        ("code", "010 011 00 10 11", "long word for a likely symbol"),
        ("entropy", "1.471", "natural logarithms"),
    ],
)
def test_mistakes_are_named(step, text, mistake):
    assert marks(source(), **{step: text})[step]["mistake"] == mistake


def test_probabilities_must_add_up():
    with pytest.raises(ProblemError, match="add up"):
        problem("source.huffman", probabilities="0.5, 0.4")


def test_frequencies_stand_for_probabilities():
    posed = problem("source.huffman", probabilities="45, 13, 12, 16, 9, 5")
    assert verdicts(posed, mean_length="2.24") == {"mean_length": "correct"}


def test_words_of_one_length_leave_no_work_to_follow():
    posed = problem("source.huffman", probabilities="1/2, 1/4, 1/4")
    assert set(verdicts(posed, code="00, 01, 10", mean_length="2", kraft_sum="3/4").values()) == {"incorrect"}
