"""Every change to a course's webhooks and their outbox. Nothing here calls out."""

from collections.abc import Iterable
from datetime import datetime

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from grader.api.models import Delivery, ReleaseWatch, Webhook
from grader.api.serializers.grades import GRADE_CHANGED, GRADE_RELEASED, GRADE_REMOVED, GradeEventSerializer
from grader.assignments.models import Grade
from grader.assignments.policy import is_released, terms_for
from grader.core import outbound
from grader.core.compiled import compiled
from grader.core.queue import app, enqueue
from grader.core.validation import check_fields
from grader.courses.models import Enrollment
from grader.lti.selectors import next_release_check

MOST_WEBHOOKS = 5
RELEASES_AT_ONCE = 500


def add(author: Enrollment, url: str) -> Webhook:
    if author.course.webhooks.count() >= MOST_WEBHOOKS:
        raise ValidationError(f"A course has at most {MOST_WEBHOOKS} webhooks.")
    try:
        outbound.check_url(url)
    except outbound.Refused as refusal:
        raise ValidationError({"url": str(refusal)}) from None
    webhook = Webhook(course=author.course, url=url, author=author.user)
    check_fields(webhook)
    webhook.save()
    watch_for_release(webhook.course_id, Grade.objects.filter(assignment__course=webhook.course))
    return webhook


def set_paused(webhook: Webhook, is_paused: bool, by: Enrollment) -> None:
    """Whoever resumes a webhook answers for it from then on."""
    if webhook.is_paused and not is_paused:
        webhook.author = by.user
    webhook.is_paused = is_paused
    webhook.save(update_fields=["is_paused", "author"])
    start_sending([webhook.pk])


def delete(webhook: Webhook) -> None:
    webhook.delete()


def announce(grade: Grade) -> None:
    """Called in the transaction that changes a grade, so the two are stored together or not at all."""
    if _add_event(GRADE_CHANGED, grade, grade.changed_at):
        was_hidden = not is_released(grade)
        watch = ReleaseWatch.objects.filter(grade=grade)
        if was_hidden:
            ReleaseWatch.objects.bulk_create([ReleaseWatch(grade=grade)], ignore_conflicts=True)
            watch.update(was_hidden=True)
        watch.update(check_at=timezone.now())


def announce_removal(grade: Grade) -> None:
    emptied = Grade(pk=grade.pk, assignment=grade.assignment, enrollment=grade.enrollment)
    _add_event(GRADE_REMOVED, emptied, timezone.now())


def watch_for_release(course: int, grades: QuerySet[Grade]) -> None:
    """Have these looked at soon, since what decides whether they show has changed."""
    if _webhooks_of(course):
        watches = [ReleaseWatch(grade_id=pk) for pk in grades.values_list("pk", flat=True)]
        ReleaseWatch.objects.bulk_create(
            watches, 500, update_conflicts=True, update_fields=["check_at"], unique_fields=["grade"]
        )


def announce_releases() -> None:
    """Most grades are released by the clock, which nothing signals."""
    now = timezone.now()
    watches = ReleaseWatch.objects.filter(check_at__lte=now).select_related(
        "grade__assignment", "grade__enrollment"
    )
    for watch in watches.order_by("check_at")[:RELEASES_AT_ONCE]:
        grade = watch.grade
        unchanged = ReleaseWatch.objects.filter(pk=watch.pk, check_at=watch.check_at)
        if not is_released(grade):
            unchanged.update(
                was_hidden=True,
                check_at=next_release_check(terms_for(grade.assignment, grade.enrollment), now),
            )
            continue
        with transaction.atomic():
            deleted, _ = unchanged.delete()
            if deleted and watch.was_hidden:
                # Dated before the grade was read, so that it never outranks a later change.
                _add_event(GRADE_RELEASED, grade, max(now, grade.changed_at))


def _add_event(kind: str, grade: Grade, moment: datetime) -> bool:
    """Whether there is any webhook to hear it."""
    hooks = _webhooks_of(grade.enrollment.course_id)
    for webhook in hooks:
        event = {"type": kind, "timestamp": moment, "course": webhook.course.slug, "grade": grade}
        with timezone.override("UTC"):  # A page may have put its course's zone in force.
            payload = GradeEventSerializer(event).data
        webhook.deliveries.create(grade_id=grade.pk, enrollment=grade.enrollment, payload=payload)
    start_sending(webhook.pk for webhook in hooks)
    return bool(hooks)


@compiled
def _webhooks_of(course: int) -> QuerySet[Webhook]:
    return Webhook.objects.filter(course=course).select_related("course")


def resend(deliveries: QuerySet[Delivery]) -> None:
    hooks = list(deliveries.order_by().values_list("webhook", flat=True).distinct())
    deliveries.update(state=Delivery.State.WAITING, due_at=timezone.now(), failures=0)
    start_sending(hooks)


def due() -> QuerySet[Delivery]:
    return Delivery.objects.filter(due_at__lte=timezone.now(), webhook__is_paused=False)


def start_sending(hooks: Iterable[int]) -> None:
    for webhook in hooks:
        # By name, because the task's module builds on this one.
        enqueue(app.signature("grader.api.tasks.send_deliveries"), webhook)
