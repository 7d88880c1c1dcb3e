"""What staff decide about one submission. Each decision adds a marking, so that it can be undone exactly.

`seen` is what the person had in front of them. If that has changed since, they are told and nothing is saved.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import QuerySet

from grader.accounts.models import User
from grader.assignments.models import Flag, Marking, Submission
from grader.assignments.models.assignments import Rubric
from grader.assignments.services import markings
from grader.assignments.services.grades import refresh_grade
from grader.assignments.services.locks import lock_student_work
from grader.core.text import storable
from grader.courses.models import Course

Source = Marking.Source


def override(
    submission: Submission,
    step: str,
    credit: float,
    author: User | None,
    reason: str,
    seen: int | None = None,
) -> Marking:
    """Give one step a credit from 0 to 1, whatever the marker says now or in a regrade."""
    _check_credit(credit)
    if not reason.strip():
        raise ValidationError({"reason": "Give a reason. The student will see it."})
    with lock_student_work(submission.variant.enrollment_id):
        marking = _amendment(submission, Source.OVERRIDE, author, reason)
        if step not in marking.machine_steps:
            raise ValidationError({"step": f"The steps are {', '.join(marking.machine_steps)}."})
        _check_unchanged(marking, step, seen)
        earlier = marking.overrides.get(step, {"replaces": marking.steps[step]["credit"]})
        marking.overrides[step] = earlier | {"credit": float(credit), "reason": marking.reason}
        return markings.record(markings.scored(marking))


def remove_override(
    submission: Submission, step: str, author: User | None, reason: str, seen: int | None = None
) -> Marking:
    """Give a step back the marker's own credit."""
    with lock_student_work(submission.variant.enrollment_id):
        marking = _amendment(submission, Source.OVERRIDE, author, reason)
        if step not in marking.overrides:
            raise ValidationError({"step": "This step has no override."})
        _check_unchanged(marking, step, seen)
        removed = marking.overrides.pop(step)
        if "replaces" not in removed:  # The first release did not keep it.
            removed = markings.evaluate(submission).overrides.get(step, removed)
        if step in marking.steps:
            marking.steps[step]["credit"] = removed["replaces"]
        return markings.record(markings.scored(marking))


def mark_written(
    submission: Submission,
    *,
    author: User | None = None,
    step: str | None = None,
    credit: float | None = None,
    rubric: Sequence[float] | None = None,
    comment: str = "",
    seen: int | None = None,
    seen_rubric: Rubric | None = None,
) -> Marking:
    """Mark a written step, in this try and in any other with the same answer to it.

    Give either a credit from 0 to 1, or the points for each line of the rubric.
    """
    variant = submission.variant
    step = written_step(variant.question.written_steps, step)
    with lock_student_work(variant.enrollment_id):
        variant.question.refresh_from_db(fields=["rubrics"])
        lines = variant.question.rubric(step)
        if seen_rubric is not None and seen_rubric != lines:
            raise ValidationError(
                "The rubric was changed in the meantime. Check your points.", code="conflict"
            )
        hand_mark = _hand_mark(lines, credit, rubric) | {"comment": storable(comment).strip()}
        marking = _amendment(submission, Source.HAND, author, "")
        if step not in marking.steps:
            raise ValidationError({"step": "This variant does not ask that part."})
        _check_unchanged(marking, step, seen)
        amended = [marking]
        for other in variant.submissions.exclude(pk=submission.pk).exclude(current=None):
            if other.work_on(step) == submission.work_on(step):
                amended.append(_amendment(other, Source.HAND, author, ""))
        for each in amended:
            each.hand_marks[step] = hand_mark
            markings.save(markings.scored(each))
        refresh_grade(variant.question.assignment, variant.enrollment)
    return marking


def written_step(steps: Sequence[str], step: str | None) -> str:
    """The one that is meant, which need not be named where there is only one."""
    if not steps:
        raise ValidationError("This question has no written part.")
    if step is None and len(steps) == 1:
        return steps[0]
    if step is None or step not in steps:
        raise ValidationError({"step": f"The written parts are {', '.join(steps)}."})
    return step


