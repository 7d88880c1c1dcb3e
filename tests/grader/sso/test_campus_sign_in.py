"""Against oidc-provider-mock, a provider that we did not write, as a process on loopback."""

import sys
import time

import jwt
import pytest
import requests
from cryptography.hazmat.primitives.asymmetric import ec
from django.core.exceptions import ValidationError
from django.test import Client

from grader.accounts.models import User
from grader.courses.services import enrollments, invitations
from grader.sso import provider as sso
from tests.grader.courses.helpers import choose_password
from tests.grader.factories import PASSWORD, client_for, make_user
from tests.services.processes import Process, clean_environment, free_port
from tests.services.stack import answers

pytestmark = [pytest.mark.django_db, pytest.mark.xdist_group("sso")]

ADDRESS = "new@example.edu"


@pytest.fixture(scope="module")
def provider(tmp_path_factory):
    port = free_port()
    url = f"http://127.0.0.1:{port}"
    command = [sys.executable, "-m", "oidc_provider_mock", "--port", port, "--require-nonce", "true"]
    log = tmp_path_factory.mktemp("provider") / "log"
    environment = clean_environment(AUTHLIB_INSECURE_TRANSPORT=1)  # The test client's site is plain http.
    with Process(command, log, lambda: answers(f"{url}/.well-known/openid-configuration"), env=environment):
        yield url


@pytest.fixture(autouse=True)
def campus(provider, settings):
    settings.OIDC_ISSUER, settings.OIDC_RP_CLIENT_ID, settings.OIDC_RP_CLIENT_SECRET = (
        provider,
        "coset",
        "secret",
    )
    return provider


def return_from_provider(client, subject, query="", **claims):
    """The address that the provider sends the browser back to."""
    to_provider = client.get(f"/sso/start/{query}").url
    claims = {"email": ADDRESS, "email_verified": True, **claims}
    users = to_provider.partition("/oauth2")[0] + "/users"
    requests.put(
        f"{users}/{subject}", json={name: value for name, value in claims.items() if value is not None}
    )
    return requests.post(to_provider, {"sub": subject}, allow_redirects=False).headers["Location"]


def sign_in(subject, **claims):
    client = Client()
    client.reply = client.get(return_from_provider(client, subject, **claims))
    return client


def account_of(client):
    return User.objects.filter(pk=client.session.get("_auth_user_id")).first()


def test_a_verified_address_opens_its_place_on_the_roster(client, course):
    place = enrollments.add(course, ADDRESS, "Student 07")
    assert "/sso/start/?next=%2Fcourses%2Fcoding%2F" in client.get("/courses/coding/", follow=True).text
    back = return_from_provider(client, "s1", "?next=/courses/coding/", email="New@Example.edu")
    assert client.get(back, follow=True).redirect_chain == [("/courses/coding/", 302)]
    assert account_of(client) == place.user


@pytest.mark.parametrize("claims", [{"email_verified": False}, {"email_verified": None}, {"email": None}])
def test_an_address_that_is_not_verified_links_nothing(course, claims):
    enrollments.add(course, ADDRESS)
    client = sign_in("s2", **claims)
    assert (client.reply.status_code, account_of(client)) == (403, None)


def test_the_administrator_can_vouch_for_a_domain_where_the_provider_is_silent(settings):
    settings.OIDC_TRUSTED_DOMAINS = ["example.edu"]
    assert not account_of(sign_in("s3", email_verified=False))
    assert not account_of(sign_in("s3", email_verified=None, email="new@not-example.edu"))
    assert account_of(sign_in("s3", email_verified=None)).email == ADDRESS


def test_the_subject_decides_when_addresses_change(course, administrator_client):
    user = account_of(sign_in("s4", name="Student 08"))
    assert "belongs to another campus account" in sign_in("successor").reply.text
    place = enrollments.add(course, "married@example.edu")
    client = sign_in("s4", email="married@example.edu")
    assert (account_of(client), user.enrollments.get()) == (user, place)
    assert client.get("/courses/coding/").status_code == 200
    assert account_of(sign_in("successor")) not in (None, user)
    administrator_client.post(f"/accounts/{user.pk}/unlink/")
    assert account_of(sign_in("reissued", email="married@example.edu")) == user


def test_whoever_typed_the_address_first_is_shut_out():
    squatter = client_for(make_user(email=ADDRESS))
    user = account_of(sign_in("s5"))
    assert (squatter.get("/account/").status_code, user.check_password(PASSWORD)) == (302, False)


def test_staff_cannot_move_a_campus_account_to_an_address_of_their_own(course):
    place = enrollments.add(course, ADDRESS)
    sign_in("s6")
    with pytest.raises(ValidationError, match="campus sign-in sets"):
        enrollments.edit(place, email="mine@example.edu")


def test_a_return_works_once_and_only_in_the_browser_that_set_out(client):
    back = return_from_provider(client, "s7", "?next=https://example.org/")
    assert Client().get(back).status_code == 400
    assert client.get(back).url == "/"
    assert client.get(back).status_code == 400


@pytest.mark.parametrize("spoil", [{"aud": "another-client"}, {"iss": "https://example.org"}, {"exp": 1}])
def test_a_token_must_be_current_from_our_issuer_and_for_us(campus, spoil):
    key = ec.generate_private_key(ec.SECP256R1())
    public = jwt.PyJWK(jwt.algorithms.ECAlgorithm.to_jwk(key.public_key(), as_dict=True))
    claims = {"iss": campus, "sub": "s8", "aud": "coset", "exp": time.time() + 60}
    assert sso.Exchange().get_payload_data(jwt.encode(claims, key, "ES256"), public) == claims
    with pytest.raises(jwt.InvalidTokenError):
        sso.Exchange().get_payload_data(jwt.encode(claims | spoil, key, "ES256"), public)


def test_a_provider_that_is_not_the_issuer_is_explained(client, campus, settings):
    settings.OIDC_ISSUER = f"{campus}/elsewhere"
    reply = client.get("/sso/start/")
    assert (reply.status_code, "did not answer as it should" in reply.text) == (502, True)


def test_with_passwords_off_only_an_administrator_uses_one(client, settings, student, administrator):
    settings.OIDC_ONLY = True
    reply = client.post("/sign-in/", {"username": student.user.email, "password": PASSWORD})
    assert "Passwords are turned off" in reply.text
    assert not account_of(choose_password(invitations.vouch(student.user, "http://testserver")))
    details = {"code": student.course.join_code, "name": "New", "email": ADDRESS, "password": PASSWORD}
    assert client.post("/join/", details).url == "/sign-in/?next=/join/"
    assert sign_in("s9").post("/join/", details).url == "/courses/coding/"
    assert client.post("/sign-in/", {"username": administrator.email, "password": PASSWORD}).url == "/"
