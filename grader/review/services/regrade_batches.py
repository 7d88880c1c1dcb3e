"""A regrade's work, a few students at a time. Any batch may be lost, or run twice."""

import logging
from datetime import timedelta

from django.db import Error as DatabaseError
from django.db.models import QuerySet
from django.utils import timezone

from grader.assignments.models import Marking, Submission
from grader.assignments.policy import terms_for
from grader.assignments.services import grades, marks
from grader.assignments.services.locks import lock_student_work
from grader.assignments.services.sittings import questions_for
from grader.courses.models import Enrollment
from grader.review.models import Outcome, Regrade
from grader.review.services.regrade_rules import Rules

logger = logging.getLogger(__name__)

BATCH = 20
# Until applying has committed, new work is still marked by the old rules.
TIME_TO_COMMIT = timedelta(minutes=1)
Direction, Status = Outcome.Direction, Regrade.Status


def enlist(regrade: Regrade) -> int:
    """List each student who had submitted and is not listed yet, with their grade as it stands."""
    unlisted = _earlier_work(regrade).exclude(
        variant__enrollment__in=regrade.current_outcomes().values("enrollment")
    )
    outcomes = {
        pk: Outcome(regrade=regrade, enrollment_id=pk, is_preview=regrade.is_preview)
        for pk in unlisted.values_list("variant__enrollment", flat=True)
    }
    for pk, points, out_of in regrade.assignment.grades.values_list("enrollment", "points", "out_of"):
        if pk in outcomes:
            outcomes[pk].old_points, outcomes[pk].old_out_of = points, out_of
    Outcome.objects.bulk_create(outcomes.values(), batch_size=500, ignore_conflicts=True)
    return len(outcomes)


def run_batch(regrade_id: int) -> bool:
    """Deal with the next few students, and say whether there is more to do at once."""
    regrade = Regrade.objects.filter(pk=regrade_id, status__in=Regrade.RUNNING).first()
    if regrade is None:
        return False
    unchanged = Regrade.objects.filter(pk=regrade.pk, status=regrade.status)
    unchanged.update(touched_at=timezone.now())
    rules = Rules.stored(regrade.assignment_id)
    to_do = ready = regrade.current_outcomes().filter(direction="")
    if regrade.is_preview:
        rules.change(regrade.settings_changed, regrade.questions_changed)
    else:
        # A worker may be marking these by the old rules, so their students wait until it has finished.
        pending = _earlier_work(regrade).filter(status=Submission.Status.PENDING)
        ready = to_do.exclude(enrollment__in=pending.values("variant__enrollment"))

    for outcome in ready.select_related("enrollment").order_by("pk")[:BATCH]:
        if regrade.is_preview:
            _preview(rules, outcome)
        else:
            _apply(rules, outcome, regrade)

    if not to_do.exists() and not enlist(regrade):
        unchanged.update(status=Status.PREVIEWED if regrade.is_preview else Status.APPLIED)
    return ready.exists()


def _earlier_work(regrade: Regrade) -> QuerySet[Submission]:
    return Submission.objects.filter(
        variant__question__assignment=regrade.assignment_id,
        received_at__lte=regrade.applied_at + TIME_TO_COMMIT if regrade.applied_at else regrade.created_at,
    )


def _preview(rules: Rules, outcome: Outcome) -> None:
    student = outcome.enrollment
    tries = [
        grades.MarkedTry(each.pk, each.variant.question_id, each.received_at, new.score)
        for each, new in _marked_again(rules, outcome)
    ]
    theirs = [rules.questions[question.pk] for question in questions_for(rules.assignment, student)]
    score = grades.score(terms_for(rules.assignment, student), theirs, tries)
    if grade := rules.assignment.grades.filter(enrollment=student).first():
        outcome.old_points, outcome.old_out_of = grade.points, grade.out_of
    outcome.points, outcome.out_of = score.points, score.out_of
    outcome.direction = outcome.direction_of(score.points, score.out_of)
    outcome.save()


def _apply(rules: Rules, outcome: Outcome, regrade: Regrade) -> None:
    assignment, student = rules.assignment, outcome.enrollment
    with lock_student_work(student.pk):
        if not Outcome.objects.filter(pk=outcome.pk, direction="").exists():
            return
        for submission, new in _marked_again(rules, outcome):
            old = submission.current
            if old and (new.steps, new.is_held) != (old.steps, old.is_held):
                new.author_id, new.reason = regrade.applied_by_id, regrade.reason
                marks.record(new, refresh=False)

        earned = grades.score_of(assignment, student)
        is_kept = regrade.never_lower and _would_fall(rules, student, earned)
        if not is_kept:
            # A floor that holds nothing up would go on to shield a worse try where the last one counts.
            assignment.grades.filter(enrollment=student).update(floor=0)
        grade = grades.refresh_grade(assignment, student, never_lower=is_kept) or earned
        outcome.points, outcome.out_of = grade.points, grade.out_of
        outcome.direction = Direction.KEPT if is_kept else outcome.direction_of(grade.points, grade.out_of)
        outcome.save()


def _would_fall(rules: Rules, student: Enrollment, earned: grades.Score) -> bool:
    grade = rules.assignment.grades.filter(enrollment=student, out_of__gt=0).first()
    return grade is not None and earned.points < grades.rounded(grade.points / grade.out_of * earned.out_of)


def _marked_again(rules: Rules, outcome: Outcome) -> list[tuple[Submission, Marking]]:
    """Each of the student's marked submissions, with its marking under these rules."""
    theirs = Submission.objects.filter(
        variant__enrollment=outcome.enrollment_id, variant__question__in=list(rules.questions)
    )
    pairs = []
    for submission in theirs.select_related("current", "variant__enrollment"):
        if submission.current is None:
            continue
        submission.variant.question = rules.questions[submission.variant.question_id]
        try:
            pairs.append((submission, marks.evaluate(submission)))
        except DatabaseError:
            raise  # Not the answer's fault: the sweep brings the batch back.
        except Exception:
            logger.exception("Could not regrade submission %s; it keeps its marking.", submission.pk)
            outcome.failures += 1
            pairs.append((submission, submission.current))
    return pairs
