from typing import Any

from django import forms

from grader.courses.models import Course, Enrollment


class MomentField(forms.DateTimeField):
    widget = forms.DateTimeInput({"type": "datetime-local"}, format="%Y-%m-%dT%H:%M")

    def clean(self, value: Any) -> Any:
        moment = super().clean(value)
        if moment and not 2000 <= moment.year <= 2200:
            raise forms.ValidationError("Check the year.")
        return moment


class NumberField(forms.FloatField):
    """Shows 10, and not 10.0."""

    def prepare_value(self, value: Any) -> Any:
        return f"{value:.10g}" if isinstance(value, float) else value


class PercentField(forms.FloatField):
    """Typed as a percentage, and stored as a share."""

    def __init__(self, **options: Any) -> None:
        super().__init__(min_value=0, max_value=100, **options)

    def prepare_value(self, value: Any) -> Any:
        return f"{value * 100:.10g}" if isinstance(value, float) else value

    def clean(self, value: Any) -> Any:
        if self.disabled:
            return value
        percent = super().clean(value)
        return percent and percent / 100


class StudentField(forms.ModelChoiceField):
    def __init__(self, course: Course, **options: Any) -> None:
        super().__init__(
            course.enrollments.students(), label="Student", empty_label="Choose a student", **options
        )

    def label_from_instance(self, obj: Any) -> str:
        student: Enrollment = obj
        detail = student.student_id or student.contact
        return f"{student.name} ({detail})" if detail else student.name
