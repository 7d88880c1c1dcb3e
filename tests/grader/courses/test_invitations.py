import csv
import re

import pytest
from django.core.exceptions import ValidationError
from django.test import Client
from django.utils import timezone

from grader.core.tasks import send_emails
from grader.courses import tasks
from grader.courses.models import Link, Role
from grader.courses.services import courses, enrollments, invitations
from tests.conftest import wait_until
from tests.grader.courses.helpers import choose_password
from tests.grader.factories import PASSWORD, client_for, enrol, make_user

SITE = "http://testserver"


def hand_out(enrollment):
    return invitations.invite([enrollment], SITE, by_email=False)[0]


def opens(client, course):
    return client.get(course.get_absolute_url()).status_code == 200


def address_in(email):
    return re.search(r"http://\S+", email.body)[0]


@pytest.fixture
def with_mail(settings):
    settings.EMAIL_IS_CONFIGURED = True


def test_a_handed_out_invitation_works_once_and_survives_a_mail_scanner(course, instructor_client):
    details = {"email": "new@example.edu", "role": "assistant"}
    link = instructor_client.post("/courses/coding/people/add/", details).context["link"]
    assert Client().get(link.url).status_code == 200
    assert choose_password(link).get("/courses/coding/people/").status_code == 200
    assert Client().get(link.url).status_code == 410


def test_an_instructor_resets_their_own_students_password(course, student, student_client):
    assert opens(choose_password(hand_out(student)), course)
    assert not opens(student_client, course)


@pytest.mark.parametrize("spoil", ["expire", "drop", "cut"])
def test_a_spoilt_link_opens_nothing(course, student, spoil):
    url = hand_out(student).url
    if spoil == "expire":
        Link.objects.update(expires_at=timezone.now())
    if spoil == "drop":
        enrollments.drop(student)
    assert Client().get(url[:-3] + "/" if spoil == "cut" else url).status_code == 410


@pytest.mark.parametrize(
    "details", [{}, {"can_create_courses": True}, {"is_superuser": True}, {"email_is_verified": True}]
)
def test_enrolling_a_colleague_gives_no_way_into_their_account(course, details):
    colleague = make_user(**details)
    link = hand_out(enrollments.enrol_by_email(course, colleague.email, "Another Name"))
    assert choose_password(link).get("/account/").status_code == 302
    colleague.refresh_from_db()
    assert colleague.check_password(PASSWORD)
    assert colleague.name != "Another Name"
    theirs = client_for(colleague)
    theirs.post(link.url)
    assert opens(theirs, course)


def test_a_link_loses_its_power_when_the_account_gains_another_course(course, student, outsider):
    link = hand_out(student)
    enrol(outsider.course, user=student.user)
    assert not opens(choose_password(link), course)


def test_a_fellow_instructor_cannot_be_reset(course):
    assert not opens(choose_password(hand_out(enrol(course, Role.INSTRUCTOR, make_user()))), course)


@pytest.mark.parametrize("claims_first", [True, False])
def test_claiming_an_address_gives_no_place_in_another_course(course, outsider, claims_first):
    link = hand_out(enrollments.enrol_by_email(course, "new@example.edu"))
    claimer = claims_first and choose_password(link)
    elsewhere = enrollments.enrol_by_email(outsider.course, "new@example.edu", role=Role.INSTRUCTOR)
    claimer = claimer or choose_password(link)
    assert (opens(claimer, course), opens(claimer, outsider.course)) == (True, False)
    claimer.post(hand_out(elsewhere).url)
    assert opens(claimer, outsider.course)


def test_the_links_of_a_class_come_as_one_file(course, student, instructor_client):
    enrollments.enrol_by_email(course, "new@example.edu", "=1+1")
    download = instructor_client.post("/courses/coding/people/invite/")
    _, (name, email, url) = csv.reader(download.getvalue().decode("utf-8-sig").splitlines())
    assert (name, email) == ("'=1+1", "new@example.edu")
    assert opens(choose_password(url), course)


def test_a_worker_emails_invitations_in_which_names_stay_text(worker, with_mail, mailoutbox, instructor):
    course = courses.update_course(instructor.course, title="R&D <codes>\nBcc: other@example.edu")
    enrollments.enrol_by_email(course, "new@example.edu", "O'Student <b>")
    client_for(instructor).post("/courses/coding/people/invite/", {"by": "email"})
    [email] = wait_until(lambda: mailoutbox)
    assert email.recipients() == ["new@example.edu"]
    assert email.message()["Subject"].startswith("Join R&D <codes> Bcc:")
    assert "Hello O'Student <b>," in email.body
    assert opens(choose_password(address_in(email)), course)


def test_a_reset_is_emailed_once_and_tells_a_stranger_nothing(client, student, with_mail, mailoutbox):
    def ask(email):
        return client.post("/forgot-password/", {"email": email}).text.replace(email, "")

    assert ask(student.user.email) == ask(student.user.email) == ask("nobody@example.edu")
    tasks.send_links()
    tasks.send_links()
    send_emails()
    [email] = mailoutbox
    assert opens(choose_password(address_in(email)), student.course)
    assert not opens(choose_password(hand_out(enrollments.restore(student))), student.course)


def test_a_new_password_withdraws_earlier_links(student, student_client):
    link = hand_out(student)
    new = {"old_password": PASSWORD, "new_password1": "parity check", "new_password2": "parity check"}
    student_client.post("/account/", new)
    assert Client().get(link.url).status_code == 410


def test_a_sign_in_link_opens_one_course_and_nothing_else(client, course, student, outsider):
    enrol(outsider.course, user=student.user)
    link = invitations.sign_in_link(student, SITE)
    assert client.post(link.url).url == "/courses/coding/"
    assert (opens(client, course), opens(client, outsider.course)) == (True, False)
    assert [client.get(url).status_code for url in ("/account/", "/join/", link.url)] == [403, 403, 410]
    assert outsider.course.title not in client.get("/").text
    client.post("/sign-in/", {"username": student.user.email, "password": PASSWORD})
    assert opens(client, outsider.course)


def test_sign_in_links_are_for_students_and_lead_within_the_site(course, assistant, student, outsider):
    for enrollment, destination in [
        (assistant, ""),
        (enrol(course, user=outsider.user), ""),
        (student, "//x"),
    ]:
        with pytest.raises(ValidationError):
            invitations.sign_in_link(enrollment, SITE, destination)
