from typing import Any

from django import forms
from django.db.models import QuerySet

from grader.assignments.models import Submission
from grader.courses.models import Course


class QueueFilter(forms.Form):
    def __init__(self, course: Course, data: Any) -> None:
        super().__init__(data)
        self.course = course
        sections = [(name, name) for name in course.sections()]
        self.has_sections = bool(sections)
        self.fields["assignment"] = forms.ModelChoiceField(
            course.assignments.filter(paper_points=None), required=False, empty_label="All assignments"
        )
        self.fields["section"] = forms.ChoiceField(required=False, choices=[("", "All sections"), *sections])

    def apply(self, submissions: QuerySet[Submission]) -> QuerySet[Submission]:
        self.is_valid()
        if assignment := self.cleaned_data.get("assignment"):
            submissions = submissions.filter(variant__question__assignment=assignment)
        if section := self.cleaned_data.get("section"):
            submissions = submissions.filter(
                variant__enrollment__in=self.course.enrollments.in_section(section)
            )
        return submissions
