"""Matching assignments with a platform's links and line items."""

import math
import re
from typing import Any

from django.db import transaction
from django.db.models import Q, QuerySet

from grader.assignments.models import Assignment
from grader.assignments.services.grades import total_of
from grader.core import outbound
from grader.lti import client, vocabulary
from grader.lti.claims import text
from grader.lti.models import Column, Context, Delivery
from grader.lti.selectors import current_students
from grader.lti.services import outbox

ITEM = "application/vnd.ims.lis.v2.lineitem+json"
CONTAINER = "application/vnd.ims.lis.v2.lineitemcontainer+json"
MOODLE_MAXIMUM = 100
_PREFIX = "coset-assignment-"
_FINAL = "coset-final-grade"


def resource_id(assignment: Assignment) -> str:
    return f"{_PREFIX}{assignment.pk}"


def line_item(context: Context, assignment: Assignment | None) -> dict[str, Any]:
    if assignment is None:
        return {"label": "Final grade (Coset)", "scoreMaximum": 100, "resourceId": _FINAL}
    maximum = total_of(assignment) or 1
    # Moodle and Open edX want a whole number, and scale each score to it. Not every platform says what it is.
    if context.platform.is_moodle or not context.platform.family:
        maximum = min(math.ceil(maximum), MOODLE_MAXIMUM)
    return {"label": assignment.title, "scoreMaximum": maximum, "resourceId": resource_id(assignment)}


def assignment_for(context: Context, resource: str, url: str = "") -> Assignment | None:
    """The assignment that a link or line item stands for.

    A copied course still names the old course's assignments. Each stands for its copy here, or else
    for the one with its title, and once that is known, for the same one even if it is renamed.
    """
    found = re.fullmatch(rf"{_PREFIX}([0-9]{{1,17}})", resource)
    named = Assignment.objects.filter(pk=found[1]).first() if found else None
    if named and named.course_id == context.course_id:
        return named
    if url and (column := _columns_at(context, url).first()):
        return column.assignment
    if not found:
        return None
    here = Assignment.objects.filter(course=context.course_id)
    origin = (named and named.origin) or found[1]
    alike = list(here.filter(Q(origin=origin) | Q(pk=origin)))
    if named and not alike:
        alike = list(here.filter(title=named.title))
    return alike[0] if len(alike) == 1 else None


def without_column(context: Context, assignments: list[Assignment]) -> list[Assignment]:
    """The platform is asked, since a link's column is not heard of until someone opens the link."""
    try:
        items = _listed(context)
    except outbound.OutboundError:
        items = None
    if items is None:
        known = context.columns.filter(is_text_only=False).exclude(url="")
        return [each for each in assignments if not known.filter(assignment=each).exists()]
    return [each for each in assignments if not _urls_for(context, each, items)]


def remember(context: Context, assignment: Assignment | None, url: str) -> None:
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
    context = column.context
    assignment = column.assignment
    items = _listed(context) or []
    if assignment:
        urls = _urls_for(context, assignment, items) or _urls_by_title(context, assignment, items)
    else:
        urls = [text(item, "id") for item in items if text(item, "resourceId") == _FINAL][:1]
    for url in urls or [_make(context, assignment)]:
        outbound.check_url(url)
        remember(context, assignment, url)
    if not context.columns.filter(assignment=assignment, is_text_only=False).exclude(url="").exists():
        raise outbound.NotSent("The LMS gave its column an address that cannot be used.")
    # Still blank only if a launch had already recorded the line item in another row.
    Column.objects.filter(pk=column.pk, url="").delete()


def forget_if_deleted(column: Column) -> bool:
    """Drop a column that the platform no longer lists. Its grades then start again in another."""
    items = _listed(column.context)
    if items is None or _item_of(column, items):
        return False
    with transaction.atomic():
        Column.objects.filter(pk=column.pk).delete()
        outbox.catch_up(column.context)
        if column.assignment is None:
            outbox.set_paused(column.context, None, False)
    return True


def replace_if_text_only(column: Column) -> None:
    """Moodle makes such columns for links that were picked together. One of our own then takes the grades."""
    if not _is_linked(column, _listed(column.context) or []):
        return
    with transaction.atomic():
        Column.objects.filter(pk=column.pk).update(is_text_only=True)
        column.deliveries.all().delete()
        outbox.catch_up(column.context)


def remove_if_spare(column: Column) -> None:
    """Delete a column that we added, once a link's column shows the same grades and ours holds no others."""
    context = column.context
    others = context.columns.filter(assignment=column.assignment, has_shown_grades=True).exclude(pk=column.pk)
    unsettled = Delivery.objects.filter(current_students()).exclude(state=Delivery.State.SENT)
    complete = others.exclude(deliveries__in=unsettled)
    if vocabulary.LINE_ITEM_SCOPE not in context.grade_scopes or not complete:
        return
    if column.deliveries.filter(state=Delivery.State.DIFFERS).exists():
        return
    items = _listed(context) or []
    is_ours = text(_item_of(column, items), "resourceId").startswith(_PREFIX) and not _is_linked(
        column, items
    )
    if is_ours and any(_is_linked(other, items) for other in complete):
        client.delete(context.platform, vocabulary.LINE_ITEM_SCOPE, column.url)
        column.delete()


def _item_of(column: Column, items: list[Any]) -> Any:
    for item in items:
        if _path(text(item, "id")) == _path(column.url):
            return item
    return None


def _is_linked(column: Column, items: list[Any]) -> bool:
    return bool(text(_item_of(column, items), "resourceLinkId"))


def _urls_for(context: Context, assignment: Assignment, items: list[Any]) -> list[str]:
    urls = []
    for item in items:
        url = text(item, "id")
        # A link that is pointed at another assignment can keep its old resource id.
        is_unusable = _columns_at(context, url).exclude(assignment=assignment, is_text_only=False).exists()
        if not is_unusable and assignment_for(context, text(item, "resourceId"), url) == assignment:
            urls.append(url)
    return urls


def _urls_by_title(context: Context, assignment: Assignment, items: list[Any]) -> list[str]:
    """Canvas can make a link's column without our resource id."""
    urls = []
    for item in items:
        url = text(item, "id")
        is_claimed = text(item, "resourceId").startswith(_PREFIX) or _columns_at(context, url).exists()
        if text(item, "label") == assignment.title and not is_claimed:
            urls.append(url)
    return urls if len(urls) == 1 else []


def _make(context: Context, assignment: Assignment | None) -> str:
    scope = vocabulary.LINE_ITEM_SCOPE
    url = context.line_items_url
    if not url or scope not in context.grade_scopes:
        raise outbound.NotSent(
            "The LMS does not let Coset add a column. Add a graded link to this assignment, and open it."
        )
    reply = client.post(context.platform, scope, url, ITEM, line_item(context, assignment))
    return text(reply.json(), "id")


def _path(url: str) -> str:
    """All that follows the host, because one platform can name one line item on several hosts."""
    return "".join(url.split("/", 3)[3:])


def _columns_at(context: Context, url: str) -> QuerySet[Column]:
    known = context.columns.exclude(url="").values_list("pk", "url")
    return context.columns.filter(pk__in=[pk for pk, other in known if _path(other) == _path(url)])


def _listed(context: Context) -> list[Any] | None:
    """Every line item of ours, or None if we may not ask."""
    for scope in (vocabulary.LINE_ITEM_SCOPE, vocabulary.READ_LINE_ITEM_SCOPE):
        if context.line_items_url and scope in context.grade_scopes:
            return client.items(context.platform, scope, context.line_items_url, CONTAINER)
    return None
