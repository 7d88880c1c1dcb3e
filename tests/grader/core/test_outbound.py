import contextlib
import ipaddress
import select
import socket
import ssl
import threading
import time
from base64 import b64encode
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

from grader.core import outbound


class Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        self.server.seen.append((self.path, self.headers))
        body = self.rfile.read(int(self.headers["Content-Length"]))
        self.send_response(302 if self.path == "/moved" else 200)
        self.send_header("Location", "/elsewhere")
        self.send_header("Content-Length", len(body) + (self.path == "/short"))
        self.end_headers()
        with contextlib.suppress(OSError):
            for byte in body:
                self.wfile.write(bytes([byte]))
                time.sleep(0.05 if self.path == "/drip" else 0)

    def log_message(self, *arguments):
        pass


@pytest.fixture
def server(settings):
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.seen, server.url = [], f"http://127.0.0.1:{server.server_port}"
        settings.OUTBOUND_ALLOWED_HOSTS = [f"127.0.0.1:{server.server_port}"]
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture
def no_network(monkeypatch):
    """Names resolve as the test says, and each connection is recorded instead of being made."""
    names, dialled = {}, []

    def dial(address, timeout):
        dialled.append(address)
        raise ConnectionRefusedError

    def resolve(host, port, **options):
        return [(0, 0, 0, "", (address, port)) for address in names.pop(host)]

    monkeypatch.setattr(socket, "create_connection", dial)
    monkeypatch.setattr(socket, "getaddrinfo", resolve)
    return names, dialled


@pytest.mark.parametrize(
    "address",
    [
        *["127.0.0.1", "10.1.2.3", "172.16.0.1", "192.168.0.1", "169.254.0.1", "100.64.0.1", "0.0.0.0"],
        *["224.0.0.1", "::1", "::", "fe80::1", "fc00::1", "fec0::1", "ff0e::1", "::ffff:10.0.0.1"],
        *["64:ff9b::a00:1", "2002:a00:1::", "::a00:1"],
    ],
)
def test_private_addresses_are_not_public(address):
    assert not outbound.is_public(address)


@pytest.mark.parametrize(
    ("url", "reason"),
    [
        ("http://lms.example/", "https"),
        ("ftp://lms.example/", "https"),
        ("https://user:secret@lms.example/", "password"),
        ("https://10.0.0.1/", "not a public"),
        ("https://[::1]/", "not a public"),
        ("https://localhost/", "not a public"),
        ("https://lms.example:port/", "not a web"),
        ("https://lms.example/\r\nHeader: 1", "not a web"),
        ("https://[/", "not a web"),
        ("", "not a web"),
    ],
)
def test_an_address_is_refused_on_sight(url, reason):
    with pytest.raises(outbound.Refused, match=reason):
        outbound.check_url(url)


def test_a_name_with_any_private_address_is_never_dialled(no_network):
    names, dialled = no_network
    names["lms.example"] = ["93.184.216.34", "10.0.0.1"]
    with pytest.raises(outbound.Refused, match="not a public"):
        outbound.request("GET", "https://lms.example/")
    assert dialled == []


def test_the_checked_address_is_the_one_dialled(no_network):
    names, dialled = no_network
    names["lms.example"] = ["93.184.216.34"]  # A second look-up would raise KeyError.
    with pytest.raises(outbound.NotSent, match="Could not connect"):
        outbound.request("GET", "https://lms.example/")
    assert dialled == [("93.184.216.34", 443)]


def test_an_allowed_host_is_reached(server):
    reply = outbound.request("POST", f"{server.url}/hook?a=1", body=b'{"a": 1}', headers={"X-Mine": "yes"})
    assert (reply.ok, reply.json()) == (True, {"a": 1})
    [(path, headers)] = server.seen
    assert (path, headers["User-Agent"], headers["X-Mine"]) == ("/hook?a=1", "Coset", "yes")


def test_allowing_one_port_allows_no_other(server):
    with pytest.raises(outbound.Refused):
        outbound.check_url("https://127.0.0.1/")


def test_a_redirect_is_not_followed(server):
    reply = outbound.request("POST", f"{server.url}/moved", body=b"")
    assert (reply.status, reply.ok, len(server.seen)) == (302, False, 1)


