from itertools import islice
from typing import Any

from django import forms
from django.contrib.auth.password_validation import validate_password
from django.utils.text import Truncator

from grader.accounts.forms import EmailForm, NameForm, email_field, new_password_field
from grader.core.conflicts import ConflictGuard
from grader.courses.models import Role, join_sections, time_zones
from grader.courses.roster.encodings import ENCODINGS
from grader.courses.roster.headings import MEANINGS, cells_in
from grader.courses.roster.layouts import Layout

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


class SettingsForm(ConflictGuard, TitleForm):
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


class DeletionForm(forms.Form):
    confirmation = forms.CharField(
        max_length=100, widget=forms.TextInput({"autocomplete": "off", "autocapitalize": "none"})
    )

    def __init__(self, data: Any, slug: str) -> None:
        super().__init__(data)
        self.fields["confirmation"].label = f"Type {slug} to confirm"


class NewPersonForm(forms.Form):
    email = email_field()
    name = forms.CharField(
        label="Full name",
        max_length=200,
        required=False,
        help_text="The gradebook shows this name, whatever they call themselves.",
    )
    surname = forms.CharField(
        max_length=200, required=False, help_text="Lists sort by it. Left empty, it is the name's last word."
    )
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
    section = forms.CharField(max_length=300, required=False, help_text="Put a semicolon between several.")

    def clean_section(self) -> str:
        return join_sections(self.cleaned_data["section"].split(";"))


class PersonForm(ConflictGuard, NewPersonForm):
    email = email_field(required=False)

    def clean_email(self) -> str:
        return self.cleaned_data["email"] if "email" in self.data else self.initial["email"]


class JoinForm(forms.Form):
    code = forms.CharField(
        label="Course code",
        max_length=40,
        help_text="Eight letters and digits, from your instructor.",
        widget=forms.TextInput({"class": "code-field", "autocomplete": "off", "spellcheck": "false"}),
    )


class SignUpForm(EmailForm, NameForm, JoinForm):
    password = new_password_field()

    def clean_password(self) -> str:
        validate_password(self.cleaned_data["password"])
        return self.cleaned_data["password"]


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


class ColumnsForm(forms.Form):
    """What each column of a roster holds. Empty columns are not asked about."""

    def __init__(self, data: Any, layout: Layout) -> None:
        super().__init__(data)
        self.layout = layout
        rows = list(islice(layout.body.values(), 200))
        for column, meaning in enumerate(layout.meanings):
            samples = [cell for cell in dict.fromkeys(cells_in(rows, column)) if cell]
            heading = layout.headings[column] if layout.headings else ""
            if samples or meaning:
                self.fields[f"column-{column}"] = forms.ChoiceField(
                    label=heading[:60] or f"Column {column + 1}",
                    choices=list(MEANINGS.items()),
                    initial=meaning,
                    required=False,
                    help_text=Truncator(" · ".join(samples[:3])).chars(60),
                )

    def chosen_layout(self) -> Layout:
        chosen = {}
        for column in range(len(self.layout.meanings)):
            if (meaning := self.data.get(f"column-{column}")) in MEANINGS:
                chosen[column] = meaning
        return self.layout.with_meanings(chosen)
