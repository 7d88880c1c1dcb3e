import re
from collections.abc import Sequence
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.http import QueryDict

from grader.assignments.models import Assignment
from grader.assignments.services.grades import total_of
from grader.core.conflicts import ConflictGuard
from grader.courses.models import Course, Enrollment
from grader.gradebook.exports import LAYOUTS, MOODLE_KEYS
from grader.gradebook.mark_imports import MarkImport
from grader.gradebook.models import Category, Placement
from grader.gradebook.paper_copies import COPIES_TO_A_BATCH
from grader.gradebook.services.columns import Mark, marks_in

_BOUNDARY = re.compile(r"(?P<grade>.+?)(?:\s+from|\s*[:=≥>]+)?\s+(?P<minimum>\d+(?:[.,]\d+)?)\s*%?")


class CategoryForm(ConflictGuard, forms.Form):
    name = forms.CharField(max_length=60)
    weight = forms.FloatField(label="Weight, %", min_value=0, max_value=100)
    drop_lowest = forms.IntegerField(label="Drop the lowest", min_value=0, max_value=100)
    is_extra_credit = forms.BooleanField(label="Extra credit", required=False)
    is_removed = forms.BooleanField(label="Remove", required=False)

    def __init__(self, category: Category, data: QueryDict | None) -> None:
        self.category = category
        prefix = f"category-{category.pk or 'new'}"
        initial = {name: getattr(category, name) for name in ("name", "drop_lowest", "is_extra_credit")}
        initial["weight"] = category.pk and f"{category.weight:g}"
        posted = data or QueryDict()
        if category.pk:
            is_posted = f"{prefix}-name" in posted
        else:
            is_posted = bool(posted.get(f"{prefix}-name") or posted.get(f"{prefix}-weight"))
        super().__init__(
            data if is_posted else None, initial=initial, prefix=prefix, use_required_attribute=False
        )
        if not category.pk:
            del self.fields["is_removed"]
            self.fields["name"].label = "A new category"


class PlacementForm(ConflictGuard, forms.Form):
    category = forms.ModelChoiceField(Category.objects.none(), required=False, empty_label="Not chosen")
    is_extra_credit = forms.BooleanField(required=False)

    def __init__(
        self, assignment: Assignment, categories: Sequence[Category], data: QueryDict | None
    ) -> None:
        self.assignment = assignment
        prefix = f"assignment-{assignment.pk}"
        placement = getattr(assignment, "placement", None) or Placement()
        initial = {"category": placement.category_id, "is_extra_credit": placement.is_extra_credit}
        # An assignment made since the page was opened is not in the post.
        is_posted = data and f"{prefix}-category" in data
        super().__init__(data if is_posted else None, initial=initial, prefix=prefix)
        field: Any = self.fields["category"]
        field.queryset = assignment.course.categories.all()
        field.widget.choices = [("", field.empty_label), *((each.pk, each.name) for each in categories)]
        field.widget.attrs["aria-label"] = f"Category of {assignment.title}"
        self.fields["is_extra_credit"].widget.attrs["aria-label"] = f"{assignment.title} is extra credit"


class BoundariesForm(ConflictGuard, forms.Form):
    boundaries = forms.CharField(
        label="A grade to a line, with the least percentage that earns it",
        required=False,
        max_length=5000,
        widget=forms.Textarea({"rows": 6, "placeholder": "A 85\nB 70\nC 55\nF 0"}),
        help_text="A grade can be a letter, a number such as 1.3, or a word. The last starts at 0.",
    )

    def __init__(self, course: Course, data: QueryDict | None) -> None:
        lines = "\n".join(f"{each.grade} {each.minimum:g}" for each in course.boundaries.all())
        super().__init__(data if data and "boundaries" in data else None, initial={"boundaries": lines})

    def clean_boundaries(self) -> list[tuple[str, float]]:
        grades = []
        for line in filter(str.strip, self.cleaned_data["boundaries"].splitlines()):
            found = _BOUNDARY.fullmatch(" ".join(line.split())[:100])
            if not found:
                raise ValidationError(f"“{line.strip()}”: give a grade and then a percentage, as in B+ 77.")
            grades.append((found["grade"], float(found["minimum"].replace(",", "."))))
        return grades


