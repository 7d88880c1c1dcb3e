"""One student's deadlines, whether they may submit, and what they may see."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import cached_property

from django.db.models import Max
from django.utils import timezone

from grader.assignments import selectors
from grader.assignments.models import (
    Assignment,
    Extension,
    Feedback,
    FullFeedback,
    Grade,
    Solutions,
    Submission,
    Variant,
)
from grader.core.compiled import first
from grader.core.times import in_words, latest
from grader.courses.models import Enrollment


@dataclass
class Terms:
    """An assignment's rules as they apply to one student."""

    assignment: Assignment
    extension: Extension | None = None
    started_at: datetime | None = None

    @property
    def due_at(self) -> datetime | None:
        due = self.assignment.due_at or self.assignment.closes_at
        return due and latest(due, self.extension.due_at if self.extension else None)

    @property
    def closes_at(self) -> datetime | None:
        extended = self.extension.closes_at if self.extension else None
        return self.due_at and latest(self.due_at, self.assignment.closes_at, extended)

    @property
    def minutes(self) -> int | None:
        limit = self.assignment.time_limit
        return limit and limit + (self.extension.extra_minutes if self.extension else 0)

    @property
    def ends_at(self) -> datetime | None:
        """The last moment to submit: when it closes or the time limit runs out, whichever is first."""
        if not (self.minutes and self.started_at):
            return self.closes_at
        return min(filter(None, [self.started_at + timedelta(minutes=self.minutes), self.closes_at]))

    @property
    def tries(self) -> int | None:
        tries = None if self.assignment.is_practice else self.assignment.tries
        return tries and tries + (self.extension.extra_tries if self.extension else 0)

    def is_open(self, now: datetime) -> bool:
        """Whether it has opened. It stays visible after it closes."""
        opens_at = self.assignment.opens_at
        return self.assignment.is_published and (opens_at is None or opens_at <= now)

    def is_closed(self, now: datetime) -> bool:
        return self.closes_at is not None and now > self.closes_at

    def is_late(self, moment: datetime) -> bool:
        return not self.assignment.is_practice and self.due_at is not None and moment > self.due_at

    def credit_at(self, moment: datetime) -> float:
        return self.assignment.late_credit if self.is_late(moment) else 1.0

    def awaits_start(self, now: datetime) -> bool:
        return bool(self.minutes) and self.started_at is None and not self.is_closed(now)

    def seconds_left(self, now: datetime) -> int | None:
        """On a clock that is running."""
        if not (self.minutes and self.ends_at) or self.refusal(now):
            return None
        return int((self.ends_at - now).total_seconds())

    def shows_questions(self, now: datetime) -> bool:
        """Timed questions stay hidden from whoever has not started, until the solutions open."""
        unstarted = bool(self.minutes) and self.started_at is None
        return self.is_open(now) and (not unstarted or self.solutions_are_due(now))

    def solutions_are_due(self, now: datetime) -> bool:
        """Whether the calendar alone opens the solutions."""
        if self.assignment.solutions == Solutions.NEVER or not self.is_closed(now):
            return False
        if self.assignment.solutions != Solutions.ALL_CLOSED:
            return True
        ends = self.assignment.extensions.aggregate(due=Max("due_at"), closes=Max("closes_at"))
        return all(now > end for end in ends.values() if end)

    def refusal(self, now: datetime) -> str:
        """Why nothing can be submitted at this moment; empty if something can."""
        if not self.is_open(now):
            return "This assignment is not open."
        if self.closes_at and self.is_closed(now):
            return f"This assignment closed on {in_words(self.closes_at, self.assignment.course)}."
        if self.awaits_start(now):
            return "This assignment has a time limit. Start it first."
        if self.ends_at and now > self.ends_at:
            return f"Your time ran out on {in_words(self.ends_at, self.assignment.course)}."
        return ""


def terms_for(assignment: Assignment, enrollment: Enrollment) -> Terms:
    sitting = assignment.sittings.filter(enrollment=enrollment).first() if assignment.time_limit else None
    extension = first(selectors.extension(assignment.pk, enrollment.pk))
    return Terms(assignment, extension, sitting.started_at if sitting else None)


