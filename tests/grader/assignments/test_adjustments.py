"""Floors, recorded marks and excusals. Each is a row that is added, so each undo is exact."""

import pytest
from django.core.exceptions import ValidationError

from grader.assignments import tasks
from grader.assignments.models import Grade, Pool
from grader.assignments.services import (
    adjustments,
    assigned_questions,
    assignments,
    extensions,
    marks,
    paper_answers,
)
from grader.assignments.signals import grade_removed
from tests.grader.assignments.conftest import HALF, RIGHT, WRONG, change, seven
from tests.grader.assignments.factories import hours, make_question, make_submission
from tests.grader.review.conftest import regrade

COSETS = {"cosets": RIGHT["cosets"]}


def grade():
    return str(Grade.objects.get())


def drop(question, instructor, never_lower):
    changes = {question.pk: {"is_dropped": True}}
    return regrade(question.assignment, instructor, never_lower=never_lower, questions=changes)


@pytest.fixture
def kept(assignment, question, student, instructor):
    """2.5 and 10 of 20 is 62.5%. The second question is dropped, and the student keeps that share."""
    other = make_question(assignment, seven(title="Dropped"))
    submission = make_submission(question, student, COSETS)
    make_submission(other, student, RIGHT)
    drop(other, instructor, never_lower=True)
    assert (grade(), Grade.objects.get().rests_on_floor) == ("6.25 / 10", True)
    return submission


@pytest.mark.parametrize(("step", "credit", "meanwhile"), [("factors", 1, "7.5"), ("cosets", 0, "3.75")])
def test_an_override_that_is_removed_gives_back_a_kept_grade(kept, step, credit, meanwhile):
    marks.override(kept, step, credit, None, "On paper.")
    assert grade() == f"{meanwhile} / 10"
    marks.remove_override(kept, step, None, "")
    assert grade() == "6.25 / 10"


def test_what_staff_take_from_a_later_try_leaves_the_floor(kept, question, student):
    later = make_submission(question, student, RIGHT)
    for step in RIGHT:
        marks.override(later, step, 0, None, "Copied.")
    assert grade() == "6.25 / 10"


def test_an_extension_does_not_deepen_what_was_taken_from_a_floor(assignment, question, student, instructor):
    change(assignment, due_at=hours(-1), closes_at=hours(1), late_credit=0.8)
    late = make_submission(question, student, RIGHT)
    regrade(assignment, instructor, never_lower=True, settings={"late_credit": 0.2})
    for step in RIGHT:
        marks.override(late, step, 0, None, "Copied.")
    assert grade() == "6 / 10"
    extensions.grant(assignment, student, days=1)
    assert grade() == "6 / 10"


@pytest.fixture
def pooled(assignment, student):
    """The one of two that the student drew."""
    pool = Pool.objects.create(assignment=assignment, name="A")
    drawn, _ = (make_question(assignment, seven(), pool=pool, points=5) for _ in range(2))
    assignment.sittings.create(enrollment=student, drawn=[drawn.pk])
    return drawn


@pytest.mark.parametrize(("never_lower", "expected"), [(True, "5 / 5"), (False, "Excused")])
def test_dropping_the_only_question_that_a_student_drew(pooled, student, instructor, never_lower, expected):
    make_submission(pooled, student, RIGHT)
    drop(pooled, instructor, never_lower)
    assert grade() == expected


def test_who_loses_a_pooled_question_is_scaled_to_everyones_total(question, pooled, student, instructor):
    make_submission(question, student, HALF)
    drop(pooled, instructor, never_lower=False)
    assert (grade(), Grade.objects.get().basis) == ("7.5 / 15", "scaled")


def test_a_recorded_mark_and_an_excusal_are_undone_apart(assignment, question, student, instructor):
    who, removed = (assignment, student), []

    def listen(grade, **_):
        removed.append(grade.points)

    adjustments.record_mark(*who, 7, "An oral", instructor.user)
    adjustments.record_mark(*who, 7, "An oral", instructor.user)
    assert adjustments.excuse(*who, "Ill", instructor.user).is_excused
    assert str(adjustments.unexcuse(*who, "", instructor.user)) == "7 / 10"
    grade_removed.connect(listen)
    assert adjustments.record_mark(*who, None, "", instructor.user) is None
    grade_removed.disconnect(listen)
    assert (removed, Grade.objects.count(), assignment.adjustments.count()) == ([7], 0, 4)
    assert (
        student.course.audit_entries.filter(enrollment=student, text__contains="Problem sheet").count() == 4
    )


