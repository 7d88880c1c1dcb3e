"""Joining a platform's course to one of ours."""

from datetime import timedelta

from django.core import signing
from django.core.exceptions import ValidationError
from django.db.models import Max

from grader.courses.models import Course, Enrollment, Role
from grader.lti.models import Context, Launch
from grader.lti.services import launches

CODE_LIFETIME = timedelta(hours=1)
_SALT = "lti-link-code"


def link_code(instructor: Enrollment) -> str:
    """An instructor's leave to link their course. It stops working once a link is made."""
    return signing.dumps([instructor.pk, _newest_link(instructor.course)], salt=_SALT)


def course_for_code(code: str) -> Course:
    try:
        enrollment, newest_link = signing.loads(code, salt=_SALT, max_age=CODE_LIFETIME)
    except signing.BadSignature:
        enrollment = newest_link = None
    giver = Enrollment.objects.admitted().filter(pk=enrollment, role=Role.INSTRUCTOR).first()
    if not giver or newest_link != _newest_link(giver.course):
        raise ValidationError("That code is wrong, has been used or has expired.")
    return giver.course


def link(launch: Launch, course: Course) -> Context:
    context, is_new = Context.objects.get_or_create(
        **launches.context_key(launch), defaults={"course": course}
    )
    if not is_new:
        raise ValidationError("Someone has just set this course up. Open it again.")
    launches.learn_services(context, launch.claims)
    return context


def unlink(context: Context) -> None:
    """Launches and grades stop. Everyone keeps their place and their work."""
    context.delete()


def _newest_link(course: Course) -> int | None:
    return course.lti_contexts.aggregate(newest=Max("pk"))["newest"]
