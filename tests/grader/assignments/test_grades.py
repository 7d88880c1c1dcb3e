from datetime import UTC, datetime

import pytest
from django.core.exceptions import ValidationError

from grader.assignments import tasks
from grader.assignments.models import AssignedQuestion, Assignment, Grade
from grader.assignments.policy import Terms, terms_for
from grader.assignments.scoring import points_for
from grader.assignments.services import assigned_questions, assignments, extensions, marks
from grader.assignments.signals import grade_changed
from tests.grader.assignments.conftest import HALF, RIGHT, WRONG, change, seven
from tests.grader.assignments.factories import WRITTEN, hours, make_question, make_submission


def points():
    return Grade.objects.get().points


@pytest.fixture
def overdue(assignment):
    change(assignment, due_at=hours(-2), closes_at=hours(24), late_credit=0.4)


@pytest.mark.parametrize(("counted", "expected"), [("best", 10), ("last", 5)])
def test_the_best_or_the_last_try_counts(assignment, question, student, counted, expected):
    change(assignment, counted=counted)
    for answers in (WRONG, RIGHT, HALF):
        make_submission(question, student, answers)
    assert points() == expected


def test_lateness_goes_by_the_time_received_and_the_best_by_what_it_earns(overdue, question, student):
    on_time = make_submission(question, student, HALF, received_at=hours(-3))
    make_submission(question, student, RIGHT)
    part = {"points": 5, "out_of": 10, "submission": on_time.pk, "is_late": False}
    assert Grade.objects.get().questions == {str(question.pk): part}


def test_a_later_extension_lifts_the_penalty_until_it_is_withdrawn(overdue, assignment, question, student):
    make_submission(question, student)
    assert points() == 4
    extension = extensions.grant(assignment, student, days=1)
    assert points() == 10
    extensions.withdraw(extension)
    assert points() == 4


def test_a_later_due_time_lifts_everyones_penalty(overdue, assignment, question, student):
    make_submission(question, student)
    assignments.update_assignment(assignment, due_at=hours(1))
    tasks.sweep_changed_assignments()
    assert points() == 10


def test_seven_days_across_a_clock_change_keep_the_hour(assignment, student):
    change(assignment, due_at=datetime(2026, 10, 20, 16, tzinfo=UTC))  # 17:00 in London, in summer time
    extensions.grant(assignment, student, days=7)
    assert terms_for(assignment, student).due_at == datetime(2026, 10, 27, 17, tzinfo=UTC)


@pytest.mark.parametrize(
    ("allowance", "message"),
    [({}, "Give a later"), ({"due_at": hours(-99)}, "earlier than"), ({"extra_minutes": 5}, "no time limit")],
)
def test_an_extension_must_add_something(assignment, student, allowance, message):
    with pytest.raises(ValidationError, match=message):
        extensions.grant(assignment, student, **allowance)


def test_the_signal_is_sent_only_when_the_grade_changes(question, student):
    heard = []

    def listen(grade, **_):
        heard.append(grade.points)

    grade_changed.connect(listen)
    for answers in (HALF, WRONG, RIGHT):
        make_submission(question, student, answers)
    grade_changed.disconnect(listen)
    assert heard == [5, 10]


def test_an_assignments_own_weights_count(question, student):
    assigned_questions.set_weights(question, {"factors": 8})
    make_submission(question, student, HALF)
    assert points() == 8


def test_removing_an_override_restores_the_markers_credit_for_that_step_alone(question, student):
    submission = make_submission(question, student, HALF)
    marks.override(submission, "factors", 0, None, "In error.")
    marks.override(submission, "cosets", 1, None, "Shown on paper.")
    marks.remove_override(submission, "factors", None, "The wrong sheet.")
    assert points() == 7.5
    with pytest.raises(ValidationError, match="no override"):
        marks.remove_override(submission, "factors", None, "Again.")


def test_a_hand_mark_follows_the_same_text_into_later_tries(course, assignment, student, assistant):
    question = make_question(assignment, seven(written=WRITTEN), points=6)
    first = make_submission(question, student, HALF, written="Each coset gives a factor.")
    assert (points(), list(marks.awaiting_hand_marking(course))) == (2, [first])
    marks.mark_written(first, author=assistant.user, comment="Say why.", rubric=[1])
    make_submission(question, student, RIGHT, written="Each coset gives a factor.")
    assert (points(), marks.awaiting_hand_marking(course).count()) == (5, 0)
    changed = make_submission(question, student, RIGHT, written="Another reason.")
    assert list(marks.awaiting_hand_marking(course)) == [changed]


def test_a_dropped_question_leaves_the_total(assignment, question, student):
    make_question(assignment, seven(title="Dropped"), is_dropped=True)
    make_submission(question, student, HALF)
    assert str(Grade.objects.get()) == "5 / 10"


@pytest.mark.parametrize(("exact", "by_hand"), [(5.625, 5.63), (1.005, 1.01), (2.675, 2.68), (0.12499, 0.12)])
def test_a_half_is_rounded_up(exact, by_hand):
    question = AssignedQuestion(points=2 * exact)
    assert points_for(Terms(Assignment()), question, hours(0), 0.5) == by_hand
