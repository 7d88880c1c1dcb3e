from datetime import timedelta

import pytest
from django.core.exceptions import ValidationError
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from grader.assignments.models import Assignment, Marking, Pool, Submission
from grader.assignments.services import markings, marks
from grader.assignments.services.grades import refresh_grade
from grader.assignments.services.marking_queue import mark_pending
from grader.review.models import Regrade
from grader.review.services import regrade_batches, regrades
from grader.review.tasks import sweep_regrades
from questions.sheet import Sheet
from tests.conftest import wait_until
from tests.grader.assignments.factories import hours, make_question, make_submission, make_template
from tests.grader.factories import enrol
from tests.grader.review.conftest import COSETS, FACTORS, RIGHT, SEVEN, finish, points, preview, regrade


@pytest.fixture
def heavier_factors(question, student, classmate):
    """Both have 4 points. With weights 1, 4 and 1, the student would have 2 and the classmate 8."""
    make_submission(question, student, COSETS)
    make_submission(question, classmate, FACTORS)
    return {"questions": {question.pk: {"weights": {"factors": 4}}}}


def outcomes(regrade):
    rows = regrade.current_outcomes().order_by("enrollment")
    return [(row.old_points, row.points, row.direction) for row in rows]


def test_a_preview_says_who_moves_and_changes_nothing(
    assignment, question, instructor, student, heavier_factors
):
    proposed = preview(assignment, instructor, **heavier_factors)
    assert outcomes(proposed) == [(4, 2, "down"), (4, 8, "up")]
    assert proposed.summary == ["Question 1, A sample question: weight of “Factors” from 1 to 4"]
    question.refresh_from_db()
    assert (question.weights, points(student), Marking.objects.count()) == ({}, 4, 2)


def test_applying_adds_markings_with_their_author(
    assignment, instructor, student, classmate, heavier_factors
):
    applied = regrade(assignment, instructor, never_lower=False, **heavier_factors)
    assert (applied.status, points(student), points(classmate)) == ("applied", 2, 8)
    trail = Marking.objects.filter(submission__variant__enrollment=student)
    assert [(each.source, each.author, each.reason) for each in trail] == [
        ("marker", None, ""),
        ("regrade", instructor.user, "Fairer"),
    ]


def test_never_lower_holds_through_later_refreshes(
    assignment, question, instructor, student, heavier_factors
):
    applied = regrade(assignment, instructor, never_lower=True, **heavier_factors)
    assert outcomes(applied) == [(4, 4, "kept"), (4, 8, "up")]
    refresh_grade(assignment, student)
    make_submission(question, student, {"code_count": "5"})
    assert points(student) == 4
    make_submission(question, student, RIGHT)
    assert points(student) == 12


def test_never_lower_holds_before_the_students_batch_has_run(assignment, question, instructor, student):
    make_submission(question, student, RIGHT)
    make_submission(question, student, COSETS)
    proposed = preview(assignment, instructor, settings={"counted": "last"})
    regrades.apply(proposed, instructor.user, never_lower=True)
    refresh_grade(Assignment.objects.get(), student)
    assert points(student) == 12
    assert outcomes(finish(proposed)) == [(12, 12, "kept")]


def test_work_marked_by_the_old_rules_as_a_regrade_is_applied_is_regraded(
    assignment, question, instructor, student
):
    proposed = preview(assignment, instructor, questions={question.pk: {"weights": {"cosets": 4}}})
    submission = make_submission(question, student, COSETS)
    regrades.apply(proposed, instructor.user, never_lower=False)
    proposed.outcomes.all().delete()
    Submission.objects.filter(pk=submission.pk).update(received_at=timezone.now())
    finish(proposed)
    assert points(student) == 8


def test_never_lower_does_not_shield_a_later_try_of_someone_it_did_not_help(
    assignment, question, instructor, student
):
    make_submission(question, student, RIGHT)
    regrade(assignment, instructor, never_lower=True, settings={"counted": "last"})
    question.assignment.refresh_from_db()
    make_submission(question, student, COSETS)
    assert points(student) == 4


@pytest.mark.parametrize(("never_lower", "expected"), [(True, (4, 4, "kept")), (False, (4, 2, "down"))])
def test_a_second_regrade_decides_afresh(assignment, instructor, heavier_factors, never_lower, expected):
    regrade(assignment, instructor, never_lower=True, **heavier_factors)
    assert outcomes(regrade(assignment, instructor, never_lower=never_lower))[0] == expected


def test_dropping_a_question_compares_percentages(assignment, question, instructor, student, classmate):
    other = make_question(assignment, make_template(**SEVEN), points=12)
    make_submission(question, student, RIGHT)
    make_submission(other, classmate, RIGHT)
    applied = regrade(assignment, instructor, never_lower=True, questions={other.pk: {"is_dropped": True}})
    assert outcomes(applied) == [(12, 12, "up"), (12, 6, "kept")]
    assert str(classmate.grades.get()) == "6 / 12"


def test_a_change_of_late_credit(assignment, question, instructor, student):
    assignment.due_at, assignment.closes_at = hours(-1), hours(1)
    assignment.save()
    make_submission(question, student, RIGHT)
    applied = regrade(assignment, instructor, never_lower=False, settings={"late_credit": 0.75})
    assert outcomes(applied) == [(6, 9, "up")]
    assert applied.summary == ["Late work earns: from 50% to 75%"]


