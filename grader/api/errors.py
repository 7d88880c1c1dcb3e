"""The one shape of an error."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from typing import Any

from django.core import exceptions as django
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.views import defaults
from rest_framework import exceptions
from rest_framework.response import Response

from questions.sheet import ProblemError

CODES = {
    400: "invalid",
    401: "unauthenticated",
    403: "forbidden",
    404: "not-found",
    405: "method-not-allowed",
    406: "not-acceptable",
    409: "conflict",
    413: "too-large",
    415: "unsupported-media-type",
    429: "throttled",
    500: "server-error",
}
_NO_FIELD = ("non_field_errors", django.NON_FIELD_ERRORS)


def body(
    status: int, message: str, fields: dict[str, list[str]] | None = None, code: str = ""
) -> dict[str, Any]:
    return {"error": {"code": code or CODES[status], "message": message, "fields": fields or {}}}


def refusal(status: int, message: str) -> JsonResponse:
    """For what is refused before it reaches a resource."""
    return JsonResponse(body(status, message), status=status)


def server_error(request: HttpRequest) -> HttpResponse:
    if request.path.startswith("/api/"):
        return refusal(500, "Something went wrong on our side. Send the request again in a moment.")
    return defaults.server_error(request)


def handle(error: Exception, context: Any) -> Response | None:
    if isinstance(error, django.ValidationError):
        if (code := getattr(error, "code", "")) in ("closed", "conflict"):
            return Response(body(409, error.messages[0], code=code), 409)
        return _invalid(_detail(error))
    if isinstance(error, ProblemError):
        return _invalid(str(error))
    if isinstance(error, exceptions.ValidationError):
        return _invalid(error.detail)
    if isinstance(error, Http404):
        return Response(body(404, "There is no such thing within this token's reach."), 404)
    if isinstance(error, django.RequestDataTooBig):
        return Response(body(413, "The body is too large."), 413)
    if isinstance(error, django.PermissionDenied):
        return Response(body(403, str(error)), 403)
    if not isinstance(error, exceptions.APIException):
        return None
    response = Response(body(error.status_code, str(error.detail)), error.status_code)
    if challenge := getattr(error, "auth_header", None):
        response["WWW-Authenticate"] = challenge
    if wait := getattr(error, "wait", None):
        response["Retry-After"] = str(wait)
    return response


@contextmanager
def within(*path: str | int) -> Iterator[None]:
    """Report a state function's refusal under this part of the request."""
    try:
        yield
    except django.ValidationError as error:
        raise exceptions.ValidationError({".".join(map(str, path)): _detail(error)}) from None


@contextmanager
def within_map(field: str, keys: Collection[str]) -> Iterator[None]:
    """Report a refusal that names one of these keys under the field that holds them."""
    try:
        yield
    except django.ValidationError as error:
        if not hasattr(error, "error_dict"):
            raise
        by_path = {}
        for name, messages in error.message_dict.items():
            by_path[f"{field}.{name}" if name in keys else name] = messages
        raise exceptions.ValidationError(by_path) from None


def _detail(error: django.ValidationError) -> Any:
    return error.message_dict if hasattr(error, "error_dict") else error.messages


def _invalid(detail: Any) -> Response:
    fields: dict[str, list[str]] = {}
    sentences = []
    for name, message in _flattened(detail, ()):
        sentences.append(f"{name}: {message}" if name else message)
        if name:
            fields.setdefault(name, []).append(message)
    return Response(body(400, " ".join(sentences[:5]), fields), 400)


def _flattened(detail: Any, path: tuple[str, ...]) -> Iterator[tuple[str, str]]:
    if isinstance(detail, dict):
        for key, inner in detail.items():
            yield from _flattened(inner, path if key in _NO_FIELD else (*path, str(key)))
    elif isinstance(detail, list):
        for index, inner in enumerate(detail):
            yield from _flattened(inner, path if isinstance(inner, str) else (*path, str(index)))
    else:
        yield ".".join(path), str(detail)
