import logging

import pytest
from django.db import OperationalError
from django.http import HttpResponse
from django.urls import path

from grader.core.queue import app
from grader.operations.logs import DiscreetFormatter

SECRET = "-".join(["private", "words"])


def crash(request, token):
    try:
        int(token)
    except ValueError as error:
        raise KeyError(request.GET["answer"]) from error


urlpatterns = [path("crash/<token>/", crash), path("link/<token>/", lambda request, token: HttpResponse())]


@app.task
def failing_task():
    raise ValueError(SECRET)


@pytest.fixture
def log(caplog, settings, db):
    settings.ROOT_URLCONF = __name__
    caplog.set_level(logging.INFO, "grader")
    return lambda: "\n".join(map(DiscreetFormatter().format, caplog.records))


def test_a_request_is_logged_by_its_route(client, log):
    client.get(f"/link/{SECRET}/?answer={SECRET}")
    assert "GET /link/<token>/ 200" in log()
    assert SECRET not in log()


def test_a_mistyped_link_or_a_refused_post_is_not_quoted(client, log):
    client.handler.enforce_csrf_checks = True
    assert client.post(f"/link/{SECRET}/").status_code == 403
    assert client.get(f"/lnk/{SECRET}/").status_code == 404
    assert "GET (no route) 404" in log()
    assert SECRET not in log()


def test_a_crash_says_where_and_not_with_what(client, log):
    client.raise_request_exception = False
    client.get(f"/crash/{SECRET}/?answer={SECRET}")
    assert all(part in log() for part in ["GET /crash/<token>/ 500", "ValueError", "KeyError", "in crash"])
    assert SECRET not in log()


def test_a_failed_task_is_not_quoted(log):
    failing_task.apply()
    assert "failing_task" in log()
    assert "ValueError" in log()
    assert SECRET not in log()


def test_an_error_of_the_machinery_keeps_its_text(log):
    logging.getLogger("grader").error("Failed", exc_info=OperationalError("connection refused"))
    assert "OperationalError: connection refused" in log()
