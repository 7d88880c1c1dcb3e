"""Our own addresses, and the parts of a platform's."""

import re
from urllib.parse import urlencode, urlsplit

from django.conf import settings
from django.http import HttpRequest
from django.urls import reverse

# Strict, because an origin is written into the content security policy.
_ORIGIN = re.compile(r"(https?://[a-z0-9.-]+(?::\d{1,5})?)(?:[/?#]|\Z)", re.ASCII | re.IGNORECASE)


def site_url(request: HttpRequest, name: str, *args: str) -> str:
    path = reverse(name, args=args)
    return settings.SITE_URL.rstrip("/") + path if settings.SITE_URL else request.build_absolute_uri(path)


def tool_urls(request: HttpRequest) -> dict[str, str]:
    """What a platform asks for when Coset is registered with it."""
    return {f"{name}_url": site_url(request, f"lti:{name}") for name in ("login", "launch", "key_set")}


def origin_of(url: str) -> str:
    """The scheme, host and port, or "" if this is no web address."""
    found = _ORIGIN.match(url)
    return found[1].lower().removesuffix(":443") if found else ""


def with_query(url: str, parameters: dict[str, str]) -> str:
    parts = urlsplit(url)
    return parts._replace(query="&".join(filter(None, [parts.query, urlencode(parameters)]))).geturl()


def beneath(url: str, segment: str) -> str:
    """A line item's scores or results. The segment goes before the query string.

    >>> beneath("https://lms.example/items/7?type_id=1", "scores")
    'https://lms.example/items/7/scores?type_id=1'
    """
    parts = urlsplit(url)
    return parts._replace(path=f"{parts.path.rstrip('/')}/{segment}").geturl()
