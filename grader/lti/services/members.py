"""Accounts and enrollments for a platform's people, whether a launch or the roster names them."""

from contextlib import suppress
from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.db import IntegrityError, transaction
from django.utils import timezone

from grader.accounts.models import User
from grader.courses.services import enrollments
from grader.lti.claims import Person
from grader.lti.models import Context, Identity, Member, Platform


def account_for(platform: Platform, person: Person) -> User:
    """The account has no email, so what a platform says can never lead to someone else's."""
    known, name = platform.identities.filter(subject=person.subject).select_related("user"), person.name[:200]
    if not (identity := known.first()):
        with suppress(IntegrityError), transaction.atomic():  # Another tab may get there first.
            user = User.objects.create_user(name=name)
            Identity.objects.create(platform=platform, subject=person.subject, user=user)
        identity = known.get()
    if name and identity.user.name != name:
        identity.user.name = name
        identity.user.save(update_fields=["name"])
    return identity.user


def admit(context: Context, user: User, person: Person) -> Member:
    """Give someone the place that the platform says they have."""
    details = _details(person)
    enrollment = context.course.enrollments.filter(user=user, is_active=True, **details).first()
    with transaction.atomic():
        enrollment = enrollment or enrollments.enrol(context.course, user, **details)
        present = {"enrollment": enrollment, "is_active": True, "seen_at": timezone.now()}
        return context.members.update_or_create(subject=person.subject, defaults=present)[0]


@transaction.atomic
def dismiss(member: Member) -> None:
    """They keep their work, and their place too if another linked course still has them."""
    # A launch since the member was read shows that they belong after all.
    if not Member.objects.filter(pk=member.pk, seen_at=member.seen_at).update(is_active=False):
        return
    if not member.enrollment.lti_members.filter(is_active=True).exists():
        with suppress(ValidationError):  # The last instructor stays.
            enrollments.drop(member.enrollment)


def _details(person: Person) -> dict[str, Any]:
    """What the platform leaves out, or gets wrong, stays as it was."""
    details: dict[str, Any] = {"role": person.role}
    if 0 < len(person.student_id) <= 100:
        details["student_id"] = person.student_id
    with suppress(ValidationError):
        validate_email(person.email if len(person.email) <= 254 else "")
        details["email"] = person.email
    return details
