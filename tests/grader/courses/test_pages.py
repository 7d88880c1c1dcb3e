from datetime import datetime

import pytest
from django.core.exceptions import ValidationError

from grader.courses.models import Course, Role
from grader.courses.services import courses, enrollments
from tests.grader.assignments.factories import make_assignment, make_question, make_submission
from tests.grader.courses.helpers import count_queries
from tests.grader.factories import enrol, hidden_fields

SETTINGS = {"title": "Codes", "term": "", "time_zone": "Asia/Tokyo"}


def test_each_role_reaches_its_own_pages(client, student_client, assistant_client, outsider_client):
    def statuses(page):
        people = (client, outsider_client, student_client, assistant_client)
        return [person.get(f"/courses/coding/{page}/").status_code for person in people]

    assert statuses("people") == [302, 404, 403, 200]
    assert statuses("settings") == statuses("people/import") == [302, 404, 403, 403]
    assert student_client.get("/new-course/").status_code == 403
    assert client.get("/courses/coding/people/", headers={"HX-Request": "true"}).status_code == 401


def test_a_person_in_another_course_cannot_be_touched(instructor_client, outsider):
    for action in ("", "drop/", "restore/", "invite/"):
        assert instructor_client.post(f"/courses/coding/people/{outsider.pk}/{action}").status_code == 404


def test_courses_with_one_title_get_their_own_addresses(instructor):
    titles = ["Codes / Ciphers", "Codes / Ciphers", "符号理論"]
    slugs = [courses.create_course(instructor.user, title).slug for title in titles]
    assert slugs == ["codes-ciphers", "codes-ciphers-2", "course"]


@pytest.mark.parametrize("details", [{"time_zone": "Mars"}, {"notation": {"order": "up"}}, {"term": "\0"}])
def test_bad_details_are_refused_by_name(instructor, details):
    with pytest.raises(ValidationError) as refusal:
        courses.create_course(instructor.user, "Codes", **details)
    assert list(refusal.value.message_dict) == list(details)


def test_settings_keep_a_symbol_that_is_not_on_the_list(course, instructor_client):
    courses.update_course(course, notation={"symbol": "w"})
    instructor_client.post("/courses/coding/settings/", SETTINGS | {"symbol": "w", "elements": "hex"})
    course.refresh_from_db()
    assert (course.time_zone, course.notation) == ("Asia/Tokyo", {"symbol": "w", "elements": "hex"})


def test_the_courses_letters_and_moduli_are_checked_and_kept(course, instructor_client):
    url = "/courses/coding/settings/"
    assert (
        "reducible"
        in instructor_client.post(url, SETTINGS | {"moduli": "16: x^4+1"})
        .context["notation"]
        .errors["moduli"][0]
    )
    opened = hidden_fields(instructor_client.get(url))
    courses.update_course(course, term="Spring", notation={"order": "high-first"})
    typed = {"title": "Codes", "term": "Autumn", "time_zone": "Europe/London", "order": "low-first"}
    instructor_client.post(
        url, opened | typed | {"locator_letter": "sigma", "moduli": "16: x^4+x^3+1\r\n8: x^3+x+1"}
    )
    course.refresh_from_db()
    assert (course.title, course.term) == ("Codes", "Spring")
    assert course.notation == {
        "order": "high-first",
        "locator_letter": "σ",
        "moduli": "8: x^3+x+1; 16: x^4+x^3+1",
    }


def test_dropping_keeps_the_work_and_restoring_gives_it_back(
    course, student, student_client, instructor_client
):
    make_submission(make_question(make_assignment(course)), student)
    instructor_client.post(f"/courses/coding/people/{student.pk}/drop/")
    assert student_client.get("/courses/coding/").status_code == 404
    assert list(instructor_client.get("/courses/coding/people/?group=dropped").context["page"]) == [student]
    instructor_client.post(f"/courses/coding/people/{student.pk}/restore/")
    assert student_client.get("/courses/coding/").status_code == 200
    assert student.grades.get().points == 10


def test_a_course_keeps_an_instructor_who_can_get_in(course, instructor, instructor_client):
    enrollments.enrol_by_email(course, "invited@example.edu", role=Role.INSTRUCTOR)
    page = f"/courses/coding/people/{instructor.pk}/"
    assert "at least one instructor" in instructor_client.post(page, {"role": "student"}).text
    assert "at least one instructor" in instructor_client.post(page + "drop/", follow=True).text
    enrol(course, Role.INSTRUCTOR)
    assert instructor_client.post(page + "drop/").url == "/"


def test_staff_set_the_rosters_name_and_leave_a_students_own_alone(course, student, instructor_client):
    invited = enrollments.enrol_by_email(course, "invited@example.edu", "Studnet 05")
    for person in (invited, student):
        details = {"name": "Student 05", "role": "student", "section": "B"}
        instructor_client.post(f"/courses/coding/people/{person.pk}/", details)
    shown = instructor_client.get("/courses/coding/people/?section=B").context["page"]
    assert [person.name for person in shown] == ["Student 05", "Student 05"]
    assert [person.user.name for person in shown] == ["Student 01", "Student 05"]


def test_a_copy_keeps_the_time_of_day_across_a_clock_change(course, student, instructor, instructor_client):
    courses.update_course(course, notation={"order": "high-first"})
    make_question(make_assignment(course, due_at=datetime(2026, 10, 9, 17, tzinfo=course.zone)))
    dates = {"old_start": "2026-09-28", "new_start": "2027-01-11"}
    instructor_client.post("/courses/coding/settings/copy/", {"title": "Codes", "term": "Spring", **dates})
    copy = Course.objects.get(slug="codes-spring")
    assert copy.assignments.get().due_at == datetime(2027, 1, 22, 17, tzinfo=course.zone)
    assert [one.user for one in copy.enrollments.all()] == [instructor.user]
    assert (copy.notation, copy.join_code == course.join_code) == ({"order": "high-first"}, False)


def test_the_rosters_queries_do_not_grow_with_the_class(course, student, instructor_client):
    few = count_queries(instructor_client, "/courses/coding/people/")
    for number in range(60):
        enrol(course, section=f"Lab {number % 3}")
    assert count_queries(instructor_client, "/courses/coding/people/") == few
