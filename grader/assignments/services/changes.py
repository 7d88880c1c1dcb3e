"""What every change to an assignment or its questions checks, and what follows it."""

from math import isfinite

from django.core.exceptions import ValidationError

from grader.assignments.models import AssignedQuestion, Assignment, Submission
from grader.assignments.tasks import refresh_stale_grades
from grader.core.queue import enqueue
from grader.courses.models import Course
from questions.models import QuestionTemplate
from questions.sheet import Notation, ProblemError

NEEDS_REGRADE = "Students have handed in work, so this changes only through a regrade."


def has_graded_work(assignment: Assignment) -> bool:
    submissions = Submission.objects.filter(variant__question__assignment=assignment.pk)
    return not assignment.is_practice and submissions.exists()


def validate(row: Assignment | AssignedQuestion, *numbers: str) -> None:
    row.full_clean()
    for name in numbers:
        # Not-a-number passes both a lower and an upper bound.
        if not isfinite(getattr(row, name) or 0):
            raise ValidationError({name: "Give a number."})


def check_template(course: Course, template: QuestionTemplate) -> None:
    try:
        template.template.check(Notation.from_data(course.notation))
    except ProblemError as error:
        raise ValidationError(f"“{template.title}” cannot be drawn: {error}") from error


def outdate_grades(assignment: Assignment) -> None:
    if assignment.grades.update(is_stale=True):
        enqueue(refresh_stale_grades)
