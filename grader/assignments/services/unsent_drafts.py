"""Drafts that were still unsent when a student's time ended: handed in by themselves, or by an instructor."""

from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime

from django.core.exceptions import ValidationError
from django.db.models import Exists, OuterRef, QuerySet
from django.utils import timezone

from grader.accounts.models import User
from grader.assignments.models import Assignment, Counted, Submission, Variant
from grader.assignments.models.work import filled_in
from grader.assignments.policy import Standing, Terms, standing_of, terms_by_student
from grader.assignments.services.locks import lock_student_work
from grader.assignments.services.submissions import asked_steps, submit
from grader.courses.models import Enrollment
from questions.sheet import ProblemError


@dataclass(frozen=True)
class Unsent:
    standing: Standing
    answers: dict[str, str]
    saved_at: datetime
    ended_at: datetime

    @property
    def stamp(self) -> str:
        """Names this very draft, so that one changed since it was listed is not handed in unseen."""
        return f"{self.standing.variant.pk}-{self.saved_at.timestamp():.6f}"

    @property
    def was_in_time(self) -> bool:
        return self.saved_at <= self.ended_at

    @property
    def received_at(self) -> datetime:
        return min(self.saved_at, self.ended_at)

    @property
    def may_lower(self) -> bool:
        return self.standing.terms.assignment.counted == Counted.LAST and bool(self.standing.submissions)


def unsent_in(assignment: Assignment) -> list[Unsent]:
    now = timezone.now()
    since = Submission.objects.filter(variant=OuterRef("pk"), received_at__gte=OuterRef("draft_saved_at"))
    variants = Variant.objects.filter(
        ~Exists(since),
        question__assignment=assignment,
        enrollment__in=assignment.course.enrollments.students(),
        draft_saved_at__isnull=False,
    ).select_related("enrollment__user", "question__template")
    variants = variants.prefetch_related("submissions").order_by("enrollment__sort_key", "pk")
    terms = terms_by_student(assignment, {variant.enrollment for variant in variants})
    found = []
    for variant in variants:
        found += _unsent_of(
            Standing(terms[variant.enrollment_id], variant, list(variant.submissions.all()), now)
        )
    return found


def accept(variant: Variant, author: User, stamp: str = "") -> Submission:
    """Submit a draft as of when it was saved, or at the last moment if that was earlier.

    With no stamp, a draft that was saved in time comes before one that was not.
    """
    with lock_student_work(variant.enrollment_id):
        drafts = _unsent_of(standing_of(Variant.objects.get(pk=variant.pk)))
        chosen = [draft for draft in drafts if stamp in ("", draft.stamp)]
        if not chosen:
            raise ValidationError("There is no such unsent draft to hand in.", code="conflict")
        return _hand_in(chosen[0], author)


def hand_in_ended() -> None:
    """Hand in what was saved in time, wherever a student's time has ended. Safe to repeat."""
    assignments = Assignment.objects.filter(hands_in_drafts=True, is_published=True, is_practice=False)
    assignments = assignments.filter(course__is_archived=False)
    for assignment in assignments.filter(pk__in=_unsettled().values("question__assignment")):
        drafts = _unsettled().filter(question__assignment=assignment)
        students = Enrollment.objects.filter(pk__in=drafts.values("enrollment")).select_related("course")
        terms = terms_by_student(assignment, students)
        for student in students:
            hand_in_if_ended(terms[student.pk], student, timezone.now())


def hand_in_if_ended(terms: Terms, student: Enrollment, now: datetime) -> None:
    if terms.assignment.hands_in_drafts and terms.has_ended(now) and not student.course.is_archived:
        for variant in _unsettled().filter(question__assignment=terms.assignment, enrollment=student):
            _settle(variant)


def _unsettled() -> QuerySet[Variant]:
    return Variant.objects.filter(draft_saved_at__isnull=False, is_draft_settled=False)


def _settle(variant: Variant) -> None:
    with lock_student_work(variant.enrollment_id):
        variant = Variant.objects.get(pk=variant.pk)
        standing = standing_of(variant)
        if not standing.terms.has_ended(standing.now):
            return
        for draft in _unsent_of(standing):
            if draft.was_in_time:
                # No step can be read, say, or they have left the course. That must not hold up the class.
                with suppress(ValidationError, ProblemError):
                    _hand_in(draft, author=None)
        as_seen = Variant.objects.filter(pk=variant.pk, draft_revision=variant.draft_revision)
        as_seen.update(is_draft_settled=True)


def _unsent_of(standing: Standing) -> list[Unsent]:
    """The draft, and before it what was saved in time if the student typed on after the end."""
    variant, terms = standing.variant, standing.terms
    saved_at, ended_at = variant.draft_saved_at, terms.ends_at
    if terms.assignment.is_practice or not saved_at or not ended_at or standing.now <= ended_at:
        return []
    drafts = [Unsent(standing, variant.draft, saved_at, ended_at)]
    if variant.timely_draft_saved_at and saved_at > ended_at:
        drafts.insert(0, Unsent(standing, variant.timely_draft, variant.timely_draft_saved_at, ended_at))
    return [draft for draft in drafts if _is_new_work(draft) and _could_have_been_sent(draft)]


def _is_new_work(draft: Unsent) -> bool:
    files, submissions = draft.standing.variant.draft_attachments, draft.standing.submissions
    if not (filled_in(draft.answers) or files):
        return False
    if any(submission.received_at >= draft.saved_at for submission in submissions):
        return False
    return not submissions or not submissions[-1].holds(draft.answers, files)


def _could_have_been_sent(draft: Unsent) -> bool:
    revealed_at = draft.standing.variant.revealed_at
    if revealed_at and revealed_at <= draft.saved_at:
        return False  # It may be a copy of the solution.
    return not replace(draft.standing, now=draft.received_at).refusal


def _hand_in(draft: Unsent, author: User | None) -> Submission:
    variant = draft.standing.variant
    submission = _submit_what_reads(draft, is_automatic=author is None)
    if author and not submission.is_repeat:
        submission.accepted_by = author
        submission.save(update_fields=["accepted_by"])
    # So that it is not offered again.
    stored = Variant.objects.filter(pk=variant.pk)
    stored.update(timely_draft={}, timely_draft_saved_at=None)
    stored.filter(draft_saved_at=draft.saved_at).update(draft_saved_at=submission.received_at)
    return submission


def _submit_what_reads(draft: Unsent, is_automatic: bool) -> Submission:
    """A step that was half typed is left out, and is kept among the answers that could not be read."""
    variant = draft.standing.variant

    def submit_steps(steps: list[str]) -> Submission:
        answers = {step: draft.answers.get(step, "") for step in steps}
        return submit(variant, answers, received_at=draft.received_at, is_automatic=is_automatic)

    asked = asked_steps(variant)
    try:
        return submit_steps(asked)
    except ValidationError as error:
        unread = getattr(error, "error_dict", {})
        return submit_steps([step for step in asked if step not in unread])
