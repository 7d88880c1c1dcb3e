"""Making, changing, copying and archiving a course."""

from itertools import count
from typing import Any

from django.core.exceptions import PermissionDenied, ValidationError
from django.db import transaction
from django.utils.text import slugify

from grader.accounts.models import User
from grader.core.text import one_line
from grader.core.validation import check_fields
from grader.courses.models import Course, Role, new_join_code
from grader.courses.services import audit
from grader.courses.services.enrollments import enrol, lock
from grader.courses.signals import course_copied
from questions.sheet import Notation, ProblemError, check_moduli

AUDITED = {"title": "Title", "term": "Term", "time_zone": "Time zone"}
COPIED = "Copied from "


def check_may_create(user: User) -> None:
    if not user.has_site_rights:
        raise PermissionDenied("Ask the site's administrator to let you make courses.")


@transaction.atomic
def create_course(
    user: User, title: str, term: str = "", slug: str = "", *, is_vouched_for: bool = False, **details: Any
) -> Course:
    """Make a course with this user as its instructor. A learning platform vouches for its own teachers."""
    if not is_vouched_for:
        check_may_create(user)
    if slug and Course.objects.filter(slug=slug.replace("\0", "")).exists():
        raise ValidationError({"slug": "Another course has that address."})
    course = Course(slug=slug or _free_slug(f"{title} {term}"), title=title, term=term, **details)
    _check(course)
    course.save()
    with audit.acting_as(user):
        enrol(course, user, Role.INSTRUCTOR)
    return course


@transaction.atomic
def update_course(course: Course, **details: Any) -> Course:
    lock(course)
    before = Course.objects.get(pk=course.pk)
    for name, value in details.items():
        setattr(course, name, value)
    _check(course)
    course.save(update_fields=list(details))
    if sentences := _describe(before, details):
        audit.record(course, " ".join(sentences))
    return course


def replace_join_code(course: Course) -> Course:
    return update_course(course, join_code=new_join_code())


@transaction.atomic
def set_archived(course: Course, is_archived: bool) -> Course:
    """An archived course can be read, exported and copied, and nothing in it changes."""
    changing = Course.objects.filter(pk=course.pk, is_archived=not is_archived)
    if changing.update(is_archived=is_archived, exported_at=None):
        audit.record(course, "Archived the course." if is_archived else "Brought the course back into use.")
    course.refresh_from_db(fields=["is_archived", "exported_at"])
    return course


@transaction.atomic
def copy_course(
    source: Course, user: User, title: str, term: str, shift_days: int, *, is_vouched_for: bool = False
) -> Course:
    """Start a new term from a course's settings, templates and assignments, with none of its people.

    What the instructor should know of the copy is in its audit trail: see `notes_on_copy`.
    """
    target = create_course(
        user, title, term, is_vouched_for=is_vouched_for, time_zone=source.time_zone, notation=source.notation
    )
    with audit.acting_as(user):
        replies = course_copied.send(Course, source=source, target=target, shift_days=shift_days)
        lines = [f"{COPIED}{one_line(str(source))}."]
        for _, notes in replies:
            lines += notes or []
        audit.record(target, "\n".join(lines))
    return target


def notes_on_copy(course: Course) -> list[str]:
    """Such as which dropped questions were left out."""
    entry = course.audit_entries.filter(text__startswith=COPIED, enrollment=None).first()
    return entry.text.split("\n")[1:] if entry else []


def _check(course: Course) -> None:
    check_fields(course)
    try:
        check_moduli(Notation.from_data(course.notation))
    except ProblemError as error:
        raise ValidationError({"notation": str(error)}) from None


def _describe(before: Course, details: dict[str, Any]) -> list[str]:
    sentences = []
    for name, value in details.items():
        if value == getattr(before, name):
            continue
        if name in AUDITED:
            sentences.append(audit.describe_change(AUDITED[name], getattr(before, name), value))
        elif name == "notation":
            sentences += _describe_notation(before.notation, value)
        elif name == "join_code":
            sentences.append("Replaced the course code.")
        elif name == "is_open_to_join":
            sentences.append(f"Switched joining with the course code {'on' if value else 'off'}.")
    return sentences


def _describe_notation(before: dict[str, str], after: dict[str, str]) -> list[str]:
    sentences = []
    for key in sorted(before.keys() | after.keys()):
        old, new = before.get(key, "the default"), after.get(key, "the default")
        if old != new:
            sentences.append(audit.describe_change(f"Notation: {key}", old, new))
    return sentences


def _free_slug(text: str) -> str:
    stem = slugify(text)[:50].strip("-") or "course"
    taken = set(Course.objects.filter(slug__startswith=stem).values_list("slug", flat=True))
    candidates = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
    return next(slug for slug in candidates if slug not in taken)
