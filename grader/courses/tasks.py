from datetime import timedelta

from django.db import transaction
from django.template.loader import render_to_string
from django.utils import timezone

from grader.core.mail import queue_email
from grader.core.queue import enqueue, periodic
from grader.courses.models import Link, WrongCode

LINKS_AT_A_TIME = 50


@periodic(60)
def send_links() -> None:
    """Write the emails for a few links. Those that expire soonest go first, so a reset overtakes a class."""
    now = timezone.now()
    due = Link.objects.filter(email_due_at__lte=now, expires_at__gt=now)
    for link in due.select_related("user", "enrollment__course").order_by("expires_at")[:LINKS_AT_A_TIME]:
        with transaction.atomic():
            if due.filter(pk=link.pk).update(email_due_at=None):  # Otherwise another worker has it.
                _write_email(link)
    if due.exists():
        enqueue(send_links)


def _write_email(link: Link) -> None:
    course = link.enrollment.course if link.enrollment else None
    subject = f"Join {course} on Coset" if course else "Choose a password for Coset"
    with timezone.override(course.zone if course else None):
        body = render_to_string("courses/link_email.txt", {"link": link, "course": course})
    topic = course.mail_topic if course else ""
    queue_email(link.user, link.user.email or "", subject, body, topic=topic, expires_at=link.expires_at)


@periodic(3600)
def forget_the_expired() -> None:
    Link.objects.filter(expires_at__lt=timezone.now()).delete()
    WrongCode.objects.filter(guessed_at__lt=timezone.now() - timedelta(hours=1)).delete()
