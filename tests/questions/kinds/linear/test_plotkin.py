import pytest

from tests.questions.kinds.linear import oracle
from tests.questions.kinds.linear.oracle import mistake, rows, samples
from tests.questions.sheets import problem


def test_against_brute_force():
    for given, key in samples("linear.plotkin", q=3, n=6, k=2):
        words = {
            u + oracle.minus(u, v, 3)
            for u in oracle.span(rows(given["first"]), 3)
            for v in oracle.span(rows(given["second"]), 3)
        }
        assert (key["n"], 3 ** int(key["k"]), int(key["distance"])) == (
            "12",
            len(words),
            oracle.distance(words),
        )


@pytest.mark.parametrize(("first", "second", "distance"), [("000", "111", "3"), ("110", "000", "4")])
def test_either_code_may_be_zero(first, second, distance):
    assert problem("linear.plotkin", q=2, first=first, second=second).answers()["distance"] == distance


def test_mistakes():
    posed = problem("linear.plotkin", q=2, first="1100; 0110; 0011", second="1111")
    assert mistake(posed, k="3") == "dimensions multiplied"
    assert mistake(posed, distance="2") == "wrong distance doubled"
