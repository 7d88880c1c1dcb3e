from typing import Any

from django import forms
from django.db.models import QuerySet

from grader.assignments.forms import PercentField
from grader.assignments.models import Assignment, Flag, Marking, Submission
from grader.courses.filters import PeopleFilter
from grader.courses.models import Course
from grader.review.services.queries import LONGEST
from questions.sheet import WrittenPart


def text_box(label: str, *, required: bool = True, help_text: str = "", rows: int = 3) -> forms.CharField:
    widget = forms.Textarea({"rows": rows})
    return forms.CharField(
        label=label, required=required, help_text=help_text, max_length=LONGEST, widget=widget
    )


class QueueFilter(forms.Form):
    assignment = forms.ModelChoiceField(
        Assignment.objects.none(), required=False, empty_label="All assignments"
    )
    section = forms.ChoiceField(required=False)

    def __init__(self, course: Course, data: Any) -> None:
        super().__init__(data)
        choices = [("", "All sections"), *((name, name) for name in PeopleFilter(course).sections())]
        self.fields["assignment"].queryset = course.assignments.all()  # type: ignore[attr-defined]
        self.fields["section"].choices = choices  # type: ignore[attr-defined]
        self.has_sections = len(choices) > 1

    def narrow(self, submissions: QuerySet[Submission]) -> QuerySet[Submission]:
        self.is_valid()
        if assignment := self.cleaned_data.get("assignment"):
            submissions = submissions.filter(variant__question__assignment=assignment)
        if section := self.cleaned_data.get("section"):
            submissions = submissions.filter(variant__enrollment__section=section)
        return submissions


class OverrideForm(forms.Form):
    step = forms.ChoiceField()
    credit = PercentField(label="Credit (%)")
    reason = text_box(
        "Reason", help_text="The student sees this. The override stays through a regrade.", rows=2
    )

    def __init__(self, steps: list[tuple[str, str]], data: Any = None) -> None:
        super().__init__(data, prefix="override")
        self.fields["step"].choices = [("", "Choose a step"), *steps]  # type: ignore[attr-defined]


class RemovalForm(forms.Form):
    step = forms.ChoiceField(label="Overridden step")
    reason = text_box("Note for the record", required=False, rows=2)

    def __init__(self, steps: list[tuple[str, str]], data: Any = None) -> None:
        super().__init__(data, prefix="removal")
        self.fields["step"].choices = steps  # type: ignore[attr-defined]


class WrittenForm(forms.Form):
    """Points for each line of the rubric, or one percentage where there is no rubric."""

    def __init__(self, part: WrittenPart, marking: Marking, data: Any = None) -> None:
        super().__init__(data, prefix="written")
        self.most = sum(points for _, points in part.rubric)
        given = dict(enumerate(marking.written_rubric))
        self.lines = [f"line{index}" for index in range(len(part.rubric))] if self.most else []
        for index, (name, (criterion, points)) in enumerate(zip(self.lines, part.rubric, strict=False)):
            self.fields[name] = forms.FloatField(
                label=f"{criterion} (out of {points:g})",
                min_value=0,
                max_value=points,
                initial=f"{given[index]:g}" if index in given else None,
            )
        if not self.lines:
            self.fields["credit"] = PercentField(label="Credit (%)", initial=marking.written_credit)
        self.fields["comment"] = text_box("Comment", required=False, help_text="The student sees this.")
        self.fields["comment"].initial = marking.written_comment
        self.fields["seen"] = forms.IntegerField(widget=forms.HiddenInput, initial=marking.pk)

    @property
    def rubric(self) -> list[float]:
        return [self.cleaned_data[name] for name in self.lines]

    @property
    def credit(self) -> float:
        return min(1, sum(self.rubric) / self.most) if self.lines else self.cleaned_data["credit"]


class FlagForm(forms.Form):
    prefix = "flag"
    decision = forms.ChoiceField(choices=Flag.Decision.choices[1:], widget=forms.RadioSelect)
    reason = text_box("Note for the record", required=False, rows=2)


class QueryForm(forms.Form):
    text = text_box(
        "Your query", help_text="Say which step you mean, and why you think the mark is wrong.", rows=5
    )


class ReplyForm(forms.Form):
    reply = text_box("Your reply", help_text="To change the mark too, override the step before you reply.")
