"""Staff's decisions about a whole grade: recording a mark, and excusing. An undo adds a row too."""

from math import isfinite

from django.core.exceptions import ValidationError

from grader.accounts.models import User
from grader.assignments.models import Adjustment, Assignment, Grade, Submission
from grader.assignments.scoring import rounded
from grader.assignments.services.grades import refresh_grade, total_of
from grader.assignments.services.locks import lock_student_work
from grader.core.text import storable
from grader.courses.models import Enrollment
from grader.courses.services import audit

Kind = Adjustment.Kind
LONGEST_REASON = 5000


def record_mark(
    assignment: Assignment, enrollment: Enrollment, points: float | None, reason: str, author: User | None
) -> Grade | None:
    """Set a mark in place of all that they have handed in so far. With no points, take it back."""
    if points is None:
        return _add(assignment, enrollment, reason, author, Adjustment(kind=Kind.MARK, is_lifted=True))
    out_of = total_of(assignment)
    if not (isfinite(points) and 0 <= points <= out_of):
        raise ValidationError({"points": f"Give from 0 to {out_of:g} points."})
    if not (reason.strip() or assignment.is_paper):
        raise ValidationError({"reason": "Give a reason, for the record."})
    mark = Adjustment(kind=Kind.MARK, points=min(out_of, rounded(points)), out_of=out_of)
    return _add(assignment, enrollment, reason, author, mark)


def excuse(assignment: Assignment, enrollment: Enrollment, reason: str, author: User | None) -> Grade | None:
    """Leave the assignment out of the student's total. Their work and marks are kept."""
    return _add(assignment, enrollment, reason, author, Adjustment(kind=Kind.EXCUSAL))


def unexcuse(
    assignment: Assignment, enrollment: Enrollment, reason: str, author: User | None
) -> Grade | None:
    return _add(assignment, enrollment, reason, author, Adjustment(kind=Kind.EXCUSAL, is_lifted=True))


def check_student(assignment: Assignment, enrollment: Enrollment) -> None:
    if enrollment.course_id != assignment.course_id or not enrollment.is_student:
        raise ValidationError({"enrollment": "Choose a student of this course."})


def _add(
    assignment: Assignment, enrollment: Enrollment, reason: str, author: User | None, new: Adjustment
) -> Grade | None:
    check_student(assignment, enrollment)
    if assignment.is_practice:
        raise ValidationError({"assignment": "Practice has no grade."})
    if len(reason) > LONGEST_REASON:
        raise ValidationError({"reason": f"Keep the reason to {LONGEST_REASON:,} characters."})
    new.assignment, new.enrollment = assignment, enrollment
    new.reason, new.author = storable(reason).strip(), author
    with lock_student_work(enrollment.pk):
        if new.points is not None:
            theirs = Submission.objects.filter(
                variant__enrollment=enrollment, variant__question__assignment=assignment
            )
            new.tries = {str(pk): [] for pk in theirs.values_list("pk", flat=True)}
        if not _repeats(new):
            new.save()
            audit.record(assignment.course, f"“{assignment.title}”: {_in_words(new)}", enrollment, author)
        return refresh_grade(assignment, enrollment)


def _repeats(new: Adjustment) -> bool:
    """Whether it would change nothing, as after a double click."""
    newest = new.assignment.adjustments.filter(enrollment=new.enrollment, kind=new.kind).last()
    if newest is None or newest.is_lifted:
        return new.is_lifted
    return all(
        getattr(newest, name) == getattr(new, name)
        for name in ("is_lifted", "points", "out_of", "reason", "tries")
    )


def _in_words(adjustment: Adjustment) -> str:
    if adjustment.kind == Kind.EXCUSAL:
        done = "no longer excused" if adjustment.is_lifted else "excused"
    elif adjustment.is_lifted:
        done = "recorded mark taken back"
    else:
        done = f"mark of {adjustment.points:g} / {adjustment.out_of:g} recorded"
    return f"{done}. {adjustment.reason}".strip()
