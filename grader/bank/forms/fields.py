"""Fields for the parts of a template that are more than one value."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.text import capfirst

from questions.sheet import Kind, ProblemError, dump, load, quoted

_FIELD_HINTS = {"q": "The size of the field.", "modulus": "Its modulus, where q is not a prime."}
_GIVEN = re.compile(r"(\[)?(\w+(?: or \w+)*)(?: \(([^)]*)\)|:? ([^],]*))?")
_LINE = re.compile(r"(?:\[(?P<id>[\w-]+)\] )?(?P<text>.*?)(?: \[after (?P<after>[\w, -]+)\])?")


class TextField(forms.CharField):
    def to_python(self, value: Any) -> Any:
        return (super().to_python(value) or "").replace("\r\n", "\n")


def text_field(label: str, help_text: str = "", initial: str = "", rows: int = 1) -> forms.CharField:
    rows = max(rows, min(12, initial.count("\n") + 1 + len(initial) // 60))
    # Never a one-line input, which would silently join the rows of a pasted matrix.
    widget = forms.Textarea({"rows": rows})
    return TextField(label=label, help_text=help_text, initial=initial, required=False, widget=widget)


class RubricField(TextField):
    def __init__(self) -> None:
        help_text = "One criterion to a line, after its points and a colon, as in “2: Uses linearity”."
        super().__init__(
            label="Rubric", help_text=help_text, required=False, widget=forms.Textarea({"rows": 3})
        )

    def prepare_value(self, value: Any) -> Any:
        if isinstance(value, tuple):
            return "\n".join(f"{points:g}: {' '.join(criterion.split())}" for criterion, points in value)
        return value

    def clean(self, value: Any) -> list[dict[str, str]]:
        rubric = []
        for line in filter(str.strip, super().clean(value).splitlines()):
            parts = re.fullmatch(r"\s*([0-9]*\.?[0-9]+) ?(?:points?|marks?)? ?:\s*(\S.*)", line)
            if not parts:
                raise ValidationError(f"Start the line {quoted(line)} with its points and a colon.")
            rubric.append({"points": parts[1], "criterion": parts[2]})
        return rubric


class NestedField(TextField):
    """A given that its file wrote as a list or a mapping."""

    def __init__(self, name: str, value: Any) -> None:
        widget = forms.Textarea({"rows": 8, "class": "font-monospace"})
        super().__init__(
            label=name, help_text="In YAML.", initial=value and dump(value), required=False, widget=widget
        )

    def clean(self, value: Any) -> Any:
        text = super().clean(value)
        try:
            return (
                text and load("value:\n" + "".join(f"  {line}\n" for line in text.splitlines()))[0]["value"]
            )
        except ProblemError as error:
            raise ValidationError(str(error)) from error


class LinesField(TextField):
    """The lines of a proof. One may start with `[name]`, and end with `[after name, name]`."""

    def __init__(self, label: str, help_text: str, lines: Any, rows: int) -> None:
        initial = "\n".join(map(self._typed, lines)) if isinstance(lines, list) else lines
        widget = forms.Textarea({"rows": rows})
        super().__init__(label=label, help_text=help_text, initial=initial, required=False, widget=widget)

    def clean(self, value: Any) -> list[Any]:
        return [
            self._read(" ".join(line.split())) for line in super().clean(value).splitlines() if line.strip()
        ]

    @staticmethod
    def _typed(line: Any) -> str:
        if isinstance(line, dict):
            name, after = line.get("id"), line.get("after")
            after = (", ".join(after) or "none") if isinstance(after, list) else after
            line = (
                f"{f'[{name}]' if name else ''} {line.get('text', '')} {f'[after {after}]' if after else ''}"
            )
        return " ".join(line.split())

    @staticmethod
    def _read(typed: str) -> Any:
        found = _LINE.fullmatch(typed)
        line: dict[str, Any] = {key: text for key, text in found.groupdict().items() if text} if found else {}
        if line.get("after", "none") != "none":
            line["after"] = line["after"].replace(",", " ").split()
        return line if len(line) > 1 else typed


def given_fields(kind: type[Kind], given: Mapping[str, Any], sent: Iterable[str]) -> dict[str, forms.Field]:
    """A field for each given that the kind takes, that the template has, or that the page sent."""
    if kind.name == "proof.order":
        return _proof_fields(given)
    hints = _named_givens(kind)
    sent_as = {
        found[2]: found[1] for key in sent if (found := re.fullmatch(r"(given|nested)-(\w{1,40})", key))
    }
    fields: dict[str, forms.Field] = {}
    for name in dict.fromkeys([*hints, *given, *sent_as]):
        value = given.get(name, "")
        if sent_as.get(name, "given" if isinstance(value, str) else "nested") == "nested":
            fields[f"nested-{name}"] = NestedField(name, value)
        else:
            fields[f"given-{name}"] = text_field(
                name, hints.get(name, ""), value if isinstance(value, str) else ""
            )
    return fields


def _named_givens(kind: type[Kind]) -> dict[str, str]:
    """Names and hints, from a description such as "field, t or distance, [n (15 by default)]"."""
    hints: dict[str, str] = {}
    for is_optional, names, *notes in _GIVEN.findall(kind.givens):
        note = "".join(notes)
        sentences = [
            is_optional and "Optional.",
            f"Give {names}." if " or " in names else "",
            note and f"{capfirst(note)}.",
        ]
        hint = " ".join(filter(None, sentences))
        hints |= _FIELD_HINTS if names == "field" else dict.fromkeys(names.split(" or "), hint)
    return hints


def _proof_fields(given: Mapping[str, Any]) -> dict[str, forms.Field]:
    order = (
        "One to a line, in a right order; each must follow the one above. To allow other orders, name lines "
        "as in “[a] Let x be…”, and end a line with what it needs: “[after a, b]” or “[after none]”."
    )
    false = "One to a line. They are shuffled in with the rest, and belong in no right answer."
    return {
        "given-claim": text_field(
            "Claim", "Markdown, with LaTeX between dollar signs.", given.get("claim", ""), 2
        ),
        "given-lines": LinesField("Lines of the proof", order, given.get("lines"), 10),
        "given-false_lines": LinesField("False lines", false, given.get("false_lines"), 3),
    }
