"""Which questions a student gets, and when their clock starts."""

from collections.abc import Iterable
from datetime import datetime, timedelta
from random import Random, SystemRandom

from django.core.exceptions import ValidationError
from django.db.models import F, Q
from django.utils import timezone
from django.utils.crypto import constant_time_compare

from grader.assignments import selectors
from grader.assignments.models import AssignedQuestion, Assignment, Sitting
from grader.assignments.policy import terms_for
from grader.assignments.services.locks import lock_student_work
from grader.core.text import storable
from grader.courses.models import Enrollment

FREE_GUESSES = 10
PAUSE_BETWEEN_GUESSES = timedelta(minutes=1)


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


def sample_questions(assignment: Assignment, rng: Random) -> list[AssignedQuestion]:
    """The questions that some student might get. Nothing is stored."""
    questions = [question for question in selectors.questions_of(assignment.pk) if not question.is_dropped]
    drawn = _drawn(questions, [], rng)
    return [question for question in questions if not question.pool or question.pk in drawn]


def count_as_drawn(question: AssignedQuestion, enrollment: Enrollment) -> None:
    """A spare printed copy may hold another of a pool's questions than the student drew on the site."""
    theirs = questions_for(question.assignment, enrollment)
    if question in theirs:
        return
    answered = enrollment.variants.exclude(submissions=None).values_list("question", flat=True)
    unused = [each for each in theirs if each.pool_id == question.pool_id and each.pk not in answered]
    if not unused:
        raise ValidationError("This student has already answered other questions of this pool.")
    sitting = Sitting.objects.get(assignment=question.assignment, enrollment=enrollment)
    sitting.drawn = sorted({*sitting.drawn, question.pk} - {unused[0].pk})
    sitting.save(update_fields=["drawn"])


def full_points(questions: Iterable[AssignedQuestion]) -> float:
    """What all of an assignment's questions are worth to a student who has drawn nothing yet."""
    return round(sum(question.points for question in _typical(questions)), 2)


def question_count(questions: Iterable[AssignedQuestion]) -> int:
    return len(_typical(questions))


def start(assignment: Assignment, enrollment: Enrollment, password: str = "") -> None:
    """Let the student into an exam, and start their clock. Starting again changes nothing."""
    now = timezone.now()
    terms = terms_for(assignment, enrollment)
    if not terms.is_open(now) or terms.is_closed(now):
        raise ValidationError(terms.refusal(now), code="closed")
    if not terms.awaits_start(now):
        return
    sitting, _ = Sitting.objects.get_or_create(assignment=assignment, enrollment=enrollment)
    if assignment.room_password:
        _check_password(sitting, assignment.room_password, password, now)
    Sitting.objects.filter(pk=sitting.pk, started_at=None).update(started_at=now)


def _check_password(sitting: Sitting, right: str, given: str, now: datetime) -> None:
    """It is read off a board, so case and the space around it do not matter."""
    # The guess is claimed first, so that many at once get no more than many in turn.
    may_guess = Q(guesses__lt=FREE_GUESSES) | Q(guessed_at__lt=now - PAUSE_BETWEEN_GUESSES)
    guessing = Sitting.objects.filter(may_guess, pk=sitting.pk)
    if not guessing.update(guesses=F("guesses") + 1, guessed_at=now):
        raise ValidationError({"password": "Too many wrong passwords. Wait a minute, then try again."})
    if not constant_time_compare(storable(given).strip().casefold(), right.strip().casefold()):
        raise ValidationError({"password": "That is not the room password. Ask the staff in the room."})


def _drawn(questions: list[AssignedQuestion], before: list[int], rng: Random | None = None) -> list[int]:
    """The right number from each pool, keeping what was drawn before even if the pools have changed."""
    drawn: list[int] = []
    for pool in dict.fromkeys(question.pool for question in questions if question.pool):
        members = [question for question in questions if question.pool == pool]
        kept = [question.pk for question in members if question.pk in before]
        free = [question.pk for question in members if question.pk not in before and not question.is_dropped]
        (rng or SystemRandom()).shuffle(free)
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
