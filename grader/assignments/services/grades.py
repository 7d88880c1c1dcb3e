"""The one score function, and the one stored total that comes from it."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from django.db.models import QuerySet
from django.utils import timezone

from grader.assignments import selectors
from grader.assignments.models import AssignedQuestion, Assignment, Counted, Grade, Marking
from grader.assignments.policy import Terms, terms_for
from grader.assignments.services.locks import lock_student_work
from grader.assignments.services.sittings import questions_for
from grader.assignments.signals import grade_changed
from grader.core.compiled import compiled, first, insert
from grader.courses.models import Enrollment


@dataclass(frozen=True)
class MarkedTry:
    submission: int
    question: int
    received_at: datetime
    score: float


@dataclass(frozen=True)
class Score:
    points: float
    out_of: float
    questions: dict[str, dict[str, Any]]
    submitted_at: datetime | None


def score(
    terms: Terms, questions: Iterable[AssignedQuestion], tries: Iterable[MarkedTry], floor: float = 0
) -> Score:
    """A student's points, from their questions and their marked tries. It touches no database."""
    in_order = sorted(tries, key=lambda each: (each.received_at, each.submission))
    parts = {
        str(question.pk): _part(terms, question, [each for each in in_order if each.question == question.pk])
        for question in questions
        if not question.is_dropped
    }
    out_of = round(sum(part["out_of"] for part in parts.values()), 2)
    points = round(max(_earned(parts), floor * out_of), 2)
    return Score(points, out_of, parts, in_order[-1].received_at if in_order else None)


def points_for(terms: Terms, question: AssignedQuestion, received_at: datetime, share: float) -> float:
    return rounded(question.points * share * terms.credit_at(received_at))


def rounded(points: float) -> float:
    """To two places, with a half going up as it does by hand, even if the float falls just short of it."""
    return math.floor(points * 100 + 0.5 + 1e-7) / 100


def score_of(
    assignment: Assignment,
    enrollment: Enrollment,
    instead: Mapping[int, Marking] | None = None,
    floor: float = 0,
) -> Score:
    """The student's score now, or as it would be with other markings (by submission id) instead."""
    instead = instead or {}
    tries = [
        MarkedTry(pk, question, received_at, instead[pk].score if pk in instead else share)
        for pk, question, received_at, share in selectors.marked_tries(assignment.pk, enrollment.pk)
    ]
    terms = Terms(assignment)
    if any(terms.is_late(each.received_at) for each in tries):  # Only then can an extension change the score.
        terms = terms_for(assignment, enrollment)
    return score(terms, questions_for(assignment, enrollment), tries, floor)


def refresh_grade(
    assignment: Assignment, enrollment: Enrollment, *, never_lower: bool = False, by_staff: bool = False
) -> Grade | None:
    """Bring the stored grade up to date. Practice has none, nor has a student with no marked work.

    `never_lower` keeps the student's present share as a floor from now on. Points that are taken away
    `by_staff` come off that floor too, or an override could not lower such a grade.
    """
    if assignment.is_practice:
        return None
    with lock_student_work(enrollment.pk):
        grade = first(_locked_grade(assignment.pk, enrollment.pk)) or Grade()
        # The caller's copy may be older than a change whose `is_stale` is about to be cleared.
        [assignment] = _assignment(assignment.pk)
        grade.assignment, grade.enrollment = assignment, enrollment
        if never_lower and grade.out_of:
            grade.floor = max(grade.floor, grade.points / grade.out_of)
        if by_staff and grade.floor and grade.out_of:
            lost = max(0, _earned(grade.questions) - score_of(assignment, enrollment).points)
            grade.floor = max(0, grade.floor - lost / grade.out_of)
        new = score_of(assignment, enrollment, floor=grade.floor)
        if new.submitted_at is None:
            return None
        changed = grade.pk is None or (grade.points, grade.out_of) != (new.points, new.out_of)
        grade.points, grade.out_of = new.points, new.out_of
        grade.questions, grade.submitted_at = new.questions, new.submitted_at
        grade.is_stale = False
        if changed:
            grade.changed_at = timezone.now()
        if grade.pk is None:
            insert(grade)
        else:
            grade.save()
        if changed:
            grade_changed.send(Grade, grade=grade)
    return grade


@compiled
def _locked_grade(assignment: int, enrollment: int) -> QuerySet[Grade]:
    """A change to the assignment touches all its grades, so it comes wholly before or after."""
    return Grade.objects.filter(assignment=assignment, enrollment=enrollment).select_for_update(no_key=True)


@compiled
def _assignment(pk: int) -> QuerySet[Assignment]:
    return Assignment.objects.filter(pk=pk).order_by()


def _earned(parts: Mapping[str, Mapping[str, Any]]) -> float:
    return sum(part["points"] for part in parts.values())


def _part(terms: Terms, question: AssignedQuestion, tries: list[MarkedTry]) -> dict[str, Any]:
    def worth(each: MarkedTry) -> float:
        return points_for(terms, question, each.received_at, each.score)

    if not tries:
        return {"points": 0.0, "out_of": question.points, "submission": None, "is_late": False}
    counted = tries[-1] if terms.assignment.counted == Counted.LAST else max(tries, key=worth)
    return {
        "points": worth(counted),
        "out_of": question.points,
        "submission": counted.submission,
        "is_late": terms.is_late(counted.received_at),
    }
