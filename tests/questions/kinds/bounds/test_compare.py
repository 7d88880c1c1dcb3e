import pytest

from tests.questions.kinds.linear.oracle import mistake
from tests.questions.sheets import problem


def test_the_simplex_code_meets_the_plotkin_and_griesmer_bounds():
    key = problem("bounds.compare", q=2, n=7, k=3, distance=4).answers()
    assert key == {
        "singleton": "16",
        "plotkin": "8",
        "griesmer": "7",
        "ball_size": "64",
        "gilbert_varshamov": "2",
        "is_mds": "no",
    }


def test_a_reed_solomon_code_is_mds_and_outside_the_plotkin_range():
    key = problem("bounds.compare", q=256, n=255, k=223, distance=33).answers()
    assert (key["is_mds"], key["griesmer"]) == ("yes", "255")
    assert "plotkin" not in key


@pytest.mark.parametrize(
    ("step", "text", "named"),
    [
        ("singleton", "5", "dimension for size"),
        ("singleton", "16", "one place too many deleted"),
        ("griesmer", "4", "rounded down"),
        ("griesmer", "8", "one term too many"),
        ("ball_size", "8", "packing radius"),
        ("gilbert_varshamov", "4", "rounded down"),
    ],
)
def test_mistakes(step, text, named):
    assert mistake(problem("bounds.compare", q=2, n=7, k=4, distance=3), **{step: text}) == named
