from typing import Any, TypeVar

from django.db.models import Model

from grader.core.times import days_later
from grader.courses.models import Course

Row = TypeVar("Row", bound=Model)


def copy_assignments(source: Course, target: Course, shift_days: int, **_: Any) -> None:
    """Copy a course's assignments as drafts, with their dates shifted and none of the students' work."""
    for assignment in source.assignments.all():
        pools, questions = list(assignment.pools.all()), list(assignment.questions.all())
        times = {
            name: days_later(getattr(assignment, name), shift_days, source)
            for name in ("opens_at", "due_at", "closes_at")
        }
        origin = assignment.origin or assignment.pk
        copy = _saved_anew(assignment, course=target, is_published=False, origin=origin, **times)
        new_pools: dict[int | None, Any] = {pool.pk: pool for pool in pools}
        for pool in pools:
            _saved_anew(pool, assignment=copy)
        for question in questions:
            _saved_anew(question, assignment=copy, pool=new_pools.get(question.pool_id))


def _saved_anew(row: Row, **changes: Any) -> Row:
    row.pk = None
    row._state.adding = True
    for name, value in changes.items():
        setattr(row, name, value)
    row.save()
    return row
