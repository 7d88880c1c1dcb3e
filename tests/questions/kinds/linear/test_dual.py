import pytest

from tests.questions.kinds.linear import oracle
from tests.questions.kinds.linear.oracle import mistake, rows, samples
from tests.questions.sheets import problem, verdicts


@pytest.mark.parametrize("self_dual", ["yes", "no"])
@pytest.mark.parametrize(("q", "n"), [(2, 8), (3, 4), (5, 4)])
def test_against_brute_force(q, n, self_dual):
    for given, key in samples("linear.dual", q=q, n=n, k=n // 2, self_dual=self_dual):
        words, dual = oracle.codewords(given), oracle.kernel(rows(given["generator"]), q)
        assert oracle.numbers(key["weights"]) == oracle.distribution(words)
        assert oracle.numbers(key["dual_weights"]) == oracle.distribution(dual)
        assert (key["is_self_dual"] == "yes") == (words == dual)
        assert words == dual or self_dual == "no"


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("1 0 0 2 1 0", "correct"),
        ("A0 = 1, A4 = 1, A3 = 2", "correct"),
        ("W(z) = 1 + 2z³ + z⁴", "correct"),
        ("x^5 + 2*x^2*y^3 + x y^4", "correct"),
        ("1, 0, 0, 2, 0, 1", "partial"),
        ("1, 0, 0, 0, 0, 0", "incorrect"),
        ("1, 0, 0, 2, 1", "invalid"),
        ("1 + z^3 + z^3 + z^4", "invalid"),
        ("1 + z^6", "invalid"),
        ("(1 + z)^2", "invalid"),
        ("x^5 + 2y^3", "invalid"),
    ],
)
def test_ways_to_type_weights(text, verdict):
    assert verdicts(problem("linear.dual", q=2, generator="11100; 00111"), weights=text) == {
        "weights": verdict
    }


def test_mistakes():
    posed = problem("linear.dual", q=3, generator="1100; 0011")
    assert mistake(posed, weights="0, 0, 4, 0, 4") == "zero word left out"
    assert mistake(posed, dual_weights="9, 0, 36, 0, 36") == "not divided by the code's size"
    assert mistake(posed, is_self_dual="yes") == "equal weights taken for equal codes"
