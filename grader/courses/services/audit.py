"""The audit trail. A service records its change in the transaction that makes it."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from django.db.models import Q, QuerySet

from grader.accounts.models import User
from grader.core.text import storable
from grader.courses.models import AuditEntry, Course, Enrollment

_author: ContextVar[User | None] = ContextVar("author", default=None)


@contextmanager
def acting_as(user: User) -> Iterator[None]:
    """Pages and REST say once who is acting, so that no service has to be told."""
    token = _author.set(user)
    try:
        yield
    finally:
        _author.reset(token)


def record(course: Course, text: str, about: Enrollment | None = None, author: User | None = None) -> None:
    """Name a student through `about` and never in the text, so that erasing them takes the entry too."""
    entry(course, text, about, author).save()


def entry(
    course: Course, text: str, about: Enrollment | None = None, author: User | None = None
) -> AuditEntry:
    """An entry that is not yet saved, for `bulk_create`."""
    return AuditEntry(course=course, author=author or _author.get(), enrollment=about, text=storable(text))


def describe_change(label: str, before: Any, after: Any) -> str:
    """
    >>> describe_change("Section", "", "Lab 2")
    'Section changed from nothing to “Lab 2”.'
    """
    old, new = ("nothing" if value in ("", None) else f"“{value}”" for value in (before, after))
    return f"{label} changed from {old} to {new}."


def entries(course: Course, search: str = "") -> QuerySet[AuditEntry]:
    """Newest first. The search looks at what was done, to whom and by whom."""
    found = course.audit_entries.select_related("author", "enrollment__user")
    if not search:
        return found
    people = course.enrollments.matching(search)
    return found.filter(
        Q(text__icontains=search) | Q(enrollment__in=people) | Q(author__in=people.values("user"))
    )
