from datetime import UTC, datetime

import pytest
from django.core.exceptions import ValidationError

from grader.assignments.models import Grade
from grader.assignments.services import assigned_questions, assignments
from grader.assignments.services.assigned_questions import Placing
from grader.assignments.services.sittings import full_points, questions_for
from grader.courses.services.courses import copy_course, notes_on_copy
from tests.grader.assignments.conftest import change, seven
from tests.grader.assignments.factories import hours, make_question, make_submission
from tests.grader.factories import enrol


@pytest.fixture
def pooled(assignment, question):
    """Three questions worth 5, of which each student gets two, after one for everybody."""
    pool = [make_question(assignment, seven(title=f"Choice {number}")) for number in range(3)]
    placings = [Placing(question, 0, 10), *(Placing(each, 1, 5, "A") for each in pool)]
    assigned_questions.arrange(assignment, placings, {"A": 2})
    return pool


def test_each_student_draws_k_of_n_once(course, assignment, question, pooled):
    students = [enrol(course) for _ in range(15)]
    drawn = [tuple(questions_for(assignment, student)) for student in students]
    assert {(len(each), each[0]) for each in drawn} == {(3, question)}
    assert len(set(drawn)) > 1
    assert drawn == [tuple(questions_for(assignment, student)) for student in students]


def test_a_question_that_was_not_drawn_takes_no_answer(assignment, student, pooled):
    theirs = questions_for(assignment, student)
    with pytest.raises(ValidationError, match="not one of those drawn"):
        make_submission(next(each for each in pooled if each not in theirs), student)
    make_submission(theirs[-1], student)
    assert Grade.objects.get().out_of == full_points(assignment.questions.all()) == 20


@pytest.mark.parametrize(
    ("points", "draw", "message"), [((5, 6), 1, "equal points"), ((5, 5), 3, "cannot give 3")]
)
def test_a_pool_must_be_fair(assignment, question, pooled, points, draw, message):
    placings = [Placing(each, 1, worth, "A") for each, worth in zip(pooled, points, strict=False)]
    placings += [Placing(question, 0, 10), Placing(pooled[2], 2, 5)]
    with pytest.raises(ValidationError, match=message):
        assigned_questions.arrange(assignment, placings, {"A": draw})


@pytest.mark.parametrize(
    "attempt",
    [
        lambda question: assignments.update_assignment(question.assignment, counted="last"),
        lambda question: assignments.update_assignment(question.assignment, due_at=hours(-1)),
        lambda question: assignments.update_assignment(question.assignment, is_practice=True),
        lambda question: assigned_questions.set_weights(question, {"factors": 1}),
        lambda question: assigned_questions.arrange(question.assignment, [Placing(question, 1, 3)], {}),
        lambda question: assignments.delete_assignment(question.assignment),
        assigned_questions.remove_question,
    ],
)
def test_work_handed_in_locks_what_scores_it(question, student, attempt):
    make_submission(question, student)
    with pytest.raises(ValidationError):
        attempt(question)


@pytest.mark.parametrize(
    ("settings", "field"),
    [
        ({"opens_at": hours(2), "due_at": hours(1)}, "due_at"),
        ({"due_at": hours(2), "closes_at": hours(1)}, "closes_at"),
        ({"late_credit": float("nan")}, "late_credit"),
        ({"tries": 0}, "tries"),
    ],
)
def test_settings_that_make_no_sense_are_refused_by_field(course, settings, field):
    with pytest.raises(ValidationError) as refusal:
        assignments.create_assignment(course, "Sheet", **settings)
    assert list(refusal.value.message_dict) == [field]


def test_an_empty_assignment_cannot_be_published(assignment):
    with pytest.raises(ValidationError, match="Add a question"):
        assignments.publish(assignment)


def test_a_course_copy_has_drafts_with_the_same_hour_and_no_work(
    course, instructor, assignment, question, student, pooled
):
    make_submission(question, student)
    change(assignment, due_at=datetime(2026, 1, 15, 17, tzinfo=UTC))
    copy = copy_course(course, instructor.user, "Next", "Summer", 182).assignments.get()
    assert (copy.due_at, copy.is_published) == (datetime(2026, 7, 16, 16, tzinfo=UTC), False)
    assert (copy.questions.count(), copy.pools.get().questions.count()) == (4, 3)
    assert assignment.pools.get().questions.count() == 3
    assert not copy.questions.filter(variants__isnull=False).exists()


def test_a_copy_says_which_questions_were_dropped(course, instructor, assignment, question):
    change(question, is_dropped=True)
    copy = copy_course(course, instructor.user, "Next", "Summer", 182)
    assert any("“A sample question” was dropped" in note for note in notes_on_copy(copy))
    assigned_questions.count_again(copy.assignments.get().questions.get())
    assert not copy.assignments.get().questions.get().is_dropped
