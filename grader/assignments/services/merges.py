"""Making one place in a course out of two that belong to the same student."""

from django.core.exceptions import ValidationError
from django.utils import timezone

from grader.assignments.models import Accommodation, Assignment, Grade, Submission
from grader.assignments.services.grades import refresh_grade
from grader.assignments.services.locks import lock_student_work
from grader.assignments.signals import grade_changed
from grader.courses.models import Enrollment
from grader.courses.services import enrollments


def merge(spare: Enrollment, kept: Enrollment) -> list[Assignment]:
    """Move the spare place's work to the kept one, and drop it.

    Returns the assignments that were answered from both. There the spare place keeps its own work.
    """
    with lock_student_work(spare.pk), lock_student_work(kept.pk):
        theirs = Submission.objects.filter(variant__enrollment__in=[spare, kept])
        if theirs.filter(status=Submission.Status.PENDING).exists():
            raise ValidationError("Their work is being marked. Try again in a moment.")
        answered = set(theirs.values_list("variant__enrollment", "variant__question__assignment"))
        opened = set(kept.variants.values_list("question__assignment", flat=True))
        left = []
        for assignment in kept.course.assignments.all():
            if not assignment.extensions.filter(enrollment=kept).exists():
                assignment.extensions.filter(enrollment=spare).update(enrollment=kept)
            if (spare.pk, assignment.pk) not in answered:
                if assignment.pk not in opened and not kept.sittings.filter(assignment=assignment).exists():
                    _move(assignment, spare, kept)
            elif (kept.pk, assignment.pk) not in answered:
                _move(assignment, spare, kept)
            elif not assignment.is_practice:
                left.append(assignment)
            if assignment not in left:
                assignment.adjustments.filter(enrollment=spare).update(enrollment=kept)
            refresh_grade(assignment, kept)
        if not Accommodation.objects.filter(enrollment=kept).exists():
            Accommodation.objects.filter(enrollment=spare).update(enrollment=kept)
        details = {
            name: getattr(kept, name) or getattr(spare, name)
            for name in ("section", "student_id", "external_id", "roster_name", "given_name", "surname")
        }
        enrollments.update(spare, is_active=False, external_id="")
        enrollments.update(kept, **details)
    return left


def _move(assignment: Assignment, spare: Enrollment, kept: Enrollment) -> None:
    """In place of any variants that the kept place has, none of which has a submission."""
    unanswered = kept.variants.filter(question__assignment=assignment)
    moved = spare.variants.filter(question__assignment=assignment)
    for digest, revealed_at in unanswered.exclude(revealed_at=None).values_list(
        "problem_digest", "revealed_at"
    ):
        moved.filter(problem_digest=digest, revealed_at=None).update(revealed_at=revealed_at)
    unanswered.delete()
    moved.update(enrollment=kept)
    assignment.sittings.filter(enrollment=kept).delete()
    assignment.sittings.filter(enrollment=spare).update(enrollment=kept)
    if grade := assignment.grades.filter(enrollment=spare).first():
        assignment.grades.filter(enrollment=kept).delete()  # With no work, it came from adjustments alone.
        grade.enrollment, grade.changed_at = kept, timezone.now()
        grade.save()
        grade_changed.send(Grade, grade=grade)
