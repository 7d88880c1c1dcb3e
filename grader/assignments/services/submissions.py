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
from grader.assignments.models.work import FILES_ONLY, Files, filled_in
from grader.assignments.policy import Standing, standing_of
from grader.assignments.services.locks import lock_student_work
from grader.assignments.services.marking_queue import queue_for_marking
from grader.assignments.services.sittings import questions_for
from grader.core.compiled import insert
from grader.core.text import storable
from questions.sheet import WRITTEN, Field, Received, is_blank

logger = logging.getLogger(__name__)

BULKY = 100_000
LONGEST_KEY = 200
MOST_SUBMISSIONS = 500
MOST_UNREAD = 20
NEW_NUMBERS = "This question has been given new numbers. Read it again."


def asked_steps(variant: Variant) -> list[str]:
    sheet = variant.sheet
    if not variant.question.assignment.final_only:
        return list(sheet.weights)
    return [step for step in sheet.weights if step == sheet.final_step or step not in sheet.machine_steps]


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


def with_written(variant: Variant, answers: Mapping[str, str], written: str) -> dict[str, str]:
    """REST gives a template's one written part a field of its own."""
    if is_blank(written):
        return dict(answers)
    if WRITTEN not in asked_steps(variant):
        raise ValidationError({"written": "This question has no written part."})
    return {**answers, WRITTEN: written}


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
    """Store a submission with the draft's files and queue it, or give back the earlier one that it repeats.

    Answers that cannot be read are refused by step. Other refusals have the code "closed" or "conflict".
    """
    submission = Submission(
        variant=variant,
        received_at=received_at or timezone.now(),
        idempotency_key=storable(idempotency_key),
        is_automatic=is_automatic,
    )
    _check_request(submission)
    read_answers(submission, with_written(variant, answers, written), stamp)

    with lock_student_work(variant.enrollment_id):
        [(variant.revealed_at, hints, files, problem_digest)] = selectors.variant_state(variant.pk)
        if problem_digest != variant.problem_digest:
            raise ValidationError(NEW_NUMBERS, code="conflict")
        _add_files(submission, files)
        if not submission.answers:
            raise ValidationError("Every step is blank. Answer at least one.", code="blank")
        standing = standing_of(variant, submission.received_at)
        if earlier := _repeated(standing, submission):
            earlier.is_repeat = True
            return earlier
        _check_takes_answers(standing)
        is_new = all(earlier.digest != submission.digest for earlier in standing.submissions)
        submission.uses_try = is_new and not is_automatic
        submission.number = len(standing.submissions) + 1
        submission.hint_costs = _hint_costs(hints, submission.received_at)
        insert(submission)
        queue_for_marking(submission)
    return submission


def read_answers(submission: Submission, answers: Mapping[str, str], stamp: str = "") -> None:
    """Give an unsaved submission its answers, and a digest that is equal for answers equal in value."""
    variant = submission.variant
    check_answers_fit(variant, answers, stamp)
    answers = {step: storable(answers[step]) for step in filled_in(answers)}
    if WRITTEN in answers:
        answers[WRITTEN] = answers[WRITTEN].strip()
    # Stored digests have a template's written part beside the other steps, and not among them.
    others = dict(answers)
    written = others.pop(WRITTEN, "") if variant.question.template.template.written else ""
    received = receive(variant, others)
    errors = dict(received.errors)
    if written and (error := variant.sheet.read(WRITTEN, written).error):
        errors[WRITTEN] = error
    if errors:
        _keep_unread(variant, answers, errors)
        raise ValidationError(errors)
    submission.answers = answers
    submission.digest = _digest([received.digest, written])
    submission.is_bulky = bool(variant.sheet.file_names) or sum(map(len, answers.values())) > BULKY


def _check_request(submission: Submission) -> None:
    question, enrollment = submission.variant.question, submission.variant.enrollment
    if not enrollment.is_active or not enrollment.is_student:
        raise ValidationError("Only the course's current students can submit.", code="closed")
    if question.pool_id and question not in questions_for(question.assignment, enrollment):
        raise ValidationError("This question is not one of those drawn for you.", code="closed")
    if len(submission.idempotency_key) > LONGEST_KEY:
        raise ValidationError({"idempotency_key": f"Keep the key to {LONGEST_KEY} characters."})


def _check_takes_answers(standing: Standing) -> None:
    if standing.refusal:
        raise ValidationError(standing.refusal, code="closed")
    if len(standing.submissions) >= MOST_SUBMISSIONS:
        raise ValidationError(f"A question takes at most {MOST_SUBMISSIONS} submissions.", code="closed")


def receive(variant: Variant, answers: dict[str, str]) -> Received:
    try:
        return variant.sheet.receive(answers)
    except Exception as error:
        # Our fault must not cost the student their deadline: keep the answer, for the marker to set aside.
        logger.error("The reader raised %s on variant %s.", type(error).__name__, variant.pk)
        return Received(json.dumps(answers, sort_keys=True), errors={})


def _hint_costs(hints: Mapping[str, Mapping[str, float]], received_at: datetime) -> dict[str, float]:
    """A draft that is handed in counts from when it was saved, and owes nothing for a later hint."""
    costs = {}
    for step, hint in hints.items():
        if hint["cost"] and hint.get("taken_at", 0) <= received_at.timestamp():
            costs[step] = hint["cost"]
    return costs


def _add_files(submission: Submission, files: Files) -> None:
    if files:
        submission.attachments = files
        submission.answers = dict.fromkeys(files, FILES_ONLY) | submission.answers
        submission.digest = _digest([submission.digest, files])


def _digest(data: object) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()


def _keep_unread(variant: Variant, answers: dict[str, str], errors: dict[str, str]) -> None:
    kept = list(variant.unread_answers.values_list("step", "text"))
    new = []
    for step, error in errors.items():
        text = answers[step][:500]
        if (step, text) not in kept:
            new.append(UnreadAnswer(variant=variant, step=step, text=text, error=error[:500]))
    room = max(0, MOST_UNREAD - len(kept))
    UnreadAnswer.objects.bulk_create(new[:room])


def _repeated(standing: Standing, new: Submission) -> Submission | None:
    submissions = standing.submissions
    for earlier in submissions:
        if new.idempotency_key and earlier.idempotency_key == new.idempotency_key:
            if earlier.digest != new.digest:
                raise ValidationError("This key was already used for different answers.", code="conflict")
            return earlier
    # Where the last try counts, going back to an older answer must become the last. It is still free.
    if standing.terms.assignment.counted == Counted.LAST:
        submissions = submissions[-1:]
    return next((earlier for earlier in submissions if earlier.digest == new.digest), None)
