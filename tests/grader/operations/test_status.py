from datetime import timedelta

import pytest
from django.core.management import CommandError, call_command
from django.db import OperationalError
from django.utils import timezone
from prometheus_client.parser import text_string_to_metric_families

from grader.assignments.models import Submission
from grader.assignments.services.variants import variant_for
from grader.core.models import Email
from grader.core.queue import app, enqueue
from grader.courses.services.notices import notify
from grader.operations import tasks
from grader.operations.health import queue_depths
from grader.operations.models import Heartbeat, TaskFailure
from grader.operations.threads import sweeps
from questions.sheet import Sheet
from tests.conftest import wait_until
from tests.grader.assignments.factories import hours, make_assignment, make_question, make_submission


@app.task
def broken_task():
    raise KeyError("an answer")


@pytest.fixture
def question(course):
    return make_question(make_assignment(course))


def test_readiness_follows_the_database_and_health_does_not(client, db, monkeypatch):
    assert client.get("/readyz").json() == {"database": True, "queue": True}

    def refuse():
        raise OperationalError

    monkeypatch.setattr(Heartbeat.objects, "exists", refuse)
    assert client.get("/readyz").status_code == 503
    assert client.get("/healthz").status_code == 200


def test_the_page_gives_the_backlog(administrator_client, question, student, classmate):
    make_submission(question, student, marked=False, received_at=hours(-2))
    make_submission(question, classmate, marked=False)
    waiting = queue_depths()["marking"]
    tasks.wake.apply_async(queue="marking")

    page = administrator_client.get("/status/")
    assert page.context["queues"][0].depth == waiting + 1
    assert "<dt>Unmarked submissions</dt><dd>2</dd>" in page.text
    assert "<dt>Oldest unmarked</dt><dd>2\xa0hours</dd>" in page.text
    assert "Silent" in page.text


@pytest.mark.faults
def test_a_crash_is_set_aside_blocks_nothing_and_can_be_retried(
    worker, administrator_client, question, student, classmate, monkeypatch
):
    def status_of(submission):
        return (
            Submission.objects.exclude(status="pending")
            .filter(pk=submission.pk)
            .values_list("status")
            .first()
        )

    variant_for(question, student)
    with monkeypatch.context() as patch:
        patch.setattr(Sheet, "mark", lambda *_, **__: 1 / 0)
        crashed = make_submission(question, student, marked=False)
        assert wait_until(lambda: status_of(crashed)) == ("set-aside",)
    later = make_submission(question, classmate, marked=False)
    assert wait_until(lambda: status_of(later)) == ("marked",)
    assert "ZeroDivisionError" in administrator_client.get("/status/").text

    administrator_client.post("/status/retry/")
    assert wait_until(lambda: status_of(crashed)) == ("marked",)


def test_a_failed_task_is_listed_without_its_text(worker, administrator_client):
    enqueue(broken_task)
    wait_until(TaskFailure.objects.exists)
    page = administrator_client.get("/status/").text
    assert "broken_task" in page
    assert "KeyError" in page
    assert "an answer" not in page

    TaskFailure.objects.update(failed_at=hours(-24 * 8))
    tasks.tidy()
    assert not TaskFailure.objects.exists()


def test_the_sweeps_start_at_once_and_give_each_queue_a_heartbeat(worker):
    with sweeps():
        wait_until(lambda: Heartbeat.objects.count() == 2)
    call_command("heartbeat", "background")
    Heartbeat.objects.update(seen_at=timezone.now() - timedelta(minutes=3))
    with pytest.raises(CommandError, match="Check its worker"):
        call_command("heartbeat", "background")


def test_metrics_need_the_token_or_an_administrator(
    client, instructor_client, administrator_client, settings
):
    assert client.get("/metrics", headers={"Authorization": "Bearer "}).status_code == 401
    settings.METRICS_TOKEN = "a-long-random-token-for-scraping"
    assert client.get("/metrics", headers={"Authorization": "Bearer guess"}).status_code == 401
    assert instructor_client.get("/metrics").status_code == 401
    assert (
        client.get("/metrics", headers={"Authorization": f"Bearer {settings.METRICS_TOKEN}"}).status_code
        == 200
    )
    assert administrator_client.get("/metrics").status_code == 200


def test_metrics_give_the_backlog_the_waits_and_the_errors(
    administrator_client, question, student, classmate, settings, monkeypatch
):
    settings.EMAIL_IS_CONFIGURED = True
    make_submission(question, student, marked=False, received_at=hours(-2))
    make_submission(question, classmate, received_at=hours(-1))
    notify(student, "News", "Text")
    Email.objects.update(created_at=hours(-3))
    administrator_client.raise_request_exception = False
    monkeypatch.setattr("grader.operations.views.status.queue_states", lambda: 1 / 0)
    assert administrator_client.get("/status/").status_code == 500

    figures = {}
    for family in text_string_to_metric_families(administrator_client.get("/metrics").text):
        figures |= {(sample.name, *sample.labels.values()): sample.value for sample in family.samples}
    assert figures["coset_queue_depth", "marking"] == queue_depths()["marking"]
    assert (figures["coset_errors", "request"], figures["coset_errors", "task"]) == (1, 0)
    waits = [
        ("coset_time_to_mark_seconds", "0.95"),
        ("coset_unmarked_age_seconds",),
        ("coset_outbox_age_seconds", "mail"),
    ]
    assert [round(figures[name] / 3600) for name in waits] == [1, 2, 3]
