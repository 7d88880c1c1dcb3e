"""Assignments and marked work for tests. Marking here runs at once, with no worker."""

from datetime import timedelta

from django.utils import timezone

from grader.assignments.models import AssignedQuestion, Assignment
from grader.assignments.services.marking_queue import mark_pending
from grader.assignments.services.submissions import submit
from grader.assignments.services.variants import variant_for
from questions.bank.template import Template
from questions.models import QuestionTemplate

WRITTEN = {"prompt": "Why does this work?", "weight": 2, "rubric": [{"criterion": "A reason", "points": 2}]}


def hours(count):
    """That many hours from now."""
    return timezone.now() + timedelta(hours=count)


def make_template(kind="cyclic.factor", **data):
    usual = {"slug": "sample", "title": "A sample question", "kind": kind}
    return QuestionTemplate.store(Template.from_data(usual | data))


def make_assignment(course, **settings):
    """Published, with no questions, and due in a day."""
    usual = {"title": "Problem sheet", "is_published": True, "due_at": hours(24)}
    return Assignment.objects.create(course=course, **usual | settings)


def make_question(assignment, template=None, **fields):
    return AssignedQuestion.objects.create(
        assignment=assignment, template=template or make_template(), **fields
    )


def right_answers(variant):
    return dict(variant.sheet.key)


def half_answers(variant):
    """The first step alone, which earns some credit and not all."""
    first = variant.sheet.fields[0].name
    return {first: variant.sheet.key[first]}


def make_submission(question, enrollment, answers=right_answers, *, marked=True, **options):
    """Submit a dict of answers, or a function of the variant. `options` go to `submit`."""
    variant = variant_for(question, enrollment)
    submission = submit(variant, answers(variant) if callable(answers) else answers, **options)
    if marked:
        mark_pending(submission.pk)
        submission.refresh_from_db()
    return submission
