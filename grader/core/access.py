"""Who may open a page. Every view states its rule with one of these decorators, or with a course's."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase

from grader.core.arrivals import arrival_of
from grader.core.idempotency import once
from grader.core.resending import can_be_resent, resend_page

View = Callable[..., HttpResponseBase]


# The session key under which a sign-in link records the only enrollment that it opens.
ONLY_ENROLLMENT = "only_enrollment"


def is_confined(request: HttpRequest) -> bool:
    return ONLY_ENROLLMENT in request.session


def public(view: View) -> View:
    view.access_rule = "public"  # type: ignore[attr-defined]
    return view


def signed_in(view: View) -> View:
    def checked(request: HttpRequest, **kwargs: Any) -> HttpResponseBase:
        if is_confined(request):
            raise PermissionDenied("The link that signed you in opens one course, and nothing else.")
        return view(request, **kwargs)

    return guard("signed_in", view, checked)


def administrator(view: View) -> View:
    def checked(request: HttpRequest, **kwargs: Any) -> HttpResponseBase:
        if not request.user.is_superuser or is_confined(request):
            raise PermissionDenied("This page is for the site's administrators.")
        return view(request, **kwargs)

    return guard("administrator", view, checked)


def guard(rule: str, view: View, checked: View) -> View:
    @wraps(view)
    def guarded(request: HttpRequest, **kwargs: Any) -> HttpResponseBase:
        arrival_of(request)  # Before anything that may wait for the database.
        if not request.user.is_authenticated:
            return _ask_to_sign_in(request)
        response = once(request, lambda: checked(request, **kwargs))
        # On a shared computer, Back must not show the last person's marks.
        response.headers.setdefault("Cache-Control", "private, no-store")
        return response

    guarded.access_rule = rule  # type: ignore[attr-defined]
    return guarded


def _ask_to_sign_in(request: HttpRequest) -> HttpResponseBase:
    if getattr(request, "htmx", None):
        # htmx would follow a redirect, and put the sign-in page in place of what is being typed.
        return HttpResponse("Sign in again to carry on.", status=401)
    if can_be_resent(request):
        return resend_page(request)
    return redirect_to_login(request.get_full_path())
