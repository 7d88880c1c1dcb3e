"""A submission's way from pending to marked, or to being set aside. Every step is safe to repeat."""

import logging
import traceback
from datetime import timedelta

from django.db import Error as DatabaseError
from django.db.models import F, QuerySet
from django.utils import timezone

from grader.assignments import selectors
from grader.assignments.models import Submission
from grader.assignments.services import first_markings
from grader.core.compiled import first
from grader.core.queue import app, enqueue

logger = logging.getLogger(__name__)

MOST_ATTEMPTS = 5
PATIENCE = timedelta(seconds=10)
SWEEP_SIZE = 500


def queue_for_marking(submission: Submission) -> None:
    task = "check_bulky_submission" if submission.is_bulky else "mark_submission"
    # By name, since the tasks import the services.
    enqueue(app.signature(f"grader.assignments.tasks.{task}"), submission.pk)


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
        marking, flag = first_markings.prepare(submission)
    except DatabaseError:
        raise  # Not the answer's fault: the sweep brings it back.
    except Exception as error:
        # The exception's own text may quote the answer, which must stay out of the logs.
        where = "".join(traceback.format_tb(error.__traceback__))
        logger.error("The marker raised %s on submission %s.\n%s", type(error).__name__, submission_id, where)
        _set_aside(submission, f"The marker raised {type(error).__name__}.")
        return
    first_markings.record_once(marking, flag)


def overdue() -> list[Submission]:
    """Claim the submissions that the queue seems to have lost."""
    now = timezone.now()
    waiting = _pending().filter(queued_at__lt=now - PATIENCE).order_by("queued_at")
    lost = list(waiting.only("is_bulky")[:SWEEP_SIZE])
    if lost:
        _pending().filter(pk__in=[submission.pk for submission in lost]).update(queued_at=now)
    return lost


def _pending() -> QuerySet[Submission]:
    return Submission.objects.filter(status=Submission.Status.PENDING)


def _set_aside(submission: Submission, failure: str) -> None:
    _pending().filter(pk=submission.pk).update(
        status=Submission.Status.SET_ASIDE, uses_try=False, failure=failure
    )
