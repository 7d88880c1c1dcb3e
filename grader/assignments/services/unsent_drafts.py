"""Drafts that were still unsent when a student's time ended, which an instructor may hand in."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import Exists, OuterRef
from django.utils import timezone

from grader.accounts.models import User
from grader.assignments.models import Assignment, Counted, Submission, Variant
from grader.assignments.policy import Standing, Terms, standing_of
from grader.assignments.services.locks import lock_student_work
from grader.assignments.services.submissions import asked_steps, submit


@dataclass(frozen=True)
class Unsent:
    standing: Standing
    saved_at: datetime
    ended_at: datetime

    @property
    def stamp(self) -> str:
        """Names this very draft, so that one changed since it was listed is not handed in unseen."""
        return f"{self.standing.variant.pk}-{self.saved_at.timestamp():.6f}"

    @property
    def was_in_time(self) -> bool:
        return self.saved_at <= self.ended_at

    @property
    def may_lower(self) -> bool:
        return self.standing.terms.assignment.counted == Counted.LAST and bool(self.standing.submissions)


def unsent_in(assignment: Assignment) -> list[Unsent]:
    now = timezone.now()
    extensions = {extension.enrollment_id: extension for extension in assignment.extensions.all()}
    starts = dict(assignment.sittings.values_list("enrollment", "started_at"))
    since = Submission.objects.filter(variant=OuterRef("pk"), received_at__gte=OuterRef("draft_saved_at"))
    variants = Variant.objects.filter(
        ~Exists(since),
        question__assignment=assignment,
        enrollment__in=assignment.course.enrollments.students(),
        draft_saved_at__isnull=False,
    ).select_related("enrollment__user", "question__template")
    found = []
    for variant in variants.prefetch_related("submissions").order_by("enrollment__user__name", "pk"):
        terms = Terms(assignment, extensions.get(variant.enrollment_id), starts.get(variant.enrollment_id))
        found.append(_unsent(Standing(terms, variant, list(variant.submissions.all()), now)))
    return [unsent for unsent in found if unsent]


def accept(variant: Variant, author: User, stamp: str = "") -> Submission:
    """Submit the draft as of when it was saved, or at the last moment if that was earlier."""
    with lock_student_work(variant.enrollment_id):
        variant = Variant.objects.get(pk=variant.pk)
        unsent = _unsent(standing_of(variant))
        if unsent is None or stamp not in ("", unsent.stamp):
            raise ValidationError("There is no such unsent draft to hand in.", code="conflict")
        received_at = min(unsent.saved_at, unsent.ended_at)
        submission = _submit_what_reads(variant, received_at)
        if submission.received_at == received_at:  # Otherwise it equals an earlier one in value.
            submission.accepted_by = author
            submission.save(update_fields=["accepted_by"])
        Variant.objects.filter(pk=variant.pk).update(draft_saved_at=submission.received_at)
    return submission


def _unsent(standing: Standing) -> Unsent | None:
    variant, terms = standing.variant, standing.terms
    saved_at, ended_at = variant.draft_saved_at, terms.ends_at
    if terms.assignment.is_practice or not saved_at or not ended_at or standing.now <= ended_at:
        return None
    if variant.revealed_at and variant.revealed_at <= saved_at:
        return None  # It may be a copy of the solution.
    then = Standing(terms, variant, standing.submissions, min(saved_at, ended_at))
    return Unsent(standing, saved_at, ended_at) if standing.has_unsent_draft and not then.refusal else None


def _submit_what_reads(variant: Variant, received_at: datetime) -> Submission:
    """A step that was half typed is left out, and is kept among the answers that could not be read."""
    answers = {step: variant.draft.get(step, "") for step in asked_steps(variant)}
    details: dict[str, Any] = {"written": variant.draft_written, "received_at": received_at}
    try:
        return submit(variant, answers, **details)
    except ValidationError as error:
        unread = getattr(error, "error_dict", {})
        return submit(
            variant, {step: text for step, text in answers.items() if step not in unread}, **details
        )
