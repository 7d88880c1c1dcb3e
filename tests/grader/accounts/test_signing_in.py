from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.conf import settings
from django.contrib.auth.hashers import PBKDF2PasswordHasher
from django.db.models import F
from django.test import Client

from grader import settings as real_settings
from grader.accounts import lockouts, services
from grader.api import tokens
from tests.grader.factories import PASSWORD, client_for, make_user

pytestmark = pytest.mark.django_db


def sign_in(client, user, password=PASSWORD, query="", **request):
    return client.post(f"/sign-in/{query}", {"username": user.email, "password": password}, **request)


def guess_until_locked(user):
    for _ in range(settings.AXES_FAILURE_LIMIT):
        response = sign_in(Client(), user, "a guess")
    return response


def test_the_email_is_read_in_any_case_and_signing_out_ends_the_session(client):
    make_user(email="Student@Example.edu")
    assert client.post("/sign-in/", {"username": " STUDENT@example.EDU", "password": PASSWORD}).url == "/"
    assert client.get("/account/").status_code == 200
    assert client.get("/sign-out/").status_code == 405
    client.post("/sign-out/")
    assert client.get("/account/").url == "/sign-in/?next=/account/"


@pytest.mark.parametrize(
    ("wanted", "reached"),
    [("/account/", "/account/"), ("https://example.org/", "/"), ("//example.org", "/"), ("nowhere", "/")],
)
def test_signing_in_leads_on_only_within_the_site(client, wanted, reached):
    assert sign_in(client, make_user(), query=f"?next={wanted}").url == reached


@pytest.mark.parametrize("email", ["", "a\0b@example.edu", "x" * 300 + "@example.edu", "nobody@example.edu"])
def test_a_bad_email_signs_nobody_in(client, email):
    make_user(email=None)
    response = client.post("/sign-in/", {"username": email, "password": PASSWORD, "extra": "\0"})
    assert response.context["form"].errors


def test_guessing_locks_one_account_at_one_address_for_a_while():
    target, neighbour = make_user(), make_user()
    locked = guess_until_locked(target)
    assert (locked.status_code, "Too many wrong passwords" in locked.text) == (429, True)
    assert sign_in(Client(), target).status_code == 429
    assert sign_in(Client(), neighbour).status_code == 302
    assert sign_in(Client(), target, REMOTE_ADDR="192.0.2.7").status_code == 302
    AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=16))
    assert sign_in(Client(), target).status_code == 302


def test_a_neighbour_cannot_lock_out_a_browser_that_has_signed_in_before(client):
    target = make_user()
    sign_in(client, target)
    client.post("/sign-out/")
    guess_until_locked(target)
    assert sign_in(client, target).status_code == 302
    assert sign_in(Client(), target).status_code == 429


def browser(name):
    client = Client()
    client.cookies["csrftoken"] = name.rjust(32, "x")
    return client


def test_a_neighbour_cannot_lock_out_a_browser_that_has_never_signed_in():
    target, neighbour = make_user(), browser("neighbour")
    for _ in range(settings.AXES_FAILURE_LIMIT):
        sign_in(neighbour, target, "a guess")
    assert sign_in(neighbour, target).status_code == 429
    assert sign_in(browser("new"), target).status_code == 302


def test_a_script_that_poses_as_many_browsers_must_take_turns(client, monkeypatch):
    monkeypatch.setattr(lockouts, "MOST_FAILURES", 5)
    target = make_user()
    sign_in(client, target)
    statuses = [sign_in(browser(f"script{number}"), target, "a guess").status_code for number in range(7)]
    assert statuses == [200] * 5 + [429] * 2
    assert sign_in(client, target).status_code == sign_in(browser("new"), make_user()).status_code == 302
    assert "Try again in 10 seconds" in sign_in(browser("new"), target).text
    AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(seconds=10))
    assert sign_in(browser("new"), target).status_code == 302


def test_an_old_hash_is_upgraded_and_nobody_is_signed_out(settings, student):
    settings.PASSWORD_HASHERS = real_settings.PASSWORD_HASHERS
    user = student.user
    user.password = PBKDF2PasswordHasher().encode(PASSWORD, "salt" * 6, iterations=10)
    user.save()
    elsewhere, secret = client_for(user), tokens.issue(student, "Script", can_write=False)
    here = Client()
    sign_in(here, user)
    user.refresh_from_db()
    assert user.password.startswith("argon2$argon2id$v=19$m=19456,t=2,p=1$")
    assert here.get("/account/").status_code == elsewhere.get("/account/").status_code == 200
    assert tokens.find(secret)
    services.choose_password(user, "parity check")
    assert (elsewhere.get("/account/").status_code, tokens.find(secret)) == (302, None)


def test_no_guessed_password_is_stored():
    guess_until_locked(make_user())
    assert "a guess" not in str(list(AccessAttempt.objects.values()))


def test_changing_the_password_needs_the_old_one_and_ends_other_sessions():
    user = make_user()
    here, elsewhere = client_for(user), client_for(user)
    new = {"new_password1": "parity check", "new_password2": "parity check"}
    assert here.post("/account/", {"old_password": "wrong", **new}).status_code == 200
    assert here.post("/account/", {"old_password": PASSWORD, **new}).status_code == 302
    assert (here.get("/account/").status_code, elsewhere.get("/account/").status_code) == (200, 302)
    assert sign_in(Client(), user, "parity check").status_code == 302


def test_a_name_stays_text():
    page = client_for(make_user()).post("/account/", {"name": "<b>Bold</b>"}, follow=True).text
    assert "&lt;b&gt;Bold" in page
    assert "<b>" not in page


def test_an_expired_form_is_explained():
    response = Client(enforce_csrf_checks=True).post("/sign-in/")
    assert (response.status_code, "That form has expired" in response.text) == (403, True)
