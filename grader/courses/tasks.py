import logging
from datetime import timedelta

from django.core.mail import send_mail
from django.template.loader import render_to_string
from django.utils import timezone

from grader.core.queue import enqueue, periodic
from grader.courses.models import Link, WrongCode

logger = logging.getLogger(__name__)

RETRY_AFTER = timedelta(minutes=10)
EMAILS_AT_A_TIME = 20


@periodic(60)
def send_links() -> None:
    """Email a few links, those that expire soonest first, so that a reset overtakes a class's invitations."""
    now = timezone.now()
    due = Link.objects.filter(email_due_at__lte=now, expires_at__gt=now)
    for link in due.select_related("user", "enrollment__course").order_by("expires_at")[:EMAILS_AT_A_TIME]:
        if not due.filter(pk=link.pk).update(email_due_at=now + RETRY_AFTER):
            continue  # Another worker has it.
        try:
            _send(link)
        except (OSError, ValueError) as error:
            logger.warning("Could not send an email (%s). It will be tried again.", type(error).__name__)
            return
        Link.objects.filter(pk=link.pk).update(email_due_at=None)
    if due.exists():
        enqueue(send_links)


def _send(link: Link) -> None:
    course = link.enrollment and link.enrollment.course
    subject = f"Join {course} on Coset" if course else "Choose a password for Coset"
    with timezone.override(course.zone if course else None):
        body = render_to_string("courses/link_email.txt", {"link": link, "course": course})
    send_mail(" ".join(subject.split()), body, None, [link.user.email or ""])


@periodic(3600)
def forget_the_expired() -> None:
    Link.objects.filter(expires_at__lt=timezone.now()).delete()
    WrongCode.objects.filter(guessed_at__lt=timezone.now() - timedelta(hours=1)).delete()
