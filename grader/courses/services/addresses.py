"""A person's new address. Whoever can change a login can take its account, so staff may change few."""

from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import Q

from grader.accounts.models import User, normal_email
from grader.accounts.signals import moving_login
from grader.core.validation import check_fields
from grader.courses.models import Enrollment
from grader.courses.services import audit


def change_address(enrollment: Enrollment, email: str) -> dict[str, Any]:
    """Move the account to a new address, and return what must change in the enrollment."""
    address = normal_email(email) or ""
    if address == enrollment.contact.lower():
        return {}
    check_fields(User(email=address), exclude=("password",))
    others = enrollment.course.enrollments.exclude(pk=enrollment.pk)
    if address and others.filter(Q(user__email=address) | Q(email__iexact=address)).exists():
        raise ValidationError({"email": "Someone else in this course has that address."})
    if enrollment.user.email in (None, address):
        return {"email": address}
    if not address:
        raise ValidationError({"email": "They sign in with their address, so it cannot be empty."})
    if reason := why_login_stays(enrollment, address):
        raise ValidationError({"email": f"Their address cannot be changed here: {reason}."})
    return move_login(enrollment, address)


def why_login_stays(enrollment: Enrollment, address: str) -> str:
    """Empty if this course's staff may move the account to the address."""
    user = enrollment.user
    if user.has_site_rights or enrollment.is_instructor:
        return "the account is an instructor's"
    if user.enrollments.exclude(pk=enrollment.pk).exists():
        return "the account is in another course too"
    if user.has_usable_password() and not (enrollment.is_confirmed or user.email_is_verified):
        return "the account is their own, and they have not accepted this place"
    if User.objects.filter(email=address).exists():
        return "another account has the new address"
    reasons = [str(reason) for _, reason in moving_login.send(User, user=user) if reason]
    return reasons[0] if reasons else ""


def move_login(enrollment: Enrollment, address: str) -> dict[str, Any]:
    """Their password and work stay. Nothing shows that the new address is theirs, so it is unverified."""
    user, was_admitted = enrollment.user, enrollment.is_confirmed or enrollment.user.email_is_verified
    audit.record(enrollment.course, audit.describe_change("Login", user.email, address), about=enrollment)
    user.email, user.email_is_verified = address, False
    user.save(update_fields=["email", "email_is_verified"])
    user.links.all().delete()  # One that went to the old address would verify the new one.
    return {"email": address, "is_confirmed": was_admitted}
