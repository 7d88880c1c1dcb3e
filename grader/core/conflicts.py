"""A form that was opened earlier saves only what its user changed, and shows where someone else did too."""

import json
from contextlib import suppress
from functools import cached_property
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.text import Truncator

Shown = str | bool | list[str]


class ConflictGuard(forms.BaseForm):
    """Mix into a form whose `initial` or `instance` is what is stored now.

    The page carries each field as it was opened. A field that comes back the same is cleaned from what is
    stored now, as a disabled one is. So `cleaned_data` is whole and current, and `changes` is theirs.
    """

    def as_opened(self) -> SafeString:
        """The hidden field, which includes/form_errors.html puts in the page."""
        name = self.add_prefix("as_opened")
        return format_html('<input type="hidden" name="{}" value="{}">', name, json.dumps(self._opened))

    @property
    def changes(self) -> dict[str, Any]:
        return {name: value for name, value in self.cleaned_data.items() if name in self._edited}

    def full_clean(self) -> None:
        if not self.is_bound:
            return super().full_clean()
        untouched = []
        for name in self._stored:
            if name not in self._edited and not self.fields[name].disabled:
                untouched.append(self.fields[name])
        for field in untouched:
            field.disabled = True
        try:
            super().full_clean()
        finally:
            for field in untouched:
                field.disabled = False
        return self._show_conflicts()

    def _show_conflicts(self) -> None:
        for name in self._edited:
            field, stored = self.fields[name], self._stored[name]
            if _is_same(field, stored, self._opened[name]) or _is_same(field, stored, self._typed(name)):
                continue
            self._opened[name] = stored
            self.add_error(
                name,
                f"Since you opened this page, this was changed to {_in_words(field, stored)}. "
                "Nothing is saved yet. Save again to replace that with yours.",
            )

    @cached_property
    def _stored(self) -> dict[str, Shown]:
        stored = {}
        for name, field in self.fields.items():
            if not isinstance(field, forms.FileField):
                stored[name] = _shown(field, field.prepare_value(self[name].initial))
        return stored

    @cached_property
    def _opened(self) -> dict[str, Shown]:
        """A post that does not say what it was opened on is taken to be of this moment."""
        opened = dict(self._stored)
        with suppress(ValueError, AttributeError, RecursionError):
            for name, value in json.loads(self.data.get(self.add_prefix("as_opened"), "")).items():
                if name in opened and type(value) is type(opened[name]):
                    opened[name] = value
        return opened

    @cached_property
    def _edited(self) -> list[str]:
        edited = []
        for name, opened in self._opened.items():
            field = self.fields[name]
            if not field.disabled and not _is_same(field, self._typed(name), opened):
                edited.append(name)
        return edited

    def _typed(self, name: str) -> Shown:
        return _shown(self.fields[name], self[name].value())


def _shown(field: forms.Field, value: Any) -> Shown:
    """A value as its widget holds it, which may be less exact than what is stored."""
    if isinstance(field.widget, forms.CheckboxInput):
        return bool(value)
    shown = field.widget.format_value(value)
    if isinstance(shown, list):
        return sorted(shown)
    return str(shown or "").replace("\r\n", "\n").strip()


def _is_same(field: forms.Field, one: Shown, other: Shown) -> bool:
    """A browser may write a number or a time in its own way."""
    if isinstance(field, forms.IntegerField | forms.DateTimeField) and isinstance(one, str):
        with suppress(ValidationError):
            return field.to_python(one) == field.to_python(str(other))
    return one == other


def _in_words(field: forms.Field, value: Shown) -> str:
    if isinstance(value, bool):
        return "ticked" if value else "unticked"
    if isinstance(value, list):
        labels = {str(key): str(label) for key, label in getattr(field, "choices", [])}
        value = ", ".join(labels.get(key, key) for key in value)
    elif isinstance(field, forms.DateTimeField):
        value = value.replace("T", " ")
    return f"“{Truncator(value).chars(500)}”" if value else "nothing"
