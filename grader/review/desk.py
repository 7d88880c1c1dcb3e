"""One submission in front of a member of staff: what they see, and what each of their forms does."""

import logging
from collections.abc import Mapping
from functools import cached_property
from typing import Any

from django.core.exceptions import ValidationError
from django.forms import Form

from grader.accounts.models import User
from grader.assignments import tasks
from grader.assignments.models import Flag, Marking, Submission
from grader.assignments.services import marks
from grader.assignments.services.assignments import step_labels
from grader.assignments.services.locks import lock_student_work
from grader.review.forms.marks import FlagForm, OverrideForm, RemovalForm, ReplyForm, WrittenForm
from grader.review.services import queries
from questions.sheet import Sheet

logger = logging.getLogger(__name__)


class Desk:
    def __init__(self, submission: Submission, data: Mapping[str, Any]) -> None:
        self.submission, self.data = submission, data
        self.variant = submission.variant
        self.written = self.variant.question.template.template.written
        self.flag = (
            Flag.objects.filter(submission=submission).select_related("other__enrollment__user").first()
        )
        self.queries = list(self.variant.queries.select_related("replied_by"))

    @cached_property
    def sheet(self) -> Sheet | None:
        """None where it cannot be solved, which may be the very reason that it was set aside."""
        try:
            self.variant.sheet.solution  # noqa: B018
        except Exception:
            logger.exception("Could not solve variant %s.", self.variant.pk)
            return None
        return self.variant.sheet

    @cached_property
    def forms(self) -> dict[str, Form]:
        """By action. Only the one that was sent is bound."""
        sent = {self.data.get("action"): self.data}
        offered: dict[str, Form] = {}
        if current := self.submission.current:
            labels = step_labels(self.variant.question)
            steps = [(name, label) for name, label in labels.items() if name in current.steps]
            offered["override"] = OverrideForm(steps, sent.get("override"))
            if overridden := [(name, label) for name, label in steps if name in current.overrides]:
                offered["removal"] = RemovalForm(overridden, sent.get("removal"))
            if self.written:
                offered["written"] = WrittenForm(self.written, current, sent.get("written"))
        if self.flag:
            offered["flag"] = FlagForm(sent.get("flag"), initial={"decision": self.flag.decision})
        if self.queries and (self.queries[-1].replied_at is None or "reply" in sent):
            offered["reply"] = ReplyForm(sent.get("reply"))
        if self.submission.status == Submission.Status.SET_ASIDE:
            offered["retry"] = Form(sent.get("retry"))
        return offered

    @property
    def history(self) -> list[tuple[Marking, str]]:
        """Each marking, newest first, with what it did."""
        labels, entries = step_labels(self.variant.question), []
        before: dict[str, Any] = {}
        for each in self.submission.markings.select_related("author"):
            changes = [
                f"{label} set to {new['credit'] * 100:g}%" if new else f"Override of {label} removed"
                for step, label in labels.items()
                if (new := each.overrides.get(step)) != before.get(step)
            ]
            entries.append((each, ", ".join(changes) or each.get_source_display()))
            before = each.overrides
        return entries[::-1]

    def act(self, action: str, author: User) -> str:
        """Carry out a valid form, and say what was done."""
        form = self.forms[action]
        values = form.cleaned_data
        if isinstance(form, WrittenForm):
            self._mark_written(form, author)
            return "The written part is marked."
        if isinstance(form, OverrideForm):
            marks.override(self.submission, values["step"], values["credit"], author, values["reason"])
            return "The step is overridden."
        if isinstance(form, RemovalForm):
            marks.remove_override(self.submission, values["step"], author, values["reason"])
            return "The step has the marker's credit again."
        if isinstance(form, FlagForm) and self.flag:
            marks.decide_flag(self.flag, values["decision"], author, values["reason"])
            return "Your decision is saved."
        if isinstance(form, ReplyForm):
            queries.reply(self.queries[-1], values["reply"], author)
            return "Your reply is sent."
        tasks.retry(self.submission)
        return "It is with the marker again."

    def _mark_written(self, form: WrittenForm, author: User) -> None:
        # Two people who work through the queue at once can open the same submission.
        with lock_student_work(self.variant.enrollment_id):
            since = self.submission.markings.filter(
                pk__gt=form.cleaned_data["seen"], source=Marking.Source.HAND
            )
            if other := since.exclude(author=author).last():
                form.data = {**form.data.dict(), "written-seen": other.pk}  # type: ignore[attr-defined]
                raise ValidationError(
                    f"{other.author or 'Someone'} gave this {other.written_credit:.0%} in the meantime. "
                    "Save again to replace their mark."
                )
            marks.mark_written(
                self.submission, form.credit, author, form.cleaned_data["comment"], form.rubric
            )
