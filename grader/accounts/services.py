"""Every change to an account."""

from django.core.exceptions import ValidationError
from django.db import transaction

from grader.accounts.models import User, normal_email
from grader.accounts.signals import choosing_name, password_chosen
from grader.core.validation import check_fields


@transaction.atomic
def make_instructor(email: str, name: str = "", *, is_administrator: bool = False) -> User:
    """Let whoever really has this address make courses."""
    if not normal_email(email):
        raise ValidationError({"email": "Give an email address."})
    typed = User(email=normal_email(email), name=name)
    check_fields(typed, exclude=("password",))
    user = User.objects.filter(email=typed.email).first() or typed
    if not (user.email_is_verified or user.has_site_rights):
        # Someone else may have signed up with the address. Their password must not gain these rights.
        user.set_unusable_password()
    user.name = name or user.name
    user.can_create_courses = True
    user.is_superuser |= is_administrator
    user.save()
    return user


def withdraw_rights(user: User, by: User) -> None:
    """They keep the courses that they teach."""
    if user == by:
        raise ValidationError("Ask another administrator to withdraw your own rights.")
    user.can_create_courses = user.is_superuser = False
    user.save(update_fields=["can_create_courses", "is_superuser"])


def rename(user: User, name: str) -> None:
    user.name = name
    check_fields(user, exclude=("password",))
    user.save(update_fields=["name"])


@transaction.atomic
def choose_name(user: User, name: str) -> None:
    choosing_name.send(User, user=user)
    rename(user, name)


def choose_password(user: User, password: str | None, *, verifies_address: bool = False) -> None:
    """None leaves the account with no password."""
    user.set_password(password)
    user.email_is_verified |= verifies_address
    user.save(update_fields=["password", "email_is_verified"])
    password_chosen.send(User, user=user)
