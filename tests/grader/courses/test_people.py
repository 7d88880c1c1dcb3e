"""Names, sections and addresses, and the history of changes to them."""

import pytest
from django.core.exceptions import ValidationError
from django.test import Client

from grader.accounts.models import User
from grader.courses.models import Role
from grader.courses.services import enrollments, invitations
from tests.grader.factories import client_for, enrol, hidden_fields, make_user

ROSTER = "/courses/coding/people/"


def listed(client, **query):
    return [person.name for person in client.get(ROSTER, query).context["page"]]


def test_lists_go_by_surname_and_ignore_case_and_accents(course, instructor_client):
    in_order = [
        "Z de Beta",
        "z delta",
        "Z Élève",
        "Y Ember Jr.",
        "Z Li",
        "A Lin",
        "Z Łódź",
        "Mononym",
        "A Zeta",
    ]
    for name in reversed(in_order[1:]):
        enrol(course, name=name)
    enrollments.add(course, "a@example.edu", given_name="Z", surname="de Beta")
    assert listed(instructor_client) == in_order
    assert listed(instructor_client, q="ELEVE, z") == ["Z Élève"]
    assert listed(instructor_client, q="lodz") == ["Z Łódź"]


def test_a_student_cannot_rename_themselves_on_the_roster(student, classmate, instructor_client):
    enrollments.edit(student, name="Student Alpha")
    for person in (student, classmate):
        client_for(person).post("/account/", {"name": "An Aardvark"})
    assert listed(instructor_client) == ["Student 02", "Student Alpha"]
    assert len(listed(instructor_client, q="aardvark")) == 2


def test_a_section_finds_everyone_in_it_and_nobody_else(course, instructor_client):
    for name, section in [("One", "L1; Lab 2"), ("Two", "Lab 2"), ("Three", "L1; Lab 22"), ("Four", "lab 2")]:
        enrol(course, name=name, section=section)
    assert course.sections() == ["L1", "Lab 2", "lab 2", "Lab 22"]
    assert listed(instructor_client, section="Lab 2") == ["One", "Two"]


def test_a_student_id_is_not_given_twice(course, student, classmate, instructor_client):
    enrollments.update(student, student_id="007")
    details = {"email": "new@example.edu", "role": "student", "student_id": "007"}
    for page in ("add", classmate.pk):
        assert (
            "Student 01 already has that student ID"
            in instructor_client.post(f"{ROSTER}{page}/", details).text
        )
    assert sorted(course.enrollments.students().values_list("student_id", flat=True)) == ["", "007"]
    assert not User.objects.filter(email="new@example.edu").exists()


def test_a_new_address_is_unverified_and_ends_links_to_the_old_one(course):
    student = enrol(course, user=make_user(email_is_verified=True), is_confirmed=False)
    link = invitations.vouch(student.user, "http://testserver")
    enrollments.edit(student, email="New@example.edu")
    student.refresh_from_db()
    assert (student.user.email, student.user.email_is_verified) == ("new@example.edu", False)
    assert (student.is_admitted, Client().get(link.url).status_code) == (True, 410)


def test_no_change_of_address_takes_over_an_account(course, student, outsider):
    elsewhere = enrol(outsider.course)
    attempts = [
        (student, outsider.user.email),
        (student, elsewhere.user.email),
        (enrollments.add(course, outsider.user.email), "mine@example.edu"),
        (enrol(course, user=elsewhere.user), "mine@example.edu"),
        (enrollments.add(course, make_user().email), "mine@example.edu"),
        (enrol(course, Role.INSTRUCTOR, make_user()), "mine@example.edu"),
    ]
    for enrollment, address in attempts:
        login = enrollment.user.email
        with pytest.raises(ValidationError) as refusal:
            enrollments.edit(enrollment, email=address)
        enrollment.refresh_from_db()
        assert (list(refusal.value.message_dict), enrollment.user.email) == (["email"], login)


def test_a_page_opened_earlier_undoes_nothing(student, instructor_client):
    url = f"{ROSTER}{student.pk}/"
    form = hidden_fields(instructor_client.get(url)) | {"email": student.contact, "name": student.name}
    enrollments.update(student, role=Role.ASSISTANT)
    instructor_client.post(url, form | {"role": "student", "section": "B;Lab 1"})
    student.refresh_from_db()
    assert (student.role, student.sections) == ("assistant", ["B", "Lab 1"])


def test_staff_read_who_changed_what(student, classmate, instructor_client, assistant_client):
    instructor_client.post(
        f"{ROSTER}{student.pk}/", {"name": student.name, "role": "student", "section": "B"}
    )
    instructor_client.post(f"{ROSTER}{student.pk}/drop/")
    page = assistant_client.get("/courses/coding/history/", {"q": "student 01"}).context["page"]
    assert [(entry.text, entry.author and entry.author.name) for entry in page] == [
        ("Dropped.", "Instructor 01"),
        ("Section changed from nothing to “B”.", "Instructor 01"),
        ("Enrolled as student.", None),
    ]
