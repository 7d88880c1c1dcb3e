"""Making and recording a marking: the marker's verdicts, with what staff decided laid over them."""

from collections.abc import Sequence
from typing import Any

from django.db.models import QuerySet

from grader.assignments.models import Flag, Marking, Submission
from grader.assignments.services.grades import refresh_grade
from grader.assignments.services.locks import lock_student_work
from grader.core.compiled import insert, save_fields
from questions.sheet import Verdict, weighted_mean

Source = Marking.Source
WITHHELD = "This follows on from your earlier work. Staff looked at it, and gave no follow-through."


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


def evaluate(submission: Submission, flags: Sequence[Flag] | None = None) -> Marking:
    """Mark by today's rules, keeping overrides and hand marks. Nothing is saved."""
    flags = flags_on(submission) if flags is None else flags
    # A doubt about one try says nothing of the next. A match with another solution does.
    binding = [
        flag for flag in flags if flag.cause != Flag.Cause.UNCLEAR or flag.submission_id == submission.pk
    ]
    standing = [flag for flag in binding if flag.decision != Flag.Decision.CLEARED]
    is_copy = any(flag.cause != Flag.Cause.UNCLEAR for flag in standing)
    is_cleared = not standing and any(flag.decision == Flag.Decision.CLEARED for flag in flags)
    steps = _marked_steps(submission, hold=is_copy, trusted=is_cleared)
    marking = Marking(
        submission=submission,
        steps=steps,
        is_held=is_copy or any(map(_is_held, steps.values())),
        source=Source.REGRADE if submission.current_id else Source.MARKER,
    )
    if any(flag.decision == Flag.Decision.UPHELD for flag in standing):
        withhold(marking)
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
        fresh.overrides = dict(earlier.overrides)
        for name, step in fresh.steps.items():
            if name in fresh.overrides:
                fresh.overrides[name] = fresh.overrides[name] | {"replaces": step["credit"]}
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


def withhold(marking: Marking) -> Marking:
    """Staff have upheld the flag, so nothing is said to be waiting for them. No credit changes."""
    for step in filter(_is_held, marking.steps.values()):
        step["feedback"] = WITHHELD
        if step["verdict"] == Verdict.HELD:
            step["verdict"] = verdict_for(step["credit"])
        if "items" in step:
            step["items"] = [item.replace(Verdict.HELD, Verdict.INCORRECT) for item in step["items"]]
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
    if marking.is_held and not _has_standing_flag(submission):
        Flag.objects.get_or_create(submission=submission, defaults={"cause": Flag.Cause.UNCLEAR})


def _has_standing_flag(submission: Submission) -> bool:
    return any(
        flag.cause != Flag.Cause.UNCLEAR and flag.decision != Flag.Decision.CLEARED
        for flag in flags_on(submission)
    )


def _marked_steps(submission: Submission, hold: bool, trusted: bool) -> dict[str, dict[str, Any]]:
    variant = submission.variant
    assignment = variant.question.assignment
    # With no grade, or no credit at stake, there is nothing for staff to decide.
    is_free = assignment.is_practice or not assignment.follow_through
    trusted = not hold and (trusted or is_free)
    result = variant.sheet.mark(
        submission.answers, assignment.follow_through, assignment.final_only, hold, trusted
    )
    steps = result.to_data()["steps"]
    for name, step in steps.items():
        step["credit"] *= 1 - submission.hint_costs.get(name, 0)
        if name in result.written:
            step["is_written"] = True
    return steps


def _is_held(step: dict[str, Any]) -> bool:
    return Verdict.HELD in [step["verdict"], *step.get("items", [])]
