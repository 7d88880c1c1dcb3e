from typing import Any

from django import forms

from grader.assignments.forms.fields import NumberField
from grader.assignments.models.assignments import Rubric
from grader.assignments.services.rubrics import LONGEST_CRITERION, Line
from grader.review.forms.marks import RubricField

SPARE_LINES = 2


class RubricForm(forms.Form):
    """A row for each line, and spare ones. A row with no words is removed."""

    def __init__(self, rubric: Rubric, data: Any) -> None:
        super().__init__(data)
        self.fields["seen"] = RubricField(required=False, initial=rubric)
        # A page that was opened on another rubric keeps its own rows, so that nothing typed is lost.
        opened = self.fields["seen"].clean(data.get("seen")) if data else None
        self.rubric = rubric if opened is None else opened[:100]
        self.rows = []
        for index, (criterion, points) in enumerate([*self.rubric, *[("", None)] * SPARE_LINES]):
            self.fields[f"criterion{index}"] = forms.CharField(
                label=f"Line {index + 1}", required=False, initial=criterion, max_length=LONGEST_CRITERION
            )
            self.fields[f"points{index}"] = NumberField(
                label="Points", required=False, initial=points, min_value=0
            )
            self.rows.append((self[f"criterion{index}"], self[f"points{index}"]))

    @property
    def lines(self) -> list[Line]:
        lines = []
        for index, (criterion, points) in enumerate(self.rows):
            if words := self.cleaned_data[criterion.name]:
                was = index if index < len(self.rubric) else None
                lines.append(Line(words, self.cleaned_data[points.name] or 0, was))
        return lines
