"""The one way out. Requests go to public https addresses only, unless the administrator allows the host.

A name is resolved once, and the connection is made to the very address that was checked. No redirect is
followed, and both the time taken and the size of the reply are bounded. A campus proxy is asked for a
tunnel to that same address, so it cannot be led anywhere else either.
"""

import contextlib
import functools
import http.client
import ipaddress
import json
import socket
import ssl
import threading
import time
from base64 import b64encode
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from email.message import Message
from typing import Any
from urllib.parse import SplitResult, unquote, urlsplit

import certifi
from django.conf import settings

from grader.core.text import one_line

USER_AGENT = "Coset"
# Ranges that `is_global` passes on some Python versions, though they can lead to a private IPv4 address.
_TRANSLATED = [ipaddress.ip_network(network) for network in ("64:ff9b::/32", "2002::/16", "::/96")]


class OutboundError(Exception):
    """No whole reply came. The text names the cause, and may be shown to staff."""


class NotSent(OutboundError):
    """The other side certainly did not get the request."""


class Refused(NotSent):
    """The address is not one that Coset may call."""


@dataclass(frozen=True)
class Reply:
    status: int
    headers: Message
    body: bytes

    @property
    def ok(self) -> bool:
        return 200 <= self.status < 300

    @property
    def excerpt(self) -> str:
        """The start of the body, as one line that is safe to store."""
        return one_line(self.body[:300].decode(errors="replace"))

    def json(self) -> Any:
        try:
            return json.loads(self.body)
        except (ValueError, RecursionError):
            raise OutboundError("The reply is not JSON.") from None


def is_public(address: str) -> bool:
    ip = ipaddress.ip_address(address)
    ip = getattr(ip, "ipv4_mapped", None) or ip
    is_local = ip.is_multicast or ip.is_reserved or getattr(ip, "is_site_local", False)
    return ip.is_global and not is_local and not any(ip in network for network in _TRANSLATED)


def check_url(url: str) -> SplitResult:
    """Refuse what the address alone rules out. This touches no network, so forms can call it."""
    try:
        parts = urlsplit(url)
        host, _ = parts.hostname, parts.port
    except ValueError:
        host = None
    if not host or not url.isascii() or not url.isprintable() or " " in url or "\\" in url:
        raise Refused("This is not a web address.")
    if parts.username is not None:
        raise Refused("The address must not hold a user name or password.")
    if parts.scheme != "https" and not (parts.scheme == "http" and _is_allowed(parts)):
        raise Refused("The address must start with https://.")
    with contextlib.suppress(ValueError):  # A name is checked when it is resolved.
        _check_address(parts, "127.0.0.1" if host == "localhost" else host)
    return parts


def request(
    method: str,
    url: str,
    *,
    headers: Mapping[str, str] | None = None,
    body: bytes | None = None,
    timeout: float = 10,
    max_bytes: int = 1_000_000,
) -> Reply:
    """Make one request, and return the reply whatever its status. `timeout` covers the whole exchange."""
    parts = check_url(url)
    deadline = time.monotonic() + timeout
    target = (parts.path or "/") + (f"?{parts.query}" if parts.query else "")
    all_headers = {"Host": parts.netloc, "User-Agent": USER_AGENT, "Connection": "close", **(headers or {})}
    with contextlib.closing(http.client.HTTPConnection(parts.netloc)) as connection:
        connection.sock = _connect(parts, deadline)
        try:
            with _cut_off_at(deadline, connection.sock):
                connection.request(method, target, body, all_headers)
                with connection.getresponse() as response:
                    content = response.read(max_bytes + 1)
                    is_cut_short = bool(response.length)
        except TimeoutError:
            raise OutboundError(f"{parts.hostname} did not answer within {timeout:g} seconds.") from None
        except (OSError, ValueError, http.client.HTTPException) as error:
            raise OutboundError(f"The exchange with {parts.hostname} broke off.") from error
    if len(content) > max_bytes:
        raise OutboundError(f"The reply from {parts.hostname} is longer than {max_bytes} bytes.")
    if is_cut_short:
        raise OutboundError(f"The exchange with {parts.hostname} broke off.")
    return Reply(response.status, response.headers, content)


