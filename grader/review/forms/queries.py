from django import forms

from grader.review.forms.fields import text_box


class QueryForm(forms.Form):
    text = text_box(
        "Your query", help_text="Say which step you mean, and why you think the mark is wrong.", rows=5
    )
