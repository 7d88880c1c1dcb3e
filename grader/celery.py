"""The queue. It carries ids only, and may lose or repeat them: the database is the record."""

import logging
import os
from collections.abc import Callable
from typing import Any

from celery import Celery
from django.db import transaction

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "grader.settings")
logger = logging.getLogger(__name__)

QUEUES = ("marking", "background")

app = Celery("coset")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()


def enqueue(task: Any, *ids: int) -> None:
    """Queue a task once the transaction commits. If the broker is away, the task's sweep finds the row."""

    def publish() -> None:
        try:
            task.delay(*ids)
        except Exception:
            logger.warning("Could not queue %s; it is left to the sweep.", task.name)

    transaction.on_commit(publish)


def periodic(seconds: float, queue: str = "background") -> Callable[[Callable[[], None]], Any]:
    """Make a function a task that the scheduler runs this often."""

    def schedule(function: Callable[[], None]) -> Any:
        task = app.task(function)
        name = f"{function.__module__}.{function.__name__}"
        app.add_periodic_task(seconds, app.signature(name), name=name, queue=queue, expires=seconds)
        return task

    return schedule
