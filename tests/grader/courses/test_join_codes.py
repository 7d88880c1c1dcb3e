import pytest
from django.test import Client

from grader.accounts.models import User
from grader.courses.models import Role
from grader.courses.services import courses, enrollments, join_codes
from tests.grader.factories import PASSWORD, client_for, make_user


def sign_up(client, code, **details):
    usual = {"code": code, "name": "Student 09", "email": "new@example.edu", "password": PASSWORD}
    return client.post("/join/", usual | details)


def test_a_new_student_joins_however_they_type_the_code(client, course):
    assert sign_up(client, f" {course.spaced_join_code.lower()} ").url == "/courses/coding/"
    assert client.get("/courses/coding/").status_code == 200
    assert [(one.name, one.role) for one in course.enrollments.all()] == [("Student 09", "student")]


@pytest.mark.parametrize("details", [{"code": "AAAAAAAA"}, {"password": "password"}, {"name": "a\0"}])
def test_a_refused_sign_up_makes_no_account(client, course, details):
    response = sign_up(client, **{"code": course.join_code} | details)
    assert list(response.context["form"].errors) == list(details)
    assert not User.objects.exists()


def test_the_code_cannot_claim_an_account_from_the_roster(client, course):
    user = enrollments.enrol_by_email(course, "new@example.edu").user
    assert "the link from your instructor" in sign_up(client, course.join_code, email="NEW@example.edu").text
    user.refresh_from_db()
    assert not user.has_usable_password()


@pytest.mark.parametrize(("role", "status"), [(Role.STUDENT, 200), (Role.ASSISTANT, 404)])
def test_the_code_confirms_a_students_place_and_no_other(course, role, status):
    user = make_user()
    enrollments.enrol_by_email(course, user.email, role=role)
    client = client_for(user)
    assert client.get("/courses/coding/").status_code == 404
    client.post("/join/", {"code": course.join_code})
    assert client.get("/courses/coding/").status_code == status


def test_the_code_neither_restores_nor_demotes(course, student, student_client, assistant, assistant_client):
    enrollments.drop(student)
    assert "You were dropped" in student_client.post("/join/", {"code": course.join_code}).text
    assistant_client.post("/join/", {"code": course.join_code})
    assert list(course.enrollments.filter(is_active=True).values_list("role", flat=True)) == ["assistant"]


def test_a_replaced_or_closed_code_lets_nobody_in(client, course, instructor_client):
    instructor_client.post("/courses/coding/settings/code/")
    assert "No course has that code" in sign_up(client, course.join_code).text
    course.refresh_from_db()
    courses.update_course(course, is_open_to_join=False)
    assert "closed to new students" in sign_up(client, course.join_code).text


def test_guessing_stops_the_guesser_alone(course):
    guesser = client_for(make_user())
    for _ in range(join_codes.GUESSES_BY_ACCOUNT):
        guesser.post("/join/", {"code": "AAAAAAAA"})
    assert "Too many wrong codes" in guesser.post("/join/", {"code": course.join_code}).text
    assert sign_up(Client(), course.join_code).status_code == 302


def test_visitors_guesses_are_limited_by_address(course, monkeypatch):
    monkeypatch.setattr(join_codes, "GUESSES_BY_ADDRESS", 2)
    for _ in range(2):
        sign_up(Client(), "AAAAAAAA")
    assert "Too many wrong codes" in sign_up(Client(), course.join_code).text
    assert sign_up(Client(REMOTE_ADDR="192.0.2.7"), course.join_code).status_code == 302
