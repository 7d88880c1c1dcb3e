"""Which assignments, questions and variants a viewer may see."""

from django.db.models import Q, QuerySet
from django.utils import timezone

from grader.assignments.models import AssignedQuestion, Assignment, Variant
from grader.assignments.policy import terms_for
from grader.assignments.services.sittings import questions_for
from grader.courses.models import Enrollment


def assignments(viewer: Enrollment) -> QuerySet[Assignment]:
    every = viewer.course.assignments.all()
    if viewer.is_staff:
        return every
    return every.filter(Q(opens_at=None) | Q(opens_at__lte=timezone.now()), is_published=True)


def questions(viewer: Enrollment, **people_filter: object) -> QuerySet[AssignedQuestion]:
    """`people_filter` picks the assignments to look in, since each costs a student a few queries."""
    every = AssignedQuestion.objects.select_related("assignment__course", "template", "pool")
    if viewer.is_staff:
        return every.filter(assignment__course=viewer.course)
    now = timezone.now()
    shown = [
        question.pk
        for assignment in assignments(viewer).filter(**people_filter)
        if terms_for(assignment, viewer).shows_questions(now)
        for question in questions_for(assignment, viewer)
    ]
    return every.filter(pk__in=shown)


def variants(viewer: Enrollment, **people_filter: object) -> QuerySet[Variant]:
    """A student's variant may be drawn long before they may see it, so owning it is not enough."""
    every = Variant.objects.select_related("question__assignment__course", "question__template", "enrollment")
    if viewer.is_staff:
        return every.filter(enrollment__course=viewer.course)
    return every.filter(enrollment=viewer, question__in=questions(viewer, **people_filter).values("pk"))
