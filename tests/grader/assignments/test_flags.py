import pytest

from grader.assignments.models import Flag, Grade
from grader.assignments.services import marks
from grader.assignments.services.variants import variant_for
from questions.sheet import Sheet, read_problem
from tests.grader.assignments.factories import make_assignment, make_question, make_submission, make_template

# The zero codeword of BCH(15, 7) with errors at 0 and 1, and the all-ones codeword with errors at 5 and 12.
OWN, OTHER = "110000000000000", "111110111111011"


SLIPPED = {"positions": "0, 2", "codeword": "011000000000000"}


def problem_with(received):
    given = {"q": "16", "modulus": "x^4+x+1", "t": "2", "received": received}
    return read_problem({"kind": "bch.decode", "given": given})


def give(question, student, received):
    """With no stored key, as the first release left its variants."""
    problem = problem_with(received)
    question.variants.create(enrollment=student, problem=problem.to_data(), problem_digest=problem.digest)
    return variant_for(question, student)


@pytest.fixture
def question(assignment, student):
    question = make_question(assignment, make_template("bch.decode", options={"q": 16, "t": 2}), points=9)
    give(question, student, OWN)
    return question


@pytest.fixture
def copied(question, classmate):
    return give(question, classmate, OTHER).sheet.key


def followed(submission):
    submission.refresh_from_db()
    steps = submission.current.steps.values()
    return [
        (step["verdict"], step["credit"]) for step in steps if step["verdict"] in ("follow-through", "held")
    ]


PAID, HELD = ("follow-through", 1), ("held", 0)


@pytest.mark.parametrize(("decision", "result"), [("cleared", {PAID}), ("upheld", set())])
def test_a_copy_is_held_with_its_later_tries_until_staff_decide(
    question, student, classmate, instructor, copied, decision, result
):
    tries = [make_submission(question, student, sheet) for sheet in (copied | {"message": ""}, copied)]
    flag = Flag.objects.get()
    assert (flag.submission, flag.cause, flag.other.enrollment) == (tries[0], "classmate", classmate)
    assert [set(followed(each)) for each in tries] == [{HELD}, {HELD}]
    held = Grade.objects.get().points

    marks.decide_flag(flag, decision, instructor.user)
    assert [set(followed(each)) for each in tries] == [result, result]
    assert (Grade.objects.get().points > held) == bool(result)


def test_a_pasted_practice_solution_is_flagged(course, question, student):
    practice = make_question(make_assignment(course, is_practice=True), question.template)
    seen = give(practice, student, OTHER)
    pasted = make_submission(question, student, seen.sheet.key)
    assert (pasted.flag.cause, pasted.flag.other, set(followed(pasted))) == ("seen", seen, {HELD})


def test_unclear_work_waits_for_staff_and_does_not_hold_the_next_try(question, student, instructor):
    elsewhere = Sheet(question.template.template, problem_with(OTHER)).key
    unclear = make_submission(question, student, elsewhere)
    assert (unclear.flag.cause, set(followed(unclear))) == ("unclear", {HELD})
    assert followed(make_submission(question, student, SLIPPED)) == [PAID]

    held = unclear.current.score
    marks.decide_flag(unclear.flag, "cleared", instructor.user)
    assert set(followed(unclear)) == {PAID}
    marks.decide_flag(unclear.flag, "upheld", instructor.user)
    assert (followed(unclear), unclear.current.score) == ([], held)


def test_practice_holds_nothing(course, question, student):
    practice = make_question(make_assignment(course, is_practice=True), question.template)
    give(practice, student, OWN)
    elsewhere = Sheet(question.template.template, problem_with(OTHER)).key
    assert set(followed(make_submission(practice, student, elsewhere))) == {PAID}
    assert not Flag.objects.exists()


def test_a_slip_that_is_nobodys_solution_is_not_flagged(question, student, copied):
    assert followed(make_submission(question, student, SLIPPED)) == [PAID]
    assert not Flag.objects.exists()
