"""When time is given back, a question whose solution was shown opens again only with new numbers."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from datetime import datetime

from django.core.exceptions import ValidationError
from django.db.models import Exists, OuterRef, QuerySet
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


def revealed_variants(assignment: Assignment) -> QuerySet[Variant]:
    """Those that close a question to their student, because they have seen the solution."""
    later = Variant.objects.filter(
        question=OuterRef("question"), enrollment=OuterRef("enrollment"), round__gt=OuterRef("round")
    )
    return Variant.objects.filter(
        ~Exists(later),
        question__assignment=assignment,
        question__assignment__is_practice=False,
        question__is_dropped=False,
        revealed_at__isnull=False,
    )


def renew_revealed(
    assignment: Assignment,
    students: Sequence[Enrollment] | QuerySet[Enrollment],
    *,
    answered_too: bool = False,
    seen_by: datetime | None = None,
) -> list[int]:
    """Give fresh variants to those who have time left, and say who got one. A template may have no other."""
    waiting = revealed_variants(assignment).filter(revealed_at__lte=seen_by or timezone.now())
    if not answered_too:
        waiting = waiting.filter(submissions=None)
    renewed = []
    for student in Enrollment.objects.filter(
        pk__in=waiting.filter(enrollment__in=students).values("enrollment")
    ):
        with lock_student_work(student.pk):
            if terms_for(assignment, student).has_ended(timezone.now()):
                continue
            for variant in waiting.filter(enrollment=student):
                with suppress(ValidationError):  # It can no longer be drawn.
                    if variants.renew(variant):
                        renewed.append(student.pk)
    return renewed


def renew_unstarted(assignment: Assignment, before: Mapping[int, Terms], after: Mapping[int, Terms]) -> None:
    """Someone who missed an exam can read its questions once it is over, so a later sitting needs others."""
    now = timezone.now()
    readers = []
    for student, terms in before.items():
        if after[student].awaits_start(now) and terms.is_closed(now):
            readers.append(student)
    read = Variant.objects.filter(question__assignment=assignment, enrollment__in=readers, submissions=None)
    for variant in read:
        with suppress(ValidationError):  # It can no longer be drawn.
            variants.renew(variant)


def replace_for_class(assignment: Assignment) -> None:
    """Safe to repeat, and to break off."""
    renew_revealed(assignment, assignment.course.enrollments.all(), seen_by=assignment.reopened_at)
    Assignment.objects.filter(pk=assignment.pk, reopened_at=assignment.reopened_at).update(reopened_at=None)
