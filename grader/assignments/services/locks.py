"""Taking turns at a student's work. SQLite's immediate transactions take turns without any of this."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar

from django.db import connection, transaction
from django.db.models import QuerySet

from grader.assignments.models import Assignment
from grader.core.compiled import compiled
from grader.courses.models import Enrollment

_held: ContextVar[frozenset[int]] = ContextVar("held", default=frozenset())


@contextmanager
def lock_student_work(enrollment_id: int) -> Iterator[None]:
    """A transaction in which nobody else changes this student's tries, marks or grades. It may be nested."""
    if enrollment_id in _held.get():
        yield
        return
    with transaction.atomic(), _holding([enrollment_id]):
        if connection.features.has_select_for_update:
            _lock(enrollment_id)
        yield


@contextmanager
def lock_class_work(assignment_id: int, students: Sequence[Enrollment]) -> Iterator[None]:
    """As `lock_student_work` for each of them, while the assignment stays as it is."""
    ids = [student.pk for student in students]
    with transaction.atomic(), _holding(ids):
        if connection.features.has_select_for_update:
            in_order = Enrollment.objects.filter(pk__in=ids).order_by("pk")
            list(in_order.select_for_update(no_key=True).values_list("pk"))
        hold_assignment(assignment_id)
        yield


def hold_assignment(assignment_id: int) -> None:
    """Wait for a change to the assignment to commit, and keep the next one waiting. Others may hold it too.

    A change marks the grades that it can see as stale, so it would miss one that is being made.
    """
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1 FROM assignments_assignment WHERE id = %s FOR SHARE", [assignment_id])


def locked_assignment(assignment_id: int) -> Assignment:
    """As it is stored, and as it will stay until the transaction ends."""
    return Assignment.objects.select_for_update(no_key=True).get(pk=assignment_id)


@contextmanager
def _holding(ids: list[int]) -> Iterator[None]:
    token = _held.set(_held.get().union(ids))
    try:
        yield
    finally:
        _held.reset(token)


@compiled
def _lock(enrollment: int) -> QuerySet[Enrollment, int]:
    locked = Enrollment.objects.filter(pk=enrollment).select_for_update(no_key=True)
    return locked.values_list("pk", flat=True)
