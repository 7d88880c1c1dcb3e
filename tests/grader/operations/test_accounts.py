import io

import pytest
from django.core.management import CommandError, call_command

from grader.accounts.models import User
from tests.grader.courses.helpers import choose_password
from tests.grader.factories import PASSWORD, client_for, make_user


@pytest.fixture
def create_instructor(db, monkeypatch):
    def run(email, password=PASSWORD):
        monkeypatch.setattr("sys.stdin", io.StringIO(password + "\n"))
        call_command("create_instructor", email, stdout=io.StringIO())
        return User.objects.get(email=email.lower())

    return run


def test_only_the_first_instructor_administers_the_site(create_instructor):
    first, second = create_instructor("First@example.edu"), create_instructor("second@example.edu")
    assert (first.is_superuser, second.is_superuser, second.can_create_courses) == (True, False, True)
    assert first.check_password(PASSWORD)
    assert create_instructor("first@example.edu", "forgot the other").check_password("forgot the other")


@pytest.mark.parametrize(
    ("email", "password", "cause"), [("a@example.edu", "", "too short"), ("nobody", PASSWORD, "valid email")]
)
def test_the_command_names_what_is_wrong(create_instructor, email, password, cause):
    with pytest.raises(CommandError, match=cause):
        create_instructor(email, password)
    assert not User.objects.exists()


def test_a_new_instructor_sets_a_password_and_makes_a_course(administrator_client):
    link = administrator_client.post("/accounts/", {"email": "new@example.edu"}).context["link"]
    created = choose_password(link).post("/new-course/", {"title": "Codes", "time_zone": "UTC"})
    assert created.url == "/courses/codes/settings/"


def test_whoever_typed_the_address_first_does_not_get_the_rights(administrator_client):
    squatter = client_for(make_user(email="new@example.edu"))
    administrator_client.post("/accounts/", {"email": "new@example.edu"})
    assert squatter.get("/new-course/").url.startswith("/sign-in/")
    assert not User.objects.get(email="new@example.edu").check_password(PASSWORD)


def test_rights_are_withdrawn_from_others_only(administrator, administrator_client, instructor):
    for user in (administrator, instructor.user):
        administrator_client.post(f"/accounts/{user.pk}/withdraw/")
    assert list(User.objects.filter(can_create_courses=True)) == [administrator]


def test_the_administrator_finds_and_resets_any_account(administrator_client, student):
    assert list(administrator_client.get("/accounts/?q=student").context["page"]) == [student.user]
    link = administrator_client.post(f"/accounts/{student.user_id}/link/").context["link"]
    assert choose_password(link).get("/courses/coding/").status_code == 200
