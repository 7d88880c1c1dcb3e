"""The outbox, against a real SMTP server on loopback."""

import asyncio
import socket
from datetime import timedelta
from email import message_from_bytes

import pytest
import time_machine
from aiosmtpd.controller import Controller
from django.utils import timezone

from grader.core.models import Email
from grader.core.tasks import send_emails
from grader.courses import tasks
from grader.courses.services import enrollments, notices
from tests.conftest import wait_until
from tests.grader.factories import enrol, make_user


class PostOffice:
    """It goes by the start of an address: `hang`, `gone` and `full` at RCPT, `spam` and `rude` later."""

    def __init__(self):
        self.asked, self.delivered, self.is_full = [], {}, True

    async def handle_RCPT(self, server, session, envelope, address, options):
        self.asked.append(address)
        while address.startswith("hang") and self.is_full:
            await asyncio.sleep(0.05)
        if address.startswith("gone"):
            return "550 No such <b>user</b>"
        if address.startswith("full") and self.is_full:
            return "452 Mailbox full"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        [address] = envelope.rcpt_tos
        if address.startswith("spam"):
            return "554 Not wanted"
        if address.startswith("rude"):
            server.transport.close()
        else:
            self.delivered.setdefault(address, []).append(message_from_bytes(envelope.content))
        return "250 OK"


@pytest.fixture
def port(settings):
    with socket.create_server(("127.0.0.1", 0)) as spare:
        settings.EMAIL_HOST, settings.EMAIL_PORT = spare.getsockname()
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.EMAIL_IS_CONFIGURED = True
    return settings.EMAIL_PORT


@pytest.fixture
def post_office(port):
    controller = Controller(PostOffice(), hostname="127.0.0.1", port=port, server_hostname="localhost")
    controller.start()
    yield controller.handler
    controller.stop()


def invite(client, course, *names):
    for name in names:
        enrollments.enrol_by_email(course, f"{name}@example.edu")
    client.post("/courses/coding/people/invite/", {"by": "email"})
    tasks.send_links()
    send_emails()


def later(**delay):
    with time_machine.travel(timezone.now() + timedelta(**delay)):
        send_emails()


def test_bad_addresses_delay_no_other(post_office, course, instructor_client):
    invite(instructor_client, course, *(f"gone{n}" for n in range(12)), "full", "rude", "spam", "zoe")
    assert list(post_office.delivered) == ["zoe@example.edu"]
    reasons = {email.address.partition("@")[0]: email for email in notices.undelivered(course)}
    assert len(reasons) == 15
    assert [reasons[name].state for name in ("gone3", "spam", "full", "rude")] == [
        *("failed", "failed", "waiting", "waiting")
    ]
    assert reasons["full"].reason == "The mail server said: 452 Mailbox full"


def test_a_worker_passes_a_message_that_the_server_hangs_on(worker, post_office, course):
    for name in ("hang", "zoe"):
        notices.notify(enrol(course, user=make_user(email=f"{name}@example.edu")), "News", "Text")
    wait_until(lambda: post_office.delivered, seconds=10)
    assert list(post_office.delivered) == ["zoe@example.edu"]
    post_office.is_full = False
    wait_until(lambda: Email.objects.filter(state="sent").count() == 2)
    assert post_office.asked == ["hang@example.edu", "zoe@example.edu"]


def test_only_a_refusal_for_now_is_tried_again(post_office, course, instructor_client):
    invite(instructor_client, course, "gone", "full")
    later(seconds=30)
    assert len(post_office.asked) == 2
    post_office.is_full = False
    later(minutes=2)
    later(hours=2)
    assert post_office.asked[2:] == ["full@example.edu"]
    assert [email.address for email in notices.undelivered(course)] == ["gone@example.edu"]


def test_mail_waits_for_a_server_that_is_away_until_it_expires(port, student):
    notices.notify(student, "News", "Text")
    send_emails()
    assert Email.objects.values_list("state", "reason").get() == (
        "waiting",
        "The mail server could not be reached, or broke off.",
    )
    later(days=5)
    assert Email.objects.values_list("state", "encrypted_body").get() == ("failed", "")


def test_a_notice_is_plain_text_and_is_stored_encrypted(post_office, student, settings):
    settings.SITE_URL = "https://coset.example.edu"
    notices.notify(student, "A reply\nBcc: other@example.edu", "It is <b>right</b>.", "/courses/coding/")
    assert "right" not in str(Email.objects.values().get())
    send_emails()
    send_emails()
    [message] = post_office.delivered[student.user.email]
    assert message["Subject"] == "Coding Theory: A reply Bcc: other@example.edu"
    assert message.get_payload().split("\r\n\r\n")[1:] == [
        "It is <b>right</b>.",
        "https://coset.example.edu/courses/coding/\r\n",
    ]