def test_a_mended_marker_is_run_and_unchanged_markings_are_left(
    assignment, question, instructor, student, classmate
):
    wronged = make_submission(question, student, RIGHT).current
    wronged.steps["factors"] |= {"verdict": "incorrect", "credit": 0}
    wronged.score = 2 / 3
    wronged.save()
    refresh_grade(assignment, student)
    untouched = make_submission(question, classmate, RIGHT)
    assert outcomes(regrade(assignment, instructor, never_lower=False)) == [(8, 12, "up"), (12, 12, "same")]
    assert untouched.markings.count() == 1


def test_an_override_survives(assignment, instructor, student, heavier_factors):
    marks.override(student.variants.get().submissions.get(), "factors", 0.5, instructor.user, "Seen on paper")
    regrade(assignment, instructor, never_lower=False, **heavier_factors)
    assert points(student) == 2 + 4


def test_a_crash_in_the_marker_keeps_the_old_marking(
    assignment, instructor, student, heavier_factors, monkeypatch
):
    monkeypatch.setattr(Sheet, "mark", lambda *_, **__: 1 / 0)
    applied = regrade(assignment, instructor, never_lower=False, settings={"follow_through": 0.5})
    assert [row.failures for row in applied.current_outcomes()] == [1, 1]
    assert (applied.status, points(student)) == ("applied", 4)


def test_it_waits_for_work_that_a_worker_may_be_marking(
    assignment, question, instructor, course, heavier_factors
):
    proposed = preview(assignment, instructor, **heavier_factors)
    latecomer = enrol(course)
    pending = make_submission(question, latecomer, FACTORS, marked=False)
    by_old_rules = markings.evaluate(pending)
    regrades.apply(proposed, instructor.user, never_lower=False)
    assert finish(proposed).status == "applying"
    markings.record(by_old_rules)
    mark_pending(pending.pk)
    assert (finish(proposed).status, points(latecomer)) == ("applied", 8)


def test_batches_resume_and_may_repeat(assignment, instructor, heavier_factors, monkeypatch):
    monkeypatch.setattr(regrade_batches, "BATCH", 1)
    proposed = preview(assignment, instructor, **heavier_factors)
    regrades.apply(proposed, instructor.user, never_lower=False)
    assert regrade_batches.run_batch(proposed.pk)
    assert [direction for *_, direction in outcomes(proposed)].count("") == 1
    assert [regrade_batches.run_batch(proposed.pk) for _ in range(3)] == [False] * 3
    assert Marking.objects.filter(source="regrade").count() == 2


def test_one_at_a_time(assignment, instructor, heavier_factors):
    first, second = (preview(assignment, instructor, **heavier_factors) for _ in range(2))
    with pytest.raises(ValidationError, match="Only a finished preview"):
        regrades.apply(first, instructor.user, never_lower=True)
    regrades.apply(second, instructor.user, never_lower=True)
    with pytest.raises(ValidationError, match="being applied"):
        preview(assignment, instructor)
    with pytest.raises(ValidationError, match="Only a preview"):
        regrades.discard(second)


@pytest.mark.parametrize(
    ("settings", "change", "cause"),
    [
        ({}, {"is_dropped": True}, "Keep at least one"),
        ({}, {"points": -1}, "greater than or equal to 0"),
        ({}, {"points": float("nan")}, "Give a number"),
        ({}, {"weights": {"syndromes": 1}}, "no step"),
        ({"late_credit": 2}, {}, "less than or equal to 1"),
        ({"title": "Other"}, {}, "not title"),
    ],
)
def test_bad_changes_are_refused(assignment, question, instructor, settings, change, cause):
    with pytest.raises(ValidationError, match=cause):
        preview(assignment, instructor, settings=settings, questions={question.pk: change})


def test_a_pool_keeps_equal_points(assignment, instructor):
    pool = Pool.objects.create(assignment=assignment, name="A")
    first, _ = (make_question(assignment, pool=pool) for _ in range(2))
    with pytest.raises(ValidationError, match="equal points"):
        preview(assignment, instructor, questions={first.pk: {"points": 3}})


@pytest.mark.django_db(transaction=True)
def test_a_worker_runs_it_and_the_sweep_finds_a_lost_task(
    worker, assignment, instructor, student, heavier_factors, monkeypatch
):
    monkeypatch.setattr(regrade_batches, "BATCH", 1)
    proposed = regrades.propose(assignment, instructor.user, "Fairer", **heavier_factors)
    wait_until(Regrade.objects.filter(status="previewed").exists)
    monkeypatch.setattr(regrades, "enqueue", lambda *_: None)
    regrades.apply(proposed, instructor.user, never_lower=False)
    Regrade.objects.update(touched_at=timezone.now() - timedelta(minutes=1))
    sweep_regrades()
    wait_until(Regrade.objects.filter(status="applied").exists)
    assert points(student) == 2


def test_an_override_made_after_the_preview_survives(assignment, question, instructor, student):
    submission = make_submission(question, student, COSETS)
    proposed = preview(assignment, instructor, settings={"follow_through": 0.5})
    marks.override(submission, "factors", 1, instructor.user, "Seen on paper")
    regrades.apply(proposed, instructor.user, never_lower=False)
    assert outcomes(finish(proposed)) == [(8, 8, "same")]


def test_the_marker_runs_once_and_the_reads_do_not_grow(
    course, assignment, question, instructor, monkeypatch
):
    runs, reads, mark = [], [], Sheet.mark
    monkeypatch.setattr(Sheet, "mark", lambda *arguments: runs.append(1) or mark(*arguments))
    for more in (1, 3):
        for _ in range(more):
            make_submission(question, enrol(course), COSETS)
        runs.clear()
        with CaptureQueriesContext(connection) as queries:
            regrade(Assignment.objects.get(), instructor, never_lower=True)
        reads.append(sum(query["sql"].startswith("SELECT") for query in queries))
    assert (len(runs), reads[0]) == (4, reads[1])
