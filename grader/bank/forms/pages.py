from itertools import groupby
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.db.models import Exists, OuterRef, Q

from grader.assignments.models import Assignment, Submission
from grader.bank.selectors import SOURCES
from grader.courses.models import Course
from questions.sheet import DIFFICULTIES, TEACHING_ORDER, TOPICS, all_kinds

MOST_BYTES = 1_000_000


class SearchForm(forms.Form):
    search = forms.CharField(
        label="Keywords",
        required=False,
        widget=forms.SearchInput({"placeholder": "Such as BCH decoding, or Forney"}),
    )
    topic = forms.ChoiceField(required=False, choices={"": "Any topic", **TOPICS}, widget=forms.HiddenInput)
    difficulty = forms.ChoiceField(required=False, choices={"": "Any difficulty", **DIFFICULTIES})
    source = forms.ChoiceField(label="From", required=False, choices={"": "Anywhere", **SOURCES})

    @property
    def filters(self) -> dict[str, str]:
        self.is_valid()
        return self.cleaned_data


def kinds_by_topic() -> list[Any]:
    kinds = sorted(
        [kind for kind in all_kinds() if kind.steps], key=lambda kind: TEACHING_ORDER.index(kind.topic)
    )
    return [
        (TOPICS[topic], [(kind.name, f"{kind.title} ({kind.name})") for kind in group])
        for topic, group in groupby(kinds, lambda kind: kind.topic)
    ]


class KindForm(forms.Form):
    kind = forms.ChoiceField(
        choices=kinds_by_topic, help_text="The kind does the mathematics and the marking."
    )


class ImportForm(forms.Form):
    file = forms.FileField(label="A YAML or JSON file", required=False)
    text = forms.CharField(
        label="Or paste it here",
        required=False,
        strip=False,
        max_length=MOST_BYTES,
        widget=forms.Textarea({"rows": 12, "class": "font-monospace", "spellcheck": "false"}),
    )

    def clean(self) -> dict[str, Any]:
        file, text = self.cleaned_data.get("file"), self.cleaned_data.get("text", "")
        if not self.errors and bool(file) == bool(text.strip()):
            raise ValidationError("Choose a file or paste its text: one or the other.")
        if file and file.size > MOST_BYTES:
            raise ValidationError({"file": "The file is larger than 1 MB."})
        return {"source": file.read() if file else text}


class AssignForm(forms.Form):
    assignment = forms.ModelChoiceField(
        Assignment.objects.none(), label="Add it to an assignment", empty_label=None
    )

    def __init__(self, course: Course, data: Any = None) -> None:
        super().__init__(data)
        submitted_to = Submission.objects.filter(variant__question__assignment=OuterRef("pk"))
        self.assignments = course.assignments.filter(Q(is_practice=True) | ~Exists(submitted_to))
        self.fields["assignment"].queryset = self.assignments  # type: ignore[attr-defined]
