"""Log lines that hold no answer, name or token."""

import copy
import logging
import re
import traceback
from typing import Any

from django.core.exceptions import ImproperlyConfigured
from django.db import InterfaceError, OperationalError
from django.http import HttpRequest

# These describe the machinery. Any other error may quote the value that caused it.
_QUOTABLE = (
    ConnectionError,
    TimeoutError,
    OperationalError,
    InterfaceError,
    ImproperlyConfigured,
)
_QUOTABLE_PACKAGES = ("redis", "kombu", "billiard")
# The web servers follow these words with the path.
_SERVER_COMPLAINT = re.compile(r".* while serving|Error handling request|Invalid request from ip=[^ ]*")


def route_of(request: HttpRequest) -> str:
    """The pattern that the request matched. The path itself may be a one-time link."""
    return f"/{request.resolver_match.route}" if request.resolver_match else "(no route)"


def describe(error: BaseException) -> str:
    kind = type(error)
    is_quotable = isinstance(error, _QUOTABLE) or kind.__module__.split(".")[0] in _QUOTABLE_PACKAGES
    return f"{kind.__name__}: {error}" if is_quotable else kind.__name__


class DiscreetFormatter(logging.Formatter):
    """Gives routes for paths, and says where an error happened without quoting its data."""

    def format(self, record: logging.LogRecord) -> str:
        record = copy.copy(record)
        record.exc_text = None
        request = getattr(record, "request", None)
        if record.name == "django.security.DisallowedHost":
            record.msg, record.args = "A request named a host other than that of COSET_SITE_URL.", None
            record.exc_info = None
        elif isinstance(request, HttpRequest):
            status = getattr(record, "status_code", "")
            record.msg, record.args = f"{request.method} {route_of(request)} {status}", None
        elif record.name == "django.server":
            record.msg, record.args = f"Request answered with {getattr(record, 'status_code', '')}", None
        elif complaint := _SERVER_COMPLAINT.match(record.getMessage()):
            record.msg, record.args = complaint[0], None
        elif isinstance(record.args, dict) and "exc" in record.args:  # How Celery reports a failed task.
            record.args = {**record.args, "exc": record.args["exc"].partition("(")[0]}
        return super().format(record)

    def formatException(self, ei: Any) -> str:
        error: BaseException | None = ei[1]
        chain: list[BaseException] = []
        while error is not None and error not in chain:
            chain.append(error)
            error = error.__cause__ or error.__context__
        return "\nIt led to:\n".join(
            "".join(["Traceback:\n", *traceback.format_tb(link.__traceback__), describe(link)])
            for link in reversed(chain)
        )
