"""Who may open a page. Every view states its rule with one of these decorators."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404
from django.utils import timezone

from grader.accounts.models import User
from grader.courses.models import Enrollment, EnrollmentQuerySet, Role

View = Callable[..., HttpResponseBase]

# The session key under which a sign-in link records the only enrollment that it opens.
ONLY_ENROLLMENT = "only_enrollment"


def user_of(request: HttpRequest) -> User:
    """The account behind a request that has passed a rule other than `public`."""
    assert isinstance(request.user, User)
    return request.user


def is_confined(request: HttpRequest) -> bool:
    return ONLY_ENROLLMENT in request.session


def reachable_enrollments(request: HttpRequest) -> EnrollmentQuerySet:
    own = Enrollment.objects.filter(user=user_of(request)).select_related("course", "user")
    if is_confined(request):
        return own.filter(pk=request.session[ONLY_ENROLLMENT], role=Role.STUDENT, is_active=True)
    return own.admitted()


def public(view: View) -> View:
    view.access_rule = "public"  # type: ignore[attr-defined]
    return view


def signed_in(view: View) -> View:
    def checked(request: HttpRequest, **kwargs: Any) -> HttpResponseBase:
        if is_confined(request):
            raise PermissionDenied("The link that signed you in opens one course, and nothing else.")
        return view(request, **kwargs)

    return _guarded("signed_in", view, checked)


def administrator(view: View) -> View:
    def checked(request: HttpRequest, **kwargs: Any) -> HttpResponseBase:
        if not user_of(request).is_superuser or is_confined(request):
            raise PermissionDenied("This page is for the site's administrators.")
        return view(request, **kwargs)

    return _guarded("administrator", view, checked)


def _viewer(request: HttpRequest, slug: str) -> Enrollment:
    if is_confined(request):
        return get_object_or_404(reachable_enrollments(request), course__slug=slug)
    viewer = user_of(request).places.get(slug)
    if viewer is None:
        raise Http404
    viewer.user = user_of(request)
    return viewer


def _course_rule(name: str, roles: set[Role], audience: str) -> Callable[[View], View]:
    def decorate(view: View) -> View:
        def checked(request: HttpRequest, course: str, **kwargs: Any) -> HttpResponseBase:
            viewer = _viewer(request, course)
            if viewer.role not in roles:
                raise PermissionDenied(f"This page is for the course's {audience}.")
            request.viewer = viewer  # type: ignore[attr-defined]
            with timezone.override(viewer.course.zone):
                response = view(request, viewer, **kwargs)
                return response.render() if hasattr(response, "render") else response

        return _guarded(name, view, checked)

    return decorate


member = _course_rule("member", set(Role), "members")
student = _course_rule("student", {Role.STUDENT}, "students")
staff = _course_rule("staff", {Role.INSTRUCTOR, Role.ASSISTANT}, "instructors and assistants")
instructor = _course_rule("instructor", {Role.INSTRUCTOR}, "instructors")


def _guarded(rule: str, view: View, checked: View) -> View:
    @wraps(view)
    def guarded(request: HttpRequest, **kwargs: Any) -> HttpResponseBase:
        if not request.user.is_authenticated:
            return _ask_to_sign_in(request)
        response = checked(request, **kwargs)
        # On a shared computer, Back must not show the last person's marks.
        response.headers.setdefault("Cache-Control", "private, no-store")
        return response

    guarded.access_rule = rule  # type: ignore[attr-defined]
    return guarded


def _ask_to_sign_in(request: HttpRequest) -> HttpResponseBase:
    if getattr(request, "htmx", None):
        # htmx would follow a redirect, and put the sign-in page in place of what is being typed.
        return HttpResponse("Sign in again to carry on.", status=401)
    return redirect_to_login(request.get_full_path())
