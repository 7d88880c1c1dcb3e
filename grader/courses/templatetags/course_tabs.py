from functools import lru_cache

from django import template
from django.conf import settings
from django.http import HttpRequest
from django.urls import reverse

from grader.core.templatetags.pages import Tab, tabs_at
from grader.courses.models import Enrollment

register = template.Library()


@register.simple_tag
def course_tabs(request: HttpRequest, viewer: Enrollment) -> list[Tab]:
    return tabs_at(request, _addresses(viewer.course.slug, viewer.role))


@lru_cache(maxsize=1000)
def _addresses(slug: str, role: str) -> dict[str, str]:
    addresses = {}
    for label, route, roles in settings.COURSE_TABS:
        if role in roles:
            addresses[label] = reverse(route, args=[slug])
    return addresses
