"""What every outbox needs: one sender at a time for each destination, and longer pauses after failures."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from django.db.models import QuerySet
from django.utils import timezone


@dataclass(frozen=True)
class Backoff:
    """A pause that doubles with each failure.

    >>> backoff = Backoff(first=timedelta(minutes=1), longest=timedelta(minutes=5))
    >>> [backoff.pause(failures).seconds for failures in (1, 2, 3, 4, 9999)]
    [60, 120, 240, 300, 300]
    """

    first: timedelta
    longest: timedelta

    def pause(self, failures: int) -> timedelta:
        doublings = min(failures - 1, 20)
        return min(self.first * 2**doublings, self.longest)

    def next_try(self, failures: int) -> datetime:
        """`failures` counts the one that has just happened."""
        return timezone.now() + self.pause(failures)


@dataclass
class Turn:
    """A sender's time with a lease. It is short, so that other work gets the worker."""

    ends: float
    rest: timedelta = timedelta()  # Set it to keep the destination unvisited for a while afterwards.

    @property
    def is_over(self) -> bool:
        return time.monotonic() >= self.ends


@contextmanager
def lease(row: QuerySet[Any], length: timedelta, turn_seconds: float = 5) -> Iterator[Turn | None]:
    """Hold a row by its `busy_until`, or give None if it is held. A dead sender's lease runs out."""
    now = timezone.now()
    held_until = now + length
    if not row.filter(busy_until__lte=now).update(busy_until=held_until):
        yield None
        return
    turn = Turn(ends=time.monotonic() + turn_seconds)
    try:
        yield turn
    finally:
        row.filter(busy_until=held_until).update(busy_until=timezone.now() + turn.rest)
