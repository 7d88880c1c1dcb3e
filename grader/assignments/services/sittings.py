"""Which questions a student gets, and when their clock starts."""

import secrets
from collections.abc import Iterable

from django.core.exceptions import ValidationError
from django.utils import timezone

from grader.assignments import selectors
from grader.assignments.models import AssignedQuestion, Assignment, Sitting
from grader.assignments.policy import terms_for
from grader.assignments.services.locks import lock_student_work
from grader.courses.models import Enrollment


def questions_for(assignment: Assignment, enrollment: Enrollment) -> list[AssignedQuestion]:
    """The student's questions in order, dropped ones included. Pools are drawn once, on first use."""
    questions = selectors.questions_of(assignment.pk)
    for question in questions:
        question.assignment = assignment
    if not any(question.pool for question in questions):
        return questions
    sitting, _ = Sitting.objects.get_or_create(assignment=assignment, enrollment=enrollment)
    if _drawn(questions, sitting.drawn) != sitting.drawn:
        with lock_student_work(enrollment.pk):
            sitting.refresh_from_db()
            sitting.drawn = _drawn(questions, sitting.drawn)
            sitting.save(update_fields=["drawn"])
    return [question for question in questions if not question.pool or question.pk in sitting.drawn]


def full_points(questions: Iterable[AssignedQuestion]) -> float:
    """What all of an assignment's questions are worth to a student who has drawn nothing yet."""
    return round(sum(question.points for question in _typical(questions)), 2)


def question_count(questions: Iterable[AssignedQuestion]) -> int:
    return len(_typical(questions))


def start(assignment: Assignment, enrollment: Enrollment) -> None:
    """Start the student's clock. Starting again changes nothing."""
    now = timezone.now()
    terms = terms_for(assignment, enrollment)
    if not terms.is_open(now) or terms.is_closed(now):
        raise ValidationError(terms.refusal(now), code="closed")
    if assignment.time_limit:
        sitting, _ = Sitting.objects.get_or_create(assignment=assignment, enrollment=enrollment)
        Sitting.objects.filter(pk=sitting.pk, started_at=None).update(started_at=now)


def _drawn(questions: list[AssignedQuestion], before: list[int]) -> list[int]:
    """The right number from each pool, keeping what was drawn before even if the pools have changed."""
    drawn: list[int] = []
    for pool in {question.pool for question in questions if question.pool}:
        members = [question for question in questions if question.pool == pool]
        kept = [question.pk for question in members if question.pk in before]
        free = [question.pk for question in members if question.pk not in before and not question.is_dropped]
        secrets.SystemRandom().shuffle(free)
        drawn += (kept + free)[: pool.draw]
    return sorted(drawn)


def _typical(questions: Iterable[AssignedQuestion]) -> list[AssignedQuestion]:
    typical: list[AssignedQuestion] = []
    for question in questions:
        pool = question.pool
        has_room = pool is None or sum(each.pool == pool for each in typical) < pool.draw
        if has_room and not question.is_dropped:
            typical.append(question)
    return typical
