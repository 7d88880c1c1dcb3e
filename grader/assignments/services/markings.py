"""Making and recording a marking: the marker's verdicts, with what staff decided laid over them."""

from collections.abc import Sequence
from typing import Any

from django.db.models import QuerySet

from grader.assignments.models import Flag, Marking, Submission
from grader.assignments.services.grades import refresh_grade
from grader.assignments.services.locks import lock_student_work
from grader.core.compiled import insert, save_fields
from questions.sheet import Sheet, Verdict, weighted_mean

Source = Marking.Source
Steps = dict[str, dict[str, Any]]


def with_context() -> QuerySet[Submission]:
    """Submissions, with all that marking reads fetched in the same query."""
    return Submission.objects.select_related(
        "current", "variant__enrollment", "variant__question__assignment", "variant__question__template"
    )


def flags_on(submission: Submission) -> list[Flag]:
    """Its own and those of earlier tries, or changing one step of a copied sheet would get round a flag."""
    if submission.pk is None:
        return []
    earlier = Flag.objects.filter(
        submission__variant=submission.variant_id, submission__number__lte=submission.number
    )
    return list(earlier)


def evaluate(
    submission: Submission, flags: Sequence[Flag] | None = None, *, is_held: bool | None = None
) -> Marking:
    """Mark by today's rules, keeping overrides and hand marks. Nothing is saved."""
    if is_held is None:
        flags = flags_on(submission) if flags is None else flags
        is_held = any(flag.decision != Flag.Decision.CLEARED for flag in flags)
    marking = Marking(
        submission=submission,
        steps=_marked_steps(submission, is_held),
        is_held=is_held,
        source=Source.REGRADE if submission.current_id else Source.MARKER,
    )
    return with_staff_marks(marking, submission.current)


def copy_of(marking: Marking, source: str) -> Marking:
    """An unsaved marking that says the same."""
    return Marking(
        submission=marking.submission,
        steps={name: dict(step) for name, step in marking.steps.items()},
        overrides=dict(marking.overrides),
        hand_marks=dict(marking.hand_marks),
        is_held=marking.is_held,
        awaits_staff=marking.awaits_staff,
        score=marking.score,
        source=source,
    )


def with_staff_marks(fresh: Marking, earlier: Marking | None) -> Marking:
    """Lay what staff decided in an earlier marking over the marker's own steps."""
    if earlier is not None:
        fresh.hand_marks = dict(earlier.hand_marks)
        for name, override in earlier.overrides.items():
            if name in fresh.steps and name not in fresh.overrides:
                override = override | {"replaces": fresh.steps[name]["credit"]}
            fresh.overrides[name] = fresh.overrides.get(name, {}) | override
    return scored(fresh)


def scored(marking: Marking) -> Marking:
    """Put hand marks and overrides into the steps, and work out the score."""
    hint_costs = marking.submission.hint_costs
    for name, step in marking.steps.items():
        if hand_mark := marking.hand_marks.get(name):
            step["verdict"] = verdict_for(hand_mark["credit"])
            step["credit"] = hand_mark["credit"] * (1 - hint_costs.get(name, 0))
        if override := marking.overrides.get(name):
            step["credit"] = override["credit"]
    steps = marking.steps.values()
    marking.awaits_staff = any(step["verdict"] == Verdict.PENDING for step in steps)
    marking.score = min(1, weighted_mean((step["credit"], step["weight"]) for step in steps))
    return marking


def verdict_for(credit: float) -> str:
    if credit == 1:
        return Verdict.CORRECT.value
    return Verdict.PARTIAL.value if credit else Verdict.INCORRECT.value


def record(marking: Marking) -> Marking:
    """Make a marking the one that counts, and bring the grade up to date."""
    variant = marking.submission.variant
    with lock_student_work(variant.enrollment_id):
        save(marking)
        refresh_grade(variant.question.assignment, variant.enrollment)
    return marking


def save(marking: Marking) -> None:
    """The caller holds the student's lock, and refreshes their grade."""
    submission = marking.submission
    insert(marking)
    submission.current, submission.status, submission.failure = marking, Submission.Status.MARKED, ""
    save_fields(submission, "current", "status", "failure")


def _marked_steps(submission: Submission, is_held: bool) -> Steps:
    question = submission.variant.question
    assignment = question.assignment
    follow_through = 0.0 if is_held else assignment.follow_through
    sheet = Sheet(question.template.template, submission.variant.sheet.problem, question.weights, True)
    answers = submission.answers | {"written": submission.written}
    result = sheet.mark(answers, follow_through, assignment.final_only)
    steps = result.to_data()["steps"]
    for name, step in steps.items():
        step["credit"] *= 1 - submission.hint_costs.get(name, 0)
        if name in result.written:
            step["is_written"] = True
    return steps
