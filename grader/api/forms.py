from typing import cast

from django import forms
from django.http import QueryDict

SCOPES = [("read", "Read"), ("write", "Read and write")]


class TokenForm(forms.Form):
    name = forms.CharField(max_length=100, help_text="What will use it, such as “Registry export”.")
    scope = forms.ChoiceField(label="It can", choices=SCOPES)

    def __init__(self, data: QueryDict | None = None, *, may_administer: bool = False) -> None:
        super().__init__(data)
        if may_administer:
            scope = cast(forms.ChoiceField, self.fields["scope"])
            scope.choices = [*SCOPES, ("administer", "Read, write and register learning platforms")]


class WebhookForm(forms.Form):
    url = forms.CharField(
        label="Address", max_length=500, help_text="A public address that starts with https://."
    )
