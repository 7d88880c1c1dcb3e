"""Names and Roles: keeping a course's roster the same as the platform's."""

from contextlib import suppress
from datetime import timedelta

from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.utils import timezone

from grader.core import outbound
from grader.core.queue import app, enqueue
from grader.lti import client, vocabulary
from grader.lti.claims import Person
from grader.lti.models import Context
from grader.lti.services import members, outbox

MEMBERSHIP = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"
EVERY = timedelta(hours=6)
RETRY = timedelta(minutes=15)
# A course that has ended may report nobody as active, and its roster is best left as it was.
QUIET_AFTER = timedelta(days=14)


def due() -> QuerySet[Context]:
    return Context.objects.exclude(roster_url="").filter(
        roster_due_at__lte=timezone.now(),
        launched_on__gte=(timezone.now() - QUIET_AFTER).date(),
        platform__is_active=True,
        course__is_archived=False,
    )


def request_sync(context: Context) -> None:
    now = timezone.now()
    Context.objects.filter(pk=context.pk).update(roster_due_at=now, launched_on=now.date())
    enqueue(app.signature("grader.lti.tasks.sync_roster"), context.pk)


def sync_if_due(pk: int) -> None:
    started = timezone.now()
    row = Context.objects.filter(pk=pk)
    # Claims the work, and sets the retry in case it fails or the worker dies.
    if not row.filter(roster_due_at__lte=started, pk__in=due()).update(roster_due_at=started + RETRY):
        return
    context = row.select_related("platform", "course").get()
    try:
        people = _fetch(context)
    except outbound.OutboundError as error:
        row.update(roster_error=str(error))
        return
    for person in people:
        with suppress(ValidationError):  # One entry that the course refuses must not stop the rest.
            members.admit_from_roster(context, person)
    listed = {person.subject for person in people}
    for member in context.members.filter(is_active=True, seen_at__lt=started):
        if member.subject not in listed:
            members.dismiss(member)
    outbox.catch_up(context)
    row.update(roster_synced_at=started, roster_error="")
    row.filter(roster_due_at=started + RETRY).update(roster_due_at=started + EVERY)


def _fetch(context: Context) -> list[Person]:
    """Everyone with a place. Nobody is dropped on the strength of half a list."""
    people: list[Person] = []
    for page in client.pages(context.platform, vocabulary.ROSTER_SCOPE, context.roster_url, MEMBERSHIP):
        if not isinstance(page, dict) or not isinstance(page.get("members"), list):
            raise outbound.OutboundError("The platform's reply is not a roster.")
        people += map(Person.from_roster, page["members"])
    placed = [person for person in people if person.role and 0 < len(person.subject) <= 255]
    if not placed:
        raise outbound.OutboundError("The platform's roster is empty, so ours was left as it was.")
    return placed
