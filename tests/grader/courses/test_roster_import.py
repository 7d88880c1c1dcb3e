import io
import json

import pytest
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command

from grader.courses.roster.parser import Person
from grader.courses.services import enrollments
from grader.courses.services.roster_imports import import_people
from tests.grader.factories import enrol, make_user

PAGE = "/courses/coding/people/import/"
ROSTER = "Email,Name,ID\na@example.edu,Student A,007\nb@example.edu,Student B,008\n"


@pytest.fixture
def roster_file(tmp_path):
    (tmp_path / "roster.csv").write_text(ROSTER, encoding="utf-16")
    return str(tmp_path / "roster.csv")


def test_nothing_changes_until_the_preview_is_confirmed(course, instructor_client):
    preview = instructor_client.post(PAGE, {"file": SimpleUploadedFile("r.csv", ROSTER.encode())})
    assert not course.enrollments.students()
    confirmation = {"previewed": preview.context["previewed"]}
    assert "2 new, 0 changed" in instructor_client.post(PAGE, confirmation, follow=True).text
    assert "0 new, 0 changed" in instructor_client.post(PAGE, confirmation, follow=True).text
    assert [(one.name, one.student_id) for one in course.enrollments.students()] == [
        ("Student A", "007"),
        ("Student B", "008"),
    ]


def test_the_preview_names_students_whom_the_roster_leaves_out(instructor_client, student, classmate):
    assert instructor_client.post(PAGE, {"text": student.user.email}).context["unlisted"] == [classmate]


def test_every_bad_row_is_reported_and_the_text_is_kept(instructor_client):
    page = instructor_client.post(PAGE, {"text": ROSTER + "c@,C\nd@,D"}).text
    assert all(text in page for text in ("Row 4:", "Row 5:", "a@example.edu,Student A"))


def test_a_changed_preview_imports_nothing(instructor_client):
    assert "nothing was imported" in instructor_client.post(PAGE, {"previewed": "x:y"}, follow=True).text


def test_an_import_changes_details_and_never_a_role_or_a_standing(course, student, classmate, assistant):
    enrollments.update(student, student_id="001")
    enrollments.drop(classmate)
    people = [Person(one.user.email, "Renamed", section="B") for one in (student, classmate, assistant)]
    assert import_people(course, people) == ["changed", "stays dropped", "stays on the staff"]
    assert [(one.name, one.student_id, one.section) for one in course.enrollments.students()] == [
        ("Student 01", "001", "B")
    ]


def test_a_student_from_a_platform_is_not_added_twice(course):
    enrol(course, user=make_user(email=None), email="A@example.edu")
    assert import_people(course, [Person("a@example.edu", student_id="007")]) == ["changed"]


def test_an_id_under_a_new_address_stops_the_whole_import(course):
    enrol(course, student_id="007")
    with pytest.raises(ValidationError, match="has the ID 007"):
        import_people(course, [Person("a@example.edu"), Person("b@example.edu", student_id="007")])
    assert course.enrollments.count() == 1


def test_a_large_class_is_imported_in_batches(course, django_assert_max_num_queries):
    with django_assert_max_num_queries(60):
        import_people(course, [Person(f"s{number}@example.edu") for number in range(2000)])
    assert course.enrollments.waiting().count() == 2000


def test_the_command_reads_without_a_database(roster_file):
    call_command("import_roster", roster_file, "--json", stdout=(printed := io.StringIO()))
    first = {"email": "a@example.edu", "name": "Student A", "student_id": "007", "section": ""}
    assert json.loads(printed.getvalue())[0] == first
    with pytest.raises(CommandError, match="Cannot read"):
        call_command("import_roster", roster_file + ".missing")


def test_the_command_imports_into_a_course(course, roster_file):
    call_command("import_roster", roster_file, "--course", "coding")
    assert course.enrollments.count() == 2
    with pytest.raises(CommandError, match="no course"):
        call_command("import_roster", roster_file, "--course", "other")
