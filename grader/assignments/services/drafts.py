"""Keeping what a student types. Tabs and devices are merged step by step, and a conflict keeps both sides."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import Any

from django.core.exceptions import ValidationError
from django.utils import timezone

from grader.assignments.models import Submission, Variant
from grader.assignments.models.work import filled_in
from grader.assignments.policy import terms_for
from grader.assignments.services.submissions import (
    NEW_NUMBERS,
    asked_fields,
    check_answers_fit,
    submit,
    with_written,
)
from grader.core.compiled import save_fields
from grader.core.text import storable
from questions.sheet import is_blank

# Past the reader's own limit, so that an answer which is too long is kept and can be shortened.
LONGEST_DRAFT = 40_000
# Only an upload is longer, and no page holds it.
LONGEST_UPLOAD = 2 * 1024 * 1024
MOST_VERSIONS = 10


@dataclass(frozen=True)
class Edit:
    """One step, as one tab or device has it."""

    text: str
    # The saved text that it began from, and any that it has sent since. None replaces whatever is saved.
    bases: Collection[str] | None = None
    age: timedelta = timedelta(0)  # How long it waited, say for a network.
    settles: bool = False  # The student has chosen it over the other versions.


def save_draft(
    variant: Variant,
    answers: Mapping[str, str],
    written: str = "",
    *,
    stamp: str = "",
    base: Mapping[str, str] | None = None,
    received_at: datetime | None = None,
) -> None:
    """Replace the whole draft, or merge into it what has changed since `base`, the draft as last read."""
    check_answers_fit(variant, answers, stamp)
    typed = with_written(variant, answers, written)
    if base is None:
        edits = {step: Edit(typed.get(step, "")) for step in [*typed, *variant.draft]}
    else:
        edits = {step: Edit(text, [base.get(step, "")]) for step, text in typed.items()}
    merge_edits(variant, edits, received_at or timezone.now())


def merge_edits(variant: Variant, edits: Mapping[str, Edit], received_at: datetime) -> None:
    """Steps with no edit stay as they are. So does the time of saving, if no step changes."""
    stamp = variant.stamp
    edits = {step: _as_stored(variant, step, edit) for step, edit in edits.items()}
    while changes := _changes(variant, edits, received_at):
        revision = variant.draft_revision
        changes["draft_revision"] = revision + 1
        vars(variant).update(changes)
        if save_fields(variant, *changes, draft_revision=revision, problem_digest=variant.problem_digest):
            return
        variant.refresh_from_db()
        if variant.stamp != stamp:
            raise ValidationError(NEW_NUMBERS, code="conflict")


def submit_edits(variant: Variant, edits: Mapping[str, Edit], received_at: datetime) -> Submission:
    """Submit the sheet as one page shows it. Whatever the outcome, it is saved first."""
    merge_edits(variant, edits, received_at)
    answers = {step: edit.text for step, edit in edits.items()}
    for step, text in variant.draft.items():
        if len(text) > LONGEST_DRAFT and not answers.get(step):
            answers[step] = text
    submission = submit(variant, answers, received_at=received_at)
    saved = {step: variant.draft.get(step, "") for step in answers}
    if filled_in(saved) != filled_in(answers):
        _keep_unsent(variant, received_at)  # The page lacked work from another tab.
    return submission


def submit_beside_draft(variant: Variant, answers: Mapping[str, str], **options: Any) -> Submission:
    """As `submit`, which leaves the draft alone. If that has a step which these lack, it stays unsent."""
    submission = submit(variant, answers, **options)
    if not submission.is_repeat and filled_in(variant.draft).keys() - submission.answers.keys():
        _keep_unsent(variant, submission.received_at)
    return submission


def _keep_unsent(variant: Variant, submitted_at: datetime) -> None:
    """Only a draft that is newer than the last submission counts as unsent."""
    variant.draft_saved_at = max(variant.draft_saved_at or submitted_at, submitted_at + timedelta.resolution)
    older = Variant.objects.filter(pk=variant.pk, draft_saved_at__lte=submitted_at)
    older.update(draft_saved_at=variant.draft_saved_at)


def _changes(variant: Variant, edits: Mapping[str, Edit], received_at: datetime) -> dict[str, Any]:
    """The variant's fields that these edits change."""
    saved_at = variant.draft_saved_at
    draft, conflicts = _merged(variant.draft, variant.draft_conflicts, edits, received_at, saved_at)
    changes: dict[str, Any] = {}
    if conflicts != variant.draft_conflicts:
        changes["draft_conflicts"] = conflicts
    is_changed = draft != variant.draft
    if saved_at and (is_changed or received_at < saved_at):
        changes |= _timely_changes(variant, edits, received_at, saved_at)
    if is_changed:
        changes["draft"] = draft
        changes["draft_saved_at"] = max(received_at, saved_at or received_at)
        changes["is_draft_settled"] = False
    return changes


def _timely_changes(
    variant: Variant, edits: Mapping[str, Edit], received_at: datetime, saved_at: datetime
) -> dict[str, Any]:
    """Typing after the end must not spoil what was saved in time, so that is kept apart."""
    ends_at = terms_for(variant.question.assignment, variant.enrollment).ends_at
    if ends_at and saved_at <= ends_at < received_at:
        return {"timely_draft": variant.draft, "timely_draft_saved_at": saved_at}
    if ends_at and received_at <= ends_at < saved_at:  # It was overtaken by a request that came too late.
        timely, _ = _merged(variant.timely_draft, {}, edits, received_at, variant.timely_draft_saved_at)
        return {"timely_draft": timely, "timely_draft_saved_at": received_at, "is_draft_settled": False}
    return {}


def _merged(
    draft: Mapping[str, str],
    conflicts: Mapping[str, list[str]],
    edits: Mapping[str, Edit],
    received_at: datetime,
    saved_at: datetime | None,
) -> tuple[dict[str, str], dict[str, list[str]]]:
    draft, conflicts = dict(draft), dict(conflicts)
    for step, edit in edits.items():
        is_older = saved_at is not None and received_at - edit.age < saved_at
        text, loser = _merged_step(draft.pop(step, ""), edit, is_older)
        if text:
            draft[step] = text
        earlier = conflicts.pop(step, [])
        rivals = [loser] if edit.settles else [*earlier, loser]
        others = [rival for rival in dict.fromkeys(rivals) if rival != text and _is_worth_keeping(rival)]
        if others:
            conflicts[step] = others[-MOST_VERSIONS:]
    return draft, conflicts


def _merged_step(saved: str, edit: Edit, is_older: bool) -> tuple[str, str]:
    """The text that stands, and the one that it beat if both sides changed the step."""
    text, bases = edit.text, edit.bases
    if bases is None:
        return text, ""
    if saved in bases:
        return text, ""
    if text in bases or is_blank(text):
        return saved, ""
    if is_older and not is_blank(saved):
        return saved, text
    return text, saved


def _is_worth_keeping(version: str) -> bool:
    """The student still has an upload, as a file."""
    return not is_blank(version) and len(version) <= LONGEST_DRAFT


def _as_stored(variant: Variant, step: str, edit: Edit) -> Edit:
    text = storable(edit.text)
    if len(text) > LONGEST_DRAFT:
        is_upload = any(field.name == step and field.is_upload for field in asked_fields(variant))
        text = text[: LONGEST_UPLOAD if is_upload else LONGEST_DRAFT]
    bases = None if edit.bases is None else [storable(base) for base in edit.bases]
    return replace(edit, text=text, bases=bases)
