from typing import Any

from django import forms

from grader.assignments.forms.fields import MomentField, NumberField, StudentField
from grader.assignments.models import Assignment, Extension
from grader.assignments.models.extensions import MOST_DAYS, MOST_TIME_FACTOR
from grader.assignments.policy import Terms
from grader.core.conflicts import ConflictGuard
from grader.courses.models import Course


class AllowanceForm(forms.Form):
    days = forms.IntegerField(
        required=False,
        min_value=1,
        max_value=MOST_DAYS,
        label="Extra days",
        help_text="They follow the class's deadline if you postpone it.",
    )
    due_at = MomentField(required=False, label="Or a due time")
    closes_at = MomentField(required=False, label="Closing time", help_text="For late work.")
    opens_at = MomentField(
        required=False,
        label="Opening time",
        help_text="This makes it a sitting, which may be earlier. No solution shows until it has ended.",
    )
    extra_minutes = forms.IntegerField(
        required=False, min_value=0, help_text="Added to the time limit, and to their deadline."
    )
    extra_tries = forms.IntegerField(required=False, min_value=0, help_text="For each question.")
    reason = forms.CharField(required=False, max_length=500, help_text="Only staff see this.")

    def __init__(self, assignment: Assignment, data: Any, initial: dict[str, Any] | None = None) -> None:
        super().__init__(data, initial=initial)
        usual = Terms(assignment)
        if usual.minutes is None:
            self.fields["extra_minutes"].widget = forms.HiddenInput()
        if usual.tries is None:
            self.fields["extra_tries"].widget = forms.HiddenInput()


class GrantForm(AllowanceForm):
    def __init__(self, assignment: Assignment, data: Any) -> None:
        super().__init__(assignment, data)
        sections = [(name, name) for name in assignment.course.sections()]
        self.fields["enrollment"] = StudentField(assignment.course, required=not sections)
        if sections:
            self.fields["section"] = forms.ChoiceField(
                required=False, label="Or a whole section", choices=[("", "Choose a section"), *sections]
            )
        self.order_fields(["enrollment", "section"])

    @property
    def grant(self) -> dict[str, Any]:
        """What is left blank stays as the student has it."""
        return {name: value for name, value in self.cleaned_data.items() if value} | {"may_shorten": False}


class ChangeForm(ConflictGuard, AllowanceForm):
    def __init__(self, extension: Extension, data: Any) -> None:
        initial = {name: getattr(extension, name) or None for name in AllowanceForm.base_fields}
        if extension.days:
            initial |= {"due_at": None, "closes_at": None}
        super().__init__(extension.assignment, data, initial)
        self.extension = extension

    @property
    def grant(self) -> dict[str, Any]:
        return self.changes | {"enrollment": self.extension.enrollment, "section": self.extension.section}


class AccommodationForm(forms.Form):
    time_factor = NumberField(
        label="Times the usual limit",
        initial=1.5,
        min_value=1,
        max_value=MOST_TIME_FACTOR,
        help_text="1.25 is a quarter more, and 1.5 is time and a half.",
    )
    reason = forms.CharField(required=False, max_length=500, help_text="Only staff see this.")

    def __init__(self, course: Course, data: Any) -> None:
        super().__init__(data)
        self.fields["enrollment"] = StudentField(course)
        self.order_fields(["enrollment"])
