"""The two halves of a launch: asking the platform who is there, and acting on its answer."""

from collections.abc import Mapping
from datetime import timedelta
from typing import Any

from django.db.models import QuerySet
from django.utils import timezone

from grader.assignments.models import Assignment
from grader.lti import id_tokens, vocabulary
from grader.lti.addresses import with_query
from grader.lti.claims import text, texts
from grader.lti.errors import LtiError
from grader.lti.models import Context, Launch, Platform
from grader.lti.services import columns, outbox, rosters

ANSWER_WITHIN = timedelta(minutes=10)
KEPT_FOR = timedelta(hours=2)  # Time for an instructor to set up the course or pick an assignment.
STALE = "This launch has been used already, or is too old."


def begin(parameters: Mapping[str, Any]) -> Launch:
    names = ("iss", "client_id", "lti_deployment_id", "login_hint", "lti_message_hint")
    hints = {name: text(parameters, name) for name in names if name in parameters}
    if not hints.get("iss") or not hints.get("login_hint") or sum(map(len, hints.values())) > 8000:
        raise LtiError("This address is for a learning platform to open, with an issuer and a login hint.")
    platform = _platform(hints)
    frame = None
    if state := text(parameters, "frame"):
        frame = recent().filter(state=state, platform=platform, hints=hints).first()
    return Launch.objects.create(platform=platform, hints=hints, frame=frame)


def recent() -> QuerySet[Launch]:
    return Launch.objects.filter(started_at__gt=timezone.now() - KEPT_FOR, platform__is_active=True)


def authorization_url(launch: Launch, redirect_uri: str) -> str:
    request = {
        "scope": "openid",
        "response_type": "id_token",
        "response_mode": "form_post",
        "prompt": "none",
        "client_id": launch.platform.client_id,
        "redirect_uri": redirect_uri,
        "state": launch.state,
        "nonce": launch.nonce,
    }
    hints = {name: value for name, value in launch.hints.items() if name.endswith("_hint")}
    return with_query(launch.platform.authorization_url, request | hints)


def awaited(state: str) -> Launch:
    fresh = Launch.objects.filter(is_used=False, started_at__gt=timezone.now() - ANSWER_WITHIN)
    if not (launch := fresh.filter(state=state, platform__is_active=True).select_related("platform").first()):
        raise LtiError(STALE)
    return launch


def accept(launch: Launch, id_token: str) -> None:
    launch.claims = id_tokens.verify(id_token, launch.platform, launch.nonce)
    # Of two requests with one token, only one can change this row.
    if not Launch.objects.filter(pk=launch.pk, is_used=False).update(is_used=True):
        raise LtiError(STALE)
    family = text(launch.claims, vocabulary.TOOL_PLATFORM, "product_family_code")[:50].lower()
    if family and family != launch.platform.family:
        launch.platform.family = family
        launch.platform.save(update_fields=["family"])


def context_key(launch: Launch) -> dict[str, Any]:
    return {
        "platform": launch.platform,
        "deployment_id": text(launch.claims, vocabulary.DEPLOYMENT),
        "context_id": text(launch.claims, vocabulary.CONTEXT, "id"),
    }


def context_of(launch: Launch) -> Context | None:
    return Context.objects.filter(**context_key(launch)).select_related("course", "platform").first()


def learn_services(context: Context, claims: dict[str, Any]) -> None:
    """Keep what the launch says of its course. Not every launch repeats all of it."""
    said = {
        "title": text(claims, vocabulary.CONTEXT, "title"),
        "roster_url": text(claims, vocabulary.ROSTER_SERVICE, "context_memberships_url"),
        "line_items_url": text(claims, vocabulary.GRADE_SERVICE, "lineitems"),
        "grade_scopes": sorted({*context.grade_scopes, *texts(claims, vocabulary.GRADE_SERVICE, "scope")}),
        "launched_on": timezone.now().date(),
    }
    news = {name: value for name, value in said.items() if value and value != getattr(context, name)}
    for name, value in news.items():
        setattr(context, name, value)
    context.save(update_fields=list(news))
    if "grade_scopes" in news:
        outbox.catch_up(context)
    if "roster_url" in news:  # Moodle gives it only once the course has an activity.
        rosters.request_sync(context)


def linked_assignment(context: Context, claims: dict[str, Any]) -> Assignment | None:
    """The assignment that the launch's link leads to, or None if it leads to the course."""
    resource = text(claims, vocabulary.CUSTOM, "assignment")
    line_item = text(claims, vocabulary.GRADE_SERVICE, "lineitem")
    assignment = columns.assignment_for(context, resource, line_item)
    if assignment:
        columns.remember(context, assignment, line_item)
    elif resource:
        raise LtiError("That link's assignment is not in this course. An instructor can pick it again.")
    return assignment


def _platform(hints: dict[str, str]) -> Platform:
    found = list(Platform.objects.filter(issuer=hints["iss"], is_active=True))
    if client_id := hints.get("client_id"):
        found = [platform for platform in found if platform.client_id == client_id]
    if len(found) > 1:
        found = [each for each in found if hints.get("lti_deployment_id") in each.deployment_ids.split()]
        if len(found) != 1:
            raise LtiError("Several platforms share this issuer, and the launch does not give its client ID.")
    if not found:
        raise LtiError("This learning platform is not registered with Coset, or has been switched off.")
    return found[0]
