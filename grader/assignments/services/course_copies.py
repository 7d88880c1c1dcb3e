"""Copying a course's assignments into its next term."""

from typing import TypeVar

from django.db.models import Model

from grader.assignments.models import Assignment, Pool
from grader.assignments.signals import assignment_copied
from grader.core.times import days_later
from grader.courses.models import Course

Row = TypeVar("Row", bound=Model)


def copy_assignments(source: Course, target: Course, shift_days: int, **_: object) -> list[str]:
    """Make drafts with shifted dates and none of the students' work, and say what needs a second look."""
    notes = []
    for assignment in source.assignments.all():
        copy = _copy(assignment, target, shift_days)
        assignment_copied.send(Assignment, source=assignment, copy=copy)
        for question in copy.questions.filter(is_dropped=True).select_related("template"):
            notes.append(
                f"“{question.title}” was dropped from “{copy.title}”, and is dropped in the copy too. "
                "Count it again or remove it under Questions."
            )
        if assignment.room_password:
            notes.append(f"“{copy.title}” keeps its room password, which last term's students know.")
    return notes


def _copy(assignment: Assignment, target: Course, shift_days: int) -> Assignment:
    copy = _saved_anew(
        Assignment.objects.get(pk=assignment.pk),
        course=target,
        is_published=False,
        origin=assignment.origin or assignment.pk,
        reopened_at=None,
        opens_at=days_later(assignment.opens_at, shift_days, assignment.course),
        due_at=days_later(assignment.due_at, shift_days, assignment.course),
        closes_at=days_later(assignment.closes_at, shift_days, assignment.course),
    )
    pools: dict[int | None, Pool] = {pool.pk: pool for pool in assignment.pools.all()}
    for pool in pools.values():
        _saved_anew(pool, assignment=copy)
    for question in assignment.questions.all():
        _saved_anew(question, assignment=copy, pool=pools.get(question.pool_id))
    return copy


def _saved_anew(row: Row, **changes: object) -> Row:
    row.pk = None
    row._state.adding = True
    for name, value in changes.items():
        setattr(row, name, value)
    row.save()
    return row
