"""The one way in which a solution reaches a student. It closes the question before it is shown."""

from django.core.exceptions import ValidationError
from django.utils import timezone

from grader.assignments.models import Feedback, Variant
from grader.assignments.policy import Standing, standing_of
from grader.assignments.services.locks import lock_student_work
from grader.assignments.services.variants import reserve_for_marks


def reveal(standing: Standing) -> bool:
    """Whether to show the solution now. Once this has said yes, the variant takes no more answers."""
    if not standing.solution_is_due or is_live_elsewhere(standing.variant):
        return False
    if standing.variant.revealed_at is None:
        _close(standing.variant)
    return True


def feedback_for(standing: Standing) -> str:
    """Verdicts on a practice problem would also mark the same problem where it is set for marks."""
    is_withheld = standing.terms.assignment.is_practice and is_live_elsewhere(standing.variant)
    return Feedback.NONE if is_withheld else standing.feedback


def give_up(variant: Variant) -> None:
    """Trade the remaining tries for the solution, where the assignment allows that."""
    standing = standing_of(variant)
    if standing.is_revealed:
        return
    if not standing.may_give_up or is_live_elsewhere(variant):
        raise ValidationError("The solution is not open yet.")
    _close(variant)


def is_live_elsewhere(variant: Variant) -> bool:
    """Whether the student has this same problem for marks elsewhere, with its solution still closed."""
    if variant.question.assignment.is_practice:
        reserve_for_marks(variant.question, variant.enrollment)
    twins = variant.enrollment.variants.filter(
        problem_digest=variant.problem_digest,
        question__assignment__is_practice=False,
        question__is_dropped=False,
        revealed_at=None,
    )
    others = twins.exclude(pk=variant.pk).select_related("question__assignment")
    return any(not standing_of(twin).is_finished for twin in others)


def _close(variant: Variant) -> None:
    with lock_student_work(variant.enrollment_id):
        variant.revealed_at = timezone.now()
        # If it has just been given new numbers, their solution is not the one that is being shown.
        shown = Variant.objects.filter(pk=variant.pk, problem_digest=variant.problem_digest)
        shown.filter(revealed_at=None).update(revealed_at=variant.revealed_at)
