from django import template
from django.db.models import QuerySet

from grader.assignments.models import Variant
from grader.core.compiled import compiled, first
from grader.review.models import Query

register = template.Library()


@register.filter
def has_reply(variant: Variant) -> bool:
    """Whether staff have answered the newest query about its mark."""
    return bool(first(_replies(variant.pk)))


@compiled
def _replies(variant: int) -> QuerySet[Query, str]:
    return Query.objects.filter(variant=variant).reverse().values_list("reply", flat=True)
