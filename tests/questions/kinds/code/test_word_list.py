import pytest

from questions.errors import ProblemError
from tests.questions.kinds.linear import oracle
from tests.questions.kinds.linear.oracle import mistake, rows, samples
from tests.questions.sheets import problem, verdicts


@pytest.mark.parametrize("linear", ["yes", "no"])
def test_against_brute_force(linear):
    for given, key in samples("code.word-list", q=3, n=6, linear=linear):
        words = rows(given["words"])
        gaps = {oracle.minus(one, other, 3) for one in words for other in words}
        assert int(key["distance"]) == int(key["detects"]) + 1 == oracle.distance(gaps)
        assert key["is_linear"] == linear == ("yes" if gaps == set(words) else "no")


def test_closure_under_sums_is_not_enough_over_gf4():
    assert problem("code.word-list", q=4, words="(0, 0), (1, 1)").answers()["is_linear"] == "no"


def test_any_nearest_word_will_do_and_mistakes_are_named():
    posed = problem("code.word-list", q=2, words="00000, 11100, 11110", received="10000")
    assert posed.answers()["distances"] == "3, 4, 1"
    assert mistake(posed, distances="2, 1, 4") == "agreements counted"
    assert mistake(posed, distance="3") == "least weight taken"
    assert mistake(posed, is_linear="yes") == "zero word taken as proof"
    tied = problem("code.word-list", q=2, words="0000, 1100, 1111", received="1000")
    assert [verdicts(tied, nearest=each)["nearest"] for each in ("0000", "1100", "1001")] == [
        "correct",
        "correct",
        "incorrect",
    ]


def test_words_of_different_lengths_are_refused():
    with pytest.raises(ProblemError, match="one length"):
        problem("code.word-list", q=2, words="000, 1111")
