"""Emptying the outbox. Running twice, or twice at once, sends nothing twice."""

import time
from datetime import datetime, timedelta
from typing import Any
from urllib.parse import urlsplit

from django.db.models import F
from django.utils import timezone

from grader.assignments.models import Grade
from grader.assignments.policy import shows_total, terms_for
from grader.core import outbound
from grader.lti import client, vocabulary
from grader.lti.models import Column, Delivery
from grader.lti.services import columns, outbox

SCORE = "application/vnd.ims.lis.v1.score+json"
LEASE = timedelta(minutes=5)  # Longer than a turn and its last post, time-outs included.
TURN_SECONDS = 10  # Then other columns and other tasks get the worker.
FIRST_RETRY, LONGEST_RETRY = timedelta(seconds=30), timedelta(hours=1)
HELD_FOR = timedelta(minutes=30)
_ABOUT_ONE_SCORE = (400, 404, 409, 410, 412, 422)

State = Delivery.State


def send_column(pk: int) -> None:
    waiting = outbox.due().filter(column=pk)
    now, row = timezone.now(), Column.objects.filter(pk=pk)
    if not waiting.exists() or not row.filter(busy_until__lte=now).update(busy_until=now + LEASE):
        return
    try:
        if column := row.select_related("context__platform", "assignment").first():
            _take_turn(column)
    except outbound.OutboundError as error:
        # The rest would fail in the same way, each after its own time-out.
        for failures in set(waiting.values_list("failures", flat=True)):
            waiting.filter(failures=failures).update(**_failure(failures, error))
    finally:
        row.filter(busy_until=now + LEASE).update(busy_until=now)
    if waiting.exists():
        outbox.start_sending([pk])


def _take_turn(column: Column) -> None:
    ends = time.monotonic() + TURN_SECONDS
    waiting = outbox.due().filter(column=column).select_related("member__enrollment")
    # Least recently tried first, so that one score which breaks the platform does not block the rest.
    for delivery in waiting.order_by(F("stamp").asc(nulls_first=True), "pk")[:200]:
        if time.monotonic() > ends:
            return
        grade = _grade_to_send(column, delivery)
        if grade and not column.url:
            columns.locate(column)
            return
        try:
            if grade:
                _post(column, delivery, grade)
        except client.Rejected as error:
            if error.status not in _ABOUT_ONE_SCORE:
                raise
            if (
                error.status in (404, 410)
                and _may_be_deleted(column, delivery)
                and columns.forget_if_deleted(column)
            ):
                return
            _settle(delivery, **_failure(delivery.failures, error))


def _may_be_deleted(column: Column, delivery: Delivery) -> bool:
    """A column that has never worked gets time, or a faulty platform would fill up with new ones."""
    return delivery.failures >= 6 or column.deliveries.exclude(sent_at=None).exists()


def _grade_to_send(column: Column, delivery: Delivery) -> Grade | None:
    """The student's grade as it is now. If it is not to be sent, the delivery is settled instead."""
    enrollment, now = delivery.member.enrollment, timezone.now()
    grade = Grade.objects.filter(assignment=column.assignment, enrollment=enrollment).first()
    if grade is None:
        Delivery.objects.filter(pk=delivery.pk, revision=delivery.revision).delete()
        return None
    # Read after the grade, so that the rules are never older than the score that they guard.
    terms = terms_for(grade.assignment, enrollment)
    if (grade.points, grade.out_of) == (delivery.sent_points, delivery.sent_out_of):
        _settle(delivery, state=State.SENT, due_at=None, failures=0, reason="")
        return None
    if terms.assignment.is_practice or grade.out_of <= 0:
        reason = "The assignment carries no points."
    elif not shows_total(terms, enrollment, now):
        reason = "The student may not see this grade yet."
    else:
        return grade
    moments = [now + HELD_FOR, terms.ends_at, terms.closes_at, terms.assignment.opens_at]
    due_at = min(moment for moment in moments if moment and moment >= now)
    _settle(delivery, state=State.HELD, due_at=due_at, failures=0, reason=reason)
    return None


def _post(column: Column, delivery: Delivery, grade: Grade) -> None:
    stamp, row = _next_stamp(delivery.stamp), Delivery.objects.filter(pk=delivery.pk)
    # Fails if the grade changed, or was posted, since it was read: an old score never gets a newer stamp.
    unchanged = row.filter(stamp=delivery.stamp, revision=delivery.revision)
    if not unchanged.update(stamp=stamp, sent_points=None, sent_out_of=None):
        return
    ours = row.filter(stamp=stamp)
    parts = urlsplit(column.url)
    url = parts._replace(path=f"{parts.path.rstrip('/')}/scores").geturl()
    try:
        score = _score(delivery.member.subject, grade, stamp)
        client.call(column.context.platform, vocabulary.SCORE_SCOPE, url, SCORE, score)
    except (outbound.NotSent, client.Rejected) as error:
        if isinstance(error, outbound.NotSent) or error.status < 500 or error.status == 503:
            ours.update(sent_points=delivery.sent_points, sent_out_of=delivery.sent_out_of)
        raise
    if ours.update(sent_points=grade.points, sent_out_of=grade.out_of, sent_at=timezone.now()):
        _settle(delivery, state=State.SENT, due_at=None, failures=0, reason="")


def _next_stamp(last: datetime | None) -> datetime:
    """Moodle compares whole seconds, so each post, even a retry, falls in a later one."""
    now = timezone.now()
    return max(now, last.replace(microsecond=0) + timedelta(seconds=1)) if last else now


def _score(subject: str, grade: Grade, stamp: datetime) -> dict[str, Any]:
    submitted_at = (grade.submitted_at or grade.changed_at).isoformat(timespec="milliseconds")
    return {
        "userId": subject,
        "scoreGiven": grade.points,
        "scoreMaximum": grade.out_of,
        "timestamp": stamp.isoformat(timespec="milliseconds"),
        "activityProgress": "Completed",
        "gradingProgress": "FullyGraded",  # Anything else empties the score in Moodle.
        "submission": {"submittedAt": submitted_at},
        vocabulary.CANVAS_SUBMISSION: {"new_submission": False, "submitted_at": submitted_at},
    }


def _failure(earlier_failures: int, error: Exception) -> dict[str, Any]:
    pause = min(FIRST_RETRY * 2 ** min(earlier_failures, 10), LONGEST_RETRY)
    due_at = timezone.now() + pause
    return {"state": State.FAILED, "due_at": due_at, "failures": earlier_failures + 1, "reason": str(error)}


def _settle(delivery: Delivery, **outcome: Any) -> None:
    """Record the outcome, unless the grade changed meanwhile, which leaves the delivery due."""
    Delivery.objects.filter(pk=delivery.pk, revision=delivery.revision).update(**outcome)
