import pytest

from questions.errors import ProblemError
from tests.questions.kinds.linear import oracle
from tests.questions.kinds.linear.oracle import mistake, rows, samples
from tests.questions.sheets import problem, verdicts


@pytest.mark.parametrize("options", [{}, {"q": 3, "n": 6, "k": 2, "matrix": "check", "form": "dependent"}])
def test_against_brute_force(options):
    for given, key in samples("linear.parameters", **options):
        words = oracle.codewords(given)
        assert set(rows(key["codewords"])) == words
        assert int(given["q"]) ** int(key["k"]) == len(words)
        assert int(key["distance"]) == oracle.distance(words) >= 3


def test_the_zero_code_is_not_asked_for_a_distance():
    assert problem("linear.parameters", q=2, generator="000").answers() == {
        "n": "3",
        "k": "0",
        "rate": "0",
        "codewords": "000",
    }


def test_the_distance_follows_the_students_own_list():
    posed = problem("linear.parameters", q=2, generator="11100; 00111")
    marked = verdicts(posed, codewords="00000, 11100, 00111, 10001", distance="2", corrects="0")
    assert marked == {"codewords": "partial", "distance": "follow-through", "corrects": "follow-through"}


def test_mistakes():
    posed = problem("linear.parameters", q=2, generator="1111100; 1111011; 0000111")
    assert mistake(posed, k="3") == "rank taken for granted"
    assert mistake(posed, k="5") == "dimension of the dual"
    assert mistake(posed, codewords="1111100, 1111011, 0000111") == "zero word left out"
    posed = problem("linear.parameters", q=2, generator="1111100; 0011111")
    assert mistake(posed, distance="5") == "lightest basis word"
    assert mistake(posed, corrects="2") == "ties counted as corrected"
    assert mistake(posed, corrects="3") == "detected, not corrected"


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({}, "either generator or check"),
        ({"generator": "11", "check": "11"}, "one matrix"),
        ({"generator": "1" * 300}, "at most 256"),
    ],
)
def test_refusals(given, cause):
    with pytest.raises(ProblemError, match=cause):
        problem("linear.parameters", q=2, **given)


def test_the_given_rows_are_no_part_of_listing_the_codewords():
    posed = problem("linear.parameters", q=2, generator="10110; 01011")
    assert verdicts(posed, codewords="00000, 10110, 01011") == {"codewords": "incorrect"}
    assert verdicts(posed, codewords="10110, 01011, 11101") == {"codewords": "partial"}
