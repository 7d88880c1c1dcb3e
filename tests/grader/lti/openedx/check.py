"""A course's life against Open edX's own LTI code. `make test-openedx` installs that and runs this."""

import json
import os
import subprocess
from pathlib import Path

import pytest
from django.core.cache import cache

from grader.lti.models import Context, Delivery
from tests.grader.assignments.factories import make_assignment, make_question, make_submission
from tests.grader.lti.conftest import compare, give, send, sync
from tests.grader.lti.visitor import Visitor


@pytest.fixture
def openedx(live_server, settings, tmp_path):
    cache.clear()
    command = [
        os.environ["OPENEDX_PYTHON"],
        "-P",
        Path(__file__).with_name("server.py"),
        live_server.url,
        tmp_path,
    ]
    environment = {"NO_PROXY": "*", "PATH": os.environ["PATH"]}
    with subprocess.Popen(command, stdout=subprocess.PIPE, env=environment) as server:
        try:
            details = json.loads(server.stdout.readline())
            settings.OUTBOUND_ALLOWED_HOSTS = [details["issuer"].removeprefix("http://")]
            yield details
        finally:
            server.terminate()


def test_launches_deep_linking_the_roster_and_grades(openedx, administrator_client, live_server):
    url = openedx["issuer"]
    registration = {
        "name": "Open edX",
        "issuer": url,
        "client_id": openedx["client_id"],
        "deployment_ids": openedx["deployment_id"],
        "authorization_url": openedx["oidc_callback"],
        "token_url": openedx["token_url"],
        "key_set_url": openedx["keyset_url"],
        "is_active": True,
    }
    assert administrator_client.post("/lti/platforms/new/", registration).status_code == 302

    teacher = Visitor()
    page = teacher.launch(f"{url}/configure/first/instructor-01")
    assert "Pick an assignment" in teacher.submit(page, way="new", **{"new-time_zone": "UTC"}).text
    context = Context.objects.get()
    questions = {}
    for component, points in [("first", 7.5), ("second", 120)]:
        questions[component] = make_question(make_assignment(context.course, title=component), points=points)
        page = teacher.launch(f"{url}/configure/{component}/instructor-01")
        returned = teacher.submit(teacher.submit(page, assignment=questions[component].assignment_id))
        assert (returned.url.startswith(url), returned.status_code) == (True, 200)

    teacher.launch(f"{url}/open/first/instructor-01")  # A deep link's launch names no services.
    sync(context)
    places = {(each.name, each.role) for each in context.course.enrollments.all()}
    assert places == {("Instructor-01", "instructor"), ("Student-01", "student"), ("Student-02", "student")}

    student = context.members.get(subject="student-01").enrollment
    for component, question in questions.items():
        landed = Visitor().launch(f"{url}/open/{component}/student-01")
        assert landed.url == live_server.url + question.assignment.get_absolute_url()
        submission = make_submission(question, student)
    send()
    assert teacher.get(f"{url}/gradebook").json() == {"first student-01": 10, "second student-01": 10}
    give(submission, 0.25)
    send()
    assert teacher.get(f"{url}/gradebook").json()["second student-01"] == 2.5

    compare()
    read_back = Delivery.objects.order_by("pk").values_list("state", "shown_points", "shown_out_of")
    assert list(read_back) == [("sent", 7.5, 7.5), ("sent", 30, 120)]
