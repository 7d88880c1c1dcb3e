"""Where a template is assigned, and bringing such a question up to its newest version."""

from dataclasses import replace

from django.core.exceptions import ValidationError
from django.db.models import Q, QuerySet

from grader.assignments.models import AssignedQuestion
from grader.bank.selectors import Listing
from grader.courses.models import Course
from questions.sheet import Template


def uses_of(course: Course, listing: Listing) -> QuerySet[AssignedQuestion]:
    if listing.entry:
        versions = Q(template__in=listing.entry.revisions.values("version"))
    else:
        versions = Q(template=listing.version())
    questions = AssignedQuestion.objects.filter(versions, assignment__course=course)
    return questions.select_related("assignment__course").order_by("assignment", "position")


def take_newest(question: AssignedQuestion, listing: Listing) -> None:
    """Once a student has a variant, only words may change: nothing that is drawn, asked or weighed."""
    old, new = question.template.template, listing.template
    if old.kind != new.kind:
        raise ValidationError("It is now of another kind. Remove the question, and add the template again.")
    if _substance(old) != _substance(new):
        if question.variants.exists():
            raise ValidationError(
                "Students have their variants already, and more than the words has changed. "
                "To change weights or drop the question, regrade the assignment."
            )
        question.weights = question.weights if old.steps == new.steps else {}
    question.template = listing.version()
    question.save(update_fields=["template", "weights"])


def _substance(template: Template) -> Template:
    written = template.written and replace(template.written, prompt="")
    return replace(template, title="", topic="", difficulty="", wording="", power_table=True, written=written)
