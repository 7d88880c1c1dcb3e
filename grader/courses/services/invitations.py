"""One-time links: invitations, password resets, and sign-in for other systems.

Whoever makes a link can also open it. So a link that an instructor sees gives nothing outside their course.
"""

from collections.abc import Iterable
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.core import signing
from django.core.exceptions import ValidationError
from django.db import transaction
from django.http import HttpRequest
from django.utils import timezone

from grader.accounts.models import User, normal_email
from grader.accounts.sessions import is_on_this_site
from grader.core.queue import enqueue
from grader.courses.models import Enrollment, Link, Role
from grader.courses.tasks import send_links

INVITATION_LIFE = timedelta(days=14)
RESET_LIFE = timedelta(hours=2)
RESET_PAUSE = timedelta(minutes=5)
SIGN_IN_LIFE = timedelta(minutes=5)
SPENT = "This link has been used or has expired."
# These reach the address's owner, by mail or on an administrator's word.
VERIFYING = (Link.Purpose.EMAILED, Link.Purpose.VOUCHED)


def site_of(request: HttpRequest) -> str:
    return settings.SITE_URL or request.build_absolute_uri("/").rstrip("/")


def find(token: str) -> Link | None:
    try:
        key = Link.signer().unsign(token)
    except signing.BadSignature:
        return None
    live = Link.objects.filter(expires_at__gt=timezone.now(), user__is_active=True)
    return live.exclude(enrollment__is_active=False).filter(pk=key).first()


def invite(enrollments: Iterable[Enrollment], site: str, *, by_email: bool) -> list[Link]:
    """Links that let people into a course: emailed to them, or for the instructor to hand out."""
    purpose = Link.Purpose.EMAILED if by_email else Link.Purpose.HANDED_OUT
    invited = [enrollment for enrollment in enrollments if enrollment.user.email]
    return _issue(*(_link(purpose, one.user, site, INVITATION_LIFE, enrollment=one) for one in invited))


def invite_one(enrollment: Enrollment, site: str, *, by_email: bool) -> Link:
    if by_email and not settings.EMAIL_IS_CONFIGURED:
        raise ValidationError({"by_email": "This site sends no email. Hand the link out."})
    if not (enrollment.is_active and enrollment.user.email):
        raise ValidationError("Invitations are for current members who have an email to sign in with.")
    return invite([enrollment], site, by_email=by_email)[0]


def vouch(user: User, site: str) -> Link:
    """An administrator's link, which sets the password of any account."""
    return _issue(_link(Link.Purpose.VOUCHED, user, site, INVITATION_LIFE))[0]


def email_reset(email: str, site: str) -> None:
    """Says nothing of whether the account exists, and cannot be used to flood a mailbox."""
    user = User.objects.filter(email=normal_email(email) or "", is_active=True).first()
    if user and user.may_use_password and settings.EMAIL_IS_CONFIGURED:
        resets = user.links.filter(purpose=Link.Purpose.EMAILED, enrollment=None)
        if not resets.filter(expires_at__gt=timezone.now() + RESET_LIFE - RESET_PAUSE).exists():
            _issue(_link(Link.Purpose.EMAILED, user, site, RESET_LIFE))


def sign_in_link(enrollment: Enrollment, site: str, destination: str = "") -> Link:
    """Signs a student in to this course alone, with no password. `destination` is a path on this site."""
    user = enrollment.user
    if not (enrollment.is_student and enrollment.is_active):
        raise ValidationError("Sign-in links are for a course's current students.")
    if user.has_site_rights or user.enrollments.exclude(role=Role.STUDENT).exists():
        raise ValidationError("This account has rights beyond the course, so it must sign in by itself.")
    if destination and not (
        is_on_this_site(destination) and destination.isprintable() and len(destination) <= 300
    ):
        raise ValidationError({"destination": "Give a path on this site, of up to 300 characters."})
    link = _link(
        Link.Purpose.SIGN_IN, user, site, SIGN_IN_LIFE, enrollment=enrollment, destination=destination
    )
    return _issue(link)[0]


def sets_password(link: Link) -> bool:
    """Asked when the link is opened, because the account may have gained rights since it was made."""
    if not link.user.may_use_password:
        return False
    if link.purpose != Link.Purpose.HANDED_OUT or link.enrollment is None:
        return link.purpose in VERIFYING
    user, enrollment = link.user, link.enrollment
    elsewhere = user.enrollments.exclude(pk=enrollment.pk).filter(is_confirmed=True)
    if user.has_site_rights or user.email_is_verified or elsewhere.exists():
        return False
    return not user.has_usable_password() or (enrollment.is_confirmed and not enrollment.is_instructor)


@transaction.atomic
def redeem(link: Link, password_hash: str = "") -> User:
    """Use a link up. With no password, the caller has checked that its owner is signed in."""
    user = link.user = User.objects.select_for_update().get(pk=link.user_id)
    if (password_hash and not sets_password(link)) or not Link.objects.filter(pk=link.pk).delete()[0]:
        raise ValidationError(SPENT)
    if link.purpose == Link.Purpose.SIGN_IN:
        return user
    user.password = password_hash or user.password
    user.email_is_verified |= link.purpose in VERIFYING
    user.save(update_fields=["password", "email_is_verified"])
    if link.enrollment:
        link.enrollment.links.filter(purpose=Link.Purpose.HANDED_OUT).delete()
        Enrollment.objects.filter(pk=link.enrollment.pk).update(is_confirmed=True)
    if link.purpose in VERIFYING:
        cancel_resets(user)
    return user


def cancel_resets(user: User) -> None:
    """Withdraw the links that could change a password which its owner has just chosen."""
    spent = [link.pk for link in user.links.all() if sets_password(link) and not _is_awaited(link)]
    Link.objects.filter(pk__in=spent).delete()


def _is_awaited(link: Link) -> bool:
    return link.enrollment is not None and not link.enrollment.is_admitted


def _link(purpose: str, user: User, site: str, life: timedelta, **details: Any) -> Link:
    now = timezone.now()
    email_due_at = now if purpose == Link.Purpose.EMAILED else None
    return Link(
        purpose=purpose, user=user, site=site, expires_at=now + life, email_due_at=email_due_at, **details
    )


def _issue(*links: Link) -> list[Link]:
    Link.objects.bulk_create(links)
    if any(link.email_due_at for link in links):
        enqueue(send_links)
    return list(links)
