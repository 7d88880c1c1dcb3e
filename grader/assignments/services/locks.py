from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from django.db import connection, transaction

from grader.assignments import selectors

_held: ContextVar[int | None] = ContextVar("held", default=None)


@contextmanager
def lock_student_work(enrollment_id: int) -> Iterator[None]:
    """A transaction in which nobody else changes this student's tries, marks or grades. It may be nested."""
    if _held.get() == enrollment_id:
        yield
        return
    with transaction.atomic():
        # SQLite's immediate transactions already take turns.
        if connection.features.has_select_for_update:
            selectors.lock(enrollment_id)
        token = _held.set(enrollment_id)
        try:
            yield
        finally:
            _held.reset(token)
