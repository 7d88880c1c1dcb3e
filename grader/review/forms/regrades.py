from dataclasses import dataclass
from typing import Any

from django import forms

from grader.assignments.forms.fields import NumberField, PercentField
from grader.assignments.forms.questions import weight_fields
from grader.assignments.models import AssignedQuestion, Counted
from grader.assignments.services.assigned_questions import step_weights
from grader.assignments.services.assignments import SCORING_FIELDS
from grader.core.conflicts import ConflictGuard
from grader.review.forms.fields import text_box
from grader.review.services.regrade_rules import LABELS, Rules


@dataclass(frozen=True)
class QuestionFields:
    question: AssignedQuestion
    points: forms.BoundField
    is_dropped: forms.BoundField
    # Pairs, since a template would take a step named `values` for the method of a dict.
    weights: list[tuple[str, forms.BoundField]]


class RegradeForm(ConflictGuard, forms.Form):
    """Everything that scores an assignment, filled in from these rules."""

    counted = forms.ChoiceField(label=LABELS["counted"], choices=Counted.choices)
    final_only = forms.BooleanField(label=LABELS["final_only"], required=False)
    follow_through = PercentField(label=f"{LABELS['follow_through']} (%)")
    late_credit = PercentField(label=f"{LABELS['late_credit']} (%)")
    reason = text_box("Reason", help_text="It is kept with every mark that changes.", rows=2)

    def __init__(self, rules: Rules, data: Any, reason: str = "") -> None:
        initial = {name: getattr(rules.assignment, name) for name in SCORING_FIELDS}
        super().__init__(data, initial=initial | {"reason": reason})
        self.questions = [self._add_question(question) for question in rules.questions.values()]

    @property
    def settings(self) -> dict[str, Any]:
        return {name: self.cleaned_data[name] for name in SCORING_FIELDS}

    def question_changes(self, stored: Rules) -> dict[int, dict[str, Any]]:
        values, found = self.cleaned_data, {}
        for fields in self.questions:
            changes = {"points": values[fields.points.name], "is_dropped": values[fields.is_dropped.name]}
            weights = {step: values[field.name] for step, field in fields.weights}
            if weights != step_weights(stored.questions[fields.question.pk]):
                changes["weights"] = weights
            found[fields.question.pk] = changes
        return found

    def _add_question(self, question: AssignedQuestion) -> QuestionFields:
        def add(name: str, field: forms.Field) -> forms.BoundField:
            self.fields[f"q{question.pk}-{name}"] = field
            return self[f"q{question.pk}-{name}"]

        points = NumberField(label="Points", initial=question.points, min_value=0, max_value=1000)
        dropped = forms.BooleanField(label="Drop this question", required=False, initial=question.is_dropped)
        weights = [(step, add(f"weight-{step}", field)) for step, field in weight_fields(question).items()]
        return QuestionFields(question, add("points", points), add("dropped", dropped), weights)
