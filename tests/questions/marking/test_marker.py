"""The marker's rules, on a course's own BCH problem: errors at 12 and 13, with syndromes β^9 and β^10."""

import pytest

from engine.fields import GF
from questions.bank.template import Template
from questions.sheet import Sheet
from tests.questions.sheets import marks, problem, verdicts

NOTATION = {"symbol": "β", "locator": "direct-roots"}
GIVEN = {"q": 16, "modulus": "x^4+x^3+1", "t": 2, "received": "111011000110101"}
RIGHT = {
    "syndromes": "β^9, β^10",
    "error_count": "2",
    "locator": "x^2 + β^9 x + β^10",
    "positions": "12, 13",
    "codeword": "111011000110011",
    "message": "0110011",
}
# A slip at the positions, carried soundly into the word and its message.
SLIPPED = RIGHT | {"positions": "11, 13", "codeword": "111011000111111", "message": "0111111"}


@pytest.fixture
def posed():
    return problem("bch.decode", NOTATION, **GIVEN)


@pytest.fixture
def sheet(posed):
    return Sheet(Template.from_data({"kind": "bch.decode", "steps": dict.fromkeys(RIGHT, 1)}), posed)


def test_the_instructor_sets_the_credit_for_follow_through(sheet):
    assert sheet.mark(SLIPPED).score == pytest.approx(5.5 / 6)
    assert sheet.mark(SLIPPED, follow_through=0.5).score == pytest.approx(4.5 / 6)
    assert "positions" in sheet.mark(SLIPPED).steps["codeword"].feedback


def test_with_the_final_answer_only_nothing_is_followed(sheet):
    assert sheet.mark(SLIPPED, final_only=True).score == 0
    assert sheet.mark({"message": RIGHT["message"]}, final_only=True).score == 1


def test_an_unreadable_step_is_followed_through_like_a_blank(posed):
    result = verdicts(posed, positions="11, 13", codeword="1110", message="0111111")
    assert (result["codeword"], result["message"]) == ("invalid", "follow-through")


def test_inventing_an_easier_problem_earns_nothing(posed):
    easy = {
        "syndromes": "1, 1",
        "error_count": "1",
        "locator": "x + 1",
        "positions": "0",
        "codeword": "011011000110101",
    }
    assert {mark["credit"] for mark in marks(posed, **easy).values()} == {0}


def test_follow_through_resumes_after_a_right_answer(posed):
    result = verdicts(
        posed, syndromes="0, 0", positions="12, 13", codeword="111011000111111", message="0111111"
    )
    assert result["message"] == "follow-through"


def test_giving_up_after_a_slip_counts_once(posed):
    field = GF(16, (1, 0, 0, 1, 1))
    possible = {a**3 + b**3 for a in field for b in field if a + b == field.root**9}
    third = next(power for power in range(15) if field.root**power not in possible)
    result = verdicts(posed, syndromes=f"β^9, β^{third}", error_count="undecodable", positions="undecodable")
    assert result == {"syndromes": "partial", "error_count": "follow-through", "positions": "incorrect"}


def test_steps_after_rightly_giving_up_may_be_left_blank():
    notation = {"elements": "integer", "order": "high-first"}
    posed = problem("bch.decode", notation, q=16, modulus="x^4+x^3+1", t=3, received="101101101101101")
    sheet = Sheet(Template.from_data({"kind": "bch.decode"}), posed)
    assert sheet.mark({"syndromes": "0, 0, 11", "error_count": "undecodable"}).score == 1
    assert sheet.mark({"syndromes": "0, 0, 11"}).score < 0.5


def test_a_right_answer_names_no_mistake(posed):
    assert all(mark["mistake"] is None for mark in marks(posed, **RIGHT).values())
    assert marks(posed, positions="3, 7")["positions"]["mistake"] is None


def test_the_explanation_starts_at_the_first_slip(sheet):
    explanation = sheet.explain(SLIPPED)
    assert explanation.name == "positions"
    assert "<mn>11</mn>" in explanation.theirs_html
    assert "<mn>12</mn>" in explanation.right_html
    assert explanation.working_html
    assert sheet.explain(RIGHT) is None


def test_answers_equal_in_value_share_a_digest(sheet):
    respelt = RIGHT | {"syndromes": "S3 = b^3+b, S1 = b^9", "codeword": "11101 10001 10011"}
    assert sheet.receive(respelt).digest == sheet.receive(RIGHT).digest != sheet.receive(SLIPPED).digest


def test_a_problem_is_the_same_in_any_notation(posed):
    respelt = GIVEN | {"modulus": "0x19", "received": GIVEN["received"][::-1], "method": "peterson"}
    assert problem("bch.decode", {"order": "high-first"}, **respelt).digest == posed.digest


def test_a_mistake_that_would_change_nothing_is_not_named():
    posed = problem("linear.decode", q=2, check="1110; 0110; 0100", received="1011")
    assert marks(posed, error="1011", codeword="0000")["codeword"]["mistake"] is None


def test_a_zero_syndrome_earns_nothing_on_a_word_that_cannot_be_decoded():
    posed = problem("rs.decode", q=7, t=2, received="111000")
    assert verdicts(posed, codeword="undecodable") == {"codeword": "correct"}
    result = verdicts(posed, syndromes="0, 0, 0, 0", positions="none", values="none")
    assert set(result.values()) == {"incorrect"}
