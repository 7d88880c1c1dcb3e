import json
import socket
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from django.db import transaction

from grader.api import tasks
from grader.api.models import Delivery
from grader.api.webhooks import sender
from grader.courses.models import Role
from grader.courses.services import enrollments
from tests.conftest import wait_until
from tests.grader.api.factories import Api, documented_scripts
from tests.grader.assignments.conftest import HALF, RIGHT, change
from tests.grader.assignments.factories import hours, make_submission
from tests.grader.factories import enrol


class Receiver(BaseHTTPRequestHandler):
    def do_POST(self):
        self.server.received.append((self.headers, self.rfile.read(int(self.headers["Content-Length"]))))
        if self.server.status:
            self.send_response(self.server.status)
            self.end_headers()

    def log_message(self, *_):
        pass


@pytest.fixture
def receiver(settings):
    with HTTPServer(("127.0.0.1", 0), Receiver) as server:
        server.received, server.status = [], 200
        server.url = f"http://127.0.0.1:{server.server_port}/grades"
        settings.OUTBOUND_ALLOWED_HOSTS = [f"127.0.0.1:{server.server_port}"]
        threading.Thread(target=server.serve_forever, args=[0.01]).start()
        yield server
        server.shutdown()


@pytest.fixture
def webhook(teaching, receiver):
    return teaching.post("webhooks/", {"url": receiver.url}, 201)


def test_a_worker_posts_a_changed_grade_that_the_documented_check_accepts(
    worker, teaching, receiver, webhook, student, question
):
    make_submission(question, student, HALF, marked=False)
    wait_until(lambda: Delivery.objects.filter(state="sent").exists())
    [(headers, body)] = receiver.received
    documented = {}
    exec(documented_scripts()[1], documented)
    assert documented["is_from_coset"](webhook["secret"], headers, body)
    assert not documented["is_from_coset"](webhook["secret"], headers, body + b" ")
    event, [grade] = json.loads(body), teaching.all("grades/")
    assert event["grade"] | {"changed_at": grade["changed_at"]} == grade
    assert (event["type"], grade["points"]) == ("grade.changed", 5)
    assert "secret" not in teaching.get(f"webhooks/{webhook['id']}/")


def test_a_failure_backs_off_is_logged_and_can_be_sent_again(teaching, receiver, webhook, student, question):
    make_submission(question, student, HALF)
    receiver.status, pauses = 503, []
    for _ in range(sender.MOST_FAILURES):
        Delivery.objects.update(due_at=hours(0))
        sender.send_due(webhook["id"])
        if due_at := Delivery.objects.get().due_at:
            pauses.append((due_at - hours(0)).total_seconds())
    assert pauses == pytest.approx([min(30 * 2**n, 21_600) for n in range(19)], abs=10)
    [given_up] = teaching.all("deliveries/?state=failed")
    assert [attempt["status"] for attempt in given_up["attempts"]] == [503] * 20

    receiver.status = 204
    teaching.post(f"deliveries/{given_up['id']}/resend/", status=202)
    for _ in range(2):
        sender.send_due(webhook["id"])
    assert (Delivery.objects.get().state, len(receiver.received)) == ("sent", 21)
    assert {headers["webhook-id"] for headers, _ in receiver.received} == {given_up["event_id"]}


def test_a_receiver_that_hangs_up_is_rested_and_the_sweep_returns_to_it(
    worker, receiver, webhook, course, student, question
):
    course.webhooks.update(is_paused=True)
    for answers in (HALF, RIGHT):
        make_submission(question, student, answers, marked=False)
        wait_until(lambda: not student.variants.filter(submissions__status="pending").exists())
    receiver.status = None
    course.webhooks.update(is_paused=False)
    tasks.sweep()
    wait_until(
        lambda: (
            Delivery.objects.filter(failures=1).exists()
            and course.webhooks.get().busy_until < hours(31 / 3600)
        )
    )
    assert len(receiver.received) == 1

    receiver.status = 200
    Delivery.objects.update(due_at=hours(0))
    course.webhooks.update(busy_until=hours(0))
    tasks.sweep()
    wait_until(lambda: Delivery.objects.filter(state="sent").count() == 2)


