"""The form that edits a composed template."""

from typing import Any

from django import forms

from grader.bank.forms.base import DetailsForm, Path
from grader.bank.forms.fields import ChoicesField, PairsField, WordsField, text_field
from grader.bank.forms.pages import kinds_by_topic
from grader.bank.forms.parts import NEW_PARTS, PartFields
from grader.courses.models import Course
from questions.sheet import Template

_WORDS = {"": "Where a cyclic code is used", "yes": "Yes", "no": "No"}


class ComposedForm(DetailsForm):
    page = "bank/edit_composed.html"
    new_parts = {sort: label for sort, (label, _) in NEW_PARTS.items()}

    def __init__(self, course: Course, base: Template, data: Any = None) -> None:
        super().__init__(course, base, data)
        self.own_fields = _own_fields(base)
        for name, field in self.own_fields.items():
            self.open(name, field, getattr(base, name))
        self.parts = [PartFields(self, index, part) for index, part in enumerate(base.parts)]
        self.fields["new_kind"] = forms.ChoiceField(
            label="Or the steps of a built-in kind",
            required=False,
            choices=[("", "Choose a kind"), *kinds_by_topic()],
        )

    def document(self) -> dict[str, Any]:
        own = {name: self.value(name) for name in self.own_fields}
        return super().document() | own | {"parts": [part.data() for part in self.parts]}

    def field_at(self, path: Path) -> str:
        if path[:1] == ("parts",) and len(path) > 1 and int(path[1]) < len(self.parts):
            return self.parts[int(path[1])].field_at(path[2:])
        return super().field_at(path)


def _own_fields(base: Template) -> dict[str, forms.Field]:
    return {
        "let": PairsField(
            "Values",
            "One to a line, such as n = choose(5, 7, 9). What is random is drawn again for each student.",
            rows=3,
        ),
        "require": ChoicesField(
            "Conditions", "One to a line, such as weight(r) > 2. A draw that fails one is drawn again.", True
        ),
        "wording": text_field(
            "Statement",
            "Markdown, with LaTeX between dollar signs. {{ n }} shows a value, or any expression.",
            rows=3,
            has_placeholders=True,
        ),
        "files": WordsField("Files to download", "Values that are too long to print, by name."),
        "polynomial_words": forms.ChoiceField(
            label="Words stand for polynomials",
            required=False,
            choices={base.polynomial_words: base.polynomial_words} | _WORDS,
            help_text="Such words follow the course's order, and may be typed as polynomials.",
        ),
    }
