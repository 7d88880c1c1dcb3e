"""Keeping count of failures. The database may be what failed, and the log has them anyway."""

import sys
from contextlib import suppress
from typing import Any

from celery.signals import task_failure
from django.core.signals import got_request_exception
from django.db import Error as DatabaseError
from django.db import InterfaceError, OperationalError
from django.dispatch import receiver
from django.http import HttpRequest

from grader.operations.logs import route_of
from grader.operations.models import TaskFailure


@task_failure.connect
def record_failed_task(sender: Any, exception: BaseException, **_: object) -> None:
    _record(sender.name, exception)


@receiver(got_request_exception)
def record_failed_request(request: HttpRequest | None, **_: object) -> None:
    error = sys.exception()
    # Asking a database that is away or locked would only hold the thread for as long again.
    if request and request.resolver_match and not isinstance(error, OperationalError | InterfaceError):
        _record(route_of(request), error)


def _record(place: str, error: BaseException | None) -> None:
    with suppress(DatabaseError):
        TaskFailure.objects.create(task=place[:200], error=type(error).__name__)
