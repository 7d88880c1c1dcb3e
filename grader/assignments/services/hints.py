"""Help short of the solution, a step at a time. In marked work it is off, or has a cost."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum

from django.core.exceptions import ValidationError
from django.utils import timezone

from grader.assignments.models import Assignment, Variant
from grader.assignments.policy import Standing, standing_of
from grader.assignments.services.locks import lock_student_work
from grader.assignments.services.submissions import asked_fields, asked_steps, check_answers_fit
from grader.assignments.visibility import guards_a_twin
from questions.sheet import Field, Solved


class Level(IntEnum):
    """Each includes those before it. A step's cost is paid once."""

    METHOD = 1
    FIRST_LINE = 2
    ANSWER = 3


@dataclass(frozen=True)
class Hint:
    """What a student has been given for one step."""

    cost: float
    method_html: str
    first_line_html: str = ""
    has_first_line: bool = False
    solved: Solved | None = None


def cost_in(assignment: Assignment) -> float | None:
    """The share of a step's credit that its hint costs. None where there are no hints."""
    if assignment.is_practice:
        return 0
    return assignment.hint_cost if assignment.gives_hints else None


def take(variant: Variant, step: str, level: int, *, cost: float | None = None, stamp: str = "") -> None:
    """Give a step's hint up to this level. It is refused if `cost`, which they were told, has risen."""
    check_answers_fit(variant, {step: ""}, stamp)
    [field] = [field for field in asked_fields(variant) if field.name == step]
    with lock_student_work(variant.enrollment_id):
        variant.refresh_from_db(fields=["hints", "revealed_at"])
        taken = variant.hints.get(step)
        if taken and taken["level"] >= level:
            return
        price = _checked_cost(standing_of(variant), field, level)
        if not taken and cost is not None and price > cost:
            raise ValidationError("The cost of a hint has changed. Look again.", code="conflict")
        first = taken or {"cost": price, "taken_at": timezone.now().timestamp()}
        variant.hints[step] = first | {"level": int(level)}
        variant.save(update_fields=["hints"])


def shown_steps(standing: Standing) -> set[str]:
    """The steps whose method the student may read with no more ado."""
    if _is_withheld(standing):
        return set()
    variant = standing.variant
    return set(asked_steps(variant) if standing.terms.assignment.is_practice else variant.hints)


def taken_by(standing: Standing, answers: Mapping[str, str]) -> dict[str, Hint]:
    """By step. They follow the student's own `answers` to earlier steps."""
    variant = standing.variant
    if not variant.hints or _is_withheld(standing):
        return {}
    hints = {}
    for field in asked_fields(variant):
        if taken := variant.hints.get(field.name):
            first_line = variant.sheet.first_line(field.name, answers)
            hints[field.name] = Hint(
                cost=taken["cost"],
                method_html=field.method_hint_html,
                first_line_html=first_line if taken["level"] >= Level.FIRST_LINE else "",
                has_first_line=bool(first_line),
                solved=variant.sheet.solved(field.name, answers) if taken["level"] == Level.ANSWER else None,
            )
    return hints


def _checked_cost(standing: Standing, field: Field, level: int) -> float:
    assignment = standing.terms.assignment
    cost = cost_in(assignment)
    if level not in list(Level):
        raise ValidationError({"level": "Give 1 for the method, 2 for its first line or 3 for the answer."})
    if standing.refusal:
        raise ValidationError(standing.refusal, code="closed")
    if cost is None:
        raise ValidationError("This assignment gives no hints.", code="closed")
    if level == Level.ANSWER and not assignment.is_practice:
        raise ValidationError("Only practice shows the answer to a step.", code="closed")
    if level != Level.ANSWER and not field.method_hint_html:
        raise ValidationError("This step has no hint.")
    if _is_withheld(standing):
        raise ValidationError("This same problem is set for marks, so it has no hints here.", code="closed")
    return cost


def _is_withheld(standing: Standing) -> bool:
    return standing.terms.assignment.is_practice and guards_a_twin(standing)
