"""When time is given back, a question whose solution was shown opens again only with new numbers."""

from contextlib import suppress

from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.utils import timezone

from grader.assignments.models import Assignment, Variant
from grader.assignments.policy import Terms, terms_for
from grader.assignments.services import variants
from grader.assignments.services.locks import lock_student_work
from grader.courses.models import Enrollment


def gives_time_back(before: Assignment, after: Assignment) -> bool:
    """Whether the change may let in a student whose time had ended."""
    now = timezone.now()
    if after.is_practice or Terms(after).is_closed(now):
        return False
    if Terms(before).is_closed(now):
        return True
    return bool(before.time_limit and (after.time_limit is None or after.time_limit > before.time_limit))


def replace_revealed(assignment: Assignment, enrollment: Enrollment) -> None:
    """A question with a submission stays closed, as does one whose template has no other variant."""
    with lock_student_work(enrollment.pk):
        ends_at = terms_for(assignment, enrollment).ends_at
        if assignment.is_practice or (ends_at and ends_at < timezone.now()):
            return
        for variant in _unanswered(assignment).filter(enrollment=enrollment):
            with suppress(ValidationError):  # It can no longer be drawn.
                variants.replace(variant)


def replace_for_class(assignment: Assignment) -> None:
    """Safe to repeat, and to break off."""
    waiting = _unanswered(assignment).filter(revealed_at__lte=assignment.reopened_at)
    for enrollment in Enrollment.objects.filter(pk__in=waiting.values("enrollment")):
        replace_revealed(assignment, enrollment)
    Assignment.objects.filter(pk=assignment.pk, reopened_at=assignment.reopened_at).update(reopened_at=None)


def _unanswered(assignment: Assignment) -> QuerySet[Variant]:
    return Variant.objects.filter(
        question__assignment=assignment, revealed_at__isnull=False, submissions=None
    )
