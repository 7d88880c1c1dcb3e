"""What happens to every request before it reaches a view."""

import logging
import time
from collections.abc import Callable
from contextlib import suppress
from ipaddress import ip_address

from django.conf import settings
from django.core.exceptions import MiddlewareNotUsed
from django.http import HttpRequest, HttpResponse
from django.urls import Resolver404, resolve

from grader.api import errors
from grader.operations.logs import route_of

Handler = Callable[[HttpRequest], HttpResponse]
logger = logging.getLogger("grader.access")


def behind_proxy(get_response: Handler) -> Handler:
    """Take the client's address from our own proxies, and not from what the client put before theirs."""
    if not settings.PROXY_COUNT:
        raise MiddlewareNotUsed

    def handle(request: HttpRequest) -> HttpResponse:
        hops = request.META.get("HTTP_X_FORWARDED_FOR", "").split(",")
        with suppress(IndexError, ValueError):
            request.META["REMOTE_ADDR"] = str(ip_address(hops[-settings.PROXY_COUNT].strip()))
        return get_response(request)

    return handle


def access_log(get_response: Handler) -> Handler:
    def handle(request: HttpRequest) -> HttpResponse:
        started = time.perf_counter()
        response = get_response(request)
        elapsed = 1000 * (time.perf_counter() - started)
        logger.info("%s %s %d %.0f ms", request.method, route_of(request), response.status_code, elapsed)
        return response

    return handle


def request_limits(get_response: Handler) -> Handler:
    """Django's own limit leaves out uploads, and PostgreSQL cannot look up text with a NUL in it."""

    def handle(request: HttpRequest) -> HttpResponse:
        length = str(request.META.get("CONTENT_LENGTH") or "0")
        if not length.isdecimal() or len(length) > 20:
            return _refusal(request, 400, "The request's length is not a number.")
        if int(length) > settings.MAX_BODY_BYTES and int(length) > (limit := _limit_for(request)):
            return _refusal(request, 413, f"That is too large. The limit is {limit >> 20} MB.")
        if "\0" in request.path or "%00" in request.META.get("QUERY_STRING", ""):
            return _refusal(request, 400, "An address cannot hold a NUL character.")
        return get_response(request)

    return handle


def _limit_for(request: HttpRequest) -> int:
    with suppress(Resolver404):
        view = resolve(request.path_info).func
        if hasattr(getattr(view, "cls", view), "takes_uploads"):
            return settings.MAX_UPLOAD_BYTES
    return settings.MAX_BODY_BYTES


def _refusal(request: HttpRequest, status: int, reason: str) -> HttpResponse:
    if request.path.startswith("/api/"):
        return errors.refusal(status, reason)
    return HttpResponse(reason, status=status, content_type="text/plain; charset=utf-8")
