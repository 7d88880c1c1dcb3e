"""Who may open a page. Every view states its rule with one of these decorators."""

from collections.abc import Callable
from typing import Any

from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404
from django.utils import timezone

from grader.accounts.sessions import user_of
from grader.core.access import ONLY_ENROLLMENT, View, guard, is_confined
from grader.courses.backend import place_of
from grader.courses.models import ARCHIVED, Enrollment, EnrollmentQuerySet, Role
from grader.courses.services.audit import acting_as


def reachable_enrollments(request: HttpRequest) -> EnrollmentQuerySet:
    own = Enrollment.objects.filter(user=user_of(request)).select_related("course", "user")
    if is_confined(request):
        return own.filter(pk=request.session[ONLY_ENROLLMENT], role=Role.STUDENT, is_active=True)
    return own.admitted()


def _viewer(request: HttpRequest, slug: str) -> Enrollment:
    if is_confined(request):
        return get_object_or_404(reachable_enrollments(request), course__slug=slug)
    viewer = place_of(user_of(request), slug)
    if viewer is None:
        raise Http404
    viewer.user = user_of(request)
    return viewer


def works_when_archived(view: View) -> View:
    """For a post that changes nothing of the course's record. It goes beneath the role's decorator."""
    view.works_when_archived = True  # type: ignore[attr-defined]
    return view


def _may_change(request: HttpRequest, view: View) -> bool:
    return request.method not in ("GET", "HEAD") and not hasattr(view, "works_when_archived")


def _course_rule(name: str, roles: set[Role], audience: str) -> Callable[[View], View]:
    def decorate(view: View) -> View:
        def checked(request: HttpRequest, course: str, **kwargs: Any) -> HttpResponseBase:
            viewer = _viewer(request, course)
            if viewer.role not in roles:
                raise PermissionDenied(f"This page is for the course's {audience}.")
            request.viewer = viewer  # type: ignore[attr-defined]
            if viewer.course.is_archived and _may_change(request, view):
                raise PermissionDenied(ARCHIVED)
            with timezone.override(viewer.course.zone), acting_as(viewer.user):
                response = view(request, viewer, **kwargs)
                return response.render() if hasattr(response, "render") else response

        return guard(name, view, checked)

    return decorate


member = _course_rule("member", set(Role), "members")
student = _course_rule("student", {Role.STUDENT}, "students")
staff = _course_rule("staff", {Role.INSTRUCTOR, Role.ASSISTANT}, "instructors and assistants")
instructor = _course_rule("instructor", {Role.INSTRUCTOR}, "instructors")
