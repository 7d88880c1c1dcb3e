"""Setting an assignment. Once work is handed in, what scores it changes only through a regrade."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime, timedelta
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Max, QuerySet
from django.utils import timezone

from grader.assignments.models import Assignment, Grade, Variant
from grader.assignments.models.extensions import MOST_DAYS
from grader.assignments.policy import Terms, terms_by_student
from grader.assignments.policy.times import Times
from grader.assignments.services.changes import (
    NEEDS_REGRADE,
    check_template,
    has_graded_work,
    outdate_grades,
    validate,
)
from grader.assignments.services.extensions import makes_work_late
from grader.assignments.services.fresh_variants import gives_time_back
from grader.assignments.services.locks import locked_assignment
from grader.assignments.tasks import reopen_questions
from grader.core.queue import enqueue
from grader.core.text import storable
from grader.core.times import days_later, in_words
from grader.courses.models import Course
from grader.courses.services import audit

SCORING_FIELDS = ("late_credit", "counted", "follow_through", "final_only")
TIMES = ("opens_at", "due_at", "closes_at")
LONG_PAST = timedelta(hours=12)


@transaction.atomic
def create_assignment(course: Course, title: str, **settings: Any) -> Assignment:
    assignment = Assignment(course=course)
    _set(assignment, title=title, **settings)
    assignment.save()
    audit.record(course, f"“{assignment.title}” made.")
    return assignment


@transaction.atomic
def update_assignment(assignment: Assignment, **changes: Any) -> Assignment:
    before = locked_assignment(assignment.pk)
    assignment.refresh_from_db()  # Or saving could undo a change that was made since it was read.
    _set(assignment, **changes)
    _check_change(before, assignment)
    if gives_time_back(before, assignment):
        assignment.reopened_at = timezone.now()
        enqueue(reopen_questions)
    assignment.save()
    if _moves_due_times(before, assignment) or before.paper_points != assignment.paper_points:
        outdate_grades(assignment)
    if differences := list(_differences(before, assignment, list(changes))):
        audit.record(assignment.course, f"“{before.title}”: {'; '.join(differences)}.")
    return assignment


def publish(assignment: Assignment) -> None:
    if not (assignment.is_paper or assignment.questions.filter(is_dropped=False).exists()):
        raise ValidationError("Add a question before you publish.")
    for question in assignment.questions.select_related("template"):
        check_template(assignment.course, question.template)
    update_assignment(assignment, is_published=True)


def unpublish(assignment: Assignment) -> None:
    update_assignment(assignment, is_published=False)


@transaction.atomic
def delete_assignment(assignment: Assignment) -> None:
    if has_graded_work(locked_assignment(assignment.pk)):
        raise ValidationError("Students have handed in work, so it cannot be deleted. Unpublish it instead.")
    if _recorded_marks(assignment).exists():
        raise ValidationError("It has recorded marks, so it cannot be deleted. Take them back first.")
    audit.record(assignment.course, f"“{assignment.title}” deleted.")
    assignment.delete()


@transaction.atomic
def shift_dates(assignments: Sequence[Assignment], days: int) -> None:
    """Move every time of each by whole days, keeping the hour. If one is refused, none moves."""
    if not 0 < abs(days) <= MOST_DAYS:
        raise ValidationError({"days": f"Give from 1 to {MOST_DAYS} days, with a minus sign for earlier."})
    for assignment in sorted(set(assignments), key=lambda each: each.pk):
        stored = locked_assignment(assignment.pk)
        moved = {name: days_later(getattr(stored, name), days, assignment.course) for name in TIMES}
        with _naming(assignment):
            update_assignment(assignment, **moved)


@transaction.atomic
def delete_drafts(assignments: Sequence[Assignment]) -> None:
    """If one is refused, none is deleted."""
    for assignment in sorted(set(assignments), key=lambda each: each.pk):
        with _naming(assignment):
            if locked_assignment(assignment.pk).is_published:
                raise ValidationError("It is published, so it is not a draft.")
            delete_assignment(assignment)


def takes_late_work(assignment: Assignment) -> bool:
    times = Times.of(assignment)
    return times.closes_at != times.due_at


def _set(assignment: Assignment, **changes: Any) -> None:
    for name, value in changes.items():
        setattr(assignment, name, storable(value) if isinstance(value, str) else value)
    assignment.room_password = assignment.room_password.strip()
    validate(assignment, "late_credit", "follow_through", "hint_cost", "paper_points")


@contextmanager
def _naming(assignment: Assignment) -> Iterator[None]:
    try:
        yield
    except ValidationError as error:
        raise ValidationError(
            f"“{assignment.title}”: {' '.join(error.messages)} Nothing was changed."
        ) from None


def _recorded_marks(assignment: Assignment) -> QuerySet[Grade]:
    return assignment.grades.filter(basis=Grade.Basis.RECORDED)


def _check_change(before: Assignment, after: Assignment) -> None:
    has_variants = Variant.objects.filter(question__assignment=before).exists
    if before.is_practice != after.is_practice and (has_variants() or before.grades.exists()):
        raise ValidationError({"is_practice": "Students have their variants already. Make a new assignment."})
    if before.is_paper != after.is_paper:
        raise ValidationError({"paper_points": "A column cannot become an assignment, nor the other way."})
    if after.paper_points:
        highest = _recorded_marks(before).aggregate(points=Max("points"))["points"] or 0
        if highest > after.paper_points:
            raise ValidationError({"paper_points": f"A mark of {highest:g} is recorded already."})
        return
    now = timezone.now()
    if before.is_published and not Terms(before).is_closed(now) and Terms(after).is_closed(now - LONG_PAST):
        # A slip in the day, month or year would show the class the solutions, which cannot be undone.
        field = "closes_at" if after.closes_at else "due_at"
        raise ValidationError({field: "This is long past. To close the assignment, give the present time."})
    if not has_graded_work(before):
        return
    if changed := [name for name in SCORING_FIELDS if getattr(before, name) != getattr(after, name)]:
        raise ValidationError(dict.fromkeys(changed, NEEDS_REGRADE))
    if _moves_due_times(before, after):
        students = list(before.course.enrollments.filter(variants__question__assignment=before).distinct())
        if makes_work_late(before, terms_by_student(before, students), terms_by_student(after, students)):
            raise ValidationError({"due_at": "Work was handed in after this time, and would become late."})


def _moves_due_times(before: Assignment, after: Assignment) -> bool:
    """A time limit does too, for those whose extra time is a share of it."""
    return (Times.of(before), before.time_limit) != (Times.of(after), after.time_limit)


def _differences(before: Assignment, after: Assignment, names: list[str]) -> Iterator[str]:
    for name in names:
        was, now = getattr(before, name), getattr(after, name)
        if was == now:
            continue
        label = name.removeprefix("is_").removesuffix("_at").replace("_", " ")
        if name in ("instructions", "room_password"):
            yield f"{label} changed"
        else:
            yield f"{label} from {_in_words(was, after.course)} to {_in_words(now, after.course)}"


def _in_words(value: object, course: Course) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, datetime):
        return in_words(value, course)
    return "none" if value is None else str(value)
