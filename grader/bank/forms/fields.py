"""Fields for the parts of a template that are more than one value."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.text import capfirst

from questions.sheet import Kind, ProblemError, dump, flattened, load, quoted

_FIELD_HINTS = {"q": "The size of the field.", "modulus": "Its modulus, where q is not a prime."}
_GIVEN = re.compile(r"(\[)?(\w+(?: or \w+)*)(?: \(([^)]*)\)|:? ([^],]*))?")
_PAIR = re.compile(r"(?P<name>[\w.-]+)(?:(?P<spaced>\s+=|:)|=)(?!=)\s*(?P<value>.*)")
_CODE = {"class": "expression", "spellcheck": "false", "autocapitalize": "off", "autocomplete": "off"}
_LINE = re.compile(r"(?:\[(?P<id>[\w-]+)\] )?(?P<text>.*?)(?: \[after (?P<after>[\w, -]+)\])?")


def _box(rows: int, completes: str = "", **attributes: str) -> forms.Textarea:
    """Never a one-line input, which would silently join the rows of a pasted matrix."""
    if completes:
        attributes["data-completes"] = completes
    if completes == "expression":
        attributes |= _CODE
    return forms.Textarea({"rows": rows, **attributes})


class TextField(forms.CharField):
    """`shown` turns a template's value into the field's text, and `clean` turns that back."""

    def to_python(self, value: Any) -> Any:
        return (super().to_python(value) or "").replace("\r\n", "\n")

    @staticmethod
    def shown(value: Any) -> str:
        return flattened(value).strip()

    def lines(self, value: Any) -> list[str]:
        return [line.strip() for line in TextField.clean(self, value).splitlines() if line.strip()]


def _on_one_line(value: Any) -> str:
    return " ".join(flattened(value).split())


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value] if value else []


def text_field(
    label: str,
    help_text: str = "",
    initial: str = "",
    rows: int = 1,
    has_placeholders: bool = False,
    **attributes: str,
) -> forms.CharField:
    rows = max(rows, min(12, initial.count("\n") + 1 + len(initial) // 60))
    widget = _box(rows, "placeholders" * has_placeholders, **attributes)
    return TextField(label=label, help_text=help_text, initial=initial, required=False, widget=widget)


def expression_field(label: str, help_text: Any = "", is_completed: bool = True) -> forms.CharField:
    widget = _box(1, "expression") if is_completed else _box(1, "", **_CODE)
    return TextField(label=label, help_text=help_text, required=False, widget=widget)


class OptionField(TextField):
    @staticmethod
    def shown(value: Any) -> str:
        return "|".join(map(flattened, _listed(value)))


def option_field(kind: type[Kind], name: str) -> forms.CharField:
    option = kind.options.get(name)
    help_text = re.sub("`(.*?)`", r"“\1”", option.help) if option else "This given is fixed."
    widget = _box(1, placeholder=option.default if option else "")
    return OptionField(label=name, help_text=help_text, required=False, widget=widget)


class FlagField(forms.BooleanField):
    def __init__(self, label: str) -> None:
        super().__init__(label=label, required=False)

    @staticmethod
    def shown(value: Any) -> bool:
        return flattened(value).lower() in ("yes", "true")


class WordsField(TextField):
    def __init__(self, label: str, help_text: str) -> None:
        super().__init__(label=label, help_text=help_text, required=False, widget=_box(1))

    @staticmethod
    def shown(value: Any) -> str:
        return ", ".join(map(flattened, _listed(value)))

    def clean(self, value: Any) -> Any:
        return [word.strip() for line in self.lines(value) for word in line.split(",") if word.strip()]


class ChoicesField(TextField):
    """A list, with an item to a line."""

    def __init__(self, label: str, help_text: str, is_expression: bool = False) -> None:
        widget = _box(1, "expression" if is_expression else "placeholders")
        super().__init__(label=label, help_text=help_text, required=False, widget=widget)

    @staticmethod
    def shown(value: Any) -> str:
        return "\n".join(map(_on_one_line, _listed(value)))

    def clean(self, value: Any) -> list[str]:
        return self.lines(value)


class PairsField(TextField):
    """A mapping, with `name = value` on each line. A line within brackets carries on the one before."""

    def __init__(self, label: str, help_text: str, rows: int = 1, is_completed: bool = True) -> None:
        widget = _box(rows, "expression") if is_completed else _box(rows, "", **_CODE)
        super().__init__(label=label, help_text=help_text, required=False, widget=widget)

    @staticmethod
    def shown(value: Any) -> str:
        return "\n".join(f"{name} = {_on_one_line(item)}" for name, item in (value or {}).items())

    def clean(self, value: Any) -> Any:
        pairs: dict[str, str] = {}
        name = ""
        for line in self.lines(value):
            is_open = name and sum(map(pairs[name].count, "([{")) > sum(map(pairs[name].count, ")]}"))
            pair = _PAIR.fullmatch(line)
            if is_open and not (pair and pair["spaced"]):
                pairs[name] += f"\n{line}"
            elif not pair:
                raise ValidationError(f"Start the line {quoted(line)} with a name and an equals sign.")
            elif (name := pair["name"]) in pairs:
                raise ValidationError(f"{quoted(name)} is given twice.")
            else:
                pairs[name] = pair["value"]
        return pairs


class VariablesField(PairsField):
    """Letters with commas between them, or a line for each with the values to try it at."""

    @staticmethod
    def shown(value: Any) -> str:
        return PairsField.shown(value) if isinstance(value, dict) else WordsField.shown(value)

    def clean(self, value: Any) -> Any:
        if "=" in (value or ""):
            return super().clean(value)
        return " ".join(self.lines(value)).replace(",", " ").split()


class MistakesField(TextField):
    def __init__(self) -> None:
        help_text = (
            "One to a line: a wrong answer, then => and what to say, as in d - 1 => That many are detected."
        )
        super().__init__(
            label="Known mistakes", help_text=help_text, required=False, widget=_box(1, "expression")
        )

    @staticmethod
    def shown(value: Any) -> str:
        lines = []
        for each in _listed(value):
            known = each if isinstance(each, dict) else {"answer": each}
            pieces = [known.get("answer", ""), known.get("say", ""), *_listed(known.get("name"))]
            lines.append(" => ".join(map(_on_one_line, pieces)))
        return "\n".join(lines)

    def clean(self, value: Any) -> list[dict[str, str]]:
        mistakes = []
        for line in self.lines(value):
            if "=>" not in line:
                raise ValidationError(f"In {quoted(line)}, put => between the wrong answer and what to say.")
            pieces = [piece.strip() for piece in line.split("=>", 2)]
            mistakes.append(dict(zip(("answer", "say", "name"), pieces, strict=False)))
        return mistakes


class RubricField(TextField):
    def __init__(self) -> None:
        help_text = "One criterion to a line, after its points and a colon, as in “2: Uses linearity”."
        super().__init__(label="Rubric", help_text=help_text, required=False, widget=_box(3))

    @staticmethod
    def shown(value: Any) -> str:
        lines = [each if isinstance(each, dict) else {"criterion": each} for each in _listed(value)]
        return "\n".join(
            f"{line.get('points', 1)}: {_on_one_line(line.get('criterion', ''))}" for line in lines
        )

    def clean(self, value: Any) -> list[dict[str, str]]:
        rubric = []
        for line in self.lines(value):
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
            label=name, help_text="In YAML.", initial=self.shown(value), required=False, widget=widget
        )

    @staticmethod
    def shown(value: Any) -> str:
        return dump(value).strip() if value else ""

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
        initial = self.shown(lines or "")
        widget = forms.Textarea({"rows": rows})
        super().__init__(label=label, help_text=help_text, initial=initial, required=False, widget=widget)

    @staticmethod
    def shown(value: Any) -> str:
        return "\n".join(map(LinesField._typed, _listed(value)))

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
        return _on_one_line(line)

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
