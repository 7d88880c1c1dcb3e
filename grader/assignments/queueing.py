"""A submission's way from pending to marked, or to being set aside. Every step is safe to repeat."""

import logging
import traceback
from datetime import timedelta

from django.db import Error as DatabaseError
from django.db.models import F, QuerySet
from django.utils import timezone

from grader.assignments import lookups, marking
from grader.assignments.locking import work_of
from grader.assignments.models import Flag, Marking, Submission, Variant

logger = logging.getLogger(__name__)

MOST_ATTEMPTS = 5
PATIENCE = timedelta(seconds=10)
SWEEP_SIZE = 500


def mark_pending(submission_id: int) -> None:
    pending = _pending().filter(pk=submission_id)
    # Counted before the work starts, so that an answer which kills its worker cannot do so for ever.
    if not pending.filter(attempts__lt=MOST_ATTEMPTS).update(attempts=F("attempts") + 1):
        _set_aside(pending, f"The worker stopped {MOST_ATTEMPTS} times while marking it.")
        return
    [submission] = lookups.submission_to_mark(submission_id)
    try:
        copied = _copied_variant(submission)
        first = marking.evaluate(submission, is_held=copied is not None)
    except DatabaseError:
        raise  # Not the answer's fault: the sweep brings it back.
    except Exception as error:
        # The exception's own text may quote the answer, which must stay out of the logs.
        where = "".join(traceback.format_tb(error.__traceback__))
        logger.error("The marker raised %s on submission %s.\n%s", type(error).__name__, submission_id, where)
        _set_aside(pending, f"The marker raised {type(error).__name__}.")
        return
    _record_once(first, copied)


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


def _set_aside(submissions: QuerySet[Submission], failure: str) -> None:
    submissions.update(status=Submission.Status.SET_ASIDE, uses_try=False, failure=failure)


def _copied_variant(submission: Submission) -> Variant | None:
    variant = submission.variant
    if variant.question.assignment.is_practice:
        return None
    digest = variant.sheet.copy_digest(submission.answers)
    if digest is None or digest == variant.solution_digest:
        return None
    return variant.question.variants.filter(solution_digest=digest).first()


def _record_once(first: Marking, copied: Variant | None) -> None:
    submission = first.submission
    with work_of(submission.variant.enrollment_id):
        tries = lookups.submissions_of(submission.variant)
        if any(each == submission and each.current for each in tries):
            return  # The task was delivered twice, and the other one finished first.
        if copied is not None:
            Flag.objects.create(submission=submission, other=copied)
        elif submission.number > 1 and marking.follow_through_is_held(submission):
            first = marking.evaluate(submission, is_held=True)
        for each in tries:
            if each.current and each.digest == submission.digest:
                marking.with_staff_marks(first, each.current)
            elif each.current and each.written == submission.written:
                marking.keep_hand_mark(first, each.current)
        marking.record(first)
