"""Work that waits on another server, which must not hold up the queue if that server hangs."""

import logging
import threading
from collections.abc import Callable
from functools import wraps
from typing import Any

from celery.signals import task_failure, worker_process_shutdown, worker_shutdown
from django.db import connections

from grader.core.queue import app

logger = logging.getLogger(__name__)

PATIENCE_SECONDS = 0.2
MOST_THREADS = 16  # Each holds a database connection.
_NAME = "detached"


def detached(function: Callable[[int], None], patience: float = PATIENCE_SECONDS) -> Callable[[int], None]:
    """In a worker, run on a thread, and move on to the next task unless it ends at once.

    The function must hold a lease, and have a sweep that finds whatever it leaves undone.
    """

    def run(task: Any, pk: int) -> None:
        try:
            function(pk)
        except Exception as error:
            task_failure.send(task, exception=error)
            logger.exception("%s failed.", function.__name__)
        finally:
            connections.close_all()

    @wraps(function)
    def start(pk: int) -> None:
        task: Any = app.current_task
        if task.request.called_directly or task.request.is_eager or len(_threads()) >= MOST_THREADS:
            function(pk)
            return
        thread = threading.Thread(target=run, args=[task, pk], name=_NAME, daemon=True)
        thread.start()
        thread.join(patience)

    return start


@worker_shutdown.connect
@worker_process_shutdown.connect
def _let_threads_finish(**_: object) -> None:
    for thread in _threads():
        thread.join(2)


def _threads() -> list[threading.Thread]:
    return [thread for thread in threading.enumerate() if thread.name == _NAME]
