"""Setting an assignment. Once work is handed in, what scores it changes only through a regrade."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from math import isfinite
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import F, Max, QuerySet
from django.utils import timezone

from grader.assignments.models import AssignedQuestion, Assignment, Pool, Submission, Variant
from grader.assignments.policy import Terms
from grader.assignments.services.fresh_variants import gives_time_back
from grader.assignments.services.sittings import full_points
from grader.assignments.tasks import refresh_stale_grades, reopen_questions
from grader.core.queue import enqueue
from grader.core.text import storable
from grader.core.times import days_later
from grader.courses.models import Course
from questions.models import QuestionTemplate
from questions.sheet import Notation, ProblemError, Template, kind_named, ready_course, shipped_templates

SCORING_FIELDS = ("late_credit", "counted", "follow_through", "final_only")
NEEDS_REGRADE = "Students have handed in work, so this changes only through a regrade."
HEAVIEST = 1000
LONG_PAST = timedelta(hours=12)


@dataclass(frozen=True)
class Placing:
    """Where a question stands in its assignment, and what it is worth."""

    question: AssignedQuestion
    position: int
    points: float
    pool: str = ""


def create_assignment(course: Course, title: str, **settings: Any) -> Assignment:
    return update_assignment(Assignment(course=course), title=title, **settings)


@transaction.atomic
def update_assignment(assignment: Assignment, **changes: Any) -> Assignment:
    before = Assignment.objects.select_for_update(no_key=True).filter(pk=assignment.pk).first()
    if before is not None:
        assignment.refresh_from_db()  # Or saving could undo a regrade that was applied since it was read.
    for name, value in changes.items():
        setattr(assignment, name, storable(value) if isinstance(value, str) else value)
    _validate(assignment, "late_credit", "follow_through")
    if before is not None:
        _check_change(before, assignment)
        if gives_time_back(before, assignment):
            assignment.reopened_at = timezone.now()
            enqueue(reopen_questions)
        if Terms(before).due_at != Terms(assignment).due_at:
            _outdate_grades(assignment)
    assignment.save()
    return assignment


def publish(assignment: Assignment) -> None:
    if not assignment.questions.filter(is_dropped=False).exists():
        raise ValidationError("Add a question before you publish.")
    for question in assignment.questions.select_related("template"):
        _check_template(assignment.course, question.template)
    update_assignment(assignment, is_published=True)


def unpublish(assignment: Assignment) -> None:
    update_assignment(assignment, is_published=False)


@transaction.atomic
def delete_assignment(assignment: Assignment) -> None:
    if has_graded_work(assignment):
        raise ValidationError("Students have handed in work, so it cannot be deleted. Unpublish it instead.")
    assignment.delete()


def has_graded_work(assignment: Assignment) -> bool:
    return not assignment.is_practice and _submissions(assignment).exists()


@transaction.atomic
def add_question(
    assignment: Assignment,
    template: QuestionTemplate,
    points: float = 10,
    weights: Mapping[str, float] | None = None,
) -> AssignedQuestion:
    if has_graded_work(assignment):
        _check_there_is_time(assignment)
    _check_template(assignment.course, template)
    last = assignment.questions.aggregate(last=Max("position"))["last"] or 0
    question = AssignedQuestion(assignment=assignment, template=template, points=points, position=last + 1)
    question.weights = checked_weights(question, weights or {})
    _validate(question, "points")
    was_out_of = full_points(assignment.questions.select_related("pool"))
    question.save()
    if question.points:
        # A floor is a share of the total, and promised no share of the new question.
        assignment.grades.update(floor=F("floor") * (was_out_of / (was_out_of + question.points)))
    _outdate_grades(assignment)
    return question


@transaction.atomic
def remove_question(question: AssignedQuestion) -> None:
    if has_graded_work(question.assignment):
        raise ValidationError("Students have handed in work. Drop the question through a regrade.")
    question.delete()
    question.assignment.pools.filter(questions=None).delete()


def step_weights(question: AssignedQuestion) -> dict[str, float]:
    """The weight of each step that the template can ask, as it now stands."""
    template = question.template.template
    own = template.steps or {
        step.name: step.weight for step in kind_named(template.kind).steps if not step.extra
    }
    return {name: question.weights.get(name, weight) for name, weight in own.items()}


def step_labels(question: AssignedQuestion) -> dict[str, str]:
    return {step.name: step.label for step in kind_named(question.template.kind).steps}


def checked_weights(question: AssignedQuestion, weights: Mapping[str, float]) -> dict[str, float]:
    """The weights to store: none, or one for every step."""
    if not weights:
        return {}
    usual = step_weights(question)
    if unknown := [name for name in weights if name not in usual]:
        raise ValidationError(
            {"weights": f"There is no step {unknown[0]!r}. The steps are {', '.join(usual)}."}
        )
    if not all(0 <= weight <= HEAVIEST for weight in weights.values()) or not any(
        (usual | dict(weights)).values()
    ):
        raise ValidationError({"weights": f"Weights run from 0 to {HEAVIEST}, and cannot all be 0."})
    return usual | dict(weights)


def set_weights(question: AssignedQuestion, weights: Mapping[str, float]) -> None:
    if has_graded_work(question.assignment):
        raise ValidationError(NEEDS_REGRADE)
    question.weights = checked_weights(question, weights)
    question.save(update_fields=["weights"])


@transaction.atomic
def arrange(assignment: Assignment, placings: Sequence[Placing], draws: Mapping[str, int]) -> None:
    """Set every question's order, points and pool, and how many questions each pool gives a student."""
    if has_graded_work(assignment):
        raise ValidationError(NEEDS_REGRADE)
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
        question.position, question.points, question.pool = position, placing.points, pools.get(placing.pool)
        _validate(question, "points")
        question.save()
    assignment.pools.filter(questions=None).delete()


