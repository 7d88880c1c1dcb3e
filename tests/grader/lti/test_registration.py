import importlib
import re
from datetime import timedelta
from types import SimpleNamespace
from urllib.parse import urlencode, urlsplit

import jwt
import pytest
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
from django.apps import apps
from django.db import connection
from django.db.models import F
from django.utils import timezone

from grader.lti import keys, tasks
from grader.lti.models import Key, Platform, RegistrationLink
from tests.grader.core.test_posting import hidden_fields
from tests.grader.lti.conftest import arrive, both_platforms, platform_details
from tests.grader.lti.lms import rsa_key
from tests.grader.lti.lms_services import TEACHER

pytestmark = pytest.mark.lti


def registration_url(lms, administrator_client, **changes):
    page = administrator_client.post("/lti/platforms/links/", {"name": "LMS", "issuer": lms.url})
    path = urlsplit(re.search(r'id="link" value="([^"]+)"', page.content.decode())[1]).path
    query = {"openid_configuration": f"{lms.url}/configuration", "registration_token": "one-time"}
    return f"{lms.tool_url}{path}?{urlencode(query | changes)}"


def test_registration_by_hand(lms, administrator_client, instructor_client):
    def post(**changes):
        return administrator_client.post("/lti/platforms/new/", platform_details(lms, **changes))

    assert instructor_client.post("/lti/platforms/new/", platform_details(lms)).status_code == 403
    assert b"not a public address" in post(token_url="https://10.0.0.1/token").content
    assert b"must start with https" in post(key_set_url="http://lms.example/keys").content
    assert b"not an address" in post(origins="https://lms.example;script-src").content
    assert post().status_code == 302
    assert b"already registered" in post().content
    assert "set-up" in arrive(lms, "instructor-07", [TEACHER]).headers["Location"]


@both_platforms
def test_dynamic_registration_works_once(lms, administrator_client, visitor):
    page = visitor.get(registration_url(lms, administrator_client))
    assert f"frame-ancestors {lms.url}" in page.headers["Content-Security-Policy"]
    assert lms.requests == []
    assert "Coset is registered" in visitor.submit(page).text
    assert Platform.objects.get().deployment_ids == {"canvas": "", "moodle": "deployment-1"}[lms.flavour]
    assert "set-up" in arrive(lms, "instructor-07", [TEACHER]).headers["Location"]
    assert "has been used" in visitor.submit(page).text
    assert len(lms.registered) == 1


def test_dynamic_registration_calls_only_the_issuer(lms, administrator_client, visitor, settings):
    # The same server by another name, and allowed, so that only the link's own rule can refuse it.
    alias = f"localhost:{lms.port}"
    settings.OUTBOUND_ALLOWED_HOSTS = [*settings.OUTBOUND_ALLOWED_HOSTS, alias]
    elsewhere = registration_url(
        lms, administrator_client, openid_configuration=f"http://{alias}/configuration"
    )
    assert "call only" in visitor.post(elsewhere).text
    assert lms.requests == []
    url, honest = registration_url(lms, administrator_client), lms.openid
    lms.openid = honest | {"registration_endpoint": f"http://{alias}/register"}
    assert "call only" in visitor.post(url).text
    lms.openid = honest | {"issuer": "https://lms.example"}
    assert "link is for the issuer" in visitor.post(url).text
    assert lms.registered == []
    lms.openid = honest
    assert "Coset is registered" in visitor.post(url).text


def test_a_link_expires_and_can_be_withdrawn(lms, administrator_client, visitor):
    url = registration_url(lms, administrator_client)
    administrator_client.post(f"/lti/platforms/links/{RegistrationLink.objects.get().pk}/withdraw/")
    assert visitor.post(url).status_code == 400
    url = registration_url(lms, administrator_client)
    RegistrationLink.objects.update(expires_at=timezone.now())
    assert visitor.post(url).status_code == 400
    assert lms.requests == []


def test_a_key_is_published_before_it_signs_and_after(administrator_client, client):
    def published():
        return {key["kid"]: key for key in client.get("/lti/keys/").json()["keys"]}

    def signer():
        kid = jwt.get_unverified_header(token := keys.sign({"sub": "x"}))["kid"]
        assert jwt.decode(token, jwt.PyJWK(published()[kid]), ["RS256"])["sub"] == "x"
        return kid

    def wait(days):
        Key.objects.update(signs_from=F("signs_from") - timedelta(days=days))
        tasks.tidy()

    [(old, key)] = published().items()
    assert (key.keys(), key["alg"], key["use"]) == ({"kty", "n", "e", "kid", "alg", "use"}, "RS256", "sig")
    administrator_client.post("/lti/platforms/rotate-keys/")
    [new] = published().keys() - {old}
    assert signer() == old
    wait(1)
    assert (signer(), published().keys()) == (new, {old, new})
    wait(7)
    assert published().keys() == {new}
    administrator_client.post("/lti/platforms/rotate-keys/", {"at_once": "1"})
    assert list(published()) == [signer()] != [new]


def test_a_key_is_stored_encrypted_and_one_under_a_lost_secret_is_replaced(db, settings):
    first = keys.signing_key()
    assert "PRIVATE KEY" not in first.private_pem
    settings.SECRET_KEY, settings.SECRET_KEY_FALLBACKS = "next", [settings.SECRET_KEY]
    assert keys.signing_key() == first
    settings.SECRET_KEY_FALLBACKS = []
    assert [key["kid"] for key in keys.key_set()["keys"]] == [keys.signing_key().kid] != [first.kid]


def test_a_platform_form_that_was_opened_earlier_undoes_nothing(lms, platform, administrator_client):
    path = f"/lti/platforms/{platform.pk}/"
    opened = hidden_fields(administrator_client.get(path))
    Platform.objects.update(deployment_ids="deployment-2")
    administrator_client.post(path, opened | platform_details(lms, name="Renamed"))
    assert list(Platform.objects.values_list("name", "deployment_ids")) == [("Renamed", "deployment-2")]


def test_a_key_that_the_first_release_stored_still_signs(db):
    pem = rsa_key("tool").private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption())
    Key.objects.create(kid="old", private_pem=pem.decode())
    migration = importlib.import_module("grader.lti.migrations.0003_encrypt_keys")
    migration.encrypt_keys(apps, SimpleNamespace(connection=connection))
    assert "PRIVATE KEY" not in Key.objects.get().private_pem
    assert jwt.decode(keys.sign({"sub": "x"}), rsa_key("tool").public_key(), ["RS256"])["sub"] == "x"
