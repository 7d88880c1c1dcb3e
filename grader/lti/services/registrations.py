"""Dynamic registration, which only an administrator's one-time link can start."""

import hashlib
import json
import secrets
from datetime import timedelta
from typing import Any
from urllib.parse import urlsplit

from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.utils import timezone

from grader.core import outbound
from grader.lti import vocabulary
from grader.lti.addresses import origin_of
from grader.lti.claims import text
from grader.lti.client import Rejected
from grader.lti.errors import LtiError
from grader.lti.models import Platform, RegistrationLink

LINK_LIFETIME = timedelta(days=7)
USED = "This registration link has been used or has expired. Ask Coset's administrator for another."


def issue_link(link: RegistrationLink) -> str:
    token = secrets.token_urlsafe(32)
    link.token_hash = _hash(token)
    link.expires_at = timezone.now() + LINK_LIFETIME
    link.full_clean()
    link.save()
    return token


def withdraw_link(pk: int) -> None:
    RegistrationLink.objects.filter(pk=pk).delete()


def save_platform(platform: Platform) -> Platform:
    """Keys that were fetched from an earlier address are forgotten."""
    if not Platform.objects.filter(pk=platform.pk, key_set_url=platform.key_set_url).exists():
        platform.key_set = []
        platform.key_set_fetched_at = None
    platform.full_clean()
    platform.save()
    return platform


def open_links() -> QuerySet[RegistrationLink]:
    return RegistrationLink.objects.filter(expires_at__gt=timezone.now()).order_by("pk")


def find_link(token: str) -> RegistrationLink:
    link = open_links().filter(token_hash=_hash(token)).first()
    if not link:
        raise LtiError(USED)
    return link


def register(link: RegistrationLink, configuration_url: str, token: str, tool: dict[str, Any]) -> Platform:
    # Taken before the platform is called, so that two requests cannot both use it.
    if not RegistrationLink.objects.filter(pk=link.pk).delete()[0]:
        raise LtiError(USED)
    try:
        return _register(link, configuration_url, token, tool)
    except Exception:
        link.save()
        raise


def tool_description(login_url: str, launch_url: str, key_set_url: str) -> dict[str, Any]:
    message = {"target_link_uri": launch_url, "label": "Coset"}
    scopes = [
        vocabulary.LINE_ITEM_SCOPE,
        vocabulary.SCORE_SCOPE,
        vocabulary.RESULT_SCOPE,
        vocabulary.ROSTER_SCOPE,
    ]
    return {
        "application_type": "web",
        "client_name": "Coset",
        "grant_types": ["implicit", "client_credentials"],
        "response_types": ["id_token"],
        "token_endpoint_auth_method": "private_key_jwt",
        "initiate_login_uri": login_url,
        "redirect_uris": [launch_url],
        "jwks_uri": key_set_url,
        "scope": " ".join(scopes),
        vocabulary.TOOL_CONFIGURATION: {
            "domain": urlsplit(launch_url).netloc,
            "target_link_uri": launch_url,
            "claims": ["iss", "sub", "name", "given_name", "family_name", "email"],
            "https://canvas.instructure.com/lti/privacy_level": "public",
            "messages": [
                {**message, "type": vocabulary.RESOURCE_REQUEST, "placements": ["course_navigation"]},
                {
                    **message,
                    "type": vocabulary.DEEP_LINKING_REQUEST,
                    "placements": ["assignment_selection", "link_selection", "ContentArea"],
                },
            ],
        },
    }


def _register(link: RegistrationLink, configuration_url: str, token: str, tool: dict[str, Any]) -> Platform:
    configuration = _ask(link, configuration_url, token)
    if (issuer := text(configuration, "issuer")) != link.issuer:
        raise LtiError(f"This link is for the issuer {link.issuer}, but the platform says it is “{issuer}”.")
    registration = _ask(link, text(configuration, "registration_endpoint"), token, tool)
    platform = Platform(
        name=link.name,
        issuer=link.issuer,
        origins=link.origins,
        client_id=text(registration, "client_id"),
        deployment_ids=_deployment(configuration, registration),
        authorization_url=text(configuration, "authorization_endpoint"),
        token_url=text(configuration, "token_endpoint"),
        token_audience=_audience(configuration),
        key_set_url=text(configuration, "jwks_uri"),
    )
    try:
        return save_platform(platform)
    except ValidationError as error:
        faults = " ".join(f"{field}: {errors[0]}" for field, errors in error.message_dict.items())
        raise LtiError(
            f"The platform's configuration cannot be used. {faults.replace('__all__: ', '')}"
        ) from None


def _is_canvas(configuration: Any) -> bool:
    return text(configuration, vocabulary.PLATFORM_CONFIGURATION, "product_family_code") == "canvas"


def _deployment(configuration: Any, registration: Any) -> str:
    # Canvas makes a new deployment for each account or course that installs the tool.
    if _is_canvas(configuration):
        return ""
    return text(registration, vocabulary.TOOL_CONFIGURATION, "deployment_id")


def _audience(configuration: Any) -> str:
    # Canvas gives a bare host name here, and is known to accept the token address.
    return "" if _is_canvas(configuration) else text(configuration, "authorization_server")


def _ask(link: RegistrationLink, url: str, token: str, data: Any = None) -> Any:
    if origin_of(url) not in link.frame_origins:
        raise LtiError(f"This link lets Coset call only {', '.join(link.frame_origins)}.")
    headers = {"Accept": "application/json", "Content-Type": "application/json"}
    if token:
        headers["Authorization"] = f"Bearer {token}"
    method, body = ("POST", json.dumps(data).encode()) if data else ("GET", None)
    try:
        reply = outbound.request(method, url, headers=headers, body=body)
        if not reply.ok:
            raise Rejected(reply)
        return reply.json()
    except outbound.OutboundError as error:
        raise LtiError(str(error)) from None


def _hash(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()
