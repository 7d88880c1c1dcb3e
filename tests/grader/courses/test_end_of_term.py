import io
import json
import zipfile
from collections import defaultdict
from datetime import timedelta

import time_machine
from django.utils import timezone

from grader.accounts.models import User
from grader.assignments.models import Grade, Marking, Submission, Variant
from grader.core.dependants import paths_to
from grader.core.queue import app
from grader.courses.models import Course
from grader.courses.services import courses, enrollments
from grader.courses.services.course_exports import LEFT_OUT_TABLES
from tests import sample_site
from tests.grader.assignments.factories import make_assignment, make_question
from tests.grader.factories import client_for, make_user
from tests.grader.operations.tables import fill_empty_tables
from tests.security.routes import all_routes, call, parameters_of, signed_in

SETTINGS = "/courses/coding/settings/"


def test_an_archived_course_is_read_only_until_that_is_undone(
    course, student, student_client, instructor_client
):
    instructor_client.post(f"{SETTINGS}archive/")
    assert "Archived" in student_client.get("/courses/coding/").text
    refused = instructor_client.post(f"/courses/coding/people/{student.pk}/drop/")
    assert (refused.status_code, "is archived" in refused.text) == (403, True)
    assert "closed to new students" in client_for(make_user()).post("/join/", {"code": course.join_code}).text
    dates = {"old_start": "2026-09-28", "new_start": "2027-01-11"}
    assert instructor_client.post(f"{SETTINGS}copy/", {"title": "Next", **dates}).url == "/courses/next/"
    instructor_client.post(f"{SETTINGS}archive/", {"undo": 1})
    instructor_client.post(f"/courses/coding/people/{student.pk}/drop/")
    assert not course.enrollments.students()


def test_no_route_and_no_sweep_writes_to_an_archived_course(db):
    site = sample_site.build()
    unopened = make_question(make_assignment(site.course))
    values = defaultdict(lambda: 1, parameters_of(site))
    courses.set_archived(site.course, True)
    clients = {"student": signed_in(site.student), "instructor": signed_in(site.instructor)}
    wrote = set()
    for route in all_routes():
        if route.rule in ("student", "member", "staff", "instructor", "token"):
            person = "student" if route.rule in ("student", "member") else "instructor"
            for method in route.methods:
                # Opening a page can draw a student's variant, or start their clock.
                may_write = method != "GET" or person == "student"
                if may_write and call(clients[person], method, route.path(values)).wrote:
                    wrote.add(route.name)
    assert [name for name in wrote if not name.endswith(("archive", "export", "tokens-detail"))] == []
    assert not call(clients["student"], "GET", f"/courses/coding/questions/{unopened.pk}/").wrote

    work = [Variant, Submission, Marking, Grade]
    before = [list(model.objects.values()) for model in work]
    app.loader.import_default_modules()
    with time_machine.travel(timezone.now() + timedelta(days=5)):
        for name in app.conf.beat_schedule:
            app.tasks[name]()
    assert [list(model.objects.values()) for model in work] == before


def test_deleting_takes_an_archive_then_an_export_then_the_typed_name(course, student, instructor_client):
    def delete(typed="coding"):
        return instructor_client.post(f"{SETTINGS}delete/", {"confirmation": typed}, follow=True).text

    enrollments.add(course, "never-joined@example.edu")
    instructor_client.post(f"{SETTINGS}export/").getvalue()
    assert "Archive it first" in delete()
    courses.set_archived(course, True)
    assert "Export the course first" in delete()
    instructor_client.post(f"{SETTINGS}export/").getvalue()
    courses.set_archived(courses.set_archived(course, False), True)
    assert "Export the course first" in delete()
    instructor_client.post(f"{SETTINGS}export/").getvalue()
    assert "Type coding to confirm." in delete("Coding Theory")
    assert "is deleted" in delete()
    assert sorted(User.objects.values_list("name", flat=True)) == ["Instructor 01", "Student 01"]


def test_the_export_has_every_row_that_deleting_takes(db):
    site = sample_site.build("β² and “quotes”")
    fill_empty_tables()
    courses.set_archived(site.course, True)
    client = client_for(site.instructor)
    tables = {model._meta.label_lower: model for model in paths_to(Course)}
    before = {label: set(model.objects.values_list("pk", flat=True)) for label, model in tables.items()}
    archive = zipfile.ZipFile(io.BytesIO(client.post(f"{SETTINGS}export/").getvalue()))
    client.post(f"{SETTINGS}delete/", {"confirmation": "coding"})

    assert list(Course.objects.all()) == [site.outsider.course]
    for label in tables.keys() - LEFT_OUT_TABLES:
        model = tables[label]
        exported = [json.loads(line)[model._meta.pk.name] for line in archive.open(f"tables/{label}.jsonl")]
        assert set(exported) == before[label] - set(model.objects.values_list("pk", flat=True)), label
    assert "bch.decode" in archive.read("tables/questions.questiontemplate.jsonl").decode()
    everything = b"".join(map(archive.read, archive.namelist())).decode(errors="replace")
    assert site.student.user.email in everything
    for private in (site.student.user.password, site.webhook.secret, site.outsider.user.email):
        assert private not in everything
