from typing import Any

from django import forms

from grader.core.conflicts import ConflictGuard
from questions.sheet import KEYS, SETTINGS, Notation, ProblemError, check_moduli

EXAMPLES = {
    "elements": "Each example is the same element of GF(16), with modulus x⁴ + x + 1.",
    "positions": "An error in the constant term is at position 0, or at position 1.",
    "locator": "For errors at α² and α⁵: (1 − α²z)(1 − α⁵z), or (z − α²)(z − α⁵).",
    "variables": "In length 4, v₁ is 0101 as the lowest bit, and 0011 as the top bit.",
}


class NotationForm(ConflictGuard, forms.Form):
    def __init__(self, data: Any, stored: dict[str, str]) -> None:
        current = Notation.from_data(stored)
        super().__init__(data, initial={key: getattr(current, key) for key in KEYS})
        for key in SETTINGS:
            self.fields[key] = _letter_field(key) if key.endswith("_letter") else self._choice_field(key)
        self.initial["moduli"] = current.moduli.replace("; ", "\n")
        self.fields["moduli"] = forms.CharField(
            label="The course's modulus for each field size",
            required=False,
            max_length=2000,
            help_text="One to a line, as in 16: x^4+x+1. Then one power table serves the whole term.",
            widget=forms.Textarea({"rows": 3, "spellcheck": "false", "class": "font-monospace"}),
        )

    def _choice_field(self, key: str) -> forms.Field:
        # Over REST a course may have been given a symbol that is not on our list.
        choices = dict(SETTINGS[key].choices)
        choices.setdefault(self.initial[key], self.initial[key])
        return forms.ChoiceField(
            label=SETTINGS[key].label,
            choices=list(choices.items()),
            help_text=EXAMPLES.get(key, ""),
            required=False,
            widget=forms.RadioSelect,
        )

    def add_prefix(self, field_name: str) -> str:
        """It shares a page, and its plain field names, with the course's own form."""
        return "notation_as_opened" if field_name == "as_opened" else field_name

    def clean_moduli(self) -> str:
        text = self.cleaned_data["moduli"] if "moduli" in self.data else self.initial["moduli"]
        try:
            check_moduli(Notation.from_data({"moduli": text}))
        except ProblemError as error:
            raise forms.ValidationError(str(error)) from None
        return text

    def clean(self) -> None:
        for key in SETTINGS:
            try:
                Notation.from_data({key: self.cleaned_data.get(key) or self.initial[key]})
            except ProblemError as error:
                self.add_error(key, str(error).replace(key, "letter"))

    def notation(self) -> dict[str, str]:
        chosen = {key: self.cleaned_data[key] or self.initial[key] for key in SETTINGS}
        return Notation.from_data(chosen | {"moduli": self.cleaned_data["moduli"]}).to_data()


def _letter_field(key: str) -> forms.Field:
    usual = list(SETTINGS[key].choices)
    advice = " Type a Greek one by name, as in sigma or Lambda." if not usual[0].isascii() else ""
    return forms.CharField(
        label=SETTINGS[key].label,
        required=False,
        max_length=12,
        help_text=f"Any letter, such as {', '.join(usual[:3])}.{advice}",
        widget=forms.TextInput({"class": "letter-field", "autocapitalize": "none", "spellcheck": "false"}),
    )
