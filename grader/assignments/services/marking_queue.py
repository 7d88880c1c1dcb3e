"""A submission's way from pending to marked, or to being set aside. Every step is safe to repeat."""

import logging
import traceback
from datetime import timedelta

from django.db import Error as DatabaseError
from django.db.models import F, QuerySet
from django.utils import timezone

from grader.assignments import selectors
from grader.assignments.models import Flag, Marking, Submission, Variant
from grader.assignments.services import marks
from grader.assignments.services.locks import lock_student_work
from grader.core.compiled import first
from grader.core.queue import app, enqueue
from questions.sheet import Verdict

logger = logging.getLogger(__name__)

MOST_ATTEMPTS = 5
PATIENCE = timedelta(seconds=10)
SWEEP_SIZE = 500


def queue_for_marking(submission: Submission) -> None:
    # By name, since the tasks import the services.
    enqueue(app.signature("grader.assignments.tasks.mark_submission"), submission.pk)


def retry(submission: Submission) -> None:
    """Send a submission that was set aside back to the marker. It still uses no try."""
    set_aside = Submission.objects.filter(pk=submission.pk, status=Submission.Status.SET_ASIDE)
    if set_aside.update(status=Submission.Status.PENDING, attempts=0, queued_at=timezone.now()):
        queue_for_marking(submission)


def mark_pending(submission_id: int) -> None:
    submission = first(selectors.submission_to_mark(submission_id))
    if submission is None or submission.status != Submission.Status.PENDING:
        return
    if submission.attempts >= MOST_ATTEMPTS:
        _set_aside(submission, f"The worker stopped {MOST_ATTEMPTS} times while marking it.")
        return
    if timezone.now() - submission.received_at > PATIENCE:
        # Counted before the work starts, so that an answer which kills its worker cannot do so for ever.
        Submission.objects.filter(pk=submission_id).update(attempts=F("attempts") + 1)
    try:
        marked = marks.evaluate(submission, is_held=False)
        copied = _copied_variant(marked)
    except DatabaseError:
        raise  # Not the answer's fault: the sweep brings it back.
    except Exception as error:
        # The exception's own text may quote the answer, which must stay out of the logs.
        where = "".join(traceback.format_tb(error.__traceback__))
        logger.error("The marker raised %s on submission %s.\n%s", type(error).__name__, submission_id, where)
        _set_aside(submission, f"The marker raised {type(error).__name__}.")
        return
    _record_once(marked, copied)


def overdue() -> list[int]:
    """Claim the submissions that the queue seems to have lost."""
    now = timezone.now()
    waiting = _pending().filter(queued_at__lt=now - PATIENCE).order_by("queued_at")
    ids = list(waiting.values_list("pk", flat=True)[:SWEEP_SIZE])
    if ids:
        _pending().filter(pk__in=ids).update(queued_at=now)
    return ids


def _pending() -> QuerySet[Submission]:
    return Submission.objects.filter(status=Submission.Status.PENDING)


def _set_aside(submission: Submission, failure: str) -> None:
    _pending().filter(pk=submission.pk).update(
        status=Submission.Status.SET_ASIDE, uses_try=False, failure=failure
    )


def _copied_variant(marked: Marking) -> Variant | None:
    submission, variant = marked.submission, marked.submission.variant
    is_right = all(step["verdict"] == Verdict.CORRECT for step in marked.steps.values())
    if is_right or variant.question.assignment.is_practice:
        return None
    digest = variant.sheet.copy_digest(submission.answers)
    if digest is None or digest == variant.solution_digest:
        return None
    return variant.question.variants.filter(solution_digest=digest).first()


def _record_once(marked: Marking, copied: Variant | None) -> None:
    submission = marked.submission
    with lock_student_work(submission.variant.enrollment_id):
        tries = selectors.submissions_of(submission.variant)
        if any(each == submission and each.current for each in tries):
            return  # The task was delivered twice, and the other one finished first.
        if copied is not None:
            Flag.objects.create(submission=submission, other=copied)
        if copied is not None or (submission.number > 1 and marks.follow_through_is_held(submission)):
            marked = marks.evaluate(submission, is_held=True)
        for each in tries:
            if each.current and each.digest == submission.digest:
                marks.with_staff_marks(marked, each.current)
            elif each.current and each.written == submission.written:
                marks.keep_hand_mark(marked, each.current)
        marks.record(marked)
