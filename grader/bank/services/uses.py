"""Bringing an assigned question up to its template's newest version."""

from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction

from grader.assignments.models import AssignedQuestion, Variant
from grader.assignments.services.changes import check_template
from grader.assignments.services.locks import locked_assignment
from grader.assignments.services.variants import stored_form
from grader.bank import selectors
from grader.bank.selectors import Listing
from grader.courses.services import audit
from questions.sheet import ProblemError, Template, carried_over, changes_marking, has_same_variants


@transaction.atomic
def take_newest(question: AssignedQuestion, listing: Listing) -> bool:
    """Once a student has a variant, what is drawn, asked and weighed must stay. No mark changes.

    Returns whether a composed part's key or test was corrected, which calls for a regrade.
    """
    course = locked_assignment(question.assignment_id).course
    question.refresh_from_db()
    if question not in selectors.uses([course], [listing])[listing.key]:
        raise ValidationError("The question is from another template. Add a new question.")
    old, new = question.template.template, listing.template
    if old == new:
        return False
    has_variants = question.variants.exists()
    if has_variants and not has_same_variants(old, new):
        raise ValidationError(
            "Students have their variants already, and what is drawn, asked or weighed has changed. "
            "To change weights or drop the question, regrade the assignment."
        )
    question.template = listing.version()
    check_template(course, question.template)
    question.weights = _kept_weights(question, new)
    question.rubrics = _kept_rubrics(question, old, new)
    question.save(update_fields=["template", "weights", "rubrics"])
    if new.is_composed and (old.parts, old.wording) != (new.parts, new.wording):
        _carry_variants_over(question)
    audit.record(course, f"Updated “{new.title}” in “{question.assignment.title}” to its newest version.")
    return has_variants and changes_marking(old, new)


def _carry_variants_over(question: AssignedQuestion) -> None:
    """A composed problem holds its own parts, so each takes the new ones and keeps what was drawn."""
    for variant in question.variants.only("problem").iterator(chunk_size=50):
        try:
            fields = stored_form(question, carried_over(variant.problem, question.template.template))
        except ProblemError as error:
            raise ValidationError(f"A student's variant would no longer work. {error}") from error
        Variant.objects.filter(pk=variant.pk).update(**fields)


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
