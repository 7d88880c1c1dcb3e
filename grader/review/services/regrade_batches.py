"""A regrade's work, some students at a time. Any batch may be lost, or run twice."""

import logging
from collections import defaultdict
from dataclasses import replace
from datetime import timedelta

from django.db import Error as DatabaseError
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from grader.assignments.models import Adjustment, Flag, Grade, Marking, Submission
from grader.assignments.scoring import Record, floor_tries, score
from grader.assignments.services import grades, markings
from grader.assignments.services.locks import lock_class_work
from grader.core.compiled import insert, save_fields
from grader.review.models import Outcome, Regrade
from grader.review.services.regrade_rules import Rules

logger = logging.getLogger(__name__)

BATCH = 100
# Until applying has committed, new work is still marked by the old rules.
TIME_TO_COMMIT = timedelta(minutes=1)
FLOOR = Adjustment.Kind.FLOOR
Direction, Status = Outcome.Direction, Regrade.Status
_RESULT = ("old_points", "old_out_of", "points", "out_of", "is_excused", "direction", "failures", "markings")


def enlist(regrade: Regrade) -> int:
    """List each student with earlier work or a recorded mark who is not listed yet."""
    students = set(_earlier_work(regrade).values_list("variant__enrollment", flat=True))
    graded = regrade.assignment.grades
    recorded = graded.filter(submitted_at=None) if regrade.is_preview else graded.filter(awaits_regrade=True)
    students.update(recorded.values_list("enrollment", flat=True))
    students.difference_update(regrade.current_outcomes().values_list("enrollment", flat=True))
    outcomes = [Outcome(regrade=regrade, enrollment_id=pk, is_preview=regrade.is_preview) for pk in students]
    Outcome.objects.bulk_create(outcomes, batch_size=500, ignore_conflicts=True)
    return len(outcomes)


def run_batch(regrade_id: int) -> bool:
    """Deal with the next students, and say whether there is more to do at once."""
    regrade = Regrade.objects.filter(pk=regrade_id, status__in=Regrade.RUNNING).first()
    if regrade is None:
        return False
    unchanged = Regrade.objects.filter(pk=regrade.pk, status=regrade.status)
    unchanged.update(touched_at=timezone.now())
    to_do = ready = regrade.current_outcomes().filter(direction="")
    if not regrade.is_preview:
        # A worker may be marking these by the old rules, so their students wait until it has finished.
        pending = _earlier_work(regrade).filter(status=Submission.Status.PENDING)
        ready = to_do.exclude(enrollment__in=pending.values("variant__enrollment"))

    if outcomes := list(ready.select_related("enrollment").order_by("pk")[:BATCH]):
        if regrade.is_preview:
            _preview(regrade, outcomes)
        else:
            _apply(regrade, outcomes)

    if not to_do.exists() and not enlist(regrade):
        unchanged.update(status=Status.PREVIEWED if regrade.is_preview else Status.APPLIED)
        if not regrade.is_preview:
            regrade.outcomes.update(markings={})
            regrade.assignment.grades.filter(awaits_regrade=True).update(awaits_regrade=False, is_stale=True)
    return ready.exists()


def _earlier_work(regrade: Regrade) -> QuerySet[Submission]:
    return Submission.objects.filter(
        variant__question__assignment=regrade.assignment_id,
        received_at__lte=regrade.applied_at + TIME_TO_COMMIT if regrade.applied_at else regrade.created_at,
    )


def _preview(regrade: Regrade, outcomes: list[Outcome]) -> None:
    rules = Rules.stored(regrade.assignment_id).change(regrade.settings_changed, regrade.questions_changed)
    students = [outcome.enrollment for outcome in outcomes]
    scores = {new.submission_id: new.score for new in _changed_markings(regrade, rules, outcomes)}
    records = grades.records_of(rules.assignment, students, list(rules.questions.values()))
    stored = {grade.enrollment_id: grade for grade in rules.assignment.grades.filter(enrollment__in=students)}
    with transaction.atomic():
        for outcome in outcomes:
            record = records[outcome.enrollment_id]
            tries = [replace(each, score=scores.get(each.submission, each.score)) for each in record.tries]
            _compare(outcome, stored.get(outcome.enrollment_id), replace(record, tries=tries))
            save_fields(outcome, *_RESULT)


def _apply(regrade: Regrade, outcomes: list[Outcome]) -> None:
    students = [outcome.enrollment for outcome in outcomes]
    with lock_class_work(regrade.assignment_id, students):
        rules = Rules.stored(regrade.assignment_id)
        theirs = regrade.outcomes.filter(enrollment__in=students)
        done = set(theirs.filter(is_preview=False).exclude(direction="").values_list("pk", flat=True))
        outcomes = [outcome for outcome in outcomes if outcome.pk not in done]
        previewed = dict(theirs.filter(is_preview=True).values_list("enrollment", "markings"))
        for outcome in outcomes:
            outcome.markings = previewed.get(outcome.enrollment_id, {})
        for new in _changed_markings(regrade, rules, outcomes):
            new.author_id, new.reason = regrade.applied_by_id, regrade.reason
            markings.save(new)

        stored = grades.locked_grades(rules.assignment, students)
        records = grades.records_of(rules.assignment, students, list(rules.questions.values()))
        for outcome in outcomes:
            grade, record = stored.get(outcome.enrollment_id), records[outcome.enrollment_id]
            _compare(outcome, grade, record)
            if regrade.never_lower:
                outcome.keep_from_falling()
            _set_floor(regrade, outcome, record)
            grades.store(grade, outcome.enrollment, record)
            outcome.markings = {}
            save_fields(outcome, *_RESULT)


