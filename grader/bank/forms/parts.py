"""The fields of one part of a composed template, and the changes to their list."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import count
from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from grader.bank.forms.base import DetailsForm, Path, without_empty
from grader.bank.forms.fields import (
    ChoicesField,
    FlagField,
    MistakesField,
    PairsField,
    RubricField,
    VariablesField,
    expression_field,
    given_fields,
    option_field,
    text_field,
)
from questions.sheet import Kind, ProblemError, Template, kind_named

Part = dict[str, Any]

# What each button adds, with something in it to show the form.
NEW_PARTS: dict[str, tuple[str, Part]] = {
    "value": ("A value to work out", {}),
    "formula": ("A formula", {"ask": "Give a formula in $n$.", "variables": ["n"], "answer": "2^(n - 1)"}),
    "choice": ("A choice", {"ask": "Which is true?", "choices": ["This", "That"], "answer": "This"}),
    "written": ("A written reason", {"written": {"rubric": []}}),
}
_HEAD = ("name", "label", "weight")
_WITHIN_WRITTEN = {"rubric": "rubric", "model": "answer"}


def _common_fields() -> dict[str, forms.Field]:
    return {
        "name": expression_field("Name", is_completed=False),
        "label": text_field("Heading"),
        "weight": text_field("Weight", placeholder="1"),
        "ask": text_field("What to ask", rows=2, has_placeholders=True),
        "hint": text_field(
            "Hint", "Names the method. Without one, the functions give theirs.", has_placeholders=True
        ),
        "explain": text_field(
            "Explanation", "For the worked solution. It may show any part so far.", has_placeholders=True
        ),
    }


def _answered_fields() -> dict[str, forms.Field]:
    return {
        "answer": expression_field("Answer", "An earlier part's name stands for the student's own value."),
        "accept": expression_field(
            "Accept",
            "Where many answers are right: a condition that calls the student's by this part's name.",
        ),
        "choices": ChoicesField(
            "Choices", 'One to a line. The answer is one of them, or a set such as {"a", "b"}.'
        ),
        "variables": VariablesField("Letters of a formula", "Such as n, q. Any equal formula is right."),
        "tolerance": text_field("Tolerance", "For a real number, such as 0.001 or 1%."),
        "type": expression_field(
            "Type", "Where the key's shape would give something away, such as word_lists(F)."
        ),
        "or_none": FlagField("“None exists” is a possible answer"),
        "mistakes": MistakesField(),
        "upload": FlagField("The answer may be uploaded, an item to a line"),
        "cases": expression_field(
            "Kinds of input", "For an upload: a list with a description for each line."
        ),
    }


def _written_fields() -> dict[str, forms.Field]:
    return {
        "rubric": RubricField(),
        "model": text_field(
            "Model answer", "For markers, and for the solution.", rows=2, has_placeholders=True
        ),
    }


class PartFields:
    """Adds a part's fields to the form, and reads the part back from them."""

    def __init__(self, form: DetailsForm, index: int, part: Part) -> None:
        self.form, self.index, self.part = form, index, part
        self.prefix = f"part-{index}-"
        self.kind = _kind_of(part)
        self.sort = "used" if self.kind else "written" if "written" in part else "answered"
        own = {} if self.kind else _written_fields() if self.sort == "written" else _answered_fields()
        fields = _common_fields() | own
        if self.kind:
            # The kind's steps have their own headings and weights.
            del fields["label"]
            fields["weight"] = text_field("Weight", placeholder="Own")
        self.names = []
        for name, field in fields.items():
            source = self._written if name in _WITHIN_WRITTEN else part
            form.open(self.prefix + name, field, source.get(_WITHIN_WRITTEN.get(name, name), ""))
            self.names.append(name)
        if self.kind:
            self._add_kind(self.kind)

    @property
    def _written(self) -> dict[str, Any]:
        return self._mapping("written")

    def _mapping(self, name: str) -> dict[str, Any]:
        value = self.part.get(name)
        return value if isinstance(value, dict) else {}

    def _add_kind(self, kind: type[Kind]) -> None:
        form, given, options = self.form, self._mapping("given"), self._mapping("options")
        for name, field in given_fields(kind, given, ()).items():
            own_name = name.partition("-")[2]
            if name.startswith("given") and kind.name != "proof.order":
                field = expression_field(own_name, field.help_text)
            form.open(f"{self.prefix}given-{own_name}", field, given.get(own_name, ""))
        for name in dict.fromkeys([*kind.options, *options]):
            form.open(f"{self.prefix}option-{name}", option_field(kind, name), options.get(name, ""))
        asked = self.part.get("steps") or [step.name for step in kind.steps if not step.extra]
        steps = forms.MultipleChoiceField(
            label="Steps to ask",
            choices={step.name: _step_label(step.name, step.label) for step in kind.steps},
            widget=forms.CheckboxSelectMultiple,
            error_messages={"required": "Ask at least one step."},
        )
        form.open(
            self.prefix + "steps",
            steps,
            asked.replace(",", " ").split() if isinstance(asked, str) else list(asked),
        )
        weights = PairsField("Weights of steps", "One to a line, such as syndrome = 2.", is_completed=False)
        form.open(self.prefix + "weights", weights, self._mapping("steps"))

    def _bound(self, name: str) -> forms.BoundField:
        return self.form[self.prefix + name]

    @property
    def number(self) -> int:
        return self.index + 1

    @property
    def heading(self) -> str:
        if self.kind:
            return f"{self.kind.title} ({self.kind.name})"
        return "Written, and marked by staff" if self.sort == "written" else "Marked by Coset"

    @property
    def head_fields(self) -> list[forms.BoundField]:
        return [self._bound(name) for name in _HEAD if name in self.names]

    @property
    def steps_field(self) -> forms.BoundField:
        return self._bound("steps")

    @property
    def has_options(self) -> bool:
        return any(field.value() for field in self.option_fields)

    @property
    def main_fields(self) -> list[forms.BoundField]:
        """Those that this sort of part needs, and any other that is in use."""
        needed = ("ask", "answer", "accept", "rubric", "model")
        return [self._bound(name) for name in self._body if name in needed or self._is_in_use(name)]

    @property
    def other_fields(self) -> list[forms.BoundField]:
        main = {field.name for field in self.main_fields}
        names = [*self._body, "weights"] if self.kind else self._body
        return [self._bound(name) for name in names if self.prefix + name not in main]

    @property
    def _body(self) -> list[str]:
        last = ["hint", "explain"]
        return [name for name in self.names if name not in (*_HEAD, *last)] + last

    def _is_in_use(self, name: str) -> bool:
        return bool(self._bound(name).value() or self._bound(name).errors)

    @property
    def given_fields(self) -> list[forms.BoundField]:
        return self.form.fields_of(self.prefix + "given")

    @property
    def option_fields(self) -> list[forms.BoundField]:
        return self.form.fields_of(self.prefix + "option")

    def field_at(self, path: Path) -> str:
        key, *within = path or ("name",)
        if key == "written":
            key = "model" if "answer" in within else "rubric"
        if key in ("given", "options"):
            group = self.given_fields if key == "given" else self.option_fields
            named = [field.name for field in group if within and field.name.endswith(f"-{within[0]}")]
            return next(iter(named or [field.name for field in group]), "")
        return f"{self.prefix}{key}" if f"{self.prefix}{key}" in self.form.fields else self.prefix + "name"

    def data(self) -> Part:
        edited = {name: self.form.value(self.prefix + name) for name in self.names if self._is_edited(name)}
        if within := {key: edited.pop(name) for name, key in _WITHIN_WRITTEN.items() if name in edited}:
            edited["written"] = without_empty(self._written | within) or {"rubric": []}
        if self.kind:
            edited.update(self._kind_data())
        return {name: value for name, value in (self.part | edited).items() if value or name not in edited}

    def _is_edited(self, name: str) -> bool:
        return self.prefix + name in self.form.changed_data

    def _kind_data(self) -> Iterator[tuple[str, Any]]:
        for key, fields in (("given", self.given_fields), ("options", self.option_fields)):
            if any(field.name in self.form.changed_data for field in fields):
                values = {field.name.rpartition("-")[2]: self.form.value(field.name) for field in fields}
                yield key, without_empty(self._mapping(key) | values)
        if self._is_edited("steps") or self._is_edited("weights"):
            steps, weights = (self.form.value(self.prefix + name) for name in ("steps", "weights"))
            yield "steps", {name: weights.get(name, "1") for name in steps} if weights else steps


def _step_label(name: str, label: str) -> str:
    """Later parts need the name."""
    return label if label.lower() == name else f"{label} ({name})"


def _kind_of(part: Part) -> type[Kind] | None:
    try:
        kind = kind_named(part["use"]) if isinstance(part.get("use"), str) else None
    except ProblemError:
        return None
    return kind if kind and kind.steps else None


def rearranged(template: Template, action: str, kind: str = "") -> Template:
    """After `add:written`, `add:kind`, `up:2`, `down:2` or `remove:2`."""
    verb, _, target = action.partition(":")
    parts = list(template.parts)
    if verb == "add":
        if target == "kind" and not kind:
            raise ValidationError("Choose a kind to add.")
        new = {"use": kind} if target == "kind" else NEW_PARTS.get(target, ("", {}))[1]
        taken = {str(part.get("name")) for part in parts}
        names = (f"part{number}" for number in count(len(parts) + 1))
        parts.append({"name": next(name for name in names if name not in taken)} | new)
    elif target.isdecimal() and int(target) < len(parts):
        index = int(target)
        part = parts.pop(index)
        if verb != "remove":
            parts.insert(max(0, index - 1) if verb == "up" else index + 1, part)
    return replace(template, parts=parts)
