"""A submission's markings, in words."""

from grader.assignments.models import Marking, Submission
from grader.assignments.services.assigned_questions import step_labels


def history_of(submission: Submission) -> list[tuple[Marking, str]]:
    """Each marking, newest first, with what it did."""
    labels = step_labels(submission.variant.question)
    entries, before = [], Marking()
    for marking in submission.markings.select_related("author"):
        changes = [_change(label, step, before, marking) for step, label in labels.items()]
        entries.append((marking, ", ".join(filter(None, changes)) or marking.get_source_display()))
        before = marking
    return entries[::-1]


def _change(label: str, step: str, before: Marking, after: Marking) -> str:
    hand_mark = after.hand_marks.get(step)
    if hand_mark and hand_mark != before.hand_marks.get(step):
        return f"{label} marked at {hand_mark['credit']:.0%}"
    credit = after.overrides.get(step, {}).get("credit")
    if credit == before.overrides.get(step, {}).get("credit"):
        return ""
    return f"Override of {label} removed" if credit is None else f"{label} set to {credit * 100:g}%"
