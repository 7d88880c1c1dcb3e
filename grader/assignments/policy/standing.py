"""Where a student stands on a question, and how much of their marks they may see."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property

from django.utils import timezone

from grader.assignments import selectors
from grader.assignments.models import Feedback, FullFeedback, Grade, Solutions, Submission, Variant
from grader.assignments.policy.terms import Terms, terms_for
from grader.courses.models import Enrollment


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
        if self.is_revealed or self.terms.has_ended(self.now):
            return True
        # A submission that is still pending may be set aside, and give its try back.
        return self.tries_left == 0 and not self.is_pending

    @property
    def may_give_up(self) -> bool:
        """Whether the student may trade their remaining tries for the solution."""
        return not self.refusal and self._finishing_opens_solution

    @cached_property
    def solution_is_due(self) -> bool:
        """Show a solution only through `solutions.reveal`, which also closes the question."""
        assignment = self.terms.assignment
        if not self.terms.is_open(self.now):
            return False
        if assignment.is_practice or assignment.solutions == Solutions.FINISHED:
            return self.is_finished and self._finishing_opens_solution
        return self.terms.solutions_are_due(self.now)

    @cached_property
    def _finishing_opens_solution(self) -> bool:
        assignment = self.terms.assignment
        if assignment.is_practice:
            return True
        return assignment.solutions == Solutions.FINISHED and self.terms.sittings_are_over(self.now)

    @property
    def feedback(self) -> str:
        """How much of their markings the student may see now."""
        assignment = self.terms.assignment
        when_finished = assignment.full_feedback == FullFeedback.FINISHED
        if assignment.feedback == Feedback.STEPS:
            return Feedback.STEPS
        if self.is_finished and (when_finished or self.solution_is_due):
            return Feedback.STEPS
        if self.terms.is_closed(self.now):
            # The verdicts of an early sitting would help those who have yet to sit.
            return Feedback.STEPS if self.terms.sittings_are_over(self.now) else Feedback.SCORE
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
    if not (Terms(terms.assignment).is_open(now) or terms.is_open(now)):
        return False
    if terms.assignment.feedback != Feedback.NONE or terms.is_closed(now):
        return True
    answered = [standing for standing in standings_of(terms, enrollment, now) if standing.submissions]
    # With nothing handed in, the total can only be a mark that staff recorded, and that waits too.
    return bool(answered) and all(standing.feedback != Feedback.NONE for standing in answered)


def is_released(grade: Grade) -> bool:
    assignment, student = grade.assignment, grade.enrollment
    # Most totals show whatever the student's own terms are, and those cost queries.
    if assignment.feedback != Feedback.NONE and Terms(assignment).is_open(timezone.now()):
        return True
    return shows_total(terms_for(assignment, student), student)
