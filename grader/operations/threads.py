"""Celery's workers and scheduler as threads of one process."""

import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

from celery.beat import Scheduler
from celery.exceptions import WorkerShutdown
from celery.worker import WorkController
from django.db import connections

from grader.core.queue import QUEUES, app
from grader.operations.tasks import wake

PATIENCE = 10  # Seconds for a task in hand to finish. If it takes longer, its sweep starts it again later.


class WorkerThread(threading.Thread):
    def __init__(self, queue: str) -> None:
        super().__init__(name=f"{queue} worker", daemon=True)
        self.queue = queue
        self._consumer: Any = None
        self._ready = threading.Event()

    def run(self) -> None:
        try:
            WorkController(
                app=app,
                hostname=f"{self.queue}@embedded",
                queues=[self.queue],
                pool="solo",
                ready_callback=self._on_ready,
                without_heartbeat=True,
                without_mingle=True,
                without_gossip=True,
            ).start()
        finally:
            self._ready.set()
            connections.close_all()

    def _on_ready(self, consumer: Any) -> None:
        self._consumer = consumer
        self._ready.set()

    def __enter__(self) -> None:
        self.start()
        # Celery keeps the choice of queues on the app: the next worker waits until this one has read it.
        self._ready.wait()
        if self._consumer is None:
            raise RuntimeError(f"The {self.name} did not start.")

    def __exit__(self, *_: object) -> None:
        self._consumer.call_soon(_shut_down)
        wake.apply_async(queue=self.queue)
        self.join(PATIENCE)


def _shut_down() -> None:
    raise WorkerShutdown(0)


@contextmanager
def workers() -> Iterator[None]:
    """One worker to a queue, so that marking never waits behind other work."""
    with ExitStack() as stack:
        for queue in QUEUES:
            stack.enter_context(WorkerThread(queue))
        yield


@contextmanager
def sweeps() -> Iterator[None]:
    """Run every sweep now, for what the last run left undone, and then on its schedule."""
    stopping = threading.Event()
    scheduler = Scheduler(app, max_interval=5)

    def run() -> None:
        for entry in list(scheduler.schedule.values()):
            scheduler.apply_entry(entry)
        while not stopping.wait(scheduler.tick()):
            pass

    thread = threading.Thread(target=run, name="scheduler", daemon=True)
    thread.start()
    try:
        yield
    finally:
        stopping.set()
        thread.join(PATIENCE)
