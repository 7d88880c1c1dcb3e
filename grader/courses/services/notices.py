"""Email from a course to its people, and who was not reached."""

from django.conf import settings
from django.db.models import Exists, OuterRef, QuerySet

from grader.core.mail import queue_email
from grader.core.models import Email
from grader.core.text import one_line
from grader.courses.models import Course, Enrollment


def notify(enrollment: Enrollment, subject: str, body: str, path: str = "") -> None:
    """Email someone once the transaction commits. `path` is a page on this site for them to open."""
    if enrollment.is_simulated or not enrollment.is_admitted:
        return
    course = enrollment.course
    paragraphs = [f"Hello {one_line(enrollment.name)},", body.strip()]
    if path and settings.SITE_URL:
        paragraphs.append(settings.SITE_URL + path)
    text = "\n\n".join(paragraphs) + "\n"
    queue_email(
        enrollment.user, enrollment.contact, f"{course.title}: {subject}", text, topic=course.mail_topic
    )


def undelivered(course: Course) -> QuerySet[Email]:
    """Messages that were refused or are delayed, where no later one has reached the same person."""
    emails = Email.objects.filter(topic=course.mail_topic)
    later = emails.filter(user=OuterRef("user"), pk__gt=OuterRef("pk"), state=Email.State.SENT)
    troubled = emails.exclude(state=Email.State.SENT).exclude(reason="")
    return troubled.filter(~Exists(later)).order_by("-pk")
