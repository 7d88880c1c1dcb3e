"""Terms that follow a student through the whole course: extra time, and their section's sittings."""

from math import isfinite

from django.core.exceptions import ValidationError

from grader.accounts.models import User
from grader.assignments.models import Accommodation, Assignment
from grader.assignments.services.fresh_variants import renew_revealed
from grader.assignments.services.grades import refresh_grade
from grader.assignments.services.locks import lock_student_work
from grader.core.text import storable
from grader.courses.models import Enrollment
from grader.courses.services import audit


def accommodate(
    enrollment: Enrollment, time_factor: float, reason: str | None = None, author: User | None = None
) -> Accommodation | None:
    """Multiply every time limit of the course for this student. A factor of 1 takes that back."""
    if not enrollment.is_student:
        raise ValidationError({"enrollment": "Choose a student of this course."})
    if not isfinite(time_factor):
        raise ValidationError({"time_factor": "Give a number."})
    with lock_student_work(enrollment.pk):
        theirs = Accommodation.objects.filter(enrollment=enrollment)
        accommodation = theirs.first() or Accommodation(enrollment=enrollment, time_factor=1)
        was = accommodation.time_factor
        accommodation.time_factor, accommodation.author = time_factor, author
        if reason is not None:
            accommodation.reason = storable(reason).strip()
        accommodation.full_clean()
        if time_factor == 1:
            theirs.delete()
        else:
            accommodation.save()
        if time_factor != was:
            text = f"Time limits changed from × {was:g} to × {time_factor:g}."
            audit.record(enrollment.course, text, enrollment, author)
            for assignment in enrollment.course.assignments.exclude(time_limit=None):
                if time_factor > was:
                    renew_revealed(assignment, [enrollment])
                refresh_grade(assignment, enrollment)
    return None if time_factor == 1 else accommodation


def follow_sections(enrollment: Enrollment, **_: object) -> None:
    """A student who changes section takes its times, and so what is late may change."""
    graded = Assignment.objects.filter(grades__enrollment=enrollment, extensions__section__gt="")
    for assignment in graded.distinct():
        refresh_grade(assignment, enrollment)