def rubric_credit(rubric: Rubric, given: Sequence[float]) -> float:
    return min(1, sum(given) / sum(points for _, points in rubric))


def awaiting_hand_marking(course: Course) -> QuerySet[Submission]:
    return Submission.objects.filter(
        variant__question__assignment__course=course,
        variant__question__assignment__is_practice=False,
        variant__question__is_dropped=False,
        current__awaits_staff=True,
    )


def decide_flag(
    flag: Flag, decision: str, author: User | None, reason: str = "", seen: str | None = None
) -> None:
    """Clear a flag, which gives the follow-through back, or uphold it."""
    if decision not in (Flag.Decision.CLEARED, Flag.Decision.UPHELD):
        raise ValidationError({"decision": "A flag is either cleared or upheld."})
    variant = flag.submission.variant
    with lock_student_work(variant.enrollment_id):
        flag.refresh_from_db(fields=["decision", "decided_by"])
        if decision == flag.decision:
            return
        if seen not in (None, flag.decision):
            raise ValidationError(
                f"{flag.decided_by or 'Someone'} {flag.decision} this flag in the meantime. "
                "Save again to overturn their decision.",
                code="conflict",
            )
        stays_held = (flag.decision, decision) == (Flag.Decision.OPEN, Flag.Decision.UPHELD)
        flag.decision, flag.decided_by = decision, author
        flag.save(update_fields=["decision", "decided_by"])
        for submission in _held_by(flag):
            marking = _amendment(submission, Source.FLAG, author, reason)
            if stays_held:
                markings.save(markings.withhold(marking))
                continue
            fresh = markings.evaluate(submission)
            fresh.source, fresh.author, fresh.reason = marking.source, author, marking.reason
            markings.save(fresh)
        refresh_grade(variant.question.assignment, variant.enrollment)


def _held_by(flag: Flag) -> QuerySet[Submission]:
    marked = markings.with_context().exclude(current=None)
    if flag.cause == Flag.Cause.UNCLEAR:
        return marked.filter(pk=flag.submission_id)
    return marked.filter(variant=flag.submission.variant_id, number__gte=flag.submission.number)


def _check_credit(credit: float) -> None:
    if not 0 <= credit <= 1:
        raise ValidationError({"credit": "Credit runs from 0 to 1."})


def _hand_mark(rubric: Rubric, credit: float | None, given: Sequence[float] | None) -> dict[str, Any]:
    if credit is not None and given is None:
        _check_credit(credit)
        return {"credit": float(credit), "rubric": []}
    if credit is not None or given is None:
        raise ValidationError({"credit": "Give either credit or rubric."})
    most = [points for _, points in rubric]
    if not sum(most):
        raise ValidationError({"rubric": "This question has no rubric."})
    fits = len(given) == len(most) and all(0 <= each <= top for each, top in zip(given, most, strict=True))
    if not fits:
        limits = ", ".join(f"{top:g}" for top in most)
        raise ValidationError({"rubric": f"Give points for each criterion, of at most {limits}."})
    return {"credit": rubric_credit(rubric, given), "rubric": list(given)}


def _amendment(submission: Submission, source: str, author: User | None, reason: str) -> Marking:
    newest = submission.markings.last()
    if newest is None:
        raise ValidationError("This submission has not been marked yet.")
    marking = markings.copy_of(newest, source)
    marking.author, marking.reason = author, storable(reason).strip()
    return marking


def _check_unchanged(newest: Marking, step: str, seen: int | None) -> None:
    def decided(marking: Marking) -> object:
        return marking.hand_marks.get(step), marking.overrides.get(step, {}).get("credit")

    if seen is None:
        return
    since = list(newest.submission.markings.filter(pk__gte=seen).select_related("author"))
    if since and decided(since[0]) != decided(newest):
        changes = [new for old, new in pairwise(since) if decided(old) != decided(new)]
        raise ValidationError(
            f"{changes[-1].author or 'Someone'} gave this {newest.steps[step]['credit']:.0%} "
            "in the meantime. Save again to replace their mark.",
            code="conflict",
        )
