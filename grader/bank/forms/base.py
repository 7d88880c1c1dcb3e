"""What the editor's forms share. Each is opened on a template, and gives one back."""

import json
import re
from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from grader.bank import samples
from grader.bank.forms.fields import WordsField, text_field
from grader.bank.services.templates import LONGEST_TITLE
from grader.courses.models import Course
from questions.sheet import DIFFICULTIES, SETTINGS, TOPICS, Notation, ProblemError, Template

Path = tuple[str | int, ...]


class EditorForm(forms.Form):
    """`template` is `base` until the form is valid. The page carries `base`, which may not be saved yet."""

    view = "form"
    page = ""

    def __init__(self, course: Course, base: Template, data: Any = None) -> None:
        super().__init__(data)
        self.course, self.base, self.template = course, base, base

    @property
    def base_json(self) -> str:
        return json.dumps(self.base.to_data())

    def document(self) -> dict[str, Any]:
        """The template as its file would have it."""
        raise NotImplementedError

    def field_at(self, path: Path) -> str:
        """The name of the field that holds this place of the file, if there is one."""
        return str(path[0]) if path and path[0] in self.fields else ""

    def clean(self) -> None:
        if self.errors:
            return
        try:
            self.template = Template.from_data(self.document())
        except ProblemError as error:
            raise ValidationError(str(error)) from error

    def sample(self, seed: str) -> samples.Sample:
        """A variant of the template as the form now has it, or what stands in the way."""
        if self.is_bound and not self.is_valid():
            name, errors = next(iter(self.errors.items()))
            if name not in self.fields:
                return samples.Sample(seed, fault=samples.Fault(str(errors[0])))
            fault = samples.Fault(f"{self[name].label}: {errors[0]}", str(errors[0]), path=(name,))
            return samples.Sample(seed, fault=fault)
        return samples.draw(self.course, self.template, seed, is_checked=True)


class DetailsForm(EditorForm):
    """The keys that every template has. A key that has no field, or whose field is untouched, is kept."""

    title = forms.CharField(max_length=LONGEST_TITLE)
    topic = forms.ChoiceField(choices=TOPICS)
    difficulty = forms.ChoiceField(choices=DIFFICULTIES)
    power_table = forms.BooleanField(label="Show the field's power table, where it has one", required=False)
    minutes = forms.IntegerField(
        label="Minutes of work", required=False, min_value=1, max_value=1000, help_text="Estimated if empty."
    )
    keywords = WordsField("Keywords", "For the search, with commas between them.")
    few_variants = text_field(
        "Why there are few variants", "Where the mathematics allows only a few. The bank shows this."
    )
    same_answer = WordsField(
        "Steps whose answer never varies", "Their names. The checks then pass over them."
    )

    def __init__(self, course: Course, base: Template, data: Any = None) -> None:
        super().__init__(course, base, data)
        self.originals: dict[str, Any] = {}
        for name in DetailsForm.base_fields:
            self.open(name, self.fields[name], getattr(base, name))
        self.initial["minutes"] = base.minutes or None
        self._add_notation()

    def open(self, name: str, field: forms.Field, value: Any) -> None:
        """Add a field that shows this value of the template."""
        self.fields[name] = field
        self.originals[name] = value
        self.initial[name] = field.shown(value) if hasattr(field, "shown") else value

    def value(self, name: str) -> Any:
        return self.cleaned_data[name] if name in self.changed_data else self.originals[name]

    def document(self) -> dict[str, Any]:
        details = {name: self.value(name) for name in DetailsForm.base_fields}
        notation = self.base.notation | self.values_of("notation")
        return self.base.to_data() | details | {"notation": without_empty(notation)}

    def _add_notation(self) -> None:
        usual = Notation.from_data(self.course.notation)
        for key, setting in SETTINGS.items():
            own, inherited = self.base.notation.get(key, ""), getattr(usual, key)
            choices = {own: own, "": f"As the course ({inherited})"} | setting.choices
            self.fields[f"notation-{key}"] = forms.ChoiceField(
                label=setting.label,
                choices=sorted(choices.items(), key=lambda pair: bool(pair[0])),
                initial=own,
                required=False,
            )

    def notation_fields(self) -> list[forms.BoundField]:
        return self.fields_of("notation")

    def fields_of(self, group: str) -> list[forms.BoundField]:
        return [self[name] for name in self.fields if re.match(f"({group})-", name)]

    def values_of(self, group: str) -> dict[str, Any]:
        names = [field.name for field in self.fields_of(group)]
        return {name.rpartition("-")[2]: self.cleaned_data[name] for name in names}


def without_empty(mapping: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in mapping.items() if value}
