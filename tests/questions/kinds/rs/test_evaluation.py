import pytest

from questions.errors import ProblemError
from tests.questions.kinds.bch.oracle import lifting, mistake, value_at
from tests.questions.sheets import drawn, problem, verdicts

CODE = {"q": 7, "points": "0 1 2 3 4 5 6", "k": 3}
# 3x^2 + 2x + 1 takes the values 1 6 3 6 1 2 2.
ONE_ERROR = problem("rs.berlekamp-welch", **CODE, received="1536122")
TWO_ERRORS = problem("rs.berlekamp-welch", **CODE, received="1536322")


@pytest.mark.parametrize("kind", ["rs.evaluation-encode", "rs.berlekamp-welch"])
@pytest.mark.parametrize(("q", "n", "k"), [(4, 4, 2), (9, 8, 3), (256, 10, 4), (929, 7, 3)])
def test_the_codeword_lists_the_values_of_the_message(kind, q, n, k):
    posed = drawn(kind, q=q, n=n, k=k)
    code, codeword, lift = posed.kind.code, posed.key.value("codeword"), lifting(posed.kind.code.field)
    values = [value_at(lift, posed.key.value("message").coefficients, lift(a)) for a in code.points.symbols]
    assert list(map(lift, codeword.symbols)) == values
    assert kind.endswith("encode") or (posed.kind.received - codeword).weight == (n - k) // 2


def test_two_errors_leave_one_locator():
    answers = {"locator": "(x-1)(x-4)", "numerator": "3x^4 + x^3 + 3x^2 + 3x + 4", "message": "3x^2+2x+1"}
    assert set(verdicts(TWO_ERRORS, **answers, positions="1, 4", codeword="1636122").values()) == {"correct"}
    assert (
        verdicts(TWO_ERRORS, locator="x - 1") == verdicts(TWO_ERRORS, locator="0") == {"locator": "incorrect"}
    )


@pytest.mark.parametrize("spare", ["", "x", "(x-5)", "(3x+1)"])
def test_with_an_error_to_spare_any_locator_will_do_and_binds(spare):
    locator, numerator = f"{spare}(x-1)", f"{spare}(x-1)(3x^2+2x+1)"
    assert set(verdicts(ONE_ERROR, locator=locator, numerator=numerator).values()) == {"correct"}
    assert verdicts(ONE_ERROR, numerator=numerator) == {"numerator": "correct"}
    assert verdicts(ONE_ERROR, locator="(x-1)(x-2)", numerator=numerator)["numerator"] == "incorrect"


def test_a_wrong_message_is_followed_to_the_codeword():
    found = verdicts(TWO_ERRORS, message="x^2 + 1", positions="1, 2, 3, 5", codeword="1253352")
    assert list(found.values()) == ["incorrect", "follow-through", "follow-through"]


def test_a_word_far_from_every_line_is_undecodable():
    posed = problem("rs.berlekamp-welch", q=7, points="0 1 2 3", k=2, received="0142")
    assert set(posed.answers().values()) == {"undecodable"}


def test_named_mistakes():
    shifted = problem("rs.berlekamp-welch", q=7, points="1 2 3 4", k=2, received="1264")
    assert mistake(shifted, locator="x - 2") == "positions used as points"
    assert mistake(shifted, locator="x + 3") == "lost minus sign"
    encoding = problem("rs.evaluation-encode", **CODE, message="3x^2+2x+1")
    assert mistake(encoding, codeword="3644632") == "coefficients reversed"
    assert mistake(encoding, distance="4") == "distance one short"


def test_a_message_of_too_high_a_degree_is_refused():
    with pytest.raises(ProblemError, match="degree below k"):
        problem("rs.evaluation-encode", **CODE, message="x^3")


def test_the_roots_of_a_wrong_locator_are_followed_but_spare_roots_and_invented_quotients_are_not():
    posed = problem("rs.berlekamp-welch", q=7, points="0 1 2 3 4 5", k=2, received="120456")
    assert verdicts(posed, locator="(x-1)(x-3)", positions="1, 3")["positions"] == "follow-through"
    assert verdicts(posed, locator="(x-2)(x-3)", positions="2, 3")["positions"] == "incorrect"
    assert verdicts(posed, locator="x^2", numerator="x^3", message="x")["message"] == "incorrect"
