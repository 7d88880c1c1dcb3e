from typing import Any

from django import forms

from grader.assignments.forms.fields import NumberField
from grader.assignments.models import AssignedQuestion, Assignment
from grader.assignments.services.assigned_questions import HEAVIEST, Placing, step_labels, step_weights
from grader.core.conflicts import ConflictGuard

POOL_NAMES = "ABCDEFGH"


class PlacingForm(ConflictGuard, forms.Form):
    position = forms.IntegerField(min_value=0, max_value=1000)
    points = NumberField(min_value=0, max_value=1000)

    def __init__(self, question: AssignedQuestion, data: Any, is_locked: bool) -> None:
        pool = question.pool.name if question.pool else ""
        initial = {"position": question.position, "points": question.points, "pool": pool}
        # A question that was added since the page was opened stays as it is.
        was_listed = data is not None and f"{question.pk}-points" in data
        super().__init__(data if was_listed else None, prefix=str(question.pk), initial=initial)
        self.question = question
        names = sorted({*POOL_NAMES, pool} - {""})
        self.fields["pool"] = forms.ChoiceField(
            required=False, choices=[("", "Everyone"), *((name, f"Pool {name}") for name in names)]
        )
        for name, field in self.fields.items():
            field.disabled = is_locked
            field.widget.attrs["aria-label"] = f"{name.capitalize()} of {question.title}"

    @property
    def placing(self) -> Placing:
        return Placing(self.question, **(self.cleaned_data if self.is_bound else self.initial))


class DrawsForm(ConflictGuard, forms.Form):
    def __init__(self, assignment: Assignment, data: Any, is_locked: bool) -> None:
        super().__init__(data, prefix="draw")
        self.pools = {f"pool-{pool.pk}": pool for pool in assignment.pools.prefetch_related("questions")}
        for name, pool in self.pools.items():
            self.fields[name] = forms.IntegerField(
                label=f"Questions drawn from the {len(pool.questions.all())} in pool {pool.name}",
                initial=pool.draw,
                min_value=1,
                required=False,
                disabled=is_locked,
            )

    @property
    def draws(self) -> dict[str, int]:
        return {pool.name: self.cleaned_data[name] or pool.draw for name, pool in self.pools.items()}


def weight_fields(question: AssignedQuestion) -> dict[str, forms.Field]:
    """By step. Put a prefix on each name, or a step called `errors` would hide the form's own."""
    labels = step_labels(question)
    return {
        step: NumberField(label=labels[step], initial=weight, min_value=0, max_value=HEAVIEST)
        for step, weight in step_weights(question).items()
    }


class WeightsForm(ConflictGuard, forms.Form):
    def __init__(self, question: AssignedQuestion, data: Any) -> None:
        super().__init__(data)
        for step, field in weight_fields(question).items():
            self.fields[f"weight-{step}"] = field

    @property
    def weights(self) -> dict[str, float]:
        return {name.removeprefix("weight-"): weight for name, weight in self.cleaned_data.items()}
