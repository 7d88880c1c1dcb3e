"""The changes that a regrade proposes: checking them, putting them in words, and trying them unsaved."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from math import isfinite
from typing import Any

from django.core.exceptions import ValidationError

from grader.assignments.models import AssignedQuestion, Assignment, Counted
from grader.assignments.services.assigned_questions import checked_weights, step_labels, step_weights
from grader.assignments.services.assignments import SCORING_FIELDS

QUESTION_FIELDS = ("points", "weights", "is_dropped")
LABELS = {
    "late_credit": "Late work earns",
    "counted": "What counts",
    "follow_through": "Follow-through earns",
    "final_only": "Final answer only",
}


@dataclass
class Rules:
    """An assignment and its questions, as copies in memory that may differ from what is stored."""

    assignment: Assignment
    questions: dict[int, AssignedQuestion]

    @classmethod
    def stored(cls, assignment_id: int) -> "Rules":
        assignment = Assignment.objects.get(pk=assignment_id)
        questions = assignment.questions.select_related("template", "pool")
        return cls(assignment, {question.pk: question for question in questions})

    def change(self, settings: Mapping[str, Any], questions: Mapping[Any, Mapping[str, Any]]) -> "Rules":
        _set(self.assignment, settings, SCORING_FIELDS)
        for pk, fields in questions.items():
            if (question := self.questions.get(int(pk))) is None:
                raise ValidationError("That question is not in this assignment.")
            if fields.get("weights"):
                fields = {**fields, "weights": checked_weights(question, fields["weights"])}
            _set(question, fields, QUESTION_FIELDS)
        if all(question.is_dropped for question in self.questions.values()):
            raise ValidationError("Keep at least one question.")
        for pool in {question.pool for question in self.questions.values() if question.pool}:
            if len({each.points for each in self.questions.values() if each.pool == pool}) > 1:
                raise ValidationError(
                    f"Give the questions of pool {pool} equal points, so that totals agree."
                )
        return self

    def save(self) -> None:
        self.assignment.save(update_fields=SCORING_FIELDS)
        AssignedQuestion.objects.bulk_update(self.questions.values(), QUESTION_FIELDS)

    def needs_marker(self, old: "Rules") -> bool:
        """Points, weights and lateness leave verdicts as they are. No change at all asks for the marker."""
        new = self.assignment
        if (new.follow_through, new.final_only) != (old.assignment.follow_through, old.assignment.final_only):
            return True
        is_reset = any(old.questions[pk].weights and not each.weights for pk, each in self.questions.items())
        return new.final_only or is_reset or not any(self.differences(old))

    def differences(self, old: "Rules") -> Iterator[str]:
        for name in SCORING_FIELDS:
            was, now = getattr(old.assignment, name), getattr(self.assignment, name)
            if was != now:
                yield f"{LABELS[name]}: from {_in_words(was)} to {_in_words(now)}"
        for number, (pk, question) in enumerate(self.questions.items(), start=1):
            for difference in _question_differences(old.questions[pk], question):
                yield f"Question {number}, {question.title}: {difference}"


def _set(row: Assignment | AssignedQuestion, values: Mapping[str, Any], allowed: tuple[str, ...]) -> None:
    for name, value in values.items():
        if name not in allowed:
            raise ValidationError(f"A regrade changes {', '.join(allowed)}, and not {name}.")
        if isinstance(value, float) and not isfinite(value):
            raise ValidationError({name: "Give a number."})
        setattr(row, name, value)
    row.clean_fields(exclude=[field.name for field in row._meta.fields if field.name not in values])


def _question_differences(old: AssignedQuestion, new: AssignedQuestion) -> Iterator[str]:
    if old.is_dropped != new.is_dropped:
        yield "dropped" if new.is_dropped else "counted again"
    if old.points != new.points:
        yield f"from {old.points:g} to {new.points:g} points"
    old_weights, labels = step_weights(old), step_labels(old)
    for step, weight in step_weights(new).items():
        if weight != old_weights[step]:
            yield f"weight of “{labels[step]}” from {old_weights[step]:g} to {weight:g}"


def _in_words(value: bool | float | str) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return Counted(value).label.lower() if isinstance(value, str) else f"{value * 100:g}%"
