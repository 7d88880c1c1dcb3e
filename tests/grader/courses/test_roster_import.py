import io
import json

import pytest
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command

from grader.courses.roster.parser import Person
from grader.courses.services import enrollments
from grader.courses.services.roster_imports import import_people
from tests.grader.assignments.factories import make_assignment, make_question, make_submission
from tests.grader.factories import PASSWORD, enrol, make_user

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
        ("Renamed", "001", "B")
    ]


def test_a_student_from_a_platform_is_not_added_twice(course):
    enrol(course, user=make_user(email=None), email="A@example.edu")
    assert import_people(course, [Person("a@example.edu", student_id="007")]) == ["changed"]


def test_an_address_does_not_change_unseen(course):
    enrol(course, student_id="007")
    with pytest.raises(ValidationError, match="has the ID 007"):
        import_people(course, [Person("a@example.edu"), Person("b@example.edu", student_id="007")])
    assert course.enrollments.count() == 1


def preview(client, text):
    return client.post(PAGE, {"text": text})


def confirm(client, page, **fields):
    return client.post(PAGE, {"previewed": page.context["previewed"], **fields})


def test_an_account_and_its_marks_follow_a_student_id_to_a_new_address(client, student, instructor_client):
    make_submission(make_question(make_assignment(student.course)), student)
    enrollments.update(student, student_id="007")
    page = preview(instructor_client, ROSTER)
    assert f"was {student.user.email}" in page.text
    confirm(instructor_client, page)
    client.post("/sign-in/", {"username": "a@example.edu", "password": PASSWORD})
    assert client.get("/courses/coding/").status_code == 200
    moved = student.course.enrollments.get(student_id="007")
    assert (moved, moved.name, moved.grades.get().points) == (student, "Student A", 10)


def test_an_account_that_is_in_another_course_keeps_its_login(student, outsider, instructor_client):
    enrol(outsider.course, user=student.user)
    enrollments.update(student, student_id="007")
    page = preview(instructor_client, ROSTER)
    assert f"They go on signing in as {student.user.email}" in page.text
    confirm(instructor_client, page)
    moved = student.course.enrollments.get(student_id="007")
    assert (moved.contact, moved.user.email) == ("a@example.edu", student.user.email)
    assert "Unchanged</dt><dd>2" in preview(instructor_client, ROSTER).text


def test_the_instructor_says_what_a_column_holds(course, instructor_client):
    refused = preview(instructor_client, "a@example.edu,Zoë,Élève,007")
    columns = {"column-0": "email", "column-1": "last", "column-2": "first", "column-3": "section"}
    page = confirm(instructor_client, refused, **columns)
    corrected = confirm(instructor_client, page, **columns | {"column-3": "student_id"})
    assert "nothing is imported yet" in corrected.text
    assert not course.enrollments.students()
    confirm(instructor_client, corrected)
    [one] = course.enrollments.students()
    assert (one.name, one.surname, one.student_id, one.section) == ("Élève Zoë", "Zoë", "007", "")


def test_a_preview_that_is_no_longer_true_is_shown_again(course, student, instructor_client):
    page = preview(instructor_client, ROSTER)
    enrollments.update(student, student_id="007")
    assert "New address" in confirm(instructor_client, page).text
    assert list(course.enrollments.students()) == [student]


def test_a_large_class_is_imported_in_batches(course, django_assert_max_num_queries):
    with django_assert_max_num_queries(80):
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


def test_addresses_sorted_apart_from_their_rows_move_nobody(course):
    import_people(
        course, [Person("a@example.edu", "Student A", "007"), Person("b@example.edu", "Student B", "008")]
    )
    crossed = [Person("b@example.edu", "Student A", "007"), Person("a@example.edu", "Student B", "008")]
    with pytest.raises(ValidationError, match=r"b@example\.edu has the ID 007, which belongs to a@"):
        import_people(course, crossed)
