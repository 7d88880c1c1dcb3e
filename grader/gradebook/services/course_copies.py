from typing import Any

from grader.assignments.models import Assignment
from grader.courses.models import Course
from grader.gradebook.models import Placement


def copy_scheme(source: Course, target: Course, **_: Any) -> None:
    _copy_categories(source, target)
    for boundary in source.boundaries.all():
        target.boundaries.create(grade=boundary.grade, minimum=boundary.minimum)


def copy_placement(source: Assignment, copy: Assignment, **_: Any) -> None:
    placement = Placement.objects.filter(assignment=source).select_related("category").first()
    if placement is None:
        return
    _copy_categories(source.course, copy.course)
    category = placement.category and copy.course.categories.get(name=placement.category.name)
    Placement.objects.create(assignment=copy, category=category, is_extra_credit=placement.is_extra_credit)


def _copy_categories(source: Course, target: Course) -> None:
    """All at once, by whichever signal comes first, so that they keep their order."""
    if not target.categories.exists():
        for category in source.categories.values("name", "weight", "drop_lowest", "is_extra_credit"):
            target.categories.create(**category)
