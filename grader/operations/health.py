"""Whether the database, the queue and the workers are there."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from django.db import Error as DatabaseError
from django.utils import timezone

from grader.core.queue import QUEUES, app
from grader.operations.models import Heartbeat

HEARTBEAT_SECONDS = 15
SILENCE = timedelta(minutes=2)


@dataclass(frozen=True)
class QueueState:
    name: str
    depth: int | None
    seen_at: datetime | None

    @property
    def is_served(self) -> bool:
        return self.seen_at is not None and timezone.now() - self.seen_at < SILENCE


def record_heartbeat(queue: str) -> None:
    Heartbeat.objects.update_or_create(queue=queue, defaults={"seen_at": timezone.now()})


def database_is_ready() -> bool:
    try:
        Heartbeat.objects.exists()
    except DatabaseError:
        return False
    return True


def queue_depths() -> dict[str, int]:
    """The tasks that wait in each queue, or nothing while the broker is away."""
    try:
        with app.connection_for_read() as broker:
            channel = broker.default_channel
            return {queue: channel.queue_declare(queue).message_count for queue in QUEUES}  # type: ignore[attr-defined]
    except Exception:  # Each transport has errors of its own.
        return {}


def queue_states() -> list[QueueState]:
    depths, seen = queue_depths(), dict(Heartbeat.objects.values_list("queue", "seen_at"))
    return [QueueState(queue, depths.get(queue), seen.get(queue)) for queue in QUEUES]
