"""An instructor mends an assignment that students have already opened."""

from contextlib import closing
from threading import Event, Thread

import pytest
from django.core.exceptions import ValidationError
from django.db import connection, transaction

from grader.assignments import tasks
from grader.assignments.models import Assignment, Grade, Sitting
from grader.assignments.policy import standing_of
from grader.assignments.services import assigned_questions, assignments, extensions, sittings, solutions
from grader.assignments.services.grades import refresh_grade
from grader.assignments.services.variants import variant_for
from tests.grader.assignments.conftest import HALF, RIGHT, change, seven
from tests.grader.assignments.factories import half_answers, hours, make_question, make_submission
from tests.grader.assignments.test_student_pages import url


def grade():
    tasks.sweep_changed_assignments()
    return Grade.objects.values_list("points", "out_of").get()


def test_a_mended_due_time_reopens_with_new_numbers(assignment, student, classmate, student_client):
    question = make_question(assignment)
    answered = make_submission(question, classmate, half_answers).variant
    change(assignment, due_at=hours(-1))
    assert (
        "solution" in student_client.post(url("give_up", variant_for(question, student)), follow=True).context
    )
    assert solutions.reveal(standing_of(answered))
    seen = variant_for(question, student)

    assignments.update_assignment(assignment, due_at=hours(24))
    assert standing_of(variant_for(question, student)).refusal
    tasks.sweep_changed_assignments()
    assert make_submission(question, student).variant.problem_digest != seen.problem_digest
    assert "seen the solution" in standing_of(variant_for(question, classmate)).refusal
    assert Assignment.objects.get().reopened_at is None


def test_a_longer_time_limit_reopens_only_for_those_it_gives_time(assignment, student, classmate):
    change(assignment, time_limit=10, solutions="finished")
    question = make_question(assignment)
    for each, started_at in [(student, hours(-0.5)), (classmate, hours(-3))]:
        Sitting.objects.create(assignment=assignment, enrollment=each, started_at=started_at)
        assert solutions.reveal(standing_of(variant_for(question, each)))
    assignments.update_assignment(assignment, time_limit=100)
    tasks.sweep_changed_assignments()
    assert [variant_for(question, each).revealed_at is None for each in (student, classmate)] == [True, False]


def test_a_later_due_time_does_not_undo_giving_up(assignment, student):
    change(assignment, solutions="finished")
    question = make_question(assignment)
    solutions.give_up(variant_for(question, student))
    assignments.update_assignment(assignment, due_at=hours(48))
    tasks.sweep_changed_assignments()
    assert variant_for(question, student).revealed_at


def test_a_slip_in_the_date_does_not_open_the_solutions(assignment, question):
    with pytest.raises(ValidationError, match="long past"):
        assignments.update_assignment(assignment, due_at=hours(-24 * 364))
    assert assignments.update_assignment(assignment, due_at=hours(-0.1)).due_at < hours(0)


def test_publishing_what_has_closed_warns(instructor_client, assignment, question):
    change(assignment, is_published=False, due_at=hours(-100))
    assert "closed already" in instructor_client.post(url("publish", assignment), follow=True).text


def test_an_earlier_due_time_is_allowed_where_an_extension_covers_the_work(assignment, question, student):
    extensions.grant(assignment, student, days=2)
    make_submission(question, student, RIGHT)
    assignments.update_assignment(assignment, due_at=hours(-1), closes_at=hours(5))
    assert grade() == (10, 10)


def test_a_change_made_from_an_old_copy_undoes_no_other(assignment):
    Assignment.objects.update(late_credit=0.9)
    assignments.update_assignment(assignment, title="Renamed")
    assert Assignment.objects.values_list("title", "late_credit").get() == ("Renamed", 0.9)


def test_a_forgotten_question_can_be_added_and_gains_nothing_from_a_floor(assignment, question, student):
    make_submission(question, student, HALF)
    assignment.adjustments.create(enrollment=student, kind="floor", points=8, out_of=10)
    assert refresh_grade(assignment, student).points == 8
    added = assigned_questions.add_question(assignment, seven(title="Forgotten"), points=30)
    assert grade() == (8, 40)
    make_submission(added, student, RIGHT)
    assert grade() == (35, 40)


@pytest.mark.parametrize("settings", [{"due_at": hours(-1), "closes_at": hours(5)}, {"time_limit": 30}])
def test_no_question_is_added_that_someone_has_no_time_for(assignment, question, student, settings):
    change(assignment, **settings)
    sittings.start(assignment, student)
    make_submission(question, student)
    with pytest.raises(ValidationError, match="time"):
        assigned_questions.add_question(assignment, question.template)


def test_a_worker_that_read_the_old_due_time_stores_the_total_of_the_new_one(assignment, question, student):
    change(assignment, due_at=hours(-1), closes_at=hours(5))
    make_submission(question, student, RIGHT)
    as_read = Assignment.objects.get()
    assignments.update_assignment(assignment, due_at=hours(1))
    refresh_grade(as_read, student)
    assert grade() == (10, 10)


@pytest.mark.django_db(transaction=True)
def test_a_first_grade_does_not_miss_a_due_time_changed_at_that_moment(assignment, question, student):
    change(assignment, due_at=hours(-1), closes_at=hours(5))
    submission = make_submission(question, student, RIGHT, marked=False)
    has_scored, has_changed = Event(), Event()

    def mark_slowly():
        with closing(connection), transaction.atomic():
            tasks.mark_submission(submission.pk)
            has_scored.set()
            has_changed.wait(0.3)  # In vain, if the change is waiting its turn.

    worker = Thread(target=mark_slowly)
    worker.start()
    assert has_scored.wait(20)
    assignments.update_assignment(assignment, due_at=hours(1))
    has_changed.set()
    worker.join()
    assert grade() == (10, 10)
