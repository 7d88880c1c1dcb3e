"""Making, changing and copying a course."""

from itertools import count
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.text import slugify

from grader.accounts.models import User
from grader.courses.models import Course, Role, new_join_code
from grader.courses.services.enrollments import check_fields, enrol
from grader.courses.signals import course_copied
from questions.sheet import Notation, ProblemError


@transaction.atomic
def create_course(user: User, title: str, term: str = "", slug: str = "", **details: Any) -> Course:
    """Make a course with this user as its instructor. The caller decides whether they may."""
    if slug and Course.objects.filter(slug=slug.replace("\0", "")).exists():
        raise ValidationError({"slug": "Another course has that address."})
    course = update_course(
        Course(slug=slug or _free_slug(f"{title} {term}")), title=title, term=term, **details
    )
    enrol(course, user, Role.INSTRUCTOR)
    return course


def update_course(course: Course, **details: Any) -> Course:
    for name, value in details.items():
        setattr(course, name, value)
    check_fields(course)
    try:
        Notation.from_data(course.notation)
    except ProblemError as error:
        raise ValidationError({"notation": str(error)}) from None
    course.save()
    return course


def replace_join_code(course: Course) -> Course:
    return update_course(course, join_code=new_join_code())


@transaction.atomic
def copy_course(source: Course, user: User, title: str, term: str, shift_days: int) -> Course:
    """Start a new term from a course's settings, templates and assignments, with none of its people."""
    target = create_course(user, title, term, time_zone=source.time_zone, notation=source.notation)
    course_copied.send(Course, source=source, target=target, shift_days=shift_days)
    return target


def _free_slug(text: str) -> str:
    stem = slugify(text)[:50].strip("-") or "course"
    taken = set(Course.objects.filter(slug__startswith=stem).values_list("slug", flat=True))
    candidates = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
    return next(slug for slug in candidates if slug not in taken)
