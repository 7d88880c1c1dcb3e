"""Every change to who is in a course."""

from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Q

from grader.accounts import services as accounts
from grader.accounts.models import User, normal_email
from grader.core.validation import check_fields
from grader.courses.models import Course, Enrollment, Role
from grader.courses.services import addresses, audit
from grader.courses.signals import sections_changed

AUDITED = {
    "role": "Role",
    "roster_name": "Name",
    "email": "Address",
    "section": "Section",
    "student_id": "Student ID",
    "external_id": "External ID",
}
SHOWN_AS = {"roster_name": "full_name", "email": "contact"}  # Where these are empty, the account's are shown.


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
    details = {"roster_name": name, "email": user.email, "is_confirmed": False, **details}
    return enrol(course, user, role, **details)


@transaction.atomic
def add(course: Course, email: str = "", name: str = "", **details: Any) -> Enrollment:
    """Staff add one person. Someone with no email has no login, and gets in by a sign-in link."""
    lock(course)
    name = name or _joined(details.get("given_name", ""), details.get("surname", ""))
    if email:
        enrollment = enrol_by_email(course, email, name, **details)
    else:
        enrollment = enrol(course, User.objects.create_user(name=name), roster_name=name, **details)
    _refuse_shared_student_id(enrollment)
    return enrollment


@transaction.atomic
def edit(enrollment: Enrollment, **changes: Any) -> Enrollment:
    """Staff change one person. Beside the fields of an enrollment, this takes `name`."""
    lock(enrollment.course)
    enrollment.refresh_from_db()
    if "email" in changes:
        changes |= addresses.change_address(enrollment, changes.pop("email"))
    changes |= _name_fields(enrollment, changes)
    if "name" in changes:
        changes["roster_name"] = changes.pop("name")
    has_new_id = changes.get("student_id", enrollment.student_id) != enrollment.student_id
    update(enrollment, **changes)
    if has_new_id:
        _refuse_shared_student_id(enrollment)
    return enrollment


@transaction.atomic
def add_or_update(course: Course, **details: Any) -> Enrollment:
    """Find someone by external id, then by email, and add them if neither matches."""
    lock(course)
    known = _find(course, details)
    if known is None:
        return add(course, **details)
    for key in ("name", "external_id"):
        if not details.get(key):
            details.pop(key, None)
    if "email" in details:  # Here it is only where to write to them. Their login stays as it is.
        update(known, email=details.pop("email"))
    return edit(known, **details)


@transaction.atomic
def update(enrollment: Enrollment, **details: Any) -> Enrollment:
    lock(enrollment.course)
    before = (
        Enrollment.objects.select_related("user").filter(pk=enrollment.pk).first() if enrollment.pk else None
    )
    for name, value in details.items():
        setattr(enrollment, name, value)
    check_fields(enrollment, exclude=("course", "user"))
    others = enrollment.course.enrollments.exclude(pk=enrollment.pk)
    if enrollment.external_id and others.filter(external_id=enrollment.external_id).exists():
        raise ValidationError({"external_id": "Someone else in this course has that external ID."})
    if before and not (enrollment.is_instructor and enrollment.is_active):
        instructors = enrollment.course.enrollments.admitted().filter(role=Role.INSTRUCTOR)
        if list(instructors.values_list("pk", flat=True)) == [enrollment.pk]:
            raise ValidationError("A course must keep at least one instructor.")
    enrollment.save(update_fields=list(details) if before else None)
    announce(before, enrollment, details)
    return enrollment


def announce(before: Enrollment | None, enrollment: Enrollment, details: dict[str, Any]) -> None:
    """What follows from storing these details."""
    if text := _describe(before, enrollment, details):
        audit.record(enrollment.course, text, about=enrollment)
    if before and "roster_name" in details and _renames_account(enrollment):
        accounts.rename(enrollment.user, enrollment.roster_name)
    if before and "section" in details and before.section != enrollment.section:
        sections_changed.send(Enrollment, enrollment=enrollment)


def drop(enrollment: Enrollment) -> Enrollment:
    """Close the course to someone, and keep their work."""
    return update(enrollment, is_active=False)


def restore(enrollment: Enrollment) -> Enrollment:
    return update(enrollment, is_active=True)


def lock(course: Course) -> None:
    """Take turns, so that two instructors cannot drop each other, nor two clicks enrol one person twice."""
    Course.objects.select_for_update(no_key=True).get(pk=course.pk).check_not_archived()


def _renames_account(enrollment: Enrollment) -> bool:
    """An account's name follows the roster's until someone makes it their own."""
    user = enrollment.user
    return not user.is_claimed and user.name != enrollment.roster_name and user.enrollments.count() == 1


def _joined(given_name: str, surname: str) -> str:
    return f"{given_name} {surname}".strip()


def _name_fields(enrollment: Enrollment, changes: dict[str, Any]) -> dict[str, str]:
    """Keep the whole name and its parts in step, when only some of them are changed."""
    name = changes.get("name", enrollment.full_name)
    surname = changes.get("surname", enrollment.surname)
    if "given_name" in changes:
        return {} if "name" in changes else {"name": _joined(changes["given_name"], surname)}
    if "surname" not in changes and name == enrollment.full_name:
        return {}
    if surname and surname in name:
        return {"given_name": " ".join(name.replace(surname, "", 1).split()).strip(", ")}
    if "surname" not in changes:
        return {"given_name": "", "surname": ""}
    if surname and enrollment.given_name and "name" not in changes:
        return {"name": _joined(enrollment.given_name, surname)}
    return {"given_name": ""}


def _refuse_shared_student_id(enrollment: Enrollment) -> None:
    others = enrollment.course.enrollments.exclude(pk=enrollment.pk).exclude(student_id="")
    if holder := others.filter(student_id=enrollment.student_id).first():
        advice = "" if holder.is_active else " They were dropped, and can be restored."
        raise ValidationError({"student_id": f"{holder.name} already has that student ID.{advice}"})


def _find(course: Course, details: dict[str, Any]) -> Enrollment | None:
    external_id, email = details.get("external_id"), normal_email(details.get("email"))
    everyone = course.enrollments.select_related("user")
    if external_id and (known := everyone.filter(external_id=external_id).first()):
        return known
    if not email:
        return None
    known = everyone.filter(Q(user__email=email) | Q(email__iexact=email)).first()
    if known and external_id and known.external_id:
        raise ValidationError({"email": "Someone with another external id has this address."})
    if known and _raises_a_claimant(known, details.get("role", known.role)):
        raise ValidationError(
            {"role": "Nobody has verified that this address is theirs. Change the role by their id."}
        )
    return known


def _raises_a_claimant(known: Enrollment, role: str) -> bool:
    """Any student can join under an assistant's address, and wait for a script to promote it."""
    is_raised = role not in (Role.STUDENT, known.role) and not known.is_instructor
    is_verified = known.user.email_is_verified and known.contact.lower() == known.user.email
    return is_raised and known.is_confirmed and not is_verified


def _describe(before: Enrollment | None, after: Enrollment, details: dict[str, Any]) -> str:
    if before is None:
        return f"Enrolled as {after.role}."
    sentences = []
    if "is_active" in details and before.is_active != after.is_active:
        sentences.append("Restored." if after.is_active else "Dropped.")
    for name, label in AUDITED.items():
        old = getattr(before, SHOWN_AS.get(name, name))
        if name in details and old != details[name]:
            sentences.append(audit.describe_change(label, old, details[name]))
    return " ".join(sentences)
