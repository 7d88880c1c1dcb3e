"""The queries that every student's request or marking makes. Each takes ids and gives a list."""

from datetime import datetime
from typing import Any

from django.db.models import QuerySet

from grader.assignments.models import AssignedQuestion, Assignment, Grade, Submission, Variant
from grader.assignments.models.work import Files
from grader.core.compiled import compiled

_SETTING = ("question__assignment", "question__template")


@compiled
def assignment_in(course: int, pk: int) -> QuerySet[Assignment]:
    return Assignment.objects.filter(pk=pk, course=course).order_by()


@compiled
def question_in(course: int, pk: int) -> QuerySet[AssignedQuestion]:
    return AssignedQuestion.objects.filter(pk=pk, assignment__course=course).select_related(
        "assignment", "template"
    )


@compiled
def questions_of(assignment: int) -> QuerySet[AssignedQuestion]:
    return AssignedQuestion.objects.filter(assignment=assignment).select_related("template", "pool")


@compiled
def grade(assignment: int, enrollment: int) -> QuerySet[Grade]:
    return Grade.objects.filter(assignment=assignment, enrollment=enrollment)


@compiled
def own_variant(enrollment: int, pk: int) -> QuerySet[Variant]:
    return Variant.objects.filter(enrollment=enrollment, pk=pk).select_related(*_SETTING)


def _newest_first(enrollment: int, question: int) -> QuerySet[Variant]:
    return Variant.objects.filter(enrollment=enrollment, question=question).order_by("-round")


@compiled
def newest_variant(enrollment: int, question: int) -> QuerySet[Variant]:
    return _newest_first(enrollment, question).select_related(*_SETTING)[:1]


@compiled
def newest_round(enrollment: int, question: int) -> QuerySet[Variant]:
    """As `newest_variant`, for a caller that has the question already."""
    return _newest_first(enrollment, question)[:1]


@compiled
def variants_in(assignment: int, enrollment: int) -> QuerySet[Variant]:
    return Variant.objects.filter(enrollment=enrollment, question__assignment=assignment).order_by("round")


@compiled
def problems_met(enrollment: int) -> QuerySet[Variant, str]:
    return Variant.objects.filter(enrollment=enrollment).values_list("problem_digest", flat=True)


@compiled
def variant_with_problem(question: int, digest: str) -> QuerySet[Variant, int]:
    return Variant.objects.filter(question=question, problem_digest=digest).values_list("pk", flat=True)[:1]


@compiled
def variant_state(pk: int) -> QuerySet[Variant, tuple[datetime | None, dict[str, Any], Files, str]]:
    """What may have changed while a submission was being read."""
    variants = Variant.objects.filter(pk=pk)
    return variants.values_list("revealed_at", "hints", "draft_attachments", "problem_digest")


@compiled
def submission_to_mark(pk: int) -> QuerySet[Submission]:
    context = ["variant__enrollment", *(f"variant__{name}" for name in _SETTING)]
    return Submission.objects.filter(pk=pk).select_related(*context)


@compiled
def own_submissions(enrollment: int, variant: int) -> QuerySet[Submission]:
    theirs = Submission.objects.filter(variant=variant, variant__enrollment=enrollment)
    return theirs.select_related("current")


@compiled
def submissions_in(assignment: int, enrollment: int) -> QuerySet[Submission]:
    theirs = Submission.objects.filter(variant__enrollment=enrollment)
    return theirs.filter(variant__question__assignment=assignment).select_related("current")


@compiled
def _submissions(variant: int) -> QuerySet[Submission]:
    return Submission.objects.filter(variant=variant).select_related("current")


def submissions_of(variant: Variant) -> list[Submission]:
    submissions = _submissions(variant.pk)
    for submission in submissions:
        submission.variant = variant
    return submissions
