"""Starting a course from one of the terms of assignments that Coset ships."""

from datetime import datetime

from django.core.exceptions import ValidationError
from django.db import transaction

from grader.assignments.models import Assignment
from grader.assignments.services.assignments import create_assignment
from grader.core.times import days_later
from grader.courses.models import Course
from questions.models import QuestionTemplate
from questions.sheet import Template, ready_courses, shipped_templates


def usual_ready_course() -> str:
    return next(iter(ready_courses()))


def weeks_of(slug: str) -> list[tuple[str, list[Template]]]:
    """Each week's title and templates."""
    if slug not in ready_courses():
        raise ValidationError({"ready_course": f"The ready courses are {', '.join(ready_courses())}."})
    shipped = shipped_templates()
    return [(week.title, [shipped[name] for name in week.templates]) for week in ready_courses()[slug].weeks]


@transaction.atomic
def add_ready_course(course: Course, first_due: datetime, ready_course: str = "") -> list[Assignment]:
    """Draft assignments a week apart, each of which opens a week before it is due."""
    drafts = []
    for week, (title, templates) in enumerate(weeks_of(ready_course or usual_ready_course())):
        opens_at = days_later(first_due, 7 * (week - 1), course)
        due_at = days_later(first_due, 7 * week, course)
        draft = create_assignment(course, title, opens_at=opens_at, due_at=due_at)
        # Publishing checks that each can be drawn. Doing so here would hold the database for many seconds.
        for position, template in enumerate(templates, start=1):
            draft.questions.create(template=QuestionTemplate.store(template), position=position)
        drafts.append(draft)
    return drafts
