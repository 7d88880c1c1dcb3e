from django import forms

from grader.review.services.queries import LONGEST


def text_box(label: str, *, required: bool = True, help_text: str = "", rows: int = 3) -> forms.CharField:
    widget = forms.Textarea({"rows": rows})
    return forms.CharField(
        label=label, required=required, help_text=help_text, max_length=LONGEST, widget=widget
    )
