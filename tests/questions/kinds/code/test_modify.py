import pytest

from tests.questions.kinds.linear import oracle
from tests.questions.kinds.linear.oracle import mistake, rows, samples
from tests.questions.sheets import problem, verdicts

CHANGES = {
    "extend": lambda words, j: {(*each, -sum(each) % 3) for each in words},
    "puncture": lambda words, j: {each[:j] + each[j + 1 :] for each in words},
    "shorten": lambda words, j: {each[:j] + each[j + 1 :] for each in words if not each[j]},
}


@pytest.mark.parametrize("operation", CHANGES)
def test_against_brute_force(operation):
    for given, key in samples("code.modify", q=3, n=5, k=2, operation=operation, matrix="generator|check"):
        words = CHANGES[operation](oracle.codewords(given), int(given.get("positions", 0)))
        assert (
            oracle.span(rows(key["generator_matrix"]), 3)
            == oracle.kernel(rows(key["check_matrix"]), 3)
            == words
        )
        assert (3 ** int(key["k"]), int(key["distance"])) == (len(words), oracle.distance(words))


def test_a_bare_zero_is_the_matrix_with_no_rows():
    posed = problem("code.modify", q=2, generator="111", operation="shorten")
    assert set(verdicts(posed, generator_matrix="0", k="0", check_matrix="10; 01").values()) == {"correct"}
    assert verdicts(problem("code.modify", q=2, check="111", operation="puncture"), check_matrix="0") == {
        "check_matrix": "correct"
    }


@pytest.mark.parametrize(
    ("operation", "text", "named"),
    [
        ("shorten", "101; 011", "punctured, not shortened"),
        ("puncture", "112", "shortened, not punctured"),
        ("extend", "10110; 01121", "lost minus sign"),
    ],
)
def test_mistakes(operation, text, named):
    assert (
        mistake(
            problem("code.modify", q=3, generator="1011; 0112", operation=operation), generator_matrix=text
        )
        == named
    )


@pytest.mark.parametrize(
    ("text", "verdict"),
    [("1 0 1 1 0 0 1 1 2 2", "invalid"), ("10110 01122", "correct"), ("1 0 1 1 0", "partial")],
)
def test_rows_run_together_are_asked_for_again(text, verdict):
    extended = problem("code.modify", q=3, generator="1011; 0112", operation="extend")
    assert verdicts(extended, generator_matrix=text) == {"generator_matrix": verdict}
