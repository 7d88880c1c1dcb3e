"""Finding a person, and erasing everything that is held about them."""

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Q, QuerySet

from grader.accounts.lockouts import forget_failures
from grader.accounts.models import User
from grader.courses.models import Enrollment, Role
from grader.lti.services.members import keep_off_rosters


def check_erasable(user: User) -> None:
    if user.is_superuser or user.enrollments.filter(role=Role.INSTRUCTOR, is_active=True).exists():
        raise ValidationError(f"{user} is an instructor or an administrator. End those roles first.")


@transaction.atomic
def erase_person(user: User) -> None:
    check_erasable(user)
    forget_failures(user)
    keep_off_rosters(user)
    user.delete()


def people_matching(text: str) -> QuerySet[User]:
    places = Enrollment.objects.matching(text) | Enrollment.objects.filter(external_id=text)
    matches = Q(name__icontains=text) | Q(email__icontains=text) | Q(pk__in=places.values("user"))
    return User.objects.filter(matches)


def find_person(email_or_number: str) -> User:
    """Someone who only ever came from a learning platform has no email, so an account number also serves."""
    text = email_or_number.strip().lower()
    match = {"pk": int(text)} if text.isdecimal() else {"email": text}
    if user := User.objects.filter(**match).first():
        return user
    raise ValidationError(f"No account has the email or number {email_or_number!r}.")
