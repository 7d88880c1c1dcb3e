"""A regrade's changes of state: propose, then apply or discard."""

from collections.abc import Mapping
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from grader.accounts.models import User
from grader.assignments.models import Assignment
from grader.assignments.services.locks import locked_assignment
from grader.core.queue import enqueue
from grader.core.text import storable
from grader.courses.services import audit
from grader.review.models import Outcome, Regrade
from grader.review.services.regrade_batches import enlist
from grader.review.services.regrade_rules import Rules
from grader.review.tasks import continue_regrade

Status = Regrade.Status


@transaction.atomic
def propose(
    assignment: Assignment,
    author: User,
    reason: str,
    settings: Mapping[str, Any] | None = None,
    questions: Mapping[int, Mapping[str, Any]] | None = None,
) -> Regrade:
    """Start a preview, in place of any other. With no changes, it shows what today's marker would give."""
    settings, questions = settings or {}, questions or {}
    if assignment.is_practice:
        raise ValidationError("Practice has no grades to change.")
    if assignment.is_paper:
        raise ValidationError("A column with no questions has nothing to mark again.")
    if not reason.strip():
        raise ValidationError({"reason": "Give a reason. It is kept with every mark that changes."})
    locked_assignment(assignment.pk)
    if assignment.regrades.filter(status=Status.APPLYING).exists():
        raise ValidationError("Another regrade of this assignment is being applied. Wait for it to finish.")
    old = Rules.stored(assignment.pk)
    proposed = Rules.stored(assignment.pk).change(settings, questions)
    _discard(assignment.regrades.all())
    regrade = assignment.regrades.create(
        author=author,
        reason=storable(reason).strip(),
        settings_changed=dict(settings),
        questions_changed={str(pk): dict(fields) for pk, fields in questions.items()},
        summary=list(proposed.differences(old)),
        runs_marker=proposed.needs_marker(old),
    )
    _start(regrade)
    return regrade


@transaction.atomic
def apply(regrade: Regrade, author: User, *, never_lower: bool) -> None:
    locked_assignment(regrade.assignment_id)
    now = timezone.now()
    previewed = Regrade.objects.filter(pk=regrade.pk, status=Status.PREVIEWED)
    if not previewed.update(
        status=Status.APPLYING, never_lower=never_lower, applied_by=author, applied_at=now, touched_at=now
    ):
        raise ValidationError("Only a finished preview can be applied, and only once.")
    regrade.refresh_from_db()
    Rules.stored(regrade.assignment_id).change(regrade.settings_changed, regrade.questions_changed).save()
    # Set with the new rules, or a submission that came before the student's batch could lower their grade.
    regrade.assignment.grades.update(awaits_regrade=True)
    changes = "; ".join(regrade.summary) or "marked again"
    audit.record(regrade.assignment.course, f"“{regrade.assignment.title}” regraded: {changes}.")
    _start(regrade)


@transaction.atomic
def discard(regrade: Regrade) -> None:
    if not _discard(Regrade.objects.filter(pk=regrade.pk)):
        raise ValidationError("Only a preview can be discarded.")


def _discard(regrades: QuerySet[Regrade]) -> int:
    unapplied = regrades.filter(status__in=Regrade.UNAPPLIED)
    Outcome.objects.filter(regrade__in=unapplied).update(markings={})
    return unapplied.update(status=Status.DISCARDED)


def _start(regrade: Regrade) -> None:
    enlist(regrade)
    enqueue(continue_regrade, regrade.pk)
