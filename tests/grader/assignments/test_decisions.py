"""What staff decided still holds after whatever a student or a script does next."""

from grader.assignments.models import Grade
from grader.assignments.policy import is_released, standing_of
from grader.assignments.services import adjustments, extensions, marks
from grader.assignments.services.accommodations import accommodate
from grader.assignments.services.variants import variant_for
from grader.assignments.visibility import guards_a_twin
from grader.courses.services import enrollments
from grader.insight.selectors import falling_behind
from tests.grader.api.factories import Api
from tests.grader.assignments.conftest import HALF, RIGHT, WRONG, change, seven
from tests.grader.assignments.factories import (
    hours,
    make_assignment,
    make_question,
    make_submission,
    make_template,
)

TWO_LINES = [{"criterion": "Cosets", "points": 2}, {"criterion": "Roots", "points": 2}]
WRITTEN = {"prompt": "Why?", "weight": 4, "rubric": TWO_LINES}


def points():
    return Grade.objects.get().points


def test_a_later_try_does_not_bring_back_the_work_that_a_mark_replaced(question, student):
    make_submission(question, student, RIGHT)
    adjustments.record_mark(question.assignment, student, 2, "Copied.", None)
    make_submission(question, student, WRONG)
    assert points() == 2
    make_submission(question, student, HALF)
    assert points() == 5


def test_a_recorded_mark_is_hidden_like_any_other(question, student):
    change(question.assignment, feedback="none")
    assert not is_released(adjustments.record_mark(question.assignment, student, 7, "An oral.", None))
    change(question.assignment, due_at=hours(-1))
    assert is_released(Grade.objects.get())


def test_an_override_carries_to_a_try_with_the_same_answer(question, student, instructor):
    marks.override(make_submission(question, student, WRONG), "code_count", 1, instructor.user, "Fair.")
    assert make_submission(question, student, WRONG | HALF).current.score == 3 / 4
    assert make_submission(question, student, {"code_count": "6"} | HALF).current.score == 1 / 2


def test_a_make_up_sitting_has_numbers_that_could_not_be_read_beforehand(course, student):
    exam = make_assignment(course, time_limit=60, due_at=hours(-1))
    question = make_question(exam, make_template("bch.decode"))
    read = variant_for(question, student).problem
    extensions.grant(exam, student, opens_at=hours(1), due_at=hours(2))
    assert variant_for(question, student).problem != read


def test_an_early_sitting_gets_its_verdicts_only_when_all_have_sat(course, student):
    exam = make_assignment(
        course, opens_at=hours(2), due_at=hours(3), feedback="none", full_feedback="closed"
    )
    enrollments.update(student, section="Early")
    extensions.grant(exam, section="Early", opens_at=hours(-1), due_at=hours(1))
    variant = make_submission(make_question(exam, seven()), student, HALF).variant
    assert [standing_of(variant, hours(later)).feedback for later in (0, 1.5, 4)] == [
        "none",
        "score",
        "steps",
    ]


def test_a_script_that_sends_a_rubric_back_keeps_every_mark(assignment, student, instructor):
    question = make_question(assignment, seven(written=WRITTEN))
    submission = make_submission(question, student, {"written": "Because."})
    marks.mark_written(submission, author=instructor.user, rubric=[2, 0])
    reworded = [{"criterion": "Each root", "points": 2}, TWO_LINES[0]]
    for lines in (TWO_LINES, TWO_LINES[::-1], reworded):
        Api(instructor).call("PUT", f"questions/{question.pk}/rubric/", {"lines": lines})
        assert points() == 2.5


def test_a_changed_accommodation_keeps_its_reason(student):
    accommodate(student, 1.5, "On file.")
    assert accommodate(student, 2).reason == "On file."


def test_work_that_waits_for_staff_is_said_to_and_puts_nobody_behind(assignment, student, student_client):
    make_submission(make_question(assignment, seven(written=WRITTEN)), student, {"written": "Because."})
    change(assignment, due_at=hours(-1))
    assert "Staff have more to mark" in student_client.get("/courses/coding/grades/").text
    assert falling_behind(assignment.course, []) == []


def test_practice_keeps_back_a_part_that_another_version_sets_for_marks(course, student):
    parts = [{"name": name, "ask": f"Find {name}.", "answer": f"n + {n}"} for n, name in enumerate("ab", 1)]
    exam, practice = make_assignment(course), make_assignment(course, is_practice=True)
    make_question(exam, make_template("composed", let={"n": "7"}, parts=parts))
    for n, is_guarded in (("7", True), ("9", False)):
        question = make_question(practice, make_template("composed", let={"n": n}, parts=parts[:1]))
        assert guards_a_twin(standing_of(variant_for(question, student))) == is_guarded
