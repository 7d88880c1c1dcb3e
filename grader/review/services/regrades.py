"""A regrade's changes of state: propose, then apply or discard."""

from collections.abc import Mapping
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import F
from django.db.models.functions import Greatest
from django.utils import timezone

from grader.accounts.models import User
from grader.assignments.models import Assignment
from grader.core.queue import enqueue
from grader.core.text import storable
from grader.review.models import Regrade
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
    if not reason.strip():
        raise ValidationError({"reason": "Give a reason. It is kept with every mark that changes."})
    _lock(assignment.pk)
    if assignment.regrades.filter(status=Status.APPLYING).exists():
        raise ValidationError("Another regrade of this assignment is being applied. Wait for it to finish.")
    proposed = Rules.stored(assignment.pk).change(settings, questions)
    assignment.regrades.filter(status__in=Regrade.UNAPPLIED).update(status=Status.DISCARDED)
    regrade = assignment.regrades.create(
        author=author,
        reason=storable(reason).strip(),
        settings_changed=dict(settings),
        questions_changed={str(pk): dict(fields) for pk, fields in questions.items()},
        summary=list(proposed.differences(Rules.stored(assignment.pk))),
    )
    _start(regrade)
    return regrade


@transaction.atomic
def apply(regrade: Regrade, author: User, *, never_lower: bool) -> None:
    _lock(regrade.assignment_id)
    now = timezone.now()
    previewed = Regrade.objects.filter(pk=regrade.pk, status=Status.PREVIEWED)
    if not previewed.update(
        status=Status.APPLYING, never_lower=never_lower, applied_by=author, applied_at=now, touched_at=now
    ):
        raise ValidationError("Only a finished preview can be applied, and only once.")
    regrade.refresh_from_db()
    Rules.stored(regrade.assignment_id).change(regrade.settings_changed, regrade.questions_changed).save()
    if never_lower:
        # Set with the new rules, or a submission that came before the student's batch could lower them.
        grades = regrade.assignment.grades.filter(out_of__gt=0)
        grades.update(floor=Greatest(F("floor"), F("points") / F("out_of")))
    _start(regrade)


def discard(regrade: Regrade) -> None:
    unapplied = Regrade.objects.filter(pk=regrade.pk, status__in=Regrade.UNAPPLIED)
    if not unapplied.update(status=Status.DISCARDED):
        raise ValidationError("Only a preview can be discarded.")


def _lock(assignment_id: int) -> None:
    Assignment.objects.select_for_update(no_key=True).get(pk=assignment_id)


def _start(regrade: Regrade) -> None:
    enlist(regrade)
    enqueue(continue_regrade, regrade.pk)
