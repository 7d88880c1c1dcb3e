"""Answering a platform's request to pick an assignment."""

import secrets
from collections.abc import Iterable
from typing import Any

from grader.assignments.models import Assignment
from grader.lti import keys, vocabulary
from grader.lti.addresses import origin_of
from grader.lti.claims import text, texts
from grader.lti.errors import LtiError
from grader.lti.models import Context
from grader.lti.services import columns


def is_request(claims: dict[str, Any]) -> bool:
    return text(claims, vocabulary.MESSAGE_TYPE) == vocabulary.DEEP_LINKING_REQUEST


def return_url(claims: dict[str, Any]) -> str:
    url = text(claims, vocabulary.DEEP_LINKING, "deep_link_return_url")
    if not origin_of(url):
        raise LtiError("The platform gave no web address to return to.")
    if "ltiResourceLink" not in texts(claims, vocabulary.DEEP_LINKING, "accept_types"):
        raise LtiError("This place in the platform does not take links to a tool.")
    return url


def takes_several(claims: dict[str, Any]) -> bool:
    return claims[vocabulary.DEEP_LINKING].get("accept_multiple") in (True, "true")


def response(context: Context, claims: dict[str, Any], picked: Iterable[Assignment], launch_url: str) -> str:
    request = claims[vocabulary.DEEP_LINKING]
    takes_line_items = request.get("accept_lineitem") not in (False, "false")
    items = []
    for assignment in picked:
        item: dict[str, Any] = {"type": "ltiResourceLink", "title": assignment.title, "url": launch_url}
        item["custom"] = {"assignment": columns.resource_id(assignment)}
        # A second column would count the grade twice.
        has_column = context.columns.filter(assignment=assignment).exclude(url="").exists()
        if takes_line_items and not assignment.is_practice and not has_column:
            item["lineItem"] = columns.line_item(assignment)
        items.append(item)
    message = {
        "iss": context.platform.client_id,
        "aud": context.platform.issuer,
        "nonce": secrets.token_hex(16),
        vocabulary.DEPLOYMENT: context.deployment_id,
        vocabulary.MESSAGE_TYPE: "LtiDeepLinkingResponse",
        vocabulary.VERSION: "1.3.0",
        vocabulary.CONTENT_ITEMS: items,
    }
    if "data" in request:
        message[vocabulary.DEEP_LINKING_DATA] = request["data"]
    return keys.sign(message)
