"""Drawing each student's own problem."""

import random
import secrets
from collections.abc import Set
from contextlib import nullcontext, suppress
from typing import Any

from django.core.exceptions import ValidationError
from django.db import IntegrityError, connection, transaction
from django.utils import timezone

from grader.assignments import selectors
from grader.assignments.models import AssignedQuestion, Variant
from grader.assignments.policy import terms_for
from grader.core.compiled import first, insert
from grader.courses.models import Enrollment
from questions.sheet import Notation, Problem, ProblemError, Sheet, Template


def variant_for(question: AssignedQuestion, enrollment: Enrollment) -> Variant:
    """The student's variant, drawn on first use. Of several rounds, it is the newest."""
    variant = first(selectors.newest_round(enrollment.pk, question.pk))
    if variant is not None:
        variant.question, variant.enrollment = question, enrollment
        return variant
    if question.assignment.is_practice:
        return next_practice(question, enrollment, after=0)
    return _store(question, enrollment, 1, _draw_for_marks(question, enrollment))


def sample(question: AssignedQuestion, rng: random.Random) -> Variant:
    """A variant for staff to try. It is nobody's, and is not stored."""
    notation = Notation.from_data(question.assignment.course.notation)
    try:
        problem = question.template.template.draw(notation, rng)
    except ProblemError as error:
        raise ValidationError(f"“{question.title}” cannot be drawn: {error}") from error
    return Variant(question=question, problem=problem.to_data())


def variant_with(question: AssignedQuestion, enrollment: Enrollment, problem: Problem) -> Variant:
    """The student's variant that has this problem. One from a spare printed copy becomes their next round."""
    theirs = list(question.variants.filter(enrollment=enrollment).order_by("round"))
    for variant in theirs:
        if variant.problem == problem.to_data():
            return variant
    return _store(question, enrollment, len(theirs) + 1, problem)


def earlier_round(newest: Variant, round: str) -> Variant | None:
    if round not in map(str, range(1, newest.round)):
        return None
    variant = newest.question.variants.get(enrollment=newest.enrollment, round=round)
    variant.enrollment = newest.enrollment
    return variant


def fresh_practice(shown: Variant) -> Variant:
    """A variant with no work on it, whichever round the page showed. A second click draws no other."""
    newest = variant_for(shown.question, shown.enrollment)
    is_touched = newest.draft_saved_at or newest.revealed_at or newest.submissions.exists()
    if newest == shown or is_touched:
        return next_practice(shown.question, shown.enrollment, after=newest.round)
    return newest


def next_practice(question: AssignedQuestion, enrollment: Enrollment, after: int) -> Variant:
    """The practice variant after this round: new until the pool is spent, and never one set for marks."""
    if not question.assignment.is_practice:
        raise ValidationError("Only practice gives fresh variants.")
    if after and (refusal := terms_for(question.assignment, enrollment).refusal(timezone.now())):
        raise ValidationError(refusal, code="closed")
    reserve_for_marks(question, enrollment)
    theirs = enrollment.variants.order_by("-id")
    history = list(theirs.values_list("problem_digest", "question__assignment__is_practice"))
    reserved = {digest for digest, is_practice in history if not is_practice}
    practised = [digest for digest, is_practice in history if is_practice]
    for avoid in (reserved.union(practised), reserved.union(practised[:1]), reserved):
        problem = _draw(question, enrollment, avoid)
        if problem.digest not in avoid:
            return _store(question, enrollment, after + 1, problem)
    raise ValidationError("This problem is set for marks in this course, so it is not offered for practice.")


def renew(variant: Variant) -> bool:
    """Give a problem that the student has not met, if there is one. Work on the old one is kept beside it."""
    question, enrollment = variant.question, variant.enrollment
    met = _met_by(enrollment)
    problem = _draw(question, enrollment, met)
    if problem.digest in met:
        return False
    untouched = Variant.objects.filter(pk=variant.pk, submissions=None, draft_saved_at=None)
    fresh = stored_form(question, problem)
    if not untouched.update(**fresh, hints={}, revealed_at=None, created_at=timezone.now()):
        _store(question, enrollment, variant.round + 1, problem)
    return True


def reserve_for_marks(question: AssignedQuestion, enrollment: Enrollment) -> None:
    """Draw the student's variants for marks now, even in drafts, before practice can use up their pool."""
    for_marks = AssignedQuestion.objects.filter(
        assignment__course=enrollment.course_id,
        assignment__is_practice=False,
        template__kind=question.template.kind,
    )
    for other in for_marks.exclude(variants__enrollment=enrollment).select_related("template", "assignment"):
        if _may_share_a_problem(question.template.template, other.template.template):
            with suppress(ValidationError):  # What cannot be drawn cannot be given away.
                variant_for(other, enrollment)


def _may_share_a_problem(one: Template, other: Template) -> bool:
    """All composed questions are of one kind, but most have nothing to do with each other."""
    has_same_parts = [part["name"] for part in one.parts] == [part["name"] for part in other.parts]
    return has_same_parts or bool(one.let and one.let == other.let)


def _draw_for_marks(question: AssignedQuestion, enrollment: Enrollment) -> Problem:
    met = _met_by(enrollment)
    problem = _draw(question, enrollment, met)
    # Most draws are new to the class, and so need no list of everybody's variants.
    if not selectors.variant_with_problem(question.pk, problem.digest):
        return problem
    taken = set(question.variants.values_list("problem_digest", flat=True).distinct())
    size = question.template.template.pool_size(Notation.from_data(enrollment.course.notation))
    if size is not None and len(taken) >= size:
        return problem
    other = _draw(question, enrollment, met | taken)
    return problem if other.digest in met else other


def _met_by(enrollment: Enrollment) -> set[str]:
    return set(selectors.problems_met(enrollment.pk))


def _draw(question: AssignedQuestion, enrollment: Enrollment, avoid: Set[str]) -> Problem:
    enrollment.course.check_not_archived()
    notation = Notation.from_data(enrollment.course.notation)
    try:
        return question.template.template.draw(notation, random.Random(secrets.randbits(256)), avoid=avoid)
    except ProblemError as error:
        # The cause may quote the givens, so it is for the instructor's page alone.
        raise ValidationError(f"“{question.title}” cannot be drawn. Please tell the instructor.") from error


def stored_form(question: AssignedQuestion, problem: Problem) -> dict[str, Any]:
    key = Sheet(question.template.template, problem).key
    return {"problem": problem.to_data(), "problem_digest": problem.digest, "key": key}


def _store(question: AssignedQuestion, enrollment: Enrollment, round: int, problem: Problem) -> Variant:
    variant = Variant(question=question, enrollment=enrollment, round=round, **stored_form(question, problem))
    try:
        # One statement needs no transaction. Inside a caller's, a savepoint keeps a clash from spoiling it.
        with transaction.atomic() if connection.in_atomic_block else nullcontext():
            insert(variant)
    except IntegrityError:  # Another tab drew first, and its variant stands.
        return question.variants.get(enrollment=enrollment, round=round)
    return variant
