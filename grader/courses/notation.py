from typing import Any

from django import forms

from questions.sheet import SETTINGS, Notation

EXAMPLES = {
    "elements": "Each example is the same element of GF(16), with modulus x⁴ + x + 1.",
    "positions": "An error in the constant term is at position 0, or at position 1.",
    "locator": "For errors at α² and α⁵: (1 − α²z)(1 − α⁵z), or (z − α²)(z − α⁵).",
    "variables": "In length 4, v₁ is 0101 as the lowest bit, and 0011 as the top bit.",
}


class NotationForm(forms.Form):
    def __init__(self, data: Any, initial: dict[str, str]) -> None:
        current = Notation.from_data(initial)
        super().__init__(data, initial={key: getattr(current, key) for key in SETTINGS})
        for key, setting in SETTINGS.items():
            # Over REST a course may have been given a symbol that is not on our list.
            choices = setting.choices | {
                self.initial[key]: setting.choices.get(self.initial[key], self.initial[key])
            }
            self.fields[key] = forms.ChoiceField(
                label=setting.label,
                choices=list(choices.items()),
                help_text=EXAMPLES.get(key, ""),
                required=False,
                widget=forms.RadioSelect,
            )

    def clean(self) -> dict[str, str]:
        return Notation.from_data(
            {key: self.cleaned_data.get(key) or self.initial[key] for key in SETTINGS}
        ).to_data()
