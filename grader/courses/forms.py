from typing import Any

from django import forms

from grader.accounts.forms import email_field
from grader.courses.models import Role, time_zones
from grader.courses.roster.encodings import ENCODINGS

MOST_SHIFT_DAYS = 3660


def _zone_choices() -> list[tuple[str, str]]:
    return [(name, name.replace("_", " ")) for name in time_zones()]


def _date_field(label: str, help_text: str = "") -> forms.DateField:
    return forms.DateField(label=label, help_text=help_text, widget=forms.DateInput({"type": "date"}))


class TitleForm(forms.Form):
    title = forms.CharField(max_length=200)
    term = forms.CharField(max_length=60, required=False, help_text="Optional. For example, Autumn 2027.")


class CourseForm(TitleForm):
    time_zone = forms.ChoiceField(
        choices=_zone_choices,
        initial="UTC",
        help_text="Deadlines are set and shown in this time zone.",
        widget=forms.Select({"data-local-zone": True}),
    )


class SettingsForm(TitleForm):
    time_zone = forms.ChoiceField(
        choices=_zone_choices,
        help_text="Deadlines are shown in this time zone. Changing it does not move them.",
    )
    is_open_to_join = forms.BooleanField(label="Students may join with the course code", required=False)


class CopyForm(TitleForm):
    old_start = _date_field("This term began on")
    new_start = _date_field(
        "The new term begins on", "Every date moves by the days between these two, and keeps its time of day."
    )

    @property
    def shift_days(self) -> int:
        return (self.cleaned_data["new_start"] - self.cleaned_data["old_start"]).days

    def clean(self) -> dict[str, Any]:
        if not self.errors and abs(self.shift_days) > MOST_SHIFT_DAYS:
            self.add_error("new_start", "The two dates are more than ten years apart. Check the years.")
        return self.cleaned_data


class PersonForm(forms.Form):
    name = forms.CharField(label="Full name", max_length=200, required=False)
    role = forms.ChoiceField(
        initial=Role.STUDENT,
        choices=[
            (Role.STUDENT, "Student: answers assignments"),
            (Role.ASSISTANT, "Assistant: marks and sees grades, and cannot change the course"),
            (Role.INSTRUCTOR, "Instructor: runs the course"),
        ],
        widget=forms.RadioSelect,
    )
    student_id = forms.CharField(label="Student ID", max_length=100, required=False)
    section = forms.CharField(max_length=100, required=False)


class NewPersonForm(PersonForm):
    email = email_field()
    field_order = ["email"]


class RosterForm(forms.Form):
    file = forms.FileField(
        required=False,
        help_text="CSV, TSV or xlsx. Exports from Canvas and Moodle are understood.",
        widget=forms.FileInput({"accept": ".csv,.tsv,.txt,.xlsx"}),
    )
    encoding = forms.ChoiceField(
        required=False,
        help_text="Choose one only if accented names look wrong in the preview.",
        choices=[("", "Work it out"), *ENCODINGS.items()],
    )
    text = forms.CharField(
        label="Or paste the rows",
        required=False,
        strip=False,
        help_text="Copy them from a spreadsheet with their headings, or give one email address on each line.",
        widget=forms.Textarea({"rows": 7, "spellcheck": "false", "class": "font-monospace"}),
    )

    def clean(self) -> dict[str, Any]:
        if not self.errors and bool(self.cleaned_data["file"]) == bool(self.cleaned_data["text"].strip()):
            raise forms.ValidationError("Either choose a file or paste some rows.")
        return self.cleaned_data
