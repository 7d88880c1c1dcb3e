import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.http import HttpResponse
from django.urls import path

urlpatterns = [path("", lambda request: HttpResponse(request.META["REMOTE_ADDR"]))]
pytestmark = [pytest.mark.urls(__name__), pytest.mark.django_db]


def test_an_oversized_upload_is_refused_with_the_limit(client):
    response = client.post("/", {"file": SimpleUploadedFile("roster.csv", b"x" * (5 * 1024 * 1024))})
    assert (response.status_code, response.text) == (413, "That is too large. The limit is 5 MB.")
    assert client.post("/", {"file": SimpleUploadedFile("roster.csv", b"x" * 4_000_000)}).status_code == 200


@pytest.mark.parametrize("address", ["/%00", "/?search=a%00"])
def test_nul_in_an_address_is_refused(client, address):
    assert client.get(address).status_code == 400


def test_a_length_that_is_no_number_is_refused(client):
    assert client.get("/", CONTENT_LENGTH="many").status_code == 400


@pytest.mark.parametrize(
    ("proxies", "forwarded", "address"),
    [
        (0, "192.0.2.1", "127.0.0.1"),
        (1, "192.0.2.1, 192.0.2.2", "192.0.2.2"),
        (2, "192.0.2.1, 192.0.2.2, 192.0.2.3", "192.0.2.2"),
        (2, "192.0.2.1", "127.0.0.1"),
        (1, "nonsense", "127.0.0.1"),
    ],
)
def test_only_our_own_proxies_name_the_client(client, settings, proxies, forwarded, address):
    settings.PROXY_COUNT = proxies
    assert client.get("/", headers={"X-Forwarded-For": forwarded}).text == address


def test_the_content_security_policy_is_strict(client):
    policy = client.get("/")["Content-Security-Policy"]
    assert "default-src 'self'" in policy
    assert "frame-ancestors 'none'" in policy
    assert "unsafe" not in policy
