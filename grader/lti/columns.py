"""Matching assignments with a platform's links and line items."""

from typing import Any

from django.db import transaction

from grader import outbound
from grader.assignments.models import Assignment
from grader.assignments.sittings import full_points
from grader.lti import outbox, services, vocabulary
from grader.lti.claims import text
from grader.lti.models import Column, Context, Delivery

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

    A copied course still names the old course's assignments. Each stands for the one here with its title,
    and once that is known, for the same one even if it is renamed.
    """
    number = resource.removeprefix(_PREFIX) if resource.startswith(_PREFIX) else ""
    is_number = number.isascii() and number.isdecimal() and len(number) < 18
    named = Assignment.objects.filter(pk=number).first() if is_number else None
    if named and named.course_id == context.course_id:
        return named
    if url and (column := context.columns.filter(url=url).first()):
        return column.assignment
    alike = Assignment.objects.filter(course=context.course_id, title=named.title) if named else []
    return alike[0] if len(alike) == 1 else None


def remember(context: Context, assignment: Assignment, url: str) -> None:
    """Record that this line item takes this assignment's grades."""
    if not 0 < len(url) <= 1000 or context.columns.filter(assignment=assignment, url=url).exists():
        return
    with transaction.atomic():
        Context.objects.select_for_update().get(pk=context.pk)  # A class launches all at once.
        context.columns.filter(url=url).exclude(assignment=assignment).delete()  # The link was edited.
        own = context.columns.filter(assignment=assignment)
        if own.filter(url=url).exists():
            return
        if not own.filter(url="").update(url=url):
            own.create(
                context=context, assignment=assignment, url=url, is_paused=own.filter(is_paused=True).exists()
            )
        outbox.wake(Delivery.objects.filter(column__in=own.filter(url=url)))
        outbox.catch_up(context)


def locate(column: Column) -> None:
    """Find the column's line item, or make one if the platform has none."""
    context, assignment = column.context, column.assignment
    urls = [
        text(item, "id")
        for item in _listed(context) or []
        if assignment_for(context, text(item, "resourceId"), text(item, "id")) == assignment
    ]
    if not urls:
        if not context.line_items_url or vocabulary.LINE_ITEM_SCOPE not in context.grade_scopes:
            raise outbound.NotSent(
                "The LMS does not let Coset add a column. Add a graded link to this assignment, and open it."
            )
        reply = services.call(
            context.platform, vocabulary.LINE_ITEM_SCOPE, context.line_items_url, ITEM, line_item(assignment)
        )
        urls = [text(reply.json(), "id")]
    for url in urls:
        outbound.check_url(url)
        remember(context, assignment, url)
    # Still blank only if a launch had already recorded the line item in another row.
    if context.columns.filter(assignment=assignment, url__in=urls).exists():
        Column.objects.filter(pk=column.pk, url="").delete()
    else:
        raise outbound.NotSent("The LMS gave its column an address that is too long.")


def forget_if_deleted(column: Column) -> bool:
    """Drop a column that the platform no longer lists. Its grades then start again in another."""
    items = _listed(column.context)
    if items is None or any(_path(text(item, "id")) == _path(column.url) for item in items):
        return False
    with transaction.atomic():
        Column.objects.filter(pk=column.pk).delete()
        outbox.catch_up(column.context)
    return True


def _path(url: str) -> str:
    """Canvas can name one line item on several hosts."""
    return url.partition("?")[0].split("/", 3)[-1]


def _listed(context: Context) -> list[Any] | None:
    """Every line item of ours, or None if we may not ask."""
    readers = (vocabulary.LINE_ITEM_SCOPE, vocabulary.READ_LINE_ITEM_SCOPE)
    scope = next((scope for scope in readers if scope in context.grade_scopes), None)
    if not scope or not context.line_items_url:
        return None
    pages = list(services.pages(context.platform, scope, context.line_items_url, CONTAINER))
    if not all(isinstance(page, list) for page in pages):
        raise outbound.OutboundError("The platform's list of line items is not a list.")
    return [item for page in pages for item in page]
