from datetime import timedelta

from django import template
from django.db.models import QuerySet
from django.utils import timezone

from grader.assignments.models import Variant
from grader.core.compiled import compiled, first
from grader.courses.models import Enrollment
from grader.review.models import Query

register = template.Library()

RECENT = timedelta(days=14)


@register.filter
def has_reply(variant: Variant) -> bool:
    """Whether staff have answered the newest query about its mark."""
    return bool(first(_replies(variant.pk)))


@register.simple_tag
def replies_for(student: Enrollment) -> list[Query]:
    """Their queries that were answered lately, newest first."""
    since = timezone.now() - RECENT
    answered = _answered(student.pk)
    return [
        query
        for query in answered
        if query.replied_at and query.replied_at > since and query.variant.question.assignment.is_published
    ]


@compiled
def _answered(enrollment: int) -> QuerySet[Query]:
    theirs = Query.objects.filter(variant__enrollment=enrollment, replied_at__isnull=False)
    context = ["variant__question__assignment", "variant__question__template"]
    return theirs.select_related(*context).order_by("-replied_at")


@compiled
def _replies(variant: int) -> QuerySet[Query, str]:
    return Query.objects.filter(variant=variant).reverse().values_list("reply", flat=True)
