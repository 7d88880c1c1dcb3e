"""Reading a column back from its platform, to learn whether it shows what we sent."""

from datetime import timedelta

from django.db.models import Q, QuerySet
from django.utils import timezone

from grader.core import outbound
from grader.core.leases import lease
from grader.core.queue import app, enqueue
from grader.courses.models import Course, Role
from grader.lti import client, vocabulary
from grader.lti.addresses import beneath, with_query
from grader.lti.claims import number, text
from grader.lti.models import Column, Delivery
from grader.lti.services import columns, outbox, rosters

RESULTS = "application/vnd.ims.lis.v2.resultcontainer+json"
AFTER_SENDING = timedelta(minutes=5)
EVERY = timedelta(days=1)
ROUNDING = 0.0051  # Platforms keep two decimal places or more.

CLEARED = "The LMS accepted this grade, and now shows none. It may have been cleared there."
CHANGED = (
    "It was changed in the LMS, by hand or by a late policy. "
    "Moodle keeps an overridden grade until the override is lifted there."
)
ONLY_THERE = "It was entered in the LMS, and Coset has no grade to send. Sending clears it."

State = Delivery.State
Result = tuple[float, float]


def due() -> QuerySet[Column]:
    in_use = Column.objects.filter(is_paused=False, is_text_only=False, context__platform__is_active=True)
    return in_use.exclude(url="").filter(check_due_at__lte=timezone.now(), context__course__is_archived=False)


def request_check(course: Course) -> None:
    own = Column.objects.filter(context__course=course)
    own.update(check_due_at=timezone.now())
    start_checking(due().filter(pk__in=own))


def start_checking(checked: QuerySet[Column]) -> None:
    for pk in checked.values_list("pk", flat=True):
        # By name, because the task's module builds on this one.
        enqueue(app.signature("grader.lti.tasks.check_results"), pk)


def check_soon(column: Column) -> None:
    soon = timezone.now() + AFTER_SENDING
    Column.objects.filter(Q(check_due_at=None) | Q(check_due_at__gt=soon), pk=column.pk).update(
        check_due_at=soon
    )


def check_column(pk: int) -> None:
    """Under the sender's lease, so that no score is posted while the results are read."""
    row = Column.objects.filter(pk=pk)
    with lease(row, Column.LEASE) as turn:
        column = due().filter(pk=pk).select_related("context__platform").first()
        if not (turn and column):
            return
        is_quiet = column.context.launched_on < (timezone.now() - rosters.QUIET_AFTER).date()
        row.update(check_due_at=None if is_quiet else timezone.now() + EVERY)
        try:
            if column.context.gives_results:
                _compare(column, _fetch(column))
                row.update(checked_at=timezone.now(), check_error="")
        except outbound.OutboundError as error:
            row.update(check_error=str(error))
    if outbox.due().filter(column=pk).exists():
        outbox.start_sending([pk])


def _fetch(column: Column) -> dict[str, Result]:
    platform = column.context.platform
    url = beneath(column.url, "results")
    if platform.family == "canvas":  # Its pages hold ten. Others take a limit to end the list.
        url = with_query(url, {"limit": "100"})
    found = {}
    for result in client.items(platform, vocabulary.RESULT_SCOPE, url, RESULTS):
        points = number(result, "resultScore")
        if points is not None:
            found[text(result, "userId")] = (points, number(result, "resultMaximum") or 1)
    return found


def _compare(column: Column, shown: dict[str, Result]) -> None:
    deliveries = {each.member_id: each for each in column.deliveries.all()}
    students = column.context.members.filter(is_active=True, enrollment__role=Role.STUDENT)
    for member, subject in students.values_list("pk", "subject"):
        delivery = deliveries.get(member)
        if delivery is None and subject in shown:
            delivery, _ = column.deliveries.get_or_create(
                member_id=member, defaults={"state": State.DIFFERS, "due_at": None}
            )
        if delivery:
            _record(delivery, shown.get(subject))
    if shown and not column.has_shown_grades:
        Column.objects.filter(pk=column.pk).update(has_shown_grades=True)
        # One of these may be spare now.
        column.context.columns.filter(assignment=column.assignment).exclude(pk=column.pk).update(
            check_due_at=timezone.now()
        )
    if shown or column.has_shown_grades:
        columns.remove_if_spare(column)
    elif column.context.platform.is_moodle and any(each.sent_points for each in deliveries.values()):
        columns.replace_if_text_only(column)


def _record(delivery: Delivery, result: Result | None) -> None:
    row = Delivery.objects.filter(pk=delivery.pk, revision=delivery.revision)
    points, out_of = result or (None, None)
    news: dict[str, object] = {"shown_points": points, "shown_out_of": out_of}
    if delivery.state in (State.SENT, State.DIFFERS):
        if result is None and delivery.sent_points is None:
            row.delete()
            return
        news["reason"] = _difference(delivery, result)
        news["state"] = State.DIFFERS if news["reason"] else State.SENT
    if any(getattr(delivery, name) != value for name, value in news.items()):
        row.update(**news)


def _difference(delivery: Delivery, result: Result | None) -> str:
    if result is None:
        return CLEARED
    if delivery.sent_points is None or not delivery.sent_out_of:
        return ONLY_THERE
    points, out_of = result
    expected = delivery.sent_points / delivery.sent_out_of * out_of
    return CHANGED if abs(points - expected) > ROUNDING else ""