@pytest.mark.parametrize(
    ("path", "limits", "reason"),
    [
        ("/", {"max_bytes": 99}, "longer than 99"),
        ("/drip", {"timeout": 0.3}, "within"),
        ("/short", {}, "broke"),
    ],
)
def test_a_reply_is_bounded_and_whole(server, path, limits, reason):
    with pytest.raises(outbound.OutboundError, match=reason):
        outbound.request("POST", server.url + path, body=b"x" * 100, **limits)


@pytest.fixture
def tls_server(tmp_path, monkeypatch):
    """It has a certificate for localhost and lms.test, and every name resolves to it."""
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
    name = x509.Name.from_rfc4514_string("CN=localhost")
    builder = x509.CertificateBuilder(name, name, key.public_key(), 1, now, now + timedelta(days=1))
    names = x509.SubjectAlternativeName([x509.DNSName("localhost"), x509.DNSName("lms.test")])
    builder = builder.add_extension(names, False)
    pem, path = serialization.Encoding.PEM, tmp_path / "localhost.pem"
    private = key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    path.write_bytes(private + builder.sign(key, hashes.SHA256()).public_bytes(pem))
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(path)
    monkeypatch.setattr(socket, "getaddrinfo", lambda _, port, *a, **k: [(2, 1, 6, "", ("127.0.0.1", port))])
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.seen, server.socket = [], context.wrap_socket(server.socket, server_side=True)
        server.trust = lambda: ssl.create_default_context(cafile=path)
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield server
        server.shutdown()


def test_https_checks_the_certificate_against_the_name(settings, tls_server, monkeypatch):
    settings.OUTBOUND_ALLOWED_HOSTS, port = ["localhost", "127.0.0.1"], tls_server.server_port
    with pytest.raises(outbound.NotSent, match="certificate"):
        outbound.request("POST", f"https://localhost:{port}/", body=b"hello")
    monkeypatch.setattr(outbound, "_tls", tls_server.trust)
    with pytest.raises(outbound.NotSent, match="certificate"):
        outbound.request("POST", f"https://127.0.0.1:{port}/", body=b"hello")
    reply = outbound.request("POST", f"https://localhost:{port}/", body=b"hello")
    assert (reply.body, len(tls_server.seen)) == (b"hello", 1)


class Proxy(BaseHTTPRequestHandler):
    """It joins a client who has the password to this test's own server, whatever it is asked for."""

    def do_CONNECT(self):
        self.server.seen.append(self.path)
        has_password = self.headers["Proxy-Authorization"] == "Basic " + b64encode(b"coset:p@ss").decode()
        self.send_response(200 if has_password else 407)
        self.end_headers()
        with socket.create_connection(self.server.upstream) as upstream:
            partners = {upstream: self.connection, self.connection: upstream}
            while has_password:
                sender = select.select(list(partners), [], [])[0][0]
                if not (data := sender.recv(4096)):
                    break
                partners[sender].sendall(data)

    log_message = Handler.log_message


def test_a_proxy_is_asked_for_the_checked_address_and_no_other(settings, tls_server, monkeypatch):
    url = f"https://lms.test:{tls_server.server_port}/"
    monkeypatch.setattr(outbound, "_tls", tls_server.trust)
    with ThreadingHTTPServer(("127.0.0.1", 0), Proxy) as proxy:
        proxy.seen, proxy.upstream = [], tls_server.server_address
        threading.Thread(target=proxy.serve_forever, args=[0.01], daemon=True).start()
        settings.OUTBOUND_PROXY = f"http://127.0.0.1:{proxy.server_port}"
        try:
            with pytest.raises(outbound.Refused):
                outbound.request("POST", url, body=b"hello")
            monkeypatch.setattr(
                outbound, "is_public", lambda address: ipaddress.ip_address(address).is_loopback
            )
            with pytest.raises(outbound.NotSent, match=r"proxy refused to reach lms.test \(407\)"):
                outbound.request("POST", url, body=b"hello")
            settings.OUTBOUND_PROXY = f"http://coset:p%40ss@127.0.0.1:{proxy.server_port}"
            assert outbound.request("POST", url, body=b"hello").body == b"hello"
        finally:
            proxy.shutdown()
    assert proxy.seen == [f"127.0.0.1:{tls_server.server_port}"] * 2
