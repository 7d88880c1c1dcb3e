"""An assignment's questions. Once work is handed in, what scores them changes only through a regrade."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Max
from django.utils import timezone

from grader.assignments.models import AssignedQuestion, Assignment, Pool
from grader.assignments.policy import Terms
from grader.assignments.services.changes import (
    NEEDS_REGRADE,
    check_template,
    has_graded_work,
    outdate_grades,
    validate,
)
from grader.assignments.services.locks import locked_assignment
from grader.core.text import storable
from questions.models import QuestionTemplate

HEAVIEST = 1000


@dataclass(frozen=True)
class Placing:
    """Where a question stands in its assignment, and what it is worth."""

    question: AssignedQuestion
    position: int
    points: float
    pool: str = ""


def add_question(
    assignment: Assignment,
    template: QuestionTemplate,
    points: float = 10,
    weights: Mapping[str, float] | None = None,
) -> AssignedQuestion:
    check_template(assignment.course, template)  # It may take seconds, so it comes before the lock.
    question = AssignedQuestion(assignment=assignment, template=template, points=points)
    question.weights = checked_weights(question, weights or {})
    validate(question, "points")
    with transaction.atomic():
        if locked_assignment(assignment.pk).is_paper:
            raise ValidationError("This is a column with no questions. Make an assignment for them.")
        if has_graded_work(assignment):
            _check_there_is_time(assignment)
        question.position = (assignment.questions.aggregate(last=Max("position"))["last"] or 0) + 1
        question.save()
        outdate_grades(assignment)
    return question


@transaction.atomic
def remove_question(question: AssignedQuestion) -> None:
    assignment = locked_assignment(question.assignment_id)
    if has_graded_work(assignment):
        raise ValidationError("Students have handed in work. Drop the question through a regrade.")
    question.delete()
    assignment.pools.filter(questions=None).delete()
    outdate_grades(assignment)


@transaction.atomic
def count_again(question: AssignedQuestion) -> None:
    """For a dropped question that was copied from another term."""
    _lock_without_work(question.assignment)
    question.is_dropped = False
    question.save(update_fields=["is_dropped"])
    outdate_grades(question.assignment)


def step_weights(question: AssignedQuestion) -> dict[str, float]:
    """The weight of each step that the template can ask, as it now stands."""
    asked = question.template.template.asked_steps()
    return {name: question.weights.get(name, weight) for name, (_, weight) in asked.items()}


def step_labels(question: AssignedQuestion) -> dict[str, str]:
    return {name: label for name, (label, _) in question.template.template.asked_steps().items()}


def checked_weights(question: AssignedQuestion, weights: Mapping[str, float]) -> dict[str, float]:
    """The weights to store: none, or one for every step."""
    if not weights:
        return {}
    usual = step_weights(question)
    for name in weights:
        if name not in usual:
            raise ValidationError(
                {"weights": f"There is no step {name!r}. The steps are {', '.join(usual)}."}
            )
    merged = usual | dict(weights)
    if not all(0 <= weight <= HEAVIEST for weight in merged.values()) or not any(merged.values()):
        raise ValidationError({"weights": f"Weights run from 0 to {HEAVIEST}, and cannot all be 0."})
    return merged


@transaction.atomic
def set_weights(question: AssignedQuestion, weights: Mapping[str, float]) -> None:
    _lock_without_work(question.assignment)
    question.weights = checked_weights(question, weights)
    question.save(update_fields=["weights"])


@transaction.atomic
def arrange(assignment: Assignment, placings: Sequence[Placing], draws: Mapping[str, int]) -> None:
    """Set every question's order, points and pool, and how many questions each pool gives a student."""
    _lock_without_work(assignment)
    listed = sorted(placing.question.pk for placing in placings)
    if listed != sorted(assignment.questions.values_list("pk", flat=True)):
        raise ValidationError({"questions": "List each of the assignment's questions once."})
    pools: dict[str, Pool] = {}
    for name in dict.fromkeys(placing.pool for placing in placings if placing.pool):
        points = [placing.points for placing in placings if placing.pool == name]
        draw = draws.get(name, 1)
        if len(set(points)) > 1:
            raise ValidationError(f"Give the questions of pool {name} equal points, so that totals agree.")
        if not 1 <= draw <= len(points):
            raise ValidationError(f"Pool {name} has {len(points)} questions, so it cannot give {draw}.")
        pools[name], _ = assignment.pools.update_or_create(name=storable(name), defaults={"draw": draw})
    for position, placing in enumerate(sorted(placings, key=lambda each: each.position), start=1):
        question = placing.question
        question.position = position
        question.points = placing.points
        question.pool = pools.get(placing.pool)
        validate(question, "points")
        question.save(update_fields=["position", "points", "pool"])
    assignment.pools.filter(questions=None).delete()
    outdate_grades(assignment)


def set_points(question: AssignedQuestion, points: float) -> None:
    assignment = question.assignment
    placings = []
    for each in assignment.questions.select_related("pool"):
        worth = points if each == question else each.points
        placings.append(Placing(each, each.position, worth, each.pool.name if each.pool else ""))
    arrange(assignment, placings, dict(assignment.pools.values_list("name", "draw")))


def _lock_without_work(assignment: Assignment) -> None:
    if has_graded_work(locked_assignment(assignment.pk)):
        raise ValidationError(NEEDS_REGRADE)


def _check_there_is_time(assignment: Assignment) -> None:
    """A question that is added late raises everyone's total, so everyone must be able to earn it."""
    now = timezone.now()
    if Terms(assignment).is_late(now):
        raise ValidationError("Work is handed in and the due time has passed. Move the due time first.")
    if any(each.is_sitting for each in assignment.extensions.filter(due_at__lt=now)):
        raise ValidationError("An earlier sitting has ended without it. Put it in a new assignment.")
    if assignment.time_limit:
        raise ValidationError(
            "Students have started their clocks, and might have no time for it. Put it in a new assignment."
        )
