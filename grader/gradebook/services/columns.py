"""Filling a column that has no questions, such as a paper exam's."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from django.core.exceptions import ValidationError
from django.db import transaction

from grader.accounts.models import User
from grader.assignments.models import Assignment, Grade
from grader.assignments.scoring import rounded
from grader.assignments.services import adjustments
from grader.courses.models import Enrollment

_NUMBER = r"(?:\d{1,9}(?:[.,．]\d{0,20})?|[.,．]\d{1,20})(?:e[+-]?\d{1,2})?"
_MARK = re.compile(rf"\+?(?P<points>{_NUMBER})\s*(?:(?P<percent>%)|(?:/|out of)\s*(?P<out_of>{_NUMBER}))?")


@dataclass(frozen=True)
class Mark:
    """What one cell of a column holds."""

    points: float | None = None
    is_excused: bool = False

    def __str__(self) -> str:
        if self.is_excused:
            return "EX"
        return "" if self.points is None else f"{self.points:.10g}"

    @classmethod
    def read(cls, text: str, out_of: float) -> "Mark":
        """
        >>> [str(Mark.read(text, 50)) for text in ("37,5", "45/50", "80%", "excused", "")]
        ['37.5', '45', '40', 'EX', '']
        """
        text = text.strip().lower()
        if text in ("", "ex", "excused"):
            return cls(is_excused=bool(text))
        found = _MARK.fullmatch(text)
        if not found:
            raise ValidationError(f"Give a number from 0 to {out_of:g}, or EX to excuse.")
        if found["out_of"] and _number(found["out_of"]) != out_of:
            raise ValidationError(f"This column is out of {out_of:g}.")
        points = _number(found["points"]) * (out_of / 100 if found["percent"] else 1)
        if points > out_of + 1e-9:
            raise ValidationError(f"That is more than the column's {out_of:g} points.")
        return cls(min(out_of, rounded(points)))


def marks_in(column: Assignment) -> dict[int, Mark]:
    """By enrollment."""
    marks = {}
    grades = Grade.objects.filter(assignment=column)
    for student, points, is_excused in grades.values_list("enrollment", "points", "is_excused"):
        marks[student] = Mark(is_excused=True) if is_excused else Mark(points)
    return marks


@transaction.atomic
def fill(column: Assignment, marks: Mapping[Enrollment, Mark], reason: str, author: User | None) -> int:
    """Store them all or none, and return how many changed."""
    if not column.is_paper:
        raise ValidationError("Only a column with no questions is filled in this way.")
    stored = marks_in(column)
    changed = [student for student, mark in marks.items() if mark != stored.get(student.pk, Mark())]
    for student in sorted(changed, key=lambda student: student.pk):  # Locks are taken in one order.
        if marks[student].is_excused:
            adjustments.excuse(column, student, reason, author)
            continue
        adjustments.record_mark(column, student, marks[student].points, reason, author)
        if stored.get(student.pk, Mark()).is_excused:
            adjustments.unexcuse(column, student, reason, author)
    return len(changed)


def _number(text: str) -> float:
    return float(re.sub("[,．]", ".", text))