def _compare(outcome: Outcome, grade: Grade | None, record: Record) -> None:
    """With what the work alone now earns: each regrade decides afresh who is kept from going down."""
    if grade:
        outcome.old_points, outcome.old_out_of = grade.points, grade.out_of
    earned = score(record.without(FLOOR))
    outcome.points = earned.points if earned else 0
    outcome.out_of = record.out_of
    outcome.is_excused = earned is not None and earned.is_excused and not earned.out_of
    # A recorded mark keeps its share, whatever the rounding.
    stays_recorded = grade and earned and grade.basis == earned.basis == Grade.Basis.RECORDED
    if stays_recorded or outcome.points == outcome.old_share_in_points:
        outcome.direction = Direction.SAME
    else:
        outcome.direction = Direction.UP if outcome.points > outcome.old_share_in_points else Direction.DOWN


def _set_floor(regrade: Regrade, outcome: Outcome, record: Record) -> None:
    floor = Adjustment(
        assignment_id=regrade.assignment_id,
        enrollment_id=outcome.enrollment_id,
        kind=FLOOR,
        reason=regrade.reason,
        author_id=regrade.applied_by_id,
    )
    if outcome.direction == Direction.KEPT:
        floor.points, floor.out_of, floor.tries = outcome.points, outcome.out_of, floor_tries(record)
    elif record.in_force(FLOOR):
        # One that holds nothing up would go on to shield a worse try where the last one counts.
        floor.is_lifted = True
    else:
        return
    insert(floor)
    record.adjustments.append(floor)


def _changed_markings(regrade: Regrade, rules: Rules, outcomes: list[Outcome]) -> list[Marking]:
    """Unsaved, for each of these students' submissions that the rules mark differently."""
    by_student = {outcome.enrollment_id: outcome for outcome in outcomes}
    submissions = Submission.objects.filter(
        variant__enrollment__in=by_student, variant__question__in=rules.questions, current__isnull=False
    )
    flags = defaultdict(list)
    for flag in Flag.objects.filter(submission__in=submissions).select_related("submission"):
        flags[flag.submission.variant_id].append(flag)

    # Decoding JSON is much of the cost. What the marker reads is fetched one by one where it seldom runs.
    variant_fields = ["variant__question", "variant__enrollment"]
    if regrade.runs_marker and regrade.is_preview:
        variant_fields.append("variant__problem")
    own_fields = [field.name for field in Submission._meta.concrete_fields]
    changed = []
    for submission in submissions.select_related("current", "variant").only(*own_fields, *variant_fields):
        variant, old = submission.variant, submission.current
        assert old is not None
        variant.question, old.submission = rules.questions[variant.question_id], submission
        outcome = by_student[variant.enrollment_id]
        earlier = [flag for flag in flags[variant.pk] if flag.submission.number <= submission.number]
        try:
            if regrade.runs_marker or _changes_what_counts(old):
                new = _marked_again(old, earlier, outcome)
            else:
                new = _weighed_again(old)
        except DatabaseError:
            raise  # Not the answer's fault: the sweep brings the batch back.
        except Exception:
            logger.exception("Could not regrade submission %s; it keeps its marking.", submission.pk)
            outcome.failures += 1
            continue
        if (new.steps, new.overrides, new.is_held) != (old.steps, old.overrides, old.is_held):
            changed.append(new)
    return changed


def _changes_what_counts(old: Marking) -> bool:
    """The marker gives a guess no weight, unless the working has none either."""
    weights = old.submission.variant.question.weights
    return any(
        bool(weights.get(name, step["weight"])) != bool(step["weight"]) for name, step in old.steps.items()
    )


def _weighed_again(old: Marking) -> Marking:
    new = markings.copy_of(old, Marking.Source.REGRADE)
    weights = old.submission.variant.question.weights
    for name, step in new.steps.items():
        step["weight"] = weights.get(name, step["weight"])
    return markings.scored(new)


def _marked_again(old: Marking, flags: list[Flag], outcome: Outcome) -> Marking:
    """The preview keeps what the marker said, so applying neither waits for it nor can differ."""
    previewed = outcome.markings.get(str(old.pk))
    if previewed is None:
        new = markings.evaluate(old.submission, flags)
        fields = {name: getattr(new, name) for name in ("steps", "overrides", "is_held")}
        outcome.markings[str(old.pk)] = {
            name: value for name, value in fields.items() if value != getattr(old, name)
        }
        return new
    new = markings.copy_of(old, Marking.Source.REGRADE)
    for name, value in previewed.items():
        setattr(new, name, value)
    return markings.scored(new)
