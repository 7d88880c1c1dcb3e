"""Starting a session."""

from django.conf import settings
from django.contrib import auth
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.http import url_has_allowed_host_and_scheme

from grader.accounts.lockouts import remember_browser
from grader.accounts.models import User

BACKEND = settings.AUTHENTICATION_BACKENDS[-1]


def start(request: HttpRequest, user: User, destination: str) -> HttpResponse:
    """Sign in someone who has just shown that the account is theirs."""
    # Nothing is kept from before: that session may have been confined to one course.
    request.session.flush()
    auth.login(request, user, BACKEND)
    response = redirect(destination if is_on_this_site(destination) else "/")
    remember_browser(response, user)
    return response


def is_on_this_site(path: str) -> bool:
    return path.startswith("/") and url_has_allowed_host_and_scheme(path, allowed_hosts=None)


def user_of(request: HttpRequest) -> User:
    """The account behind a request that has passed a rule other than `public`."""
    assert isinstance(request.user, User)
    return request.user
