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


# The solution for errors at 7 and 14 in another word.
PASTED = {
    "syndromes": "β^5, β^14",
    "error_count": "2",
    "locator": "x^2 + β^5 x + β^6",
    "positions": "7, 14",
    "codeword": "110100010000001",
    "message": "0000001",
}


def test_another_problems_solution_is_held_until_staff_trust_it(sheet):
    result = sheet.mark(PASTED)
    assert result.is_held
    assert result.score == pytest.approx(1 / 6)
    assert result.steps["positions"].items == ("held", "held")
    assert "Staff will check" in result.steps["locator"].feedback
    assert sheet.mark(PASTED, trusted=True).score == pytest.approx(4 / 6)


def test_a_flag_holds_all_follow_through(sheet):
    result = sheet.mark(SLIPPED, hold=True)
    assert (result.steps["codeword"].verdict, result.score) == ("held", pytest.approx(3.5 / 6))


def test_a_copy_is_recognised_with_a_box_spoiled_or_a_set_reordered(sheet):
    keys = {"own": RIGHT, "other": sheet.key | {"syndromes": "β^5, β^14"}, "source": PASTED}
    assert sheet.copied_from(PASTED | {"positions": "14, 7", "message": "1111111"}, keys) == "source"
    assert sheet.copied_from(PASTED | {"codeword": "111011010110100"}, keys) is None


def test_giving_up_without_working_earns_nothing():
    posed = problem("rs.decode", q=7, t=2, received="111000")
    sheet = Sheet(Template.from_data({"kind": "rs.decode"}), posed)
    guessed = dict.fromkeys(list(sheet.key)[1:], "undecodable")
    assert sheet.mark(guessed).score == 0
    assert sheet.mark(guessed | {"syndromes": "0, 0, 0, 0"}).score < 0.3
    assert sheet.mark(guessed | {"syndromes": sheet.key["syndromes"]}).score == 1
    assert sheet.mark(guessed, final_only=True).score == 1


def test_a_junk_factorisation_earns_no_count():
    posed = problem("cyclic.factor", q=2, n=7)
    assert verdicts(posed, factors="(x+1)(x^6+1)", code_count="4")["code_count"] == "incorrect"
    assert verdicts(posed, factors="(x+1)(x^3+x+1)", code_count="4")["code_count"] == "follow-through"


def test_a_followed_value_may_equal_a_given():
    posed = problem("poly.divide", q=2, dividend="x^6+x^4+x^3", divisor="x^3+x+1")
    assert verdicts(posed, quotient="x^3+1", remainder="x^3+x+1")["remainder"] == "follow-through"


def test_values_go_with_the_positions_even_where_those_are_wrong():
    posed = problem("vandermonde.decode", q=11, n=10, t=2, received="9 0 10 4 1 9 5 8 9 5")
    assert verdicts(posed, positions="6, 1", values="3, 2")["values"] == "correct"
    assert verdicts(posed, positions="1, 4", values="3, 2")["values"] == "incorrect"
    assert verdicts(posed, positions="7, 2", values="3, 2")["values"] == "correct"


def test_a_remark_that_is_set_aside_is_named(sheet):
    text = "12, 13 (counting from 0)"
    mark = sheet.mark({"positions": text}).steps["positions"]
    assert mark.verdict == "correct"
    assert "counting from 0" in mark.feedback
    assert sheet.read("positions", text).note == mark.feedback
