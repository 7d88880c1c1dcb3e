import pytest

from grader.assignments.models import Flag, Grade
from grader.assignments.services import marks
from grader.assignments.services.variants import variant_for
from questions.problem import Problem
from questions.sheet import Sheet
from tests.grader.assignments.factories import make_question, make_submission, make_template

# The zero codeword of BCH(15, 7) with errors at 0 and 1, and the all-ones codeword with errors at 5 and 12.
OWN, OTHER = "110000000000000", "111110111111011"


def give(question, student, received):
    given = {"q": "16", "modulus": "x^4+x+1", "t": "2", "received": received}
    problem = Problem.from_data({"kind": "bch.decode", "given": given})
    solution = Sheet(question.template.template, problem).solution_digest
    question.variants.create(
        enrollment=student, problem=problem.to_data(), problem_digest=problem.digest, solution_digest=solution
    )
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
    return [
        step["credit"] for step in submission.current.steps.values() if step["verdict"] == "follow-through"
    ]


@pytest.mark.parametrize(("decision", "credit"), [("cleared", 1), ("upheld", 0)])
def test_a_copy_is_held_with_its_later_tries_until_staff_decide(
    question, student, classmate, instructor, copied, decision, credit
):
    tries = [make_submission(question, student, sheet) for sheet in (copied, copied | {"message": ""})]
    flag = Flag.objects.get()
    assert (flag.submission, flag.other.enrollment) == (tries[0], classmate)
    assert [set(followed(each)) for each in tries] == [{0}, {0}]
    held = Grade.objects.get().points

    marks.decide_flag(flag, decision, instructor.user)
    assert [set(followed(each)) for each in tries] == [{credit}, {credit}]
    assert (Grade.objects.get().points > held) == bool(credit)


def test_a_slip_that_is_nobodys_solution_is_not_flagged(question, student, copied):
    slipped = make_submission(question, student, {"positions": "0, 2", "codeword": "011000000000000"})
    assert followed(slipped) == [1]
    assert not Flag.objects.exists()
