"""Every change to a course's webhooks and their outbox. Nothing here calls out."""

from collections.abc import Iterable

from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.utils import timezone

from grader.api.models import Delivery, Webhook
from grader.api.serializers.grades import GRADE_CHANGED, GradeEventSerializer
from grader.assignments.models import Grade
from grader.core import outbound
from grader.core.compiled import compiled
from grader.core.queue import app, enqueue
from grader.core.validation import check_fields
from grader.courses.models import Enrollment

MOST_WEBHOOKS = 5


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
    hooks = _webhooks_of(grade.enrollment.course_id)
    for webhook in hooks:
        event = {"type": GRADE_CHANGED, "timestamp": grade.changed_at, "course": webhook.course.slug}
        with timezone.override("UTC"):  # A page may have put its course's zone in force.
            webhook.deliveries.create(
                grade=grade, payload=GradeEventSerializer(event | {"grade": grade}).data
            )
    start_sending(webhook.pk for webhook in hooks)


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
