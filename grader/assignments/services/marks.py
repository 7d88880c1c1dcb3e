"""Making and recording markings: the marker's, and those of staff."""

from collections.abc import Sequence
from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import QuerySet

from grader.accounts.models import User
from grader.assignments.models import Flag, Marking, Submission
from grader.assignments.services.grades import refresh_grade
from grader.assignments.services.locks import lock_student_work
from grader.core.compiled import insert, save_fields
from grader.core.text import storable
from grader.courses.models import Course

Source = Marking.Source
_BY_STAFF = (Source.OVERRIDE, Source.HAND, Source.FLAG)


def with_context() -> QuerySet[Submission]:
    """Submissions, with all that marking reads fetched in the same query."""
    return Submission.objects.select_related(
        "current", "variant__enrollment", "variant__question__assignment", "variant__question__template"
    )


def evaluate(submission: Submission, *, is_held: bool | None = None) -> Marking:
    """Mark by today's rules, keeping overrides and hand marks. Nothing is saved."""
    if is_held is None:
        is_held = follow_through_is_held(submission)
    marking = Marking(
        submission=submission,
        steps=_marked_steps(submission, is_held),
        is_held=is_held,
        source=Source.REGRADE if submission.current_id else Source.MARKER,
    )
    return with_staff_marks(marking, submission.current)


def with_staff_marks(marking: Marking, earlier: Marking | None) -> Marking:
    """Carry over what staff decided in an earlier marking, and work out the score."""
    if earlier is not None:
        marking.overrides = dict(earlier.overrides)
        keep_hand_mark(marking, earlier)
    return _scored(marking)


def keep_hand_mark(marking: Marking, earlier: Marking) -> None:
    marking.written_credit = earlier.written_credit
    marking.written_rubric, marking.written_comment = earlier.written_rubric, earlier.written_comment
    _scored(marking)


def follow_through_is_held(submission: Submission) -> bool:
    """A flag holds later tries too, or changing one step of a copied sheet would get round it."""
    flags = Flag.objects.filter(
        submission__variant=submission.variant_id, submission__number__lte=submission.number
    )
    return flags.exclude(decision=Flag.Decision.CLEARED).exists()


def record(marking: Marking, *, refresh: bool = True) -> Marking:
    """Save a marking as the one that counts. With `refresh` off, the caller refreshes the grade."""
    submission, variant = marking.submission, marking.submission.variant
    with lock_student_work(variant.enrollment_id):
        if marking.source == Source.REGRADE:
            # Staff may have changed a mark since this one was evaluated.
            with_staff_marks(marking, submission.markings.last())
        insert(marking)
        submission.current, submission.status, submission.failure = marking, Submission.Status.MARKED, ""
        save_fields(submission, "current", "status", "failure")
        if refresh:
            by_staff = marking.source in _BY_STAFF
            refresh_grade(variant.question.assignment, variant.enrollment, by_staff=by_staff)
    return marking


def override(submission: Submission, step: str, credit: float, author: User | None, reason: str) -> Marking:
    """Give one step a credit from 0 to 1, whatever the marker says now or in a regrade."""
    if not 0 <= credit <= 1:
        raise ValidationError({"credit": "Credit runs from 0 to 1."})
    if not reason.strip():
        raise ValidationError({"reason": "Give a reason. The student will see it."})
    with lock_student_work(submission.variant.enrollment_id):
        marking = _amendment(submission, Source.OVERRIDE, author, reason)
        if step not in marking.steps:
            raise ValidationError({"step": f"The steps are {', '.join(marking.steps)}."})
        marking.overrides[step] = {"credit": float(credit), "reason": marking.reason}
        return record(_scored(marking))


def remove_override(submission: Submission, step: str, author: User | None, reason: str) -> Marking:
    """Give a step back the marker's own credit."""
    with lock_student_work(submission.variant.enrollment_id):
        marking = _amendment(submission, Source.OVERRIDE, author, reason)
        if marking.overrides.pop(step, None) is None:
            raise ValidationError({"step": "This step has no override."})
        if own := _marked_steps(submission, marking.is_held).get(step):
            marking.steps[step] = own
        return record(_scored(marking))


def mark_written(
    submission: Submission,
    credit: float,
    author: User | None,
    comment: str = "",
    rubric: Sequence[float] = (),
) -> Marking:
    """Give the written part a credit from 0 to 1, in this try and in any other with the same text."""
    if submission.variant.question.template.template.written is None:
        raise ValidationError("This question has no written part.")
    if not 0 <= credit <= 1:
        raise ValidationError({"credit": "Credit runs from 0 to 1."})
    with lock_student_work(submission.variant.enrollment_id):
        alike = submission.variant.submissions.filter(written=submission.written, current__isnull=False)
        for each in [*alike.exclude(pk=submission.pk), submission]:
            marking = _amendment(each, Source.HAND, author, "")
            marking.written_credit, marking.written_rubric = float(credit), list(rubric)
            marking.written_comment = storable(comment).strip()
            record(_scored(marking))
    return marking


def awaiting_hand_marking(course: Course) -> QuerySet[Submission]:
    return Submission.objects.filter(
        variant__question__assignment__course=course,
        variant__question__assignment__is_practice=False,
        variant__question__is_dropped=False,
        current__isnull=False,
        current__written_credit=None,
    ).exclude(written="")


def decide_flag(flag: Flag, decision: str, author: User | None, reason: str = "") -> None:
    """Clear a flag, which gives the follow-through back, or uphold it."""
    if decision not in (Flag.Decision.CLEARED, Flag.Decision.UPHELD):
        raise ValidationError({"decision": "A flag is either cleared or upheld."})
    flagged = flag.submission
    with lock_student_work(flagged.variant.enrollment_id):
        flag.decision, flag.decided_by = decision, author
        flag.save(update_fields=["decision", "decided_by"])
        held = with_context().filter(variant=flagged.variant, number__gte=flagged.number)
        for submission in held.exclude(current=None):
            marking = evaluate(submission)
            marking.source, marking.author, marking.reason = Source.FLAG, author, storable(reason).strip()
            record(marking)


def _marked_steps(submission: Submission, is_held: bool) -> dict[str, Any]:
    assignment = submission.variant.question.assignment
    follow_through = 0.0 if is_held else assignment.follow_through
    result = submission.variant.sheet.mark(submission.answers, follow_through, assignment.final_only)
    return result.to_data()["steps"]


def _amendment(submission: Submission, source: str, author: User | None, reason: str) -> Marking:
    """An unsaved copy of the newest marking."""
    newest = submission.markings.last()
    if newest is None:
        raise ValidationError("This submission has not been marked yet.")
    marking = Marking(submission=submission, steps=newest.steps, is_held=newest.is_held, source=source)
    marking.author, marking.reason = author, storable(reason).strip()
    return with_staff_marks(marking, newest)


def _scored(marking: Marking) -> Marking:
    for name, overridden in marking.overrides.items():
        if name in marking.steps:
            marking.steps[name]["credit"] = overridden["credit"]
    parts = [(step["credit"], step["weight"]) for step in marking.steps.values()]
    if written := marking.submission.variant.question.template.template.written:
        parts.append((marking.written_credit or 0, written.weight))
    total = sum(weight for _, weight in parts)
    marking.score = sum(credit * weight for credit, weight in parts) / total if total else 0.0
    return marking
