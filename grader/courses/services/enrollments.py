"""Every change to who is in a course."""

from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import ProhibitNullCharactersValidator
from django.db import models, transaction

from grader.accounts.models import User, normal_email
from grader.courses.models import Course, Enrollment, Role


def check_fields(row: models.Model, exclude: tuple[str, ...] = ()) -> None:
    """Validate a row's own fields, with the one rule that only PostgreSQL would enforce."""
    for name, value in vars(row).items():
        if isinstance(value, str) and "\0" in value:
            raise ValidationError({name: ProhibitNullCharactersValidator.message})
    row.clean_fields(exclude=exclude)


@transaction.atomic
def enrol(course: Course, user: User, role: str = Role.STUDENT, **details: Any) -> Enrollment:
    """Give an account a place in a course, or bring its place up to date and restore it."""
    lock(course)
    enrollment = course.enrollments.filter(user=user).first() or Enrollment(course=course, user=user)
    return update(enrollment, **{"role": role, "is_active": True, **details})


@transaction.atomic
def enrol_by_email(
    course: Course, email: str, name: str = "", role: str = Role.STUDENT, **details: Any
) -> Enrollment:
    """Add whoever has this address. An existing account is left as it is, and gets in once confirmed."""
    lock(course)
    person = User(email=normal_email(email), name=name)
    if not person.email:
        raise ValidationError({"email": "Give an email address."})
    check_fields(person, exclude=("password",))
    user = User.objects.filter(email=person.email).first() or User.objects.create_user(email, name=name)
    if course.enrollments.filter(user=user).exists():
        raise ValidationError({"email": f"{user.email} is already on this course's roster."})
    return enrol(course, user, role, email=user.email, is_confirmed=False, **details)


@transaction.atomic
def update(enrollment: Enrollment, **details: Any) -> Enrollment:
    lock(enrollment.course)
    for name, value in details.items():
        setattr(enrollment, name, value)
    check_fields(enrollment, exclude=("course", "user"))
    others = enrollment.course.enrollments.exclude(pk=enrollment.pk)
    if enrollment.external_id and others.filter(external_id=enrollment.external_id).exists():
        raise ValidationError({"external_id": "Someone else in this course has that external ID."})
    if enrollment.pk and not (enrollment.is_instructor and enrollment.is_active):
        instructors = enrollment.course.enrollments.admitted().filter(role=Role.INSTRUCTOR)
        if list(instructors.values_list("pk", flat=True)) == [enrollment.pk]:
            raise ValidationError("A course must keep at least one instructor.")
    enrollment.save(update_fields=list(details) if enrollment.pk else None)
    return enrollment


def rename(enrollment: Enrollment, name: str) -> None:
    """Correct a name, which belongs to its owner from the moment that they can sign in."""
    user = enrollment.user
    if name == user.name:
        return
    if not may_rename(enrollment):
        raise ValidationError({"name": "They set their own name, on their account page."})
    user.name = name
    check_fields(user, exclude=("password",))
    user.save(update_fields=["name"])


def may_rename(enrollment: Enrollment) -> bool:
    user = enrollment.user
    return not (user.has_usable_password() or user.has_site_rights or user.enrollments.count() > 1)


def drop(enrollment: Enrollment) -> Enrollment:
    """Close the course to someone, and keep their work."""
    return update(enrollment, is_active=False)


def restore(enrollment: Enrollment) -> Enrollment:
    return update(enrollment, is_active=True)


def lock(course: Course) -> None:
    """Take turns, so that two instructors cannot drop each other, nor two clicks enrol one person twice."""
    Course.objects.select_for_update(no_key=True).get(pk=course.pk)