def test_a_change_that_is_rolled_back_is_not_announced(webhook, student, question):
    with transaction.atomic():
        make_submission(question, student, HALF)
        assert Delivery.objects.exists()
        transaction.set_rollback(True)
    assert not Delivery.objects.exists()


def test_a_host_must_be_allowed_when_it_is_added_and_when_it_is_called(
    teaching, receiver, webhook, student, question, settings
):
    settings.OUTBOUND_ALLOWED_HOSTS = []
    for url in (receiver.url, receiver.url.replace("http", "https")):
        assert teaching.faults("webhooks/", {"url": url}) == {"url"}
    make_submission(question, student, HALF)
    sender.send_due(webhook["id"])
    assert not receiver.received and "https" in Delivery.objects.get().attempts[0]["detail"]


def test_a_departed_instructors_webhook_waits_for_a_colleague(
    receiver, webhook, course, instructor, student, question
):
    colleague = Api(enrol(course, Role.INSTRUCTOR))
    enrollments.drop(instructor)
    make_submission(question, student, HALF)
    sender.send_due(webhook["id"])
    assert not receiver.received
    colleague.patch(f"webhooks/{webhook['id']}/", {"is_paused": False})
    sender.send_due(webhook["id"])
    assert len(receiver.received) == 1


def test_the_page_adds_pauses_resends_and_deletes(instructor_client, receiver, course, student, question):
    page = "/courses/coding/api/webhooks/"
    added = instructor_client.post(page, {"url": receiver.url})
    webhook = course.webhooks.get()
    assert webhook.secret in added.text and webhook.secret not in instructor_client.get(page).text
    make_submission(question, student, HALF)
    for button in ("resend", "resend-failed"):
        Delivery.objects.update(state="failed", due_at=None)
        assert (
            "Student 01"
            in instructor_client.post(page, {button: Delivery.objects.get().pk}, follow=True).text
        )
        assert Delivery.objects.get().due_at
    instructor_client.post(page, {"pause": webhook.pk})
    assert course.webhooks.get().is_paused
    instructor_client.post(page, {"delete": webhook.pk})
    assert not course.webhooks.exists()


def test_an_endpoint_that_hangs_delays_no_other(worker, teaching, receiver, student, question, settings):
    with socket.create_server(("127.0.0.1", 0)) as silent:
        host = f"127.0.0.1:{silent.getsockname()[1]}"
        settings.OUTBOUND_ALLOWED_HOSTS = [*settings.OUTBOUND_ALLOWED_HOSTS, host]
        hanging = teaching.post("webhooks/", {"url": f"http://{host}/"}, 201)["id"]
        teaching.post("webhooks/", {"url": receiver.url}, 201)
        make_submission(question, student, HALF, marked=False)
        wait_until(lambda: Delivery.objects.filter(state="sent").exists())
        assert Delivery.objects.get(webhook=hanging).attempts == [], "It has not timed out yet."
    wait_until(lambda: Delivery.objects.get(webhook=hanging).attempts)


@pytest.mark.parametrize("release", ["the clock", "a new policy"])
def test_the_release_of_a_hidden_grade_is_announced_once(
    teaching, receiver, assignment, question, student, classmate, release, time_machine
):
    def events():
        tasks.announce_releases()
        payloads = [each["payload"] for each in teaching.all("deliveries/")]
        return sorted(
            (each["type"], each["grade"]["enrollment"], each["grade"]["is_released"]) for each in payloads
        )

    change(assignment, feedback="none", full_feedback="closed", due_at=hours(0.2))
    make_submission(question, classmate, HALF)
    teaching.post("webhooks/", {"url": receiver.url}, 201)
    make_submission(question, student, HALF)
    assert events() == [("grade.changed", student.pk, False)]
    if release == "the clock":
        time_machine.move_to(hours(0.21))
    else:
        teaching.patch(f"assignments/{assignment.pk}/", {"feedback": "steps"})
    assert events()[1:] == [("grade.released", student.pk, True), ("grade.released", classmate.pk, True)]
    teaching.patch(f"assignments/{assignment.pk}/", {"title": "Renamed"})
    assert len(events()) == 3
