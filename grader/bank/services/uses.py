"""Where a template is assigned, and bringing such a question up to its newest version."""

from dataclasses import replace
from typing import Any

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
    if not uses_of(question.assignment.course, listing).filter(pk=question.pk).exists():
        raise ValidationError("The question is from another template. Add a new question.")
    old, new = question.template.template, listing.template
    if old.kind != new.kind:
        raise ValidationError("It is now of another kind. Remove the question, and add the template again.")
    if _substance(old) != _substance(new):
        if question.variants.exists():
            raise ValidationError(
                "Students have their variants already, and more than the words has changed. "
                "To change weights or drop the question, regrade the assignment."
            )
        question.weights = _kept_weights(question, new)
        question.rubrics = _kept_rubrics(question, old, new)
    question.template = listing.version()
    question.save(update_fields=["template", "weights", "rubrics"])


def _kept_weights(question: AssignedQuestion, template: Template) -> dict[str, float]:
    """The assignment's own weights, for the steps that are still asked. A new step has the template's."""
    if not question.weights:
        return {}
    weights = {name: question.weights.get(name, own) for name, (_, own) in template.asked_steps().items()}
    if not any(weights.values()):
        raise ValidationError(
            "The assignment gives no weight to any step that is left. Change its weights first."
        )
    return weights


def _kept_rubrics(question: AssignedQuestion, old: Template, new: Template) -> dict[str, Any]:
    """Those that staff edited in the assignment, unless the template's own has changed since."""
    before, after = old.written_parts, new.written_parts
    same = [name for name in before if name in after and before[name].rubric == after[name].rubric]
    return {name: lines for name, lines in question.rubrics.items() if name in same}


def _substance(template: Template) -> Template:
    written = template.written and replace(template.written, prompt="")
    about = {"title": "", "topic": "", "difficulty": "", "keywords": [], "minutes": 0, "power_table": True}
    # A composed problem carries its own wording.
    wording = template.wording if template.is_composed else ""
    return replace(template, **about, wording=wording, prompts={}, written=written)
