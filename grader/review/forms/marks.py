"""What staff can do with one submission. Each form's `save` calls the service that holds the rules."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.text import Truncator

from grader.accounts.models import User
from grader.assignments.forms.fields import NumberField, PercentField
from grader.assignments.models import Flag, Marking, Submission
from grader.assignments.models.assignments import Rubric
from grader.assignments.services import marks
from grader.assignments.services.assigned_questions import step_labels
from grader.assignments.services.marking_queue import retry
from grader.review.forms.fields import text_box
from grader.review.models import Query
from grader.review.services import queries

Data = Mapping[str, str] | None


class RubricField(forms.JSONField):
    """The rubric as the page showed it."""

    widget = forms.HiddenInput

    def clean(self, value: Any) -> Rubric | None:
        try:
            return [(criterion, points) for criterion, points in json.loads(value)]
        except (TypeError, ValueError, RecursionError):
            return None


class ActionForm(forms.Form):
    """Several share one <form>, so that sending one keeps what is typed in the others.

    Their hidden fields say what the person saw. After a conflict these move on, so saving again wins.
    """

    use_required_attribute = False
    button = ""
    done = ""

    def __init__(self, data: Data, prefix: str) -> None:
        # Only the form whose button was pressed is bound.
        super().__init__(dict(data.items()) if data and data.get("action") == prefix else None, prefix=prefix)
        self.action = prefix

    def save(self, author: User) -> None:
        try:
            self._save(author)
        except ValidationError as error:
            if getattr(error, "code", "") == "conflict":
                self.data = dict(self.data) | {
                    field.html_name: self._shown(field) for field in self.hidden_fields()
                }
            raise

    def typed_in(self, data: Mapping[str, str]) -> dict[str, str]:
        """The page's fields for this form, if any differs from how it began."""
        typed = {field.html_name: data[field.html_name] for field in self if field.html_name in data}
        for field in self.visible_fields():
            began = self._shown(field)
            if typed.get(field.html_name, began).replace("\r\n", "\n").strip() != began:
                return typed
        return {}

    def show(self, typed: Mapping[str, str]) -> None:
        """Put unsent text back, without checking it."""
        for field in self:
            if not self.is_bound and field.html_name in typed:
                field.initial = typed[field.html_name]

    def _save(self, author: User) -> None:
        raise NotImplementedError

    @staticmethod
    def _shown(field: forms.BoundField) -> str:
        value = field.field.prepare_value(field.initial)
        return "" if value is None else str(value)


class MarkingForm(ActionForm):
    def __init__(self, marking: Marking, data: Data, prefix: str) -> None:
        super().__init__(data, prefix)
        self.submission = marking.submission
        self.fields["seen"] = forms.IntegerField(widget=forms.HiddenInput, required=False, initial=marking.pk)

    def _step_field(self, label: str, steps: Sequence[str]) -> forms.Field:
        labels = step_labels(self.submission.variant.question)
        choices = [(step, label) for step, label in labels.items() if step in steps]
        if len(choices) == 1:
            return forms.ChoiceField(label=label, choices=choices, initial=choices[0][0])
        return forms.ChoiceField(label=label, choices=[("", "Choose a step"), *choices])


class OverrideForm(MarkingForm):
    button, done = "Override", "The step is overridden."
    credit = PercentField(label="Credit (%)")
    reason = text_box(
        "Reason", help_text="The student sees this. The override stays through a regrade.", rows=2
    )

    def __init__(self, marking: Marking, data: Data) -> None:
        super().__init__(marking, data, "override")
        self.fields["step"] = self._step_field("Step", marking.machine_steps)
        self.order_fields(["step"])

    def _save(self, author: User) -> None:
        marks.override(self.submission, author=author, **self.cleaned_data)


class RemovalForm(MarkingForm):
    button, done = "Remove the override", "The step has the marker's credit again."
    reason = text_box("Note for the record", required=False, rows=2)

    def __init__(self, marking: Marking, data: Data) -> None:
        super().__init__(marking, data, "removal")
        self.fields["step"] = self._step_field("Overridden step", list(marking.overrides))
        self.order_fields(["step"])

    def _save(self, author: User) -> None:
        marks.remove_override(self.submission, author=author, **self.cleaned_data)


class HandMarkForm(MarkingForm):
    """Points for each line of the rubric, or one percentage where there is no rubric."""

    button, done = "Save mark", "The written part is marked."

    def __init__(self, marking: Marking, step: str, data: Data, comments: Sequence[str] = ()) -> None:
        super().__init__(marking, data, "written" if step == "written" else f"written-{step}")
        self.step, self.title = step, step_labels(self.submission.variant.question)[step]
        rubric = self.submission.variant.question.rubric(step)
        hand_mark = marking.hand_marks.get(step, {})
        given = dict(enumerate(hand_mark.get("rubric", [])))
        self.lines = []
        if any(points for _, points in rubric):
            for index, (criterion, points) in enumerate(rubric):
                name = f"line{index}"
                self.fields[name] = NumberField(
                    label=criterion, min_value=0, max_value=points, initial=given.get(index)
                )
                self.lines.append(self[name])
        else:
            self.fields["credit"] = PercentField(label="Credit (%)", initial=hand_mark.get("credit"))
        self.fields["seen_rubric"] = RubricField(required=False, initial=rubric)
        self.fields["comment"] = text_box("Comment", required=False, help_text="The student sees this.")
        self.fields["comment"].initial = hand_mark.get("comment", "")
        self.fields["reused"] = text_box("Add an earlier comment", required=False)
        choices = [(comment, Truncator(comment).chars(90)) for comment in comments]
        self.fields["reused"].widget = forms.Select(choices=[("", "Choose one"), *choices])
        self.has_comments = bool(comments)

    def _save(self, author: User) -> None:
        values = self.cleaned_data
        marks.mark_written(
            self.submission,
            author=author,
            step=self.step,
            credit=values.get("credit"),
            rubric=[values[line.name] for line in self.lines] or None,
            comment=f"{values['comment']}\n{values['reused']}",
            seen=values["seen"],
            seen_rubric=values["seen_rubric"],
        )


class FlagForm(ActionForm):
    button, done = "Save decision", "Your decision is saved."
    decision = forms.ChoiceField(choices=Flag.Decision.choices[1:], widget=forms.RadioSelect)
    reason = text_box("Note for the record", required=False, rows=2)
    seen = forms.CharField(widget=forms.HiddenInput, required=False, empty_value=None)

    def __init__(self, flag: Flag, data: Data) -> None:
        super().__init__(data, "flag")
        self.flag = flag
        self.initial = {"decision": flag.decision, "seen": flag.decision}

    def _save(self, author: User) -> None:
        marks.decide_flag(self.flag, author=author, **self.cleaned_data)


class ReplyForm(ActionForm):
    button, done = "Send reply", "Your reply is sent."
    text = text_box("Your reply", help_text="To change the mark too, do that first. This text is kept.")
    seen = forms.IntegerField(widget=forms.HiddenInput, required=False)

    def __init__(self, query: Query, data: Data) -> None:
        super().__init__(data, "reply")
        self.query = query
        self.initial = {"seen": query.pk}

    def _save(self, author: User) -> None:
        queries.reply(self.query, self.cleaned_data["text"], author, self.cleaned_data["seen"])


class RetryForm(ActionForm):
    button, done = "Mark again", "It is with the marker again."

    def __init__(self, submission: Submission, data: Data) -> None:
        super().__init__(data, "retry")
        self.submission = submission

    def _save(self, author: User) -> None:
        retry(self.submission)
