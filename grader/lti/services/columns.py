"""Matching assignments with a platform's links and line items."""

from typing import Any

from django.db import transaction
from django.db.models import Q, QuerySet

from grader.assignments.models import Assignment
from grader.assignments.services.sittings import full_points
from grader.core import outbound
from grader.lti import client, vocabulary
from grader.lti.claims import text
from grader.lti.models import Column, Context, Delivery
from grader.lti.services import outbox

ITEM = "application/vnd.ims.lis.v2.lineitem+json"
CONTAINER = "application/vnd.ims.lis.v2.lineitemcontainer+json"
_PREFIX = "coset-assignment-"


def resource_id(assignment: Assignment) -> str:
    return f"{_PREFIX}{assignment.pk}"


def line_item(assignment: Assignment) -> dict[str, Any]:
    return {
        "label": assignment.title,
        "scoreMaximum": full_points(assignment.questions.select_related("pool")) or 1,
        "resourceId": resource_id(assignment),
    }


def assignment_for(context: Context, resource: str, url: str = "") -> Assignment | None:
    """The assignment that a link or line item stands for.

    A copied course still names the old course's assignments. Each stands for its copy here, or else
    for the one with its title, and once that is known, for the same one even if it is renamed.
    """
    number = resource.removeprefix(_PREFIX) if resource.startswith(_PREFIX) else ""
    is_number = number.isascii() and number.isdecimal() and len(number) < 18
    named = Assignment.objects.filter(pk=number).first() if is_number else None
    if named and named.course_id == context.course_id:
        return named
    if url and (column := _columns_at(context, url).first()):
        return column.assignment
    if not is_number:
        return None
    here, origin = Assignment.objects.filter(course=context.course_id), (named and named.origin) or number
    alike = list(here.filter(Q(origin=origin) | Q(pk=origin)))
    if named and not alike:
        alike = list(here.filter(title=named.title))
    return alike[0] if len(alike) == 1 else None


def remember(context: Context, assignment: Assignment, url: str) -> None:
    """Record that this line item takes this assignment's grades."""
    own = context.columns.filter(assignment=assignment)
    if not _path(url) or len(url) > 1000 or own.filter(url=url).exists():
        return
    with transaction.atomic():
        Context.objects.select_for_update(no_key=True).get(pk=context.pk)  # A class launches all at once.
        _columns_at(context, url).exclude(assignment=assignment).delete()  # The link was edited.
        if _columns_at(context, url).update(url=url):
            return
        if not own.filter(url="").update(url=url):
            is_paused = own.filter(is_paused=True).exists()
            context.columns.create(assignment=assignment, url=url, is_paused=is_paused)
        outbox.wake(Delivery.objects.filter(column__in=own.filter(url=url)))
        outbox.catch_up(context)


def locate(column: Column) -> None:
    """Find the column's line item, or make one if the platform has none."""
    context, assignment = column.context, column.assignment
    listed = {text(item, "id"): text(item, "resourceId") for item in _listed(context) or []}
    urls = [
        url
        for url, resource in listed.items()
        if assignment_for(context, resource, url) == assignment
        # A link that is pointed at another assignment can keep its old resource id.
        and not _columns_at(context, url).exclude(assignment=assignment).exists()
    ]
    for url in urls or [_make(context, assignment)]:
        outbound.check_url(url)
        remember(context, assignment, url)
    if not context.columns.filter(assignment=assignment).exclude(url="").exists():
        raise outbound.NotSent("The LMS gave its column an address that cannot be used.")
    # Still blank only if a launch had already recorded the line item in another row.
    Column.objects.filter(pk=column.pk, url="").delete()


def forget_if_deleted(column: Column) -> bool:
    """Drop a column that the platform no longer lists. Its grades then start again in another."""
    items = _listed(column.context)
    if items is None or any(_path(text(item, "id")) == _path(column.url) for item in items):
        return False
    with transaction.atomic():
        Column.objects.filter(pk=column.pk).delete()
        outbox.catch_up(column.context)
    return True


def _make(context: Context, assignment: Assignment) -> str:
    scope, url = vocabulary.LINE_ITEM_SCOPE, context.line_items_url
    if not url or scope not in context.grade_scopes:
        raise outbound.NotSent(
            "The LMS does not let Coset add a column. Add a graded link to this assignment, and open it."
        )
    return text(client.call(context.platform, scope, url, ITEM, line_item(assignment)).json(), "id")


def _path(url: str) -> str:
    """All that follows the host, because one platform can name one line item on several hosts."""
    return "".join(url.split("/", 3)[3:])


def _columns_at(context: Context, url: str) -> QuerySet[Column]:
    known = context.columns.exclude(url="").values_list("pk", "url")
    return context.columns.filter(pk__in=[pk for pk, other in known if _path(other) == _path(url)])


def _listed(context: Context) -> list[Any] | None:
    """Every line item of ours, or None if we may not ask."""
    readers = (vocabulary.LINE_ITEM_SCOPE, vocabulary.READ_LINE_ITEM_SCOPE)
    scope = next((scope for scope in readers if scope in context.grade_scopes), None)
    if not scope or not context.line_items_url:
        return None
    pages = list(client.pages(context.platform, scope, context.line_items_url, CONTAINER))
    if not all(isinstance(page, list) for page in pages):
        raise outbound.OutboundError("The platform's list of line items is not a list.")
    return [item for page in pages for item in page]
