import pytest

from questions.errors import ProblemError
from tests.questions.kinds.linear.oracle import mistake
from tests.questions.sheets import problem, verdicts


@pytest.mark.parametrize(
    ("scheme", "number", "digit"),
    [
        ("ISBN-10", "0-306-4?615-2", "0"),
        ("isbn-10", "0-8044-2957-?", "X"),
        ("ean-13", "978-0-306-4061?-7", "5"),
    ],
)
def test_published_numbers(scheme, number, digit):
    assert verdicts(problem("code.check-digit", scheme=scheme, number=number), digit=digit) == {
        "digit": "correct"
    }


def test_a_bar_code_misses_a_swap_of_digits_five_apart_and_an_isbn_does_not():
    assert (
        problem("code.check-digit", scheme="ean-13", number="9780306401657").answers()["error_detected"]
        == "no"
    )
    assert (
        problem("code.check-digit", scheme="isbn-10", number="0306401652").answers()["error_detected"]
        == "yes"
    )


def test_mistakes_and_follow_through():
    posed = problem("code.check-digit", scheme="isbn-10", number="030?406152")
    assert posed.answers() == {"total": "90", "digit": "6"}
    assert mistake(posed, total="108") == "weights misplaced"
    assert mistake(posed, total="141") == "weights reversed"
    assert mistake(posed, digit="9") == "weight forgotten"
    assert mistake(posed, digit="5") == "remainder not cancelled"
    assert verdicts(posed, total="92", digit="1")["digit"] == "follow-through"


@pytest.mark.parametrize("number", ["03064061", "0306??6152", "03X6406152"])
def test_refusals(number):
    with pytest.raises(ProblemError, match="10 digits"):
        problem("code.check-digit", scheme="isbn-10", number=number)


def test_a_published_isbn_13():
    assert problem("code.check-digit", scheme="ISBN-13", number="978-0-306-40615-?").answers()["digit"] == "7"