@dataclass
class Standing:
    """Where a student stands on one variant at one moment."""

    terms: Terms
    variant: Variant
    submissions: Sequence[Submission]
    now: datetime

    @property
    def tries_used(self) -> int:
        return sum(submission.uses_try for submission in self.submissions)

    @property
    def tries_left(self) -> int | None:
        return None if self.terms.tries is None else max(0, self.terms.tries - self.tries_used)

    @property
    def is_pending(self) -> bool:
        return any(submission.status == Submission.Status.PENDING for submission in self.submissions)

    @property
    def has_unsent_draft(self) -> bool:
        variant = self.variant
        if not self.submissions:
            return bool(variant.draft or variant.draft_written)
        last = self.submissions[-1]
        typed = {step: text for step, text in variant.draft.items() if text.strip()}
        differs = (typed, variant.draft_written.strip()) != (last.answers, last.written)
        return differs and variant.draft_saved_at is not None and variant.draft_saved_at > last.received_at

    @property
    def is_revealed(self) -> bool:
        return self.variant.revealed_at is not None and self.variant.revealed_at <= self.now

    @cached_property
    def refusal(self) -> str:
        """Why the student cannot submit; empty if they can."""
        if refusal := self.terms.refusal(self.now):
            return refusal
        if self.variant.question.is_dropped:
            return "This question was dropped, and does not count."
        if self.tries_left == 0:
            return "You have used all your tries."
        if self.is_revealed:
            return "You have seen the solution, so this question takes no more answers."
        return ""

    @property
    def is_finished(self) -> bool:
        if self.is_revealed or (self.terms.ends_at is not None and self.now > self.terms.ends_at):
            return True
        # A submission that is still pending may be set aside, and give its try back.
        return self.tries_left == 0 and not self.is_pending

    @property
    def may_give_up(self) -> bool:
        """Whether the student may trade their remaining tries for the solution."""
        assignment = self.terms.assignment
        return not self.refusal and (assignment.is_practice or assignment.solutions == Solutions.FINISHED)

    @cached_property
    def solution_is_due(self) -> bool:
        """Show a solution only through `revealing.reveal`, which also closes the question."""
        assignment = self.terms.assignment
        if not self.terms.is_open(self.now):
            return False
        if assignment.is_practice or assignment.solutions == Solutions.FINISHED:
            return self.is_finished
        return self.terms.solutions_are_due(self.now)

    @property
    def feedback(self) -> str:
        """How much of their markings the student may see now."""
        assignment = self.terms.assignment
        when_finished = assignment.full_feedback == FullFeedback.FINISHED
        if self.terms.is_closed(self.now) or (self.is_finished and (when_finished or self.solution_is_due)):
            return Feedback.STEPS
        return assignment.feedback


def standing_of(variant: Variant, now: datetime | None = None, terms: Terms | None = None) -> Standing:
    terms = terms or terms_for(variant.question.assignment, variant.enrollment)
    return Standing(terms, variant, selectors.submissions_of(variant), now or timezone.now())


def standings_of(terms: Terms, enrollment: Enrollment, now: datetime) -> list[Standing]:
    """For every variant that the student has in the assignment, oldest first."""
    variants = enrollment.variants.filter(question__assignment=terms.assignment).order_by("pk")
    return [
        Standing(terms, variant, list(variant.submissions.all()), now)
        for variant in variants.select_related("question").prefetch_related("submissions")
    ]


def shows_total(terms: Terms, enrollment: Enrollment, now: datetime | None = None) -> bool:
    """Whether the student may see their grade, here or in an LMS. A total gives away the scores in it."""
    now = now or timezone.now()
    if not terms.is_open(now):
        return False
    if terms.assignment.feedback != Feedback.NONE or terms.is_closed(now):
        return True
    standings = standings_of(terms, enrollment, now)
    return all(standing.feedback != Feedback.NONE for standing in standings if standing.submissions)


def is_released(grade: Grade) -> bool:
    assignment, student = grade.assignment, grade.enrollment
    # Only a hidden total depends on the student's own terms, which cost queries.
    is_hidden = assignment.feedback == Feedback.NONE
    return shows_total(terms_for(assignment, student) if is_hidden else Terms(assignment), student)
