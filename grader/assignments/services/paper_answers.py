"""Answers that staff type from a student's printed copy. They are marked like any others."""

from collections.abc import Iterable, Mapping

from django.core.exceptions import ValidationError
from django.utils import timezone

from grader.accounts.models import User
from grader.assignments.models import AssignedQuestion, Submission, Variant
from grader.assignments.policy import terms_for
from grader.assignments.services import sittings, variants
from grader.assignments.services.locks import lock_student_work
from grader.assignments.services.marking_queue import queue_for_marking
from grader.assignments.services.submissions import read_answers
from grader.courses.models import Enrollment
from grader.courses.services import audit
from questions.sheet import Problem


def give_copy(student: Enrollment, copy: Iterable[tuple[AssignedQuestion, Problem]]) -> list[Variant]:
    """The student's variants for the problems on a printed copy, which may be a spare."""
    with lock_student_work(student.pk):
        return [variants.variant_with(question, student, problem) for question, problem in copy]


def enter(variant: Variant, answers: Mapping[str, str], author: User) -> Submission:
    """Submit for the student, whatever the deadline and their tries. It replaces what was typed before.

    Answers that cannot be read are refused by step.
    """
    question, student = variant.question, variant.enrollment
    assignment = question.assignment
    if assignment.is_practice or question.is_dropped:
        raise ValidationError("This question does not count, so it takes no answers from paper.")
    with lock_student_work(student.pk):
        now = timezone.now()
        submission = Submission(
            variant=variant,
            number=variant.submissions.count() + 1,
            # The student wrote it in time, whenever it is typed.
            received_at=min(now, terms_for(assignment, student).due_at or now),
            accepted_by=author,
            is_from_paper=True,
            uses_try=False,
        )
        read_answers(submission, answers)
        earlier = typed_before(question, student)
        if earlier and (earlier.variant_id, earlier.digest) == (variant.pk, submission.digest):
            return earlier
        if not (submission.answers or earlier):
            raise ValidationError("Every step is blank. Type at least one.", code="blank")
        sittings.count_as_drawn(question, student)
        submission.save()
        queue_for_marking(submission)
        text = f"Answers to “{question.title}” in “{assignment.title}” typed from paper."
        audit.record(assignment.course, text, about=student, author=author)
    return submission


def typed_before(question: AssignedQuestion, student: Enrollment) -> Submission | None:
    theirs = Submission.objects.filter(variant__question=question, variant__enrollment=student)
    return theirs.filter(is_from_paper=True).last()
