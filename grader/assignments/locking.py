from collections.abc import Iterator
from contextlib import contextmanager

from django.db import connection, transaction

from grader.courses.models import Enrollment


@contextmanager
def work_of(enrollment_id: int) -> Iterator[None]:
    """A transaction in which nobody else changes this student's tries, marks or grades."""
    with transaction.atomic():
        # SQLite's immediate transactions already take turns.
        if connection.features.has_select_for_update:
            list(Enrollment.objects.filter(pk=enrollment_id).select_for_update(no_key=True).values("pk"))
        yield
