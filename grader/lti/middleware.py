"""Running inside a platform's frame.

Browsers keep our ordinary cookies out of another site's frame. So a launch in a frame starts a second set,
partitioned by the site around it. They have names of their own, so they never collide with the first set,
and the rest of Coset sees them under the ordinary names.
"""

from collections.abc import Callable, Iterable
from http.cookies import SimpleCookie

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.urls import reverse

from grader.lti.models import Platform

Handler = Callable[[HttpRequest], HttpResponse]

OWN = "lti_"  # Cookies with this prefix belong to neither set.
FRAMED = f"{OWN}framed_"
MARKER = f"{OWN}framed"


def may_be_framed(request: HttpRequest) -> bool:
    return request.headers.get("Sec-Fetch-Dest") in (None, "iframe", "frame")


def set_partitioned(response: HttpResponse, name: str, max_age: int) -> None:
    """Set a cookie that comes with requests from other sites. An age of 0 deletes it."""
    response.set_cookie(name, "1", max_age=max_age, httponly=True)
    _partition(response, name)


def allow(response: HttpResponse, directive: str, origins: Iterable[str]) -> HttpResponse:
    """Replace one directive of this response's content security policy."""
    replacements = {directive: sorted(set(origins)) or ["'none'"], **getattr(response, "_csp_replace", {})}
    response._csp_replace = replacements  # type: ignore[attr-defined]
    if directive == "frame-ancestors":
        response.xframe_options_exempt = True
    return response


def framing(get_response: Handler) -> Handler:
    def handle(request: HttpRequest) -> HttpResponse:
        is_entry = "/lti/" in request.path and request.path in map(reverse, ("lti:login", "lti:launch"))
        is_framed = MARKER in request.COOKIES or (is_entry and may_be_framed(request))
        if not is_framed:
            return get_response(request)
        request.COOKIES = _framed_set(request.COOKIES)
        response = get_response(request)
        _move_cookies(response)
        if may_be_framed(request):
            platforms = Platform.objects.filter(is_active=True).only("issuer", "origins")
            allow(response, "frame-ancestors", (origin for one in platforms for origin in one.frame_origins))
        return response

    return handle


def _framed_set(cookies: dict[str, str]) -> dict[str, str]:
    framed = {name.removeprefix(FRAMED): value for name, value in cookies.items() if name.startswith(OWN)}
    # A platform in our own domain lets the ordinary CSRF cookie in, and it is the one that scripts then read.
    return framed | {name: value for name, value in cookies.items() if name == settings.CSRF_COOKIE_NAME}


def _move_cookies(response: HttpResponse) -> None:
    cookies, response.cookies = response.cookies, SimpleCookie()
    for name, cookie in cookies.items():
        moved = name if name.startswith(OWN) else FRAMED + name
        cookie.set(moved, cookie.value, cookie.coded_value)
        response.cookies[moved] = cookie
        _partition(response, moved)
    if FRAMED + settings.SESSION_COOKIE_NAME in response.cookies:
        set_partitioned(response, MARKER, settings.SESSION_COOKIE_AGE)


def _partition(response: HttpResponse, name: str) -> None:
    # Python's cookies learn of Partitioned only in 3.14, so it rides on the attribute before it.
    response.cookies[name].update({"secure": "True", "samesite": "None; Partitioned"})
