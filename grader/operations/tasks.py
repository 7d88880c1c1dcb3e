from datetime import timedelta

from django.core.management import call_command
from django.utils import timezone

from grader.core.queue import app, periodic
from grader.operations.health import HEARTBEAT_SECONDS, record_heartbeat
from grader.operations.models import TaskFailure

FAILURES_KEPT = timedelta(days=7)


@app.task
def wake() -> None:
    """Does nothing, but ends an idle worker's wait."""


@periodic(HEARTBEAT_SECONDS, queue="marking")
def marking_heartbeat() -> None:
    record_heartbeat("marking")


@periodic(HEARTBEAT_SECONDS)
def background_heartbeat() -> None:
    record_heartbeat("background")


@periodic(60 * 60)
def tidy() -> None:
    call_command("clearsessions")
    TaskFailure.objects.filter(failed_at__lt=timezone.now() - FAILURES_KEPT).delete()