def test_a_recorded_mark_replaces_earlier_work_and_yields_to_better_later_work(assignment, question, student):
    make_submission(question, student, HALF)
    adjustments.record_mark(assignment, student, 1, "Copied", None)
    assert grade() == "1 / 10"
    make_submission(question, student, RIGHT)
    assert grade() == "10 / 10"
    adjustments.record_mark(assignment, student, 1, "Copied", None)
    assert grade() == "1 / 10"


def test_a_recorded_mark_keeps_its_share_through_a_regrade(assignment, question, student, instructor):
    adjustments.record_mark(assignment, student, 7, "An oral", None)
    regrade(assignment, instructor, never_lower=False, questions={question.pk: {"points": 20}})
    assert grade() == "14 / 20"


@pytest.mark.parametrize(
    ("points", "reason", "field"),
    [(10.5, "Why", "points"), (float("nan"), "Why", "points"), (5, " ", "reason")],
)
def test_a_mark_that_makes_no_sense_is_refused(assignment, question, student, points, reason, field):
    with pytest.raises(ValidationError) as refusal:
        adjustments.record_mark(assignment, student, points, reason, None)
    assert list(refusal.value.message_dict) == [field]


def test_a_column_keeps_its_marks_as_typed(course, student):
    column = assignments.create_assignment(course, "Final", paper_points=50)
    assignments.publish(column)
    adjustments.record_mark(column, student, 41.5, "", None)
    assignments.update_assignment(column, paper_points=60)
    tasks.sweep_changed_assignments()
    assert grade() == "41.5 / 60"
    for attempt, cause in [
        (lambda: assignments.update_assignment(column, paper_points=40), "41.5 is recorded"),
        (lambda: assignments.delete_assignment(column), "recorded marks"),
        (lambda: assigned_questions.add_question(column, seven()), "no questions"),
    ]:
        with pytest.raises(ValidationError, match=cause):
            attempt()


@pytest.mark.parametrize(("draft", "expected"), [(WRONG, "5 / 10"), (RIGHT, "10 / 10")])
def test_a_draft_that_hands_itself_in_never_lowers_a_grade(assignment, question, student, draft, expected):
    change(assignment, counted="last")
    make_submission(question, student, HALF)
    automatic = make_submission(question, student, draft, marked=False)
    change(automatic, is_automatic=True)
    tasks.mark_submission(automatic.pk)
    assert grade() == expected


def test_a_hint_costs_its_share_of_one_step_unless_staff_override_it(question, student):
    submission = make_submission(question, student, RIGHT, marked=False)
    change(submission, hint_costs={"factors": 0.25})
    tasks.mark_submission(submission.pk)
    assert grade() == "8.75 / 10"
    marks.override(submission, "factors", 1, None, "The hint was wrong.")
    assert grade() == "10 / 10"
    marks.remove_override(submission, "factors", None, "")
    assert grade() == "8.75 / 10"


@pytest.mark.parametrize(("count", "points", "total"), [(3, 3.333, 10), (6, 1.667, 10), (8, 0.625, 5)])
def test_perfect_work_earns_full_points(assignment, student, count, points, total):
    for question in [make_question(assignment, seven(), points=points) for _ in range(count)]:
        make_submission(question, student, RIGHT)
    assert grade() == f"{total} / {total}"


def test_typing_a_paper_again_corrects_it_even_downwards(assignment, variant, student, instructor):
    adjustments.record_mark(assignment, student, 0, "No paper found", None)
    for answers, expected in [(RIGHT, "10 / 10"), (HALF, "5 / 10")]:
        tasks.mark_submission(paper_answers.enter(variant, answers, instructor.user).pk)
        assert grade() == expected
