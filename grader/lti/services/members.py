"""Accounts and enrollments for a platform's people, whether a launch or the roster names them."""

import hashlib
from contextlib import suppress
from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.db import IntegrityError, transaction
from django.utils import timezone

from grader.accounts.models import User
from grader.courses.models import Enrollment, Role
from grader.courses.services import enrollments
from grader.lti.claims import Person
from grader.lti.models import Context, Identity, Member, Platform


def account_for(platform: Platform, person: Person) -> User:
    """The account has no email, so what a platform says can never lead to someone else's."""
    known = platform.identities.filter(subject=person.subject).select_related("user")
    name = person.name[:200]
    if not (identity := known.first()):
        with suppress(IntegrityError), transaction.atomic():  # Another tab may get there first.
            user = User.objects.create_user(name=name)
            Identity.objects.create(platform=platform, subject=person.subject, user=user)
            platform.erased_subjects.filter(digest=_digest(person.subject)).delete()
        identity = known.get()
    if name and identity.user.name != name:
        identity.user.name = name
        identity.user.save(update_fields=["name"])
    return identity.user


def admit_from_launch(context: Context, user: User, person: Person) -> Member:
    """A role is settled by someone's first launch. After that, only an instructor changes it."""
    enrollment = context.course.enrollments.filter(user=user).first()
    role: str | None = person.role
    if enrollment and enrollment.is_active:
        role = enrollment.role
        if person.role != Role.STUDENT and _is_known_only_from_rosters(enrollment):
            role = _role_of_listed_learner(context, person)
    return _admit(context, user, person, role, launch_role=person.role)


def admit_from_roster(context: Context, person: Person) -> None:
    """A roster adds people and brings them back. It changes nobody's role, and revives nobody erased."""
    if context.platform.erased_subjects.filter(digest=_digest(person.subject)).exists():
        return
    user = account_for(context.platform, person)
    enrollment = context.course.enrollments.filter(user=user).first()
    role: str | None = person.role
    if enrollment and (enrollment.is_active or enrollment.is_student):
        role = enrollment.role
    elif enrollment and person.role == Role.STUDENT:
        return  # A teacher who was dropped, and whom Moodle lists as a learner.
    _admit(context, user, person, role, roster_role=person.role)


def keep_off_rosters(user: User) -> None:
    """Before erasing someone. Only opening Coset themselves gives them an account again."""
    for identity in Identity.objects.filter(user=user):
        identity.platform.erased_subjects.create(digest=_digest(identity.subject))


@transaction.atomic
def dismiss(member: Member) -> None:
    """They keep their work, and their place too if another linked course still has them."""
    # A launch since the member was read shows that they belong after all.
    if not Member.objects.filter(pk=member.pk, seen_at=member.seen_at).update(is_active=False):
        return
    if not member.enrollment.lti_members.filter(is_active=True).exists():
        with suppress(ValidationError):  # The last instructor stays.
            enrollments.drop(member.enrollment)


def _is_known_only_from_rosters(enrollment: Enrollment) -> bool:
    """Such a student may be a teacher, since Moodle's roster does not tell them apart."""
    has_launched = enrollment.lti_members.exclude(launch_role="").exists()
    return enrollment.is_student and not has_launched and not enrollment.grades.exists()


def _role_of_listed_learner(context: Context, person: Person) -> Role | None:
    """In Moodle, an instructor whom the roster calls a learner is a non-editing teacher."""
    is_listed = context.members.filter(subject=person.subject, roster_role=Role.STUDENT).exists()
    return Role.ASSISTANT if context.platform.is_moodle and is_listed else person.role


def _admit(context: Context, user: User, person: Person, role: str | None, **said: object) -> Member:
    details = {"role": role, **_details(person)}
    enrollment = context.course.enrollments.filter(user=user, is_active=True, **details).first()
    with transaction.atomic():
        enrollment = enrollment or enrollments.enrol(context.course, user, **details)
        present = {"enrollment": enrollment, "is_active": True, "seen_at": timezone.now(), **said}
        member, _ = context.members.update_or_create(subject=person.subject, defaults=present)
    return member


def _digest(subject: str) -> str:
    return hashlib.sha256(subject.encode()).hexdigest()


def _details(person: Person) -> dict[str, Any]:
    """What the platform leaves out, or gets wrong, stays as it was."""
    details: dict[str, Any] = {}
    if 0 < len(person.student_id) <= 100:
        details["student_id"] = person.student_id
    with suppress(ValidationError):
        validate_email(person.email if len(person.email) <= 254 else "")
        details["email"] = person.email
    return details
