"""Emptying the outbox. Running twice, or twice at once, sends nothing twice."""

from datetime import datetime, timedelta
from typing import Any

from django.db.models import F
from django.utils import timezone

from grader.core import outbound
from grader.core.leases import Backoff, Turn, lease
from grader.lti import client, selectors, vocabulary
from grader.lti.addresses import beneath
from grader.lti.models import Column, Delivery
from grader.lti.selectors import Score
from grader.lti.services import columns, outbox, refusals, results

SCORE = "application/vnd.ims.lis.v1.score+json"
TURN_SECONDS = 10
BACKOFF = Backoff(first=timedelta(seconds=30), longest=timedelta(hours=1))
MOST_REFUSALS = 10  # About three hours of them.
CLEARED = {"sent_points": None, "sent_out_of": 0}

State = Delivery.State


def send_column(pk: int) -> None:
    waiting = outbox.due().filter(column=pk)
    if not waiting.exists():
        return
    row = Column.objects.filter(pk=pk)
    with lease(row, Column.LEASE, TURN_SECONDS) as turn:
        column = row.select_related("context__platform", "assignment").first()
        if not (turn and column):
            return
        try:
            _take_turn(column, turn)
        except outbound.OutboundError as error:
            # The rest would fail in the same way, each after its own time-out.
            for failures in set(waiting.values_list("failures", flat=True)):
                waiting.filter(failures=failures).update(**_failure(failures + 1, str(error)))
    if waiting.exists():
        outbox.start_sending([pk])


def _take_turn(column: Column, turn: Turn) -> None:
    waiting = outbox.due().filter(column=column).select_related("member__enrollment")
    # Least recently tried first, so that one score which breaks the platform does not block the rest.
    for delivery in waiting.order_by(F("stamp").asc(nulls_first=True), "pk")[:200]:
        if turn.is_over:
            return
        score = selectors.score_for(column, delivery.member.enrollment)
        if _settle_without_posting(delivery, score):
            continue
        if not column.url:
            columns.locate(column)
            return
        try:
            _post(column, delivery, score)
        except client.Rejected as refusal:
            if refusal.status not in refusals.ABOUT_ONE_SCORE:
                raise
            if _may_be_deleted(column, delivery, refusal) and columns.forget_if_deleted(column):
                return
            _record_refusal(delivery, refusals.explain(column.context.platform, refusal))


def _settle_without_posting(delivery: Delivery, score: Score | None) -> bool:
    if score is None:
        if delivery.stamp is None:
            Delivery.objects.filter(pk=delivery.pk, revision=delivery.revision).delete()
        elif delivery.sent_out_of == CLEARED["sent_out_of"]:
            _settle_as_sent(delivery)
        else:
            return False  # The platform may hold a grade that we no longer have.
    elif (score.points, score.out_of) == (delivery.sent_points, delivery.sent_out_of):
        _settle_as_sent(delivery)
    elif score.held_because:
        _settle(delivery, state=State.HELD, due_at=score.held_until, failures=0, reason=score.held_because)
    else:
        return False
    return True


def _may_be_deleted(column: Column, delivery: Delivery, refusal: client.Rejected) -> bool:
    """A column that has never worked gets time, or a faulty platform would fill up with new ones."""
    if refusal.status not in (404, 410):
        return False
    return delivery.failures >= 6 or column.deliveries.exclude(sent_at=None).exists()


def _post(column: Column, delivery: Delivery, score: Score | None) -> None:
    stamp = _next_stamp(delivery.stamp)
    row = Delivery.objects.filter(pk=delivery.pk)
    # Fails if the grade changed, or was posted, since it was read: an old score never gets a newer stamp.
    unchanged = row.filter(stamp=delivery.stamp, revision=delivery.revision)
    if not unchanged.update(stamp=stamp, sent_points=None, sent_out_of=None):
        return
    ours = row.filter(stamp=stamp)
    try:
        _post_message(column, _message(delivery, score, stamp))
    except (outbound.NotSent, client.Rejected) as error:
        if isinstance(error, outbound.NotSent) or error.status < 500 or error.status == 503:
            ours.update(sent_points=delivery.sent_points, sent_out_of=delivery.sent_out_of)
        raise
    results.check_soon(column)
    sent: dict[str, Any] = CLEARED
    if score:
        sent = {
            "sent_points": score.points,
            "sent_out_of": score.out_of,
            "sent_submitted_at": score.submitted_at,
        }
    if ours.update(**sent, sent_at=timezone.now(), shown_points=None, shown_out_of=None):
        _settle_as_sent(delivery)


def _post_message(column: Column, message: dict[str, Any]) -> None:
    platform = column.context.platform
    url = beneath(column.url, "scores")
    try:
        client.post(platform, vocabulary.SCORE_SCOPE, url, SCORE, message)
    except client.Rejected as refusal:
        if not refusals.is_out_of_attempts(refusal):
            raise
        message[vocabulary.CANVAS_SUBMISSION] = {"new_submission": False}
        client.post(platform, vocabulary.SCORE_SCOPE, url, SCORE, message)


def _next_stamp(last: datetime | None) -> datetime:
    """Moodle compares whole seconds, so each post, even a retry, falls in a later one."""
    if last is None:
        return timezone.now()
    return max(timezone.now(), last.replace(microsecond=0) + timedelta(seconds=1))


def _message(delivery: Delivery, score: Score | None, stamp: datetime) -> dict[str, Any]:
    """With no score, it clears the grade."""
    message: dict[str, Any] = {
        "userId": delivery.member.subject,
        "timestamp": stamp.isoformat(timespec="milliseconds"),
        "activityProgress": "Completed",
        "gradingProgress": "FullyGraded",  # Anything else empties the score in Moodle.
        vocabulary.CANVAS_SUBMISSION: {"new_submission": False},
    }
    if score is None:
        return message
    message["scoreGiven"] = score.points
    message["scoreMaximum"] = score.out_of
    if score.submitted_at:
        submitted_at = score.submitted_at.isoformat(timespec="milliseconds")
        message["submission"] = {"submittedAt": submitted_at}
        # Canvas takes the time only from a new submission, and counts each as an attempt.
        is_new = score.submitted_at != delivery.sent_submitted_at
        message[vocabulary.CANVAS_SUBMISSION] = {"new_submission": is_new, "submitted_at": submitted_at}
    return message


def _record_refusal(delivery: Delivery, reason: str) -> None:
    outcome = _failure(delivery.failures + 1, reason)
    if outcome["failures"] >= MOST_REFUSALS and delivery.is_refused:
        outcome["due_at"] = None
    _settle(delivery, **outcome | {"is_refused": True})


def _failure(failures: int, reason: str) -> dict[str, Any]:
    due_at = BACKOFF.next_try(failures)
    return {
        "state": State.FAILED,
        "due_at": due_at,
        "failures": failures,
        "reason": reason,
        "is_refused": False,
    }


def _settle(delivery: Delivery, **outcome: object) -> None:
    """Record the outcome, unless the grade changed meanwhile, which leaves the delivery due."""
    Delivery.objects.filter(pk=delivery.pk, revision=delivery.revision).update(**outcome)


def _settle_as_sent(delivery: Delivery) -> None:
    _settle(delivery, state=State.SENT, due_at=None, failures=0, reason="")
