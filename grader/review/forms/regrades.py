from dataclasses import dataclass
from typing import Any

from django import forms

from grader.assignments.forms import PercentField
from grader.assignments.models import AssignedQuestion, Counted
from grader.assignments.services.assignments import HEAVIEST, SCORING_FIELDS, step_labels, step_weights
from grader.review.forms.marks import text_box
from grader.review.services.regrade_rules import LABELS, Rules


@dataclass(frozen=True)
class QuestionFields:
    question: AssignedQuestion
    points: forms.BoundField
    is_dropped: forms.BoundField
    weights: dict[str, forms.BoundField]


class RegradeForm(forms.Form):
    """Everything that scores an assignment, filled in as it stands."""

    counted = forms.ChoiceField(label=LABELS["counted"], choices=Counted.choices)
    final_only = forms.BooleanField(label=LABELS["final_only"], required=False)
    reason = text_box("Reason", help_text="It is kept with every mark that changes.", rows=2)

    def __init__(self, rules: Rules, data: Any = None) -> None:
        assignment = rules.assignment
        super().__init__(data, initial={"counted": assignment.counted, "final_only": assignment.final_only})
        for name in ("follow_through", "late_credit"):
            self.fields[name] = PercentField(label=f"{LABELS[name]} (%)", initial=getattr(assignment, name))
        self.questions = [self._add_question(question) for question in rules.questions.values()]

    @property
    def changed_settings(self) -> dict[str, Any]:
        return {name: self.cleaned_data[name] for name in SCORING_FIELDS}

    @property
    def changed_questions(self) -> dict[int, dict[str, Any]]:
        return {each.question.pk: self._changes(each) for each in self.questions}

    def _changes(self, fields: QuestionFields) -> dict[str, Any]:
        values, old = self.cleaned_data, step_weights(fields.question)
        changes = {"points": values[fields.points.name], "is_dropped": values[fields.is_dropped.name]}
        weights = {step: values[field.name] for step, field in fields.weights.items()}
        if changed := {step: weight for step, weight in weights.items() if weight != old[step]}:
            changes["weights"] = changed
        return changes

    def _add_question(self, question: AssignedQuestion) -> QuestionFields:
        def add(name: str, field: forms.Field) -> forms.BoundField:
            self.fields[f"q{question.pk}-{name}"] = field
            return self[f"q{question.pk}-{name}"]

        def number(label: str, value: float, most: float) -> forms.Field:
            return forms.FloatField(label=label, initial=f"{value:g}", min_value=0, max_value=most)

        labels = step_labels(question)
        dropped = forms.BooleanField(label="Drop this question", required=False, initial=question.is_dropped)
        weights = {
            step: add(f"weight-{step}", number(labels[step], weight, HEAVIEST))
            for step, weight in step_weights(question).items()
        }
        points = add("points", number("Points", question.points, 1000))
        return QuestionFields(question, points, add("dropped", dropped), weights)
