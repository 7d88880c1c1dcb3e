"""The queue. It carries ids only, and may lose or repeat them: the database is the record."""

import logging
import os
import time
from collections.abc import Callable
from typing import Any

from celery import Celery
from celery.signals import celeryd_after_setup, task_prerun
from django.conf import settings
from django.db import close_old_connections, transaction

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "grader.settings")
logger = logging.getLogger(__name__)

QUEUES = ("marking", "background")

app = Celery("coset")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()


class _Publisher:
    """After a failure it leaves Redis alone for a while, or every request would wait for the time-out."""

    REST_SECONDS = 5
    resting_until = 0.0

    def publish(self, task: Any, ids: tuple[int, ...]) -> None:
        if time.monotonic() < self.resting_until:
            return
        try:
            task.delay(*ids)
        except Exception:
            if settings.REDIS_URL:
                self.resting_until = time.monotonic() + self.REST_SECONDS
            logger.warning("Could not queue %s; it is left to the sweep.", task.name)


_publisher = _Publisher()


def enqueue(task: Any, *ids: int) -> None:
    """Queue a task once the transaction commits. If the broker is away, the task's sweep finds the row."""
    transaction.on_commit(lambda: _publisher.publish(task, ids))


def periodic(seconds: float, queue: str = "background") -> Callable[[Callable[[], None]], Any]:
    """Make a function a task that the scheduler runs this often."""

    def schedule(function: Callable[[], None]) -> Any:
        task = app.task(function)
        name = f"{function.__module__}.{function.__name__}"
        app.add_periodic_task(seconds, app.signature(name), name=name, queue=queue, expires=seconds)
        return task

    return schedule


@celeryd_after_setup.connect
def _preload(**_: object) -> None:
    from grader.core.preload import preload

    preload()


@task_prerun.connect
def _replace_broken_connections(task: Any, **_: object) -> None:
    """Workers keep their database connection between tasks, as web processes do between requests."""
    if not task.request.is_eager:
        close_old_connections()
