"""The ways in which an instructor can set up a platform's course, and pick its assignments."""

from typing import Any

from django import forms
from django.db.models import QuerySet

from grader.accounts.models import User
from grader.assignments.models import Assignment
from grader.courses.models import Course, Role, time_zones
from grader.courses.services.courses import copy_course, create_course
from grader.lti.services.links import course_for_code


class SetUpForm(forms.Form):
    heading: str
    advice: str
    button: str

    def __init__(self, user: User, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.user = user

    def course(self) -> Course:
        raise NotImplementedError


class NewCourseForm(SetUpForm):
    prefix = "new"
    heading = "Start a new course"
    button = "Create the course"
    advice = "It starts with no assignments, and takes its roster from the LMS."
    title = forms.CharField(max_length=200)
    time_zone = forms.ChoiceField(
        choices=lambda: [("", "Choose…"), *((zone, zone) for zone in time_zones())],
        widget=forms.Select({"data-local-zone": True}),
        help_text="Deadlines are set and shown in it.",
    )

    def course(self) -> Course:
        return create_course(self.user, **self.cleaned_data, is_open_to_join=False, is_vouched_for=True)


class CodeForm(SetUpForm):
    prefix = "code"
    heading = "Use a course that is already in Coset"
    button = "Link the course"
    advice = "One of its instructors makes a link code on the course's LMS tab."
    code = forms.CharField(label="Link code", max_length=300)

    def clean_code(self) -> Course:
        return course_for_code(self.cleaned_data["code"])

    def course(self) -> Course:
        return self.cleaned_data["code"]


class CopyForm(SetUpForm):
    prefix = "copy"
    heading = "Copy one of your courses"
    button = "Copy the course"
    advice = "For a new term. Assignments come as drafts, and links copied in the LMS keep working."
    source = forms.ModelChoiceField(Course.objects.none(), label="Course to copy", empty_label=None)
    title = forms.CharField(label="Title of the copy", max_length=200)
    shift_days = forms.IntegerField(
        label="Days to move dates by", initial=364, min_value=-3660, max_value=3660
    )

    def __init__(self, user: User, *args: Any, **kwargs: Any) -> None:
        super().__init__(user, *args, **kwargs)
        taught = user.enrollments.filter(role=Role.INSTRUCTOR, is_active=True).values("course")
        self.sources = Course.objects.filter(pk__in=taught).order_by("-pk")
        self.fields["source"].queryset = self.sources  # type: ignore[attr-defined]

    def course(self) -> Course:
        return copy_course(user=self.user, term="", is_vouched_for=True, **self.cleaned_data)


class PickForm(forms.Form):
    def __init__(self, assignments: QuerySet[Assignment], several: bool, *args: Any) -> None:
        super().__init__(*args)
        widget = forms.CheckboxSelectMultiple if several else forms.RadioSelect
        self.assignments = {str(assignment.pk): assignment for assignment in assignments}
        choices = [(pk, _label(assignment)) for pk, assignment in self.assignments.items()]
        field = forms.MultipleChoiceField if several else forms.ChoiceField
        self.fields["assignment"] = field(
            choices=choices, widget=widget, error_messages={"required": "Pick an assignment."}
        )

    def picked(self) -> list[Assignment]:
        chosen = self.cleaned_data["assignment"]
        return [self.assignments[pk] for pk in (chosen if isinstance(chosen, list) else [chosen])]


def _label(assignment: Assignment) -> str:
    notes = []
    if assignment.is_practice:
        notes.append("practice")
    if not assignment.is_published:
        notes.append("not published yet")
    return f"{assignment.title} ({', '.join(notes)})" if notes else assignment.title
