"""Taking in an answer. When `submit` returns, the answer is on record and will be marked."""

import hashlib
import json
import logging
from collections.abc import Mapping
from datetime import datetime

from django.core.exceptions import ValidationError
from django.utils import timezone

from grader.assignments import selectors
from grader.assignments.models import Counted, Submission, UnreadAnswer, Variant
from grader.assignments.policy import Standing, standing_of
from grader.assignments.services.locks import lock_student_work
from grader.assignments.services.marking_queue import queue_for_marking
from grader.assignments.services.sittings import questions_for
from grader.core.compiled import insert
from grader.core.text import storable
from questions.sheet import Field, Received, is_blank

logger = logging.getLogger(__name__)

LONGEST_WRITTEN = 20_000
LONGEST_KEY = 200
MOST_SUBMISSIONS = 500
MOST_UNREAD = 20
NEW_NUMBERS = "This question has been given new numbers. Read it again."


def asked_steps(variant: Variant) -> list[str]:
    sheet = variant.sheet
    return [sheet.final_step] if variant.question.assignment.final_only else list(sheet.weights)


def asked_fields(variant: Variant) -> list[Field]:
    asked = asked_steps(variant)
    return [field for field in variant.sheet.fields if field.name in asked]


def check_answers_fit(variant: Variant, answers: Mapping[str, str], stamp: str = "") -> None:
    """Refuse answers to numbers that have since been replaced, or to steps that are not asked."""
    if stamp and stamp != variant.stamp:
        raise ValidationError(NEW_NUMBERS, code="conflict")
    asked = asked_steps(variant)
    unknown = [storable(step) for step in answers if step not in asked]
    if unknown:
        message = f"No such step is asked. The steps are {', '.join(asked)}."
        raise ValidationError(dict.fromkeys(unknown, message))


def submit(
    variant: Variant,
    answers: Mapping[str, str],
    *,
    written: str = "",
    stamp: str = "",
    idempotency_key: str = "",
    received_at: datetime | None = None,
    is_automatic: bool = False,
) -> Submission:
    """Store a submission and queue it, or give back the earlier one that it repeats.

    Answers that cannot be read are refused by step. Other refusals have the code "closed" or "conflict".
    """
    received_at = received_at or timezone.now()
    check_answers_fit(variant, answers, stamp)
    answers = {step: storable(text) for step, text in answers.items() if not is_blank(text)}
    written = "" if is_blank(written) else storable(written).strip()
    key = storable(idempotency_key)
    _check_request(variant, answers, written, key)
    digest = _read(variant, answers, written)

    with lock_student_work(variant.enrollment_id):
        [(variant.revealed_at, variant.hints, problem_digest)] = selectors.variant_state(variant.pk)
        if problem_digest != variant.problem_digest:
            raise ValidationError(NEW_NUMBERS, code="conflict")
        standing = standing_of(variant, received_at)
        if earlier := _repeated(standing, digest, key):
            earlier.is_repeat = True
            return earlier
        _check_takes_answers(standing)
        is_new = all(earlier.digest != digest for earlier in standing.submissions)
        submission = Submission(
            variant=variant,
            number=len(standing.submissions) + 1,
            answers=answers,
            written=written,
            digest=digest,
            received_at=received_at,
            idempotency_key=key,
            is_automatic=is_automatic,
            uses_try=is_new and not is_automatic,
        )
        insert(submission)
        queue_for_marking(submission)
    return submission


def _check_takes_answers(standing: Standing) -> None:
    if standing.refusal:
        raise ValidationError(standing.refusal, code="closed")
    if len(standing.submissions) >= MOST_SUBMISSIONS:
        raise ValidationError(f"A question takes at most {MOST_SUBMISSIONS} submissions.", code="closed")


def _check_request(variant: Variant, answers: dict[str, str], written: str, key: str) -> None:
    question, enrollment = variant.question, variant.enrollment
    if not enrollment.is_active or not enrollment.is_student:
        raise ValidationError("Only the course's current students can submit.", code="closed")
    if question.pool_id and question not in questions_for(question.assignment, enrollment):
        raise ValidationError("This question is not one of those drawn for you.", code="closed")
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
    new = []
    for step, error in errors.items():
        text = answers[step][:500]
        if (step, text) not in kept:
            new.append(UnreadAnswer(variant=variant, step=step, text=text, error=error[:500]))
    room = max(0, MOST_UNREAD - len(kept))
    UnreadAnswer.objects.bulk_create(new[:room])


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
