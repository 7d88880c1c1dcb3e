"""Starting a session, and telling a person's own browser from one that guesses their password."""

from datetime import timedelta
from typing import Any

from django.conf import settings
from django.contrib import auth
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from grader.accounts.models import User, normal_email

KNOWN_BROWSER = "known_browser"
BACKEND = settings.AUTHENTICATION_BACKENDS[-1]


def start(request: HttpRequest, user: User, destination: str) -> HttpResponse:
    """Sign in someone who has just given or chosen their password."""
    # Nothing is kept from before: that session may have been confined to one course.
    request.session.flush()
    auth.login(request, user, BACKEND)
    response = redirect(destination)
    response.set_signed_cookie(
        KNOWN_BROWSER,
        user.email or "",
        max_age=timedelta(days=365),
        secure=settings.SESSION_COOKIE_SECURE,
        httponly=True,
        samesite="Lax",
    )
    return response


def lockout_name(request: HttpRequest, credentials: dict[str, Any] | None) -> str:
    """What failures are counted under.

    A browser that has signed in to an account has a count of its own. Otherwise a student could lock out
    everyone who shares the hall's address, by typing their emails.
    """
    email = normal_email((credentials or request.POST).get("username")) or ""
    is_known = email and request.get_signed_cookie(KNOWN_BROWSER, default=None) == email
    return f"{email} (known browser)"[:255] if is_known else email[:255]


def user_of(request: HttpRequest) -> User:
    """The account behind a request that has passed a rule other than `public`."""
    assert isinstance(request.user, User)
    return request.user
