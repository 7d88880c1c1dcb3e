"""Noting which grades must be sent. Nothing here calls a platform."""

from collections.abc import Iterable

from django.db import transaction
from django.db.models import F, QuerySet, Value
from django.db.models.functions import Coalesce
from django.utils import timezone

from grader.assignments.models import Assignment, Grade
from grader.core.compiled import compiled
from grader.core.queue import app, enqueue
from grader.courses.models import Course
from grader.gradebook.selectors import Gradebook
from grader.lti.models import Column, Context, Delivery, Member
from grader.lti.selectors import current_students


def note_change(grade: Grade) -> None:
    """Called in the transaction that changes a grade, so the two are stored together or not at all."""
    for member in _memberships(grade.enrollment_id):
        if member.context.takes_grades:
            for column in [*_columns(member.context, grade.assignment_id), *_final_columns(member.context)]:
                Delivery.objects.get_or_create(column=column, member=member)
                wake(column.deliveries.filter(member=member))


def note_final_grades(context: Context) -> None:
    """Weights, new assignments and enrollments move final grades too, so they are compared now and then."""
    for column in _final_columns(context).filter(is_paused=False):
        members = dict(context.members.filter(is_active=True).values_list("enrollment", "pk"))
        sent = dict(column.deliveries.values_list("member", "sent_points"))
        changed = []
        for row in Gradebook(context.course).stream(context.course.enrollments.students()):
            member = members.get(row.student.pk)
            if member and row.final.percent != sent.get(member):
                changed.append(member)
        new = [Delivery(column=column, member_id=member) for member in changed]
        Delivery.objects.bulk_create(new, 500, ignore_conflicts=True)
        wake(
            column.deliveries.filter(
                member__in=changed, state__in=[Delivery.State.SENT, Delivery.State.DIFFERS]
            )
        )
        start_sending([column.pk])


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
        note_final_grades(context)


def resend(deliveries: QuerySet[Delivery]) -> None:
    """Send these whatever the platform is thought to hold. Where we have no grade, that clears its own."""
    deliveries.update(sent_points=None, sent_out_of=None, stamp=Coalesce("stamp", Value(timezone.now())))
    wake(Delivery.objects.filter(pk__in=list(deliveries.values_list("pk", flat=True))))


def set_paused(context: Context, assignment: Assignment | None, is_paused: bool) -> None:
    """With no assignment, this is for the final grade, which is not sent until it is first resumed."""
    with transaction.atomic():
        Context.objects.select_for_update(no_key=True).get(pk=context.pk)
        columns = [column.pk for column in _columns(context, assignment.pk if assignment else None)]
        Column.objects.filter(pk__in=columns).update(is_paused=is_paused)
    if assignment is None:
        note_final_grades(context)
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


def _columns(context: Context, assignment: int | None) -> list[Column]:
    if known := list(context.columns.filter(assignment=assignment, is_text_only=False)):
        return known
    column, _ = context.columns.get_or_create(assignment_id=assignment, url="")  # type: ignore[misc]
    return [column]


def _final_columns(context: Context) -> QuerySet[Column]:
    return context.columns.filter(assignment=None)
