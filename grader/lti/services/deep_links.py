"""Answering a platform's request to pick an assignment."""

import secrets
from typing import Any

from grader.assignments.models import Assignment
from grader.lti import keys, vocabulary
from grader.lti.addresses import origin_of
from grader.lti.claims import text, texts
from grader.lti.errors import LtiError
from grader.lti.models import Context, Launch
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


def record_for_frame(launch: Launch, picked: list[Assignment]) -> None:
    """Moodle hears an answer only in the frame that asked, so a window leaves it for that frame."""
    Launch.objects.filter(pk=launch.pk).update(picked=[assignment.pk for assignment in picked])


def response(context: Context, claims: dict[str, Any], picked: list[Assignment], launch_url: str) -> str:
    request = claims[vocabulary.DEEP_LINKING]
    graded = _needing_columns(context, request, picked)
    items = []
    for assignment in picked:
        item: dict[str, Any] = {"type": "ltiResourceLink", "title": assignment.title, "url": launch_url}
        item["custom"] = {"assignment": columns.resource_id(assignment)}
        if assignment in graded:
            item["lineItem"] = columns.line_item(context, assignment)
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


def _needing_columns(context: Context, request: dict[str, Any], picked: list[Assignment]) -> list[Assignment]:
    if not picked or request.get("accept_lineitem") in (False, "false"):
        return []
    if context.platform.is_moodle and len(picked) > 1:
        return []  # Its columns would be text-only. Each assignment gets one with its first grade.
    # A second column would count the grade twice.
    return columns.without_column(context, [each for each in picked if not each.is_practice])