class MarkField(forms.CharField):
    def __init__(self, out_of: float, **options: Any) -> None:
        super().__init__(required=False, max_length=40, **options)
        self.out_of = out_of
        self.widget.attrs["autocomplete"] = "off"

    def clean(self, value: Any) -> Mark:
        return Mark.read(super().clean(value), self.out_of)


class MarksForm(ConflictGuard, forms.Form):
    def __init__(self, column: Assignment, students: Sequence[Enrollment], data: QueryDict | None) -> None:
        super().__init__(data)
        self.students = {f"student-{student.pk}": student for student in students}
        stored, out_of = marks_in(column), total_of(column)
        for name, student in self.students.items():
            self.fields[name] = MarkField(out_of, label=student.name, initial=str(stored.get(student.pk, "")))

    @property
    def rows(self) -> list[tuple[Enrollment, forms.BoundField]]:
        return [(student, self[name]) for name, student in self.students.items()]

    @property
    def marks(self) -> dict[Enrollment, Mark]:
        return {self.students[name]: mark for name, mark in self.changes.items()}


class MarksFileForm(forms.Form):
    file = forms.FileField(label="A CSV or Excel file", required=False)
    text = forms.CharField(
        label="Or cells pasted from a spreadsheet",
        required=False,
        strip=False,
        widget=forms.Textarea({"rows": 6}),
    )

    def clean(self) -> None:
        if not self.errors and not (self.cleaned_data["file"] or self.cleaned_data["text"].strip()):
            raise ValidationError("Choose a file, or paste the cells.")

    def read(self) -> bytes:
        file = self.cleaned_data["file"]
        return file.read() if file else self.cleaned_data["text"].encode()


class ImportColumnsForm(forms.Form):
    key = forms.TypedChoiceField(label="Find each student by", coerce=int)
    marks = forms.TypedChoiceField(
        label="Take the marks from",
        coerce=int,
        error_messages={"required": "Say which column has the marks."},
    )

    def __init__(self, found: MarkImport, data: Any) -> None:
        super().__init__(data)
        field: Any
        for field in self.fields.values():
            field.choices = [("", "Choose a column"), *enumerate(found.headings)]


class AdjustmentForm(forms.Form):
    """A mark for a whole assignment, or an excusal. `seen` is how many of those the page showed."""

    action = forms.ChoiceField(choices=[(name, name) for name in ("mark", "unmark", "excuse", "unexcuse")])
    points = forms.FloatField(required=False, min_value=0)
    reason = forms.CharField(required=False, max_length=500, help_text="Only staff see this.")
    seen = forms.IntegerField(widget=forms.HiddenInput)

    def clean(self) -> None:
        if self.cleaned_data.get("action") == "mark" and self.cleaned_data.get("points", 0) is None:
            self.add_error("points", "Give the points.")


class ExportForm(forms.Form):
    layout = forms.ChoiceField(choices=list(LAYOUTS.items()), required=False)
    match = forms.ChoiceField(choices=list(MOODLE_KEYS.items()), required=False)
    missing = forms.ChoiceField(choices=[("blank", "Empty"), ("zero", "0")], required=False)


class CopyCodeForm(forms.Form):
    code = forms.CharField(label="Code on the copy", max_length=20)
    student = forms.CharField(required=False, max_length=200, help_text="A name or ID, for a spare copy.")


class PrintForm(forms.Form):
    part = forms.ChoiceField(choices=[(part, part) for part in ("questions", "key", "solutions")])
    spare = forms.IntegerField(label="How many", required=False, min_value=1, max_value=COPIES_TO_A_BATCH)
