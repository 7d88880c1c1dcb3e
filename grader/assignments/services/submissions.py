"""Taking in an answer. When `submit` returns, the answer is on record and will be marked."""

import hashlib
import json
import logging
from collections.abc import Mapping
from dataclasses import replace
from datetime import datetime

from django.core.exceptions import ValidationError
from django.utils import timezone

from grader.assignments import selectors
from grader.assignments.models import Counted, Submission, UnreadAnswer, Variant
from grader.assignments.policy import Standing, Terms, terms_for
from grader.assignments.services.locks import lock_student_work
from grader.assignments.services.sittings import questions_for
from grader.assignments.tasks import mark_submission
from grader.core.compiled import insert
from grader.core.queue import enqueue
from grader.core.text import storable
from questions.sheet import Field, Received

logger = logging.getLogger(__name__)

LONGEST_WRITTEN = 20_000
LONGEST_KEY = 200
MOST_SUBMISSIONS = 500
MOST_UNREAD = 20


def asked_steps(variant: Variant) -> list[str]:
    sheet = variant.sheet
    return [sheet.final_step] if variant.question.assignment.final_only else list(sheet.weights)


def asked_fields(variant: Variant) -> list[Field]:
    asked = asked_steps(variant)
    return [field for field in variant.sheet.fields if field.name in asked]


def submit(
    variant: Variant,
    answers: Mapping[str, str],
    *,
    written: str = "",
    idempotency_key: str = "",
    received_at: datetime | None = None,
) -> Submission:
    """Store a submission and queue it, or give back the earlier one that it repeats.

    Answers that cannot be read are refused by step. Other refusals have the code "closed" or "conflict".
    """
    received_at = received_at or timezone.now()
    answers = {storable(step): storable(text) for step, text in answers.items() if text.strip()}
    written, key = storable(written).strip(), storable(idempotency_key)
    _check_request(variant, answers, written, key)
    digest = _read(variant, answers, written)

    with lock_student_work(variant.enrollment_id):
        [(variant.revealed_at, problem_digest)] = selectors.variant_state(variant.pk)
        if problem_digest != variant.problem_digest:
            raise ValidationError("This question has been given new numbers. Reload it.", code="conflict")
        standing = _standing(variant, received_at)
        if earlier := _repeated(standing, digest, key):
            return earlier
        if standing.refusal:
            raise ValidationError(standing.refusal, code="closed")
        if len(standing.submissions) >= MOST_SUBMISSIONS:
            raise ValidationError(f"A question takes at most {MOST_SUBMISSIONS} submissions.", code="closed")
        submission = Submission(
            variant=variant,
            number=len(standing.submissions) + 1,
            answers=answers,
            written=written,
            digest=digest,
            received_at=received_at,
            idempotency_key=key,
            uses_try=all(earlier.digest != digest for earlier in standing.submissions),
        )
        insert(submission)
        enqueue(mark_submission, submission.pk)
    return submission


def _standing(variant: Variant, now: datetime) -> Standing:
    """The student's own terms only add to the assignment's, so most submissions need not look them up."""
    assignment = variant.question.assignment
    standing = Standing(Terms(assignment), variant, selectors.submissions_of(variant), now)
    return (
        replace(standing, terms=terms_for(assignment, variant.enrollment)) if standing.refusal else standing
    )


def _check_request(variant: Variant, answers: dict[str, str], written: str, key: str) -> None:
    question, enrollment = variant.question, variant.enrollment
    if not enrollment.is_active or not enrollment.is_student:
        raise ValidationError("Only the course's current students can submit.", code="closed")
    if question.pool_id and question not in questions_for(question.assignment, enrollment):
        raise ValidationError("This question is not one of those drawn for you.", code="closed")
    asked = asked_steps(variant)
    if unknown := [step for step in answers if step not in asked]:
        raise ValidationError({step: f"No such step is asked. Give {', '.join(asked)}." for step in unknown})
    if written and question.template.template.written is None:
        raise ValidationError({"written": "This question has no written part."})
    if len(written) > LONGEST_WRITTEN:
        raise ValidationError({"written": f"Keep the written part to {LONGEST_WRITTEN:,} characters."})
    if len(key) > LONGEST_KEY:
        raise ValidationError({"idempotency_key": f"Keep the key to {LONGEST_KEY} characters."})
    if not answers and not written:
        raise ValidationError("Every step is blank. Answer at least one.", code="blank")


def _read(variant: Variant, answers: dict[str, str], written: str) -> str:
    """A digest that is equal for submissions equal in value."""
    try:
        received = variant.sheet.receive(answers)
    except Exception as error:
        # Our fault must not cost the student their deadline: keep the answer, for the marker to set aside.
        logger.error("The reader raised %s on variant %s.", type(error).__name__, variant.pk)
        received = Received(json.dumps(answers, sort_keys=True), errors={})
    if received.errors:
        _keep_unread(variant, answers, received.errors)
        raise ValidationError(received.errors)
    return hashlib.sha256(json.dumps([received.digest, written]).encode()).hexdigest()


def _keep_unread(variant: Variant, answers: dict[str, str], errors: dict[str, str]) -> None:
    kept = list(variant.unread_answers.values_list("step", "text"))
    new = [
        UnreadAnswer(variant=variant, step=step, text=answers[step][:500], error=error[:500])
        for step, error in errors.items()
        if (step, answers[step][:500]) not in kept
    ]
    UnreadAnswer.objects.bulk_create(new[: max(0, MOST_UNREAD - len(kept))])


def _repeated(standing: Standing, digest: str, key: str) -> Submission | None:
    submissions = standing.submissions
    for earlier in submissions:
        if key and earlier.idempotency_key == key:
            if earlier.digest != digest:
                raise ValidationError("This key was already used for different answers.", code="conflict")
            return earlier
    # Where the last try counts, going back to an older answer must become the last. It is still free.
    if standing.terms.assignment.counted == Counted.LAST:
        submissions = submissions[-1:]
    return next((earlier for earlier in submissions if earlier.digest == digest), None)
