"""The editor's other view: the template as its file."""

from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from grader.bank.forms.base import EditorForm, Path
from grader.bank.forms.fields import TextField
from grader.courses.models import Course
from questions.sheet import ProblemError, Template, dump, load


class DocumentForm(EditorForm):
    view = "yaml"
    page = "bank/edit_document.html"

    text = TextField(
        label="The template, in YAML",
        help_text="Put text between quotes if it has a colon or starts with a bracket.",
        widget=forms.Textarea({"rows": 24, "class": "expression", "spellcheck": "false", "wrap": "off"}),
    )

    def __init__(self, course: Course, base: Template, data: Any = None) -> None:
        super().__init__(course, base, data)
        self.initial["text"] = dump(base.to_data())

    def clean_text(self) -> Any:
        try:
            first, *others = load(self.cleaned_data["text"]) or [None]
        except ProblemError as error:
            raise ValidationError(str(error)) from error
        if others:
            raise ValidationError("This holds several templates. Keep one, or import them as a file.")
        return first

    def document(self) -> dict[str, Any]:
        return self.cleaned_data["text"]

    def field_at(self, path: Path) -> str:
        return "text"
