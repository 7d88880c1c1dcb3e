import functools
from types import SimpleNamespace

import pytest
from cryptography.hazmat.primitives import serialization
from django.core.cache import cache
from django.db import transaction
from django.utils import timezone

from grader.assignments.services import marks
from grader.core.encryption import encrypt
from grader.core.queue import app
from grader.lti import keys, tasks
from grader.lti.models import Context, Delivery, Key, Member, Platform
from grader.lti.services import outbox, results, rosters
from tests.grader.assignments.factories import make_assignment, make_question, make_submission
from tests.grader.lti.lms import Lms, rsa_key
from tests.grader.lti.visitor import Visitor


@functools.cache
def stored_key():
    """The same text for every test, so that the slow checks on loading a key are made once."""
    pem = rsa_key("tool").private_bytes(
        serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    return encrypt(pem, keys.PURPOSE)


@pytest.fixture
def lms(request, live_server, settings):
    """Canvas's rules, unless a test asks for "moodle". It is another site than ours, which is localhost."""
    cache.clear()
    Key.objects.create(kid="first", private_pem=stored_key())
    lms = Lms(live_server.url, getattr(request, "param", "canvas"))
    settings.OUTBOUND_ALLOWED_HOSTS = [f"127.0.0.1:{lms.port}"]
    yield lms
    lms.stop()
    with app.connection_for_write() as broker:
        broker.default_channel.queue_purge("background")


both_platforms = pytest.mark.parametrize("lms", ["canvas", "moodle"], indirect=True)


moodle = pytest.mark.parametrize("lms", ["moodle"], indirect=True)


def platform_details(lms, **changes):
    return {
        "name": lms.flavour.title(),
        "issuer": lms.url,
        "client_id": "client-1",
        "deployment_ids": "deployment-1",
        "authorization_url": f"{lms.url}/auth",
        "token_url": f"{lms.url}/token",
        "key_set_url": f"{lms.url}/keys",
        "is_active": True,
    } | changes


@pytest.fixture
def platform(lms):
    return Platform.objects.create(**platform_details(lms))


@pytest.fixture
def context(platform, course, instructor):
    """The platform's course-1, linked to ours. Its services are learnt from the first launch."""
    return Context.objects.create(
        platform=platform, deployment_id="deployment-1", context_id="course-1", course=course
    )


@pytest.fixture
def visitor():
    with Visitor() as visitor:
        yield visitor


def arrive(lms, user, *roles, **options):
    """Launch in a new browser. The reply says where the launch leads, without going there."""
    with Visitor() as visitor:
        return visitor.submit(visitor.get(lms.link(user, *roles, **options)), follow=False)


@pytest.fixture
def sheet(lms, context, course):
    """A question worth 10 points, and a student who has come from the platform."""
    assignment = make_assignment(course)
    question = make_question(assignment, points=10)

    def answer(subject="student-07"):
        return make_submission(question, Member.objects.get(subject=subject).enrollment)

    arrive(lms, "student-07")
    return SimpleNamespace(assignment=assignment, question=question, answer=answer)


def give(submission, credit):
    with transaction.atomic():
        for step in submission.current.steps:
            marks.override(submission, step, credit, None, "Checked")


def send():
    """Do what the worker would."""
    for _ in range(10):
        for column in set(outbox.due().values_list("column", flat=True)):
            tasks.send_grades(column)
    assert not outbox.due().exists()


def send_later():
    Delivery.objects.exclude(due_at=None).update(due_at=timezone.now())
    send()


def sync(context):
    rosters.request_sync(context)
    tasks.sync_roster(context.pk)
    context.refresh_from_db()


def compare():
    """Press the button, and do what the worker would."""
    results.request_check(Context.objects.get().course)
    while column := results.due().first():
        tasks.check_results(column.pk)
    send()
