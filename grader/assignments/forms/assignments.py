from typing import Any

from django import forms

from grader.assignments.forms.fields import MomentField, NumberField, PercentField
from grader.assignments.models import Assignment
from grader.assignments.services.assignments import SCORING_FIELDS, TIMES, takes_late_work
from grader.assignments.services.changes import has_graded_work
from grader.core.conflicts import ConflictGuard
from grader.courses.models import Course


class AssignmentForm(ConflictGuard, forms.ModelForm):
    late_credit = PercentField(
        required=False,
        label="Late work earns (%)",
        help_text="Until the closing time. With none, late work is not taken.",
    )
    follow_through = PercentField(
        label="Follow-through earns (%)",
        help_text="For a step that is wrong only because it carries on from the student's own slip.",
    )
    hint_cost = PercentField(
        required=False,
        label="A hint costs (%)",
        help_text="Of that step's credit. Students see the cost first.",
    )

    class Meta:
        model = Assignment
        fields = (
            *("title", "instructions", "is_practice", *TIMES, "late_credit"),
            *("time_limit", "room_password", "hands_in_drafts"),
            *("tries", "counted", "follow_through", "final_only"),
            *("gives_hints", "hint_cost", "has_calculator", "feedback", "full_feedback", "solutions"),
        )
        field_classes = dict.fromkeys(TIMES, MomentField)
        widgets = {
            "instructions": forms.Textarea({"rows": 3}),
            "room_password": forms.TextInput({"autocomplete": "off", "autocapitalize": "off"}),
        }
        labels = {
            "is_practice": "This is practice",
            "opens_at": "Opens",
            "due_at": "Due",
            "closes_at": "Closes",
            "hands_in_drafts": "Hand in saved drafts by themselves",
            "counted": "What counts",
            "final_only": "Ask for the final answer only",
            "gives_hints": "Offer hints",
            "has_calculator": "Offer the calculator",
            "feedback": "While tries remain, students see",
            "full_feedback": "Every verdict shows",
            "solutions": "Worked solutions show",
        }
        help_texts = {
            "instructions": "Optional. Markdown, with LaTeX between dollar signs.",
            "solutions": "Never while a sitting is open. A student who has seen one cannot answer again.",
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.is_locked = bool(self.instance.pk) and has_graded_work(self.instance)
        if self.is_locked:
            for name in (*SCORING_FIELDS, "is_practice"):
                self.fields[name].disabled = True
        elif not takes_late_work(self.instance):
            # A figure here would look as if late work were taken.
            self.initial["late_credit"] = None
            self.fields[
                "late_credit"
            ].help_text = f"Needs a closing time. With one, empty means {self.instance.late_credit:.0%}."

    def clean_hint_cost(self) -> float:
        return self.cleaned_data["hint_cost"] or 0.0

    def clean(self) -> None:
        """Only the page asks this: an extension with a closing time of its own can still use the credit."""
        times = Assignment(**{name: self.cleaned_data.get(name) for name in TIMES})
        if self.changes.get("late_credit") and not self.errors and not takes_late_work(times):
            self.add_error("closes_at", "Late credit needs a closing time that is after the due time.")
        if self.cleaned_data.get("late_credit") is None:
            self.cleaned_data["late_credit"] = self.instance.late_credit


class ColumnForm(ConflictGuard, forms.ModelForm):
    """An assignment with no questions, such as an exam on paper."""

    paper_points = NumberField(label="Out of")

    class Meta:
        model = Assignment
        fields = ("title", "instructions", "paper_points", "due_at")
        field_classes = {"due_at": MomentField}
        widgets = {"instructions": forms.Textarea({"rows": 3})}
        labels = {"instructions": "Note to students", "due_at": "Held on"}
        help_texts = {"due_at": "From then on, it counts in the grade so far."}


class AssignmentsField(forms.ModelMultipleChoiceField):
    default_error_messages = {
        "required": "Tick at least one assignment.",
        "invalid_choice": "One of those has been deleted since you opened this page. Check the list.",
    }


class ManyAssignmentsForm(forms.Form):
    days = forms.IntegerField(
        required=False,
        label="Days",
        help_text="With a minus sign for earlier. The hour is kept across a clock change.",
    )

    def __init__(self, course: Course, data: Any) -> None:
        super().__init__(data)
        self.fields["assignments"] = AssignmentsField(course.assignments.all())


class ReadyCourseForm(forms.Form):
    first_due = MomentField(label="The first assignment is due", help_text="The others follow a week apart.")
