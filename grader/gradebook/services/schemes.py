"""Every change to how the final grade is made."""

from collections.abc import Iterable
from itertools import pairwise
from math import isfinite
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction

from grader.assignments.models import Assignment
from grader.courses.models import Course
from grader.courses.services import audit
from grader.courses.services.enrollments import lock
from grader.gradebook.models import Boundary, Category, Placement

MOST_CATEGORIES = 30
MOST_BOUNDARIES = 101


def create_category(course: Course, **settings: Any) -> Category:
    return update_category(Category(course=course), **settings)


@transaction.atomic
def update_category(category: Category, **changes: Any) -> Category:
    course = category.course
    lock(course)
    others = course.categories.exclude(pk=category.pk)
    if category.pk:
        category = _still_there(category)
    elif others.count() >= MOST_CATEGORIES:
        raise ValidationError(f"A course can have {MOST_CATEGORIES} categories.")
    before = category.pk and category.summary
    for name, value in changes.items():
        setattr(category, name, value)
    category.clean_fields()
    if not isfinite(category.weight):
        raise ValidationError({"weight": "Give a percentage from 0 to 100."})
    if others.filter(name__iexact=category.name).exists():
        raise ValidationError({"name": "There is a category of that name already."})
    category.save()
    if before != category.summary:
        audit.record(course, audit.describe_change("A category", before, category.summary))
    return category


@transaction.atomic
def delete_category(category: Category) -> None:
    """Its assignments count in the first category, until they are given another."""
    audit.record(category.course, audit.describe_change("A category", category.summary, None))
    Category.objects.filter(pk=category.pk).delete()


@transaction.atomic
def place(assignment: Assignment, **changes: Any) -> Placement:
    """Set its `category`, or whether it `is_extra_credit`."""
    if assignment.is_practice:
        raise ValidationError({"assignment": "Practice has no grade."})
    lock(assignment.course)
    if category := changes.get("category"):
        if category.course_id != assignment.course_id:
            raise ValidationError({"category": "Choose a category of this course."})
        _still_there(category)
    placement, _ = Placement.objects.get_or_create(assignment=assignment)
    before = placement.summary
    for name, value in changes.items():
        setattr(placement, name, value)
    placement.save()
    if before != placement.summary:
        change = audit.describe_change(f"Where “{assignment.title}” counts", before, placement.summary)
        audit.record(assignment.course, change)
    return placement


@transaction.atomic
def set_boundaries(course: Course, grades: Iterable[tuple[str, float]]) -> list[Boundary]:
    """Each is a grade and the least percentage that earns it. With none, there is only the percentage."""
    boundaries = [Boundary(course=course, grade=grade, minimum=minimum) for grade, minimum in grades]
    if len(boundaries) > MOST_BOUNDARIES:
        raise ValidationError({"boundaries": f"Give at most {MOST_BOUNDARIES} grades."})
    for boundary in boundaries:
        if not (0 < len(boundary.grade) <= 20 and 0 <= boundary.minimum <= 100):
            fault = "give a grade of up to 20 characters, and a percentage from 0 to 100"
            raise ValidationError({"boundaries": f"{boundary}: {fault}."})
    boundaries.sort(key=lambda boundary: -boundary.minimum)
    for upper, lower in pairwise(boundaries):
        if upper.minimum == lower.minimum:
            raise ValidationError({"boundaries": f"{upper.grade} and {lower} start at the same place."})
    if boundaries and boundaries[-1].minimum > 0:
        fault = f"Say what is earned below {boundaries[-1].minimum:g}%: add a grade that starts at 0."
        raise ValidationError({"boundaries": fault})
    lock(course)
    before, after = (", ".join(map(str, each)) for each in (course.boundaries.all(), boundaries))
    if before != after:
        course.boundaries.all().delete()
        Boundary.objects.bulk_create(boundaries)
        audit.record(course, audit.describe_change("Grade boundaries", before, after))
    return list(course.boundaries.all())


def _still_there(category: Category) -> Category:
    found = Category.objects.filter(pk=category.pk).first()
    if found is None:
        raise ValidationError(f"The category “{category.name}” has been removed.")
    return found
