"""Noting which grades must be sent. Nothing here calls a platform."""

from collections.abc import Iterable

from django.db.models import F, QuerySet, Value
from django.db.models.functions import Coalesce
from django.utils import timezone

from grader.assignments.models import Assignment, Grade
from grader.core.compiled import compiled
from grader.core.queue import app, enqueue
from grader.courses.models import Course
from grader.lti.models import Column, Context, Delivery, Member
from grader.lti.selectors import current_students


def note_change(grade: Grade) -> None:
    """Called in the transaction that changes a grade, so the two are stored together or not at all."""
    for member in _memberships(grade.enrollment_id):
        if member.context.takes_grades:
            for column in _columns(member.context, grade.assignment_id):
                Delivery.objects.get_or_create(column=column, member=member)
                wake(column.deliveries.filter(member=member))


@compiled
def _memberships(enrollment: int) -> QuerySet[Member]:
    return Member.objects.filter(enrollment=enrollment).select_related("context")


def catch_up(context: Context) -> None:
    """Add the grades that were given before their column or their student was known."""
    if not context.takes_grades:
        return
    grades = Grade.objects.filter(enrollment__lti_members__context=context)
    for assignment in grades.order_by().values_list("assignment", flat=True).distinct():
        graded = context.members.filter(enrollment__grades__assignment=assignment)
        for column in _columns(context, assignment):
            missing = graded.exclude(deliveries__column=column).values_list("pk", flat=True)
            new = [Delivery(column=column, member_id=member) for member in missing]
            if Delivery.objects.bulk_create(new, ignore_conflicts=True):
                start_sending([column.pk])


def wake(deliveries: QuerySet[Delivery]) -> None:
    """Have these looked at now. One whose grade the platform already holds is not sent again."""
    columns = list(deliveries.order_by().values_list("column", flat=True).distinct())
    deliveries.update(
        state=Delivery.State.WAITING, due_at=timezone.now(), failures=0, reason="", revision=F("revision") + 1
    )
    start_sending(columns)


def retry(course: Course) -> None:
    """Try again whatever has not arrived. What was changed in the LMS is left as it is."""
    deliveries = Delivery.objects.filter(column__context__course=course)
    wake(deliveries.exclude(state__in=[Delivery.State.SENT, Delivery.State.DIFFERS]))
    for context in course.lti_contexts.all():
        catch_up(context)


def resend(deliveries: QuerySet[Delivery]) -> None:
    """Send these whatever the platform is thought to hold. Where we have no grade, that clears its own."""
    deliveries.update(sent_points=None, sent_out_of=None, stamp=Coalesce("stamp", Value(timezone.now())))
    wake(Delivery.objects.filter(pk__in=list(deliveries.values_list("pk", flat=True))))


def set_paused(context: Context, assignment: Assignment, is_paused: bool) -> None:
    columns = [column.pk for column in _columns(context, assignment.pk)]
    Column.objects.filter(pk__in=columns).update(is_paused=is_paused)
    start_sending(columns)


def due() -> QuerySet[Delivery]:
    return Delivery.objects.filter(
        current_students(),
        due_at__lte=timezone.now(),
        column__is_paused=False,
        column__context__course__is_archived=False,
        column__context__platform__is_active=True,
    )


def start_sending(columns: Iterable[int]) -> None:
    for column in columns:
        # By name, because the task's module builds on this one.
        enqueue(app.signature("grader.lti.tasks.send_grades"), column)


def _columns(context: Context, assignment: int) -> list[Column]:
    if known := list(context.columns.filter(assignment=assignment, is_text_only=False)):
        return known
    column, _ = context.columns.get_or_create(assignment_id=assignment, url="")
    return [column]