def set_points(question: AssignedQuestion, points: float) -> None:
    assignment = question.assignment
    placings = []
    for each in assignment.questions.select_related("pool"):
        worth = points if each == question else each.points
        placings.append(Placing(each, each.position, worth, each.pool.name if each.pool else ""))
    arrange(assignment, placings, dict(assignment.pools.values_list("name", "draw")))


def ready_weeks() -> list[tuple[str, list[Template]]]:
    shipped = shipped_templates()
    return [(week.title, [shipped[slug] for slug in week.templates]) for week in ready_course()]


@transaction.atomic
def add_ready_course(course: Course, first_due: datetime) -> list[Assignment]:
    """Draft assignments a week apart, each of which opens a week before it is due."""
    assignments = []
    for week, (title, templates) in enumerate(ready_weeks()):
        opens_at, due_at = (days_later(first_due, 7 * each, course) for each in (week - 1, week))
        assignments.append(create_assignment(course, title, opens_at=opens_at, due_at=due_at))
        for template in templates:
            add_question(assignments[-1], QuestionTemplate.store(template))
    return assignments


def _submissions(assignment: Assignment) -> QuerySet[Submission]:
    return Submission.objects.filter(variant__question__assignment=assignment)


def _outdate_grades(assignment: Assignment) -> None:
    if assignment.grades.update(is_stale=True):
        enqueue(refresh_stale_grades)


def _check_there_is_time(assignment: Assignment) -> None:
    """A question that is added late raises everyone's total, so everyone must be able to earn it."""
    if Terms(assignment).is_late(timezone.now()):
        raise ValidationError("Work is handed in and the due time has passed. Move the due time first.")
    if assignment.time_limit:
        raise ValidationError(
            "Students have started their clocks, and might have no time for it. Put it in a new assignment."
        )


def _validate(row: Assignment | AssignedQuestion, *numbers: str) -> None:
    row.full_clean()
    # Not-a-number passes both a lower and an upper bound.
    if unusable := [name for name in numbers if not isfinite(getattr(row, name))]:
        raise ValidationError(dict.fromkeys(unusable, "Give a number."))


def _check_template(course: Course, template: QuestionTemplate) -> None:
    try:
        template.template.check(Notation.from_data(course.notation))
    except ProblemError as error:
        raise ValidationError(f"“{template.title}” cannot be drawn: {error}") from error


def _check_change(before: Assignment, after: Assignment) -> None:
    if (
        before.is_practice != after.is_practice
        and Variant.objects.filter(question__assignment=before).exists()
    ):
        raise ValidationError({"is_practice": "Students have their variants already. Make a new assignment."})
    now = timezone.now()
    if before.is_published and not Terms(before).is_closed(now) and Terms(after).is_closed(now - LONG_PAST):
        # A slip in the day, month or year would show the class the solutions, which cannot be undone.
        field = "closes_at" if after.closes_at else "due_at"
        raise ValidationError({field: "This is long past. To close the assignment, give the present time."})
    if not has_graded_work(before):
        return
    if changed := [name for name in SCORING_FIELDS if getattr(before, name) != getattr(after, name)]:
        raise ValidationError(dict.fromkeys(changed, NEEDS_REGRADE))
    if _makes_work_late(before, after):
        raise ValidationError({"due_at": "Work was handed in after this time, and would become late."})


def _makes_work_late(before: Assignment, after: Assignment) -> bool:
    if (due_at := Terms(after).due_at) is None or due_at == Terms(before).due_at:
        return False
    extensions = {extension.enrollment_id: extension for extension in before.extensions.all()}
    later = _submissions(before).filter(received_at__gt=due_at)
    return any(
        Terms(after, extensions.get(student)).is_late(received_at)
        and not Terms(before, extensions.get(student)).is_late(received_at)
        for student, received_at in later.values_list("variant__enrollment", "received_at")
    )
