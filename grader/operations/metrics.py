"""Figures for Prometheus. They come from the database and the queue, so every web process gives the same."""

from collections.abc import Iterator
from datetime import datetime, timedelta

from django.db.models import Count, Min
from django.utils import timezone
from prometheus_client.core import GaugeMetricFamily

from grader.api.models import Delivery as WebhookDelivery
from grader.assignments.models import Marking, Submission
from grader.core.models import Email
from grader.lti.models import Delivery as LtiDelivery
from grader.lti.services import outbox as lti_outbox
from grader.operations.health import queue_states
from grader.operations.models import TaskFailure

WINDOW = timedelta(minutes=5)
MOST_MARKINGS = 5000
QUANTILES = (0.5, 0.95, 0.99)


class SiteCollector:
    def collect(self) -> Iterator[GaugeMetricFamily]:
        yield from _queues()
        yield from _marking()
        yield _errors()
        yield from _outboxes()


def _queues() -> Iterator[GaugeMetricFamily]:
    depth = _gauge("queue_depth", "Tasks that wait. Absent while Redis is away.", "queue")
    served = _gauge("queue_served", "1 if a heartbeat came through in the last two minutes.", "queue")
    for state in queue_states():
        served.add_metric([state.name], state.is_served)
        if state.depth is not None:
            depth.add_metric([state.name], state.depth)
    yield from (depth, served)


def _marking() -> Iterator[GaugeMetricFamily]:
    pending = Submission.objects.filter(status=Submission.Status.PENDING)
    backlog = pending.aggregate(count=Count("pk"), oldest=Min("received_at"))
    set_aside = Submission.objects.filter(status=Submission.Status.SET_ASIDE).count()
    yield GaugeMetricFamily("coset_unmarked_submissions", "Received and not yet marked.", backlog["count"])
    yield GaugeMetricFamily("coset_unmarked_age_seconds", "Of the oldest.", _age(backlog["oldest"]))
    yield GaugeMetricFamily("coset_set_aside_submissions", "The marker failed on these.", set_aside)
    waits = _times_to_mark()
    gauge = _gauge("time_to_mark_seconds", "From receipt to mark, over the last five minutes.", "quantile")
    for quantile in QUANTILES if waits else ():
        gauge.add_metric([str(quantile)], waits[int(quantile * len(waits))])
    yield gauge


def _times_to_mark() -> list[float]:
    """In order. A draft that is handed in later is dated back, so it would not measure marking."""
    newest = Marking.objects.order_by("-pk").values("pk")[:MOST_MARKINGS]
    first_marks = Marking.objects.filter(
        pk__in=newest,
        source=Marking.Source.MARKER,
        created_at__gt=timezone.now() - WINDOW,
        submission__accepted_by=None,
        submission__is_automatic=False,
    )
    moments = first_marks.values_list("submission__received_at", "created_at")
    return sorted((marked - received).total_seconds() for received, marked in moments)


def _errors() -> GaugeMetricFamily:
    recent = TaskFailure.objects.filter(failed_at__gt=timezone.now() - WINDOW)
    gauge = _gauge("errors", "Failures in the last five minutes.", "source")
    gauge.add_metric(["request"], recent.filter(task__startswith="/").count())
    gauge.add_metric(["task"], recent.exclude(task__startswith="/").count())
    return gauge


def _outboxes() -> Iterator[GaugeMetricFamily]:
    emails = Email.objects.filter(state=Email.State.WAITING)
    events = WebhookDelivery.objects.filter(state=WebhookDelivery.State.WAITING, webhook__is_paused=False)
    # A score's row is reused for each change, so it knows only when it fell due.
    outboxes = {
        "mail": (emails, "created_at"),
        "webhooks": (events, "created_at"),
        "lti": (lti_outbox.due(), "due_at"),
    }
    size = _gauge("outbox_size", "Messages that wait to be sent.", "outbox")
    age = _gauge("outbox_age_seconds", "How long the oldest has waited.", "outbox")
    for name, (waiting, since) in outboxes.items():
        found = waiting.aggregate(count=Count("pk"), oldest=Min(since))
        size.add_metric([name], found["count"])
        age.add_metric([name], _age(found["oldest"]))
    yield from (size, age)
    refused = LtiDelivery.objects.filter(state=LtiDelivery.State.FAILED).count()
    yield GaugeMetricFamily("coset_lti_failed_grades", "Grades that an LMS has not taken.", refused)


def _gauge(name: str, meaning: str, label: str) -> GaugeMetricFamily:
    return GaugeMetricFamily(f"coset_{name}", meaning, labels=[label])


def _age(moment: datetime | None) -> float:
    return (timezone.now() - moment).total_seconds() if moment else 0
