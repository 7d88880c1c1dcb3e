"""The one way in which a solution reaches a student: they ask for it, and the question closes."""

from django.core.exceptions import ValidationError
from django.utils import timezone

from grader.assignments.models import Variant
from grader.assignments.policy import Standing, standing_of
from grader.assignments.services.locks import lock_student_work
from grader.assignments.visibility import guards_a_twin, offers_solution


def reveal(standing: Standing) -> bool:
    """Ask for a solution that is on offer. Once this has said yes, the variant takes no more answers."""
    if not offers_solution(standing):
        return False
    _close(standing.variant)
    return True


def give_up(variant: Variant) -> None:
    """Ask for the solution, and trade the remaining tries for it where the assignment allows that."""
    standing = standing_of(variant)
    if standing.is_revealed:
        return
    is_shown = standing.terms.shows_questions(standing.now)
    if not is_shown or not (standing.may_give_up or standing.solution_is_due):
        raise ValidationError("The solution is not open yet.")
    if guards_a_twin(standing):
        raise ValidationError("The solution is not open yet, since this same problem is set for marks.")
    _close(variant)


def _close(variant: Variant) -> None:
    if variant.revealed_at:
        return
    with lock_student_work(variant.enrollment_id):
        variant.revealed_at = timezone.now()
        # If it has just been given new numbers, their solution is not the one that is being shown.
        shown = Variant.objects.filter(pk=variant.pk, problem_digest=variant.problem_digest)
        shown.filter(revealed_at=None).update(revealed_at=variant.revealed_at)
