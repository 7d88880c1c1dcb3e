"""More time or more tries for one student."""

from datetime import datetime

from django.core.exceptions import ValidationError

from grader.accounts.models import User
from grader.assignments.models import Assignment, Extension
from grader.assignments.policy import Terms
from grader.assignments.services.fresh_variants import replace_revealed
from grader.assignments.services.grades import refresh_grade
from grader.assignments.services.locks import lock_student_work
from grader.core.text import storable
from grader.core.times import days_later
from grader.courses.models import Enrollment

MOST_DAYS = 366


def grant(
    assignment: Assignment,
    enrollment: Enrollment,
    *,
    days: int | None = None,
    due_at: datetime | None = None,
    closes_at: datetime | None = None,
    extra_minutes: int = 0,
    extra_tries: int = 0,
    reason: str = "",
    author: User | None = None,
) -> Extension:
    """Set a student's extension, in place of any earlier one, and lift the penalties that it covers."""
    if enrollment.course_id != assignment.course_id or not enrollment.is_student:
        raise ValidationError({"enrollment": "Choose a student of this course."})
    if days:
        if due_at or not 0 < days <= MOST_DAYS:
            raise ValidationError({"days": f"Give either a new due time or from 1 to {MOST_DAYS} days."})
        due_at = days_later(Terms(assignment).due_at, days, assignment.course)
        closes_at = closes_at or days_later(assignment.closes_at, days, assignment.course)
    with lock_student_work(enrollment.pk):
        theirs = assignment.extensions.filter(enrollment=enrollment).first()
        extension = theirs or Extension(assignment=assignment, enrollment=enrollment)
        extension.due_at, extension.closes_at = due_at, closes_at
        extension.extra_minutes, extension.extra_tries = extra_minutes, extra_tries
        extension.reason, extension.author = storable(reason), author
        extension.full_clean()
        _check_it_adds(extension, days)
        extension.save()
        replace_revealed(assignment, enrollment)
        refresh_grade(assignment, enrollment)
    return extension


def withdraw(extension: Extension) -> None:
    with lock_student_work(extension.enrollment_id):
        extension.delete()
        refresh_grade(extension.assignment, extension.enrollment)


def _check_it_adds(extension: Extension, days: int | None) -> None:
    usual = Terms(extension.assignment)
    due_at, closes_at = extension.due_at, extension.closes_at
    if usual.due_at is None and (days or due_at or closes_at):
        raise ValidationError({"due_at": "This assignment has no deadline to extend."})
    if due_at and usual.due_at and due_at < usual.due_at:
        raise ValidationError({"due_at": "This is earlier than the time that it is due for everyone."})
    if closes_at and any(closes_at < other for other in (due_at, usual.closes_at) if other):
        raise ValidationError(
            {"closes_at": "It cannot close before it is due, or before it closes for others."}
        )
    if extension.extra_minutes and usual.minutes is None:
        raise ValidationError({"extra_minutes": "This assignment has no time limit."})
    if extension.extra_tries and usual.tries is None:
        raise ValidationError({"extra_tries": "This assignment has no limit on tries."})
    if not (due_at or closes_at or extension.extra_minutes or extension.extra_tries):
        raise ValidationError("Give a later deadline, extra minutes or extra tries.")
