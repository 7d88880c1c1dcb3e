"""Calls to a platform's services, with the access tokens that they need."""

import hashlib
import json
import re
import secrets
from collections.abc import Iterator
from typing import Any
from urllib.parse import urlencode, urljoin

from django.core.cache import cache

from grader.core import outbound
from grader.lti import keys
from grader.lti.addresses import origin_of
from grader.lti.claims import text
from grader.lti.models import Platform

MAX_PAGES = 1000
MAX_PAGE_BYTES = 20_000_000  # Some platforms send a whole roster as one page.
_LINK = re.compile(r"<([^<>]*)>([^<]*)")
_REL = re.compile(r';\s*rel\s*=\s*(?:"([^"]*)"|([^\s;,]+))', re.IGNORECASE)


class Rejected(outbound.OutboundError):
    """The platform answered, and the answer was no."""

    def __init__(self, reply: outbound.Reply) -> None:
        super().__init__(f"The platform answered HTTP {reply.status}. {reply.excerpt}".strip())
        self.status = reply.status


def get(platform: Platform, scope: str, url: str, media_type: str) -> outbound.Reply:
    return _call(platform, scope, "GET", url, {"Accept": media_type})


def post(platform: Platform, scope: str, url: str, media_type: str, data: object) -> outbound.Reply:
    headers = {"Content-Type": media_type, "Accept": f"{media_type}, application/json, */*"}
    return _call(platform, scope, "POST", url, headers, json.dumps(data).encode())


def delete(platform: Platform, scope: str, url: str) -> None:
    _call(platform, scope, "DELETE", url, {"Accept": "*/*"})


def items(platform: Platform, scope: str, url: str, media_type: str) -> list[Any]:
    """All of a list whose pages are plain arrays."""
    found = []
    for page in pages(platform, scope, url, media_type):
        if not isinstance(page, list):
            raise outbound.OutboundError("The platform's reply is not a list.")
        found += page
    return found


def pages(platform: Platform, scope: str, url: str, media_type: str) -> Iterator[Any]:
    """Every page of a list, or an error: a list must never end early in silence."""
    seen: set[str] = set()
    while url not in seen and len(seen) < MAX_PAGES:
        seen.add(url)
        reply = get(platform, scope, url, media_type)
        yield reply.json()
        if not (link := next_link(", ".join(reply.headers.get_all("Link", [])))):
            return
        following = link if origin_of(link) else urljoin(url, link)
        if origin_of(following) != origin_of(url):
            raise outbound.OutboundError("The platform's next page is on another host.")
        url = following
    raise outbound.OutboundError("The platform's pages do not end.")


def next_link(header: str) -> str | None:
    for url, parameters in _LINK.findall(header):
        if (rel := _REL.search(parameters)) and "next" in (rel[1] or rel[2] or "").lower().split():
            return url
    return None


def _call(
    platform: Platform, scope: str, method: str, url: str, headers: dict[str, str], body: bytes | None = None
) -> outbound.Reply:
    for renew in (False, True):  # The platform may have revoked the token that we hold.
        headers["Authorization"] = f"Bearer {_access_token(platform, scope, renew)}"
        reply = outbound.request(
            method, url, headers=headers, body=body, timeout=20, max_bytes=MAX_PAGE_BYTES
        )
        if reply.status != 401:
            break
    if not reply.ok:
        raise Rejected(reply)
    return reply


def _access_token(platform: Platform, scope: str, renew: bool) -> str:
    owner = json.dumps([platform.issuer, platform.client_id, platform.token_url, scope])
    cache_key = f"lti-token-{hashlib.sha256(owner.encode()).hexdigest()}"
    if not renew and (token := cache.get(cache_key)):
        return token
    try:
        grant = _request_grant(platform, scope)
    except outbound.OutboundError as error:
        raise outbound.NotSent(f"Could not get an access token. {error}") from None
    lifetime = text(grant, "expires_in")
    seconds = min(int(lifetime), 3600) if lifetime.isdecimal() else 300
    cache.set(cache_key, grant["access_token"], seconds - 60)
    return grant["access_token"]


def _request_grant(platform: Platform, scope: str) -> dict[str, Any]:
    assertion = {
        "iss": platform.client_id,
        "sub": platform.client_id,
        "aud": platform.token_audience or platform.token_url,
        "jti": secrets.token_hex(16),
    }
    form = {
        "grant_type": "client_credentials",
        "client_assertion_type": "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
        "client_assertion": keys.sign(assertion),
        "scope": scope,
    }
    headers = {"Content-Type": "application/x-www-form-urlencoded", "Accept": "application/json"}
    reply = outbound.request("POST", platform.token_url, headers=headers, body=urlencode(form).encode())
    if not reply.ok:
        raise Rejected(reply)
    if not text(grant := reply.json(), "access_token"):
        raise outbound.OutboundError("The reply holds none.")
    return grant