def _port(parts: SplitResult) -> int:
    return parts.port or (443 if parts.scheme == "https" else 80)


def _is_allowed(parts: SplitResult) -> bool:
    allowed = {host.lower() for host in settings.OUTBOUND_ALLOWED_HOSTS}
    return bool(allowed & {parts.hostname, f"{parts.hostname}:{_port(parts)}"})


def _check_address(parts: SplitResult, address: str) -> None:
    if not _is_allowed(parts) and not is_public(address):
        raise Refused(
            f"{parts.hostname} is not a public address. "
            "The administrator can allow it in COSET_OUTBOUND_ALLOWED_HOSTS."
        )


def _connect(parts: SplitResult, deadline: float) -> socket.socket:
    try:
        found = socket.getaddrinfo(parts.hostname, _port(parts), type=socket.SOCK_STREAM)
    except (OSError, UnicodeError):
        raise NotSent(f"The name {parts.hostname} could not be resolved.") from None
    addresses = [str(entry[4][0]) for entry in found]
    for address in addresses:
        _check_address(parts, address)
    for tried, address in enumerate(addresses):
        # One dead address must leave time for the next.
        share = max(deadline - time.monotonic(), 0.01) / min(len(addresses) - tried, 2)
        try:
            connected = _dial(parts, address, share)
            if parts.scheme == "https":
                connected = _tls().wrap_socket(connected, server_hostname=parts.hostname)
        except ssl.SSLCertVerificationError as error:
            raise NotSent(f"The certificate of {parts.hostname} is bad: {error.verify_message}") from None
        except OSError:
            continue
        connected.settimeout(max(deadline - time.monotonic(), 0.01))
        return connected
    raise NotSent(f"Could not connect to {parts.hostname}.")


def _dial(parts: SplitResult, address: str, timeout: float) -> socket.socket:
    if not settings.OUTBOUND_PROXY or _is_allowed(parts):
        return socket.create_connection((address, _port(parts)), timeout)
    proxy = urlsplit(settings.OUTBOUND_PROXY)
    target = f"[{address}]:{_port(parts)}" if ":" in address else f"{address}:{_port(parts)}"
    lines = [f"CONNECT {target} HTTP/1.1", f"Host: {target}"]
    if proxy.username:
        login = f"{unquote(proxy.username)}:{unquote(proxy.password or '')}"
        lines.append(f"Proxy-Authorization: Basic {b64encode(login.encode()).decode()}")
    try:
        with contextlib.ExitStack() as on_failure:
            tunnel = on_failure.enter_context(socket.create_connection((proxy.hostname, proxy.port), timeout))
            tunnel.sendall("\r\n".join([*lines, "", ""]).encode())
            with http.client.HTTPResponse(tunnel, method="CONNECT") as reply:
                reply.begin()
            if 200 <= reply.status < 300:
                on_failure.pop_all()
                return tunnel
    except (OSError, http.client.HTTPException):
        raise NotSent("The site's outbound proxy did not answer.") from None
    if reply.status >= 500:
        raise ConnectionError  # It could not reach this address, and there may be another.
    raise NotSent(f"The site's outbound proxy refused to reach {parts.hostname} ({reply.status}).")


@functools.cache
def _tls() -> ssl.SSLContext:
    context = ssl.create_default_context()
    context.load_verify_locations(certifi.where())  # Some systems give Python no certificates.
    return context


@contextlib.contextmanager
def _cut_off_at(deadline: float, connected: socket.socket) -> Iterator[None]:
    """A socket's own time-out starts again with each byte, so a dripping reply could last for ever."""

    def cut() -> None:
        with contextlib.suppress(OSError):
            socket.socket.shutdown(connected, socket.SHUT_RDWR)  # Beneath TLS, which is not thread-safe.

    timer = threading.Timer(deadline - time.monotonic(), cut)
    timer.daemon = True
    timer.start()
    try:
        yield
    finally:
        timer.cancel()
        if time.monotonic() >= deadline:
            raise TimeoutError
