import pytest
from django.db import OperationalError

from grader.assignments import tasks
from grader.assignments.models import Grade, Marking, Submission
from grader.assignments.policy import standing_of
from grader.assignments.services import marking_queue, markings
from grader.assignments.services.submissions import submit
from questions.sheet import Sheet
from tests.conftest import wait_until
from tests.grader.assignments.conftest import RIGHT, change
from tests.grader.assignments.factories import hours, make_submission


def test_a_worker_marks_what_is_submitted(worker, variant):
    submit(variant, RIGHT)
    assert wait_until(Grade.objects.first).points == 10


def test_the_sweep_brings_back_what_the_queue_lost(worker, variant):
    variant.submissions.create(number=1, answers=RIGHT, queued_at=hours(-1))
    tasks.sweep_unmarked()
    assert wait_until(Grade.objects.first).points == 10


def test_the_sweep_leaves_alone_what_was_queued_just_now(variant):
    submission = submit(variant, RIGHT)
    assert marking_queue.overdue() == []
    change(submission, queued_at=hours(-1))
    assert (marking_queue.overdue(), marking_queue.overdue()) == ([submission], [])


def test_a_task_run_twice_changes_nothing(question, student):
    submission = make_submission(question, student)
    before = Grade.objects.values().get()
    marking_queue.mark_pending(submission.pk)
    assert (Marking.objects.count(), Grade.objects.values().get()) == (1, before)


def test_a_task_overtaken_by_its_twin_changes_nothing(variant, monkeypatch):
    submission, evaluate = submit(variant, RIGHT), markings.evaluate

    def overtaken(*args, **options):
        monkeypatch.undo()
        marking_queue.mark_pending(submission.pk)
        return evaluate(*args, **options)

    monkeypatch.setattr(markings, "evaluate", overtaken)
    marking_queue.mark_pending(submission.pk)
    assert Marking.objects.count() == 1


def test_a_crash_is_set_aside_uses_no_try_and_can_be_retried(question, student, variant, monkeypatch, caplog):
    monkeypatch.setattr(Sheet, "mark", lambda _, answers, *__: int(answers["factors"]))
    submission = make_submission(question, student, RIGHT)
    assert (submission.status, submission.failure) == ("set-aside", "The marker raised ValueError.")
    assert not Marking.objects.exists() and not Grade.objects.exists()
    assert standing_of(variant).tries_left == 3
    assert RIGHT["factors"] not in caplog.text

    monkeypatch.undo()
    marking_queue.retry(submission)
    marking_queue.mark_pending(submission.pk)
    assert (Grade.objects.get().points, standing_of(variant).tries_left) == (10, 3)


@pytest.mark.parametrize("fault", [SystemExit, OperationalError])
def test_a_task_that_keeps_dying_is_tried_again_and_then_set_aside(variant, monkeypatch, fault):
    def die(*_, **__):
        raise fault

    submission = submit(variant, RIGHT, received_at=hours(-1))
    monkeypatch.setattr(markings, "evaluate", die)
    for _ in range(marking_queue.MOST_ATTEMPTS):
        with pytest.raises(fault):
            marking_queue.mark_pending(submission.pk)
    assert Submission.objects.get().status == "pending"
    marking_queue.mark_pending(submission.pk)
    assert Submission.objects.get().status == "set-aside"
