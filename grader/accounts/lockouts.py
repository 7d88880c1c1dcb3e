"""Limits on guessing a password, which a neighbour on the same address cannot turn into a lock-out.

Each browser has a count of its own, which django-axes keeps. A script can pose as any number of browsers, so
past a total for the account at that address, those that have never signed in to it must take turns.
"""

import hashlib
import math
from datetime import timedelta
from typing import Any

from axes.models import AccessAttempt
from django.conf import settings
from django.db.models import Max, Sum
from django.http import HttpRequest, HttpResponse
from django.utils import timezone

from grader.accounts.models import User, normal_email

KNOWN_BROWSER = "known_browser"
MOST_FAILURES = 100
TURN = timedelta(seconds=10)


def lockout_name(request: HttpRequest, credentials: dict[str, Any] | None) -> str:
    """What failures are counted under."""
    email = normal_email((credentials or request.POST).get("username")) or ""
    if _is_known(request, email):
        return _prefix(email) + "known browser)"
    # Nobody can post the form without this cookie, or read a neighbour's.
    cookie = request.COOKIES.get(settings.CSRF_COOKIE_NAME, "")
    return _prefix(email) + f"browser {hashlib.sha256(cookie.encode()).hexdigest()[:16]})"


def seconds_to_wait(request: HttpRequest) -> int:
    """Before the posted password may be checked."""
    email = normal_email(request.POST.get("username")) or ""
    if not email or "\0" in email or _is_known(request, email):
        return 0
    now = timezone.now()
    failures = AccessAttempt.objects.filter(
        ip_address=request.META.get("REMOTE_ADDR"),
        username__startswith=_prefix(email),
        attempt_time__gt=now - settings.AXES_COOLOFF_TIME,
    ).aggregate(count=Sum("failures_since_start", default=0), last=Max("attempt_time"))
    if failures["count"] < MOST_FAILURES:
        return 0
    return max(math.ceil((failures["last"] + TURN - now).total_seconds()), 0)


def remember_browser(response: HttpResponse, user: User) -> None:
    response.set_signed_cookie(
        KNOWN_BROWSER,
        user.email or "",
        max_age=timedelta(days=365),
        secure=settings.SESSION_COOKIE_SECURE,
        httponly=True,
        samesite="Lax",
    )


def forget_failures(user: User) -> None:
    if user.email:
        AccessAttempt.objects.filter(username__startswith=_prefix(user.email)).delete()


def _is_known(request: HttpRequest, email: str) -> bool:
    return bool(email) and request.get_signed_cookie(KNOWN_BROWSER, default=None) == email


def _prefix(email: str) -> str:
    return f"{email[:220]} ("
