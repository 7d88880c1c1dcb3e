"""A simulated class does an assignment, through the same functions as real students."""

from collections.abc import Mapping
from contextlib import suppress
from datetime import datetime, timedelta
from random import Random

from django.core.exceptions import ValidationError

from grader.accounts.models import User
from grader.assignments.models import Assignment, Submission, Variant
from grader.assignments.services import attachments, extensions
from grader.assignments.services.marking_queue import mark_pending
from grader.assignments.services.marks import awaiting_hand_marking, mark_written, override
from grader.assignments.services.submissions import submit
from grader.assignments.services.variants import variant_for
from grader.courses.models import Enrollment
from grader.courses.services.enrollments import drop
from grader.demo import sheets
from grader.review.models import Regrade
from grader.review.services import queries, regrades
from grader.review.services.regrade_batches import run_batch
from questions.sheet import WRITTEN

UNREADABLE = ("see my notes", "(x+1)(x^3+x+1", "same as above?")
REASONS = (
    ("Every codeword is a multiple of $g(x)$, and $\\alpha$ is a root of $g$. "
     "So $r(\\alpha) = c(\\alpha) + e(\\alpha) = e(\\alpha)$.", (1, 1), "Clear and complete."),
    ("A codeword has syndrome zero, so only the error is left.", (0, 1), "Say why its syndrome is zero."),
)  # fmt: skip


class Simulation:
    def __init__(self, assignment: Assignment, marker: User, due_at: datetime) -> None:
        self.assignment, self.marker, self.due_at = assignment, marker, due_at
        self.questions = list(assignment.questions.select_related("template"))
        self.decoding = next(each for each in self.questions if each.template.kind == "bch.decode")
        self.rng = Random(2)

    def run(self, students: list[Enrollment], visitor: Enrollment) -> None:
        """The first few students each have a story, so that every staff page has something to show."""
        copier, late, excused, doubter, _absent, *others = students
        extensions.grant(self.assignment, excused, days=2, reason="Simulated illness", author=self.marker)
        for student in (late, excused):
            self.work(student, self.due_at + timedelta(hours=9))
        for student in others:
            self.work(student, self.due_at - timedelta(minutes=self.rng.randint(90, 5000)))
        self.slip(visitor)
        queries.ask(self.slip(doubter), "I think my syndromes are right. Could you look again?")
        self.copy(copier)
        self.photograph(doubter)
        self.mark_some_written_parts()
        self.override_a_step(others[0])
        drop(others[-1])
        self.regrade()

    def work(self, student: Enrollment, start: datetime) -> None:
        skill = self.rng.uniform(0.1, 0.85)
        for place, question in enumerate(self.questions):
            variant, moment = variant_for(question, student), start + timedelta(minutes=15 * place)
            if self.rng.random() < 0.1:
                with suppress(ValidationError):
                    submit(
                        variant, {variant.sheet.final_step: self.rng.choice(UNREADABLE)}, received_at=moment
                    )
            first = self.hand_in(variant, sheets.simulated(variant.sheet, skill, self.rng), moment)
            if first.current and first.current.score < 0.6 and self.rng.random() < 0.5:
                again = sheets.simulated(variant.sheet, skill + 0.2, self.rng)
                self.hand_in(variant, again, moment + timedelta(minutes=8))

    def slip(self, student: Enrollment) -> Variant:
        """All is right but for one slip early in decoding, which the later steps follow."""
        for question in self.questions:
            variant = variant_for(question, student)
            answers = self.followed_slip(variant) if question == self.decoding else variant.sheet.key
            self.hand_in(variant, answers, self.due_at - timedelta(hours=20))
        return variant_for(self.decoding, student)

    def followed_slip(self, variant: Variant) -> dict[str, str]:
        def steps_followed(answers: dict[str, str]) -> int:
            return sum(
                step.verdict == "follow-through" for step in variant.sheet.mark(answers).steps.values()
            )

        return max((sheets.with_slip(variant.sheet, step) for step in variant.sheet.key), key=steps_followed)

    def copy(self, student: Enrollment) -> None:
        own = variant_for(self.decoding, student)
        for other in self.decoding.variants.exclude(pk=own.pk):
            if own.sheet.copied_from(other.sheet.key, {other.pk: other.sheet.key}):
                self.hand_in(own, other.sheet.key, self.due_at - timedelta(minutes=4))
                return

    def hand_in(self, variant: Variant, answers: Mapping[str, str], moment: datetime) -> Submission:
        reason = REASONS[variant.pk % len(REASONS)][0]
        written = {field.name: reason for field in variant.sheet.fields if field.is_written}
        submission = submit(variant, {**answers, **written}, received_at=moment)
        mark_pending(submission.pk)
        return Submission.objects.select_related("current").get(pk=submission.pk)

    def photograph(self, student: Enrollment) -> None:
        """A second try, with the written part on paper."""
        variant, moment = variant_for(self.questions[-1], student), self.due_at - timedelta(hours=19)
        attachments.attach(variant, WRITTEN, sheets.page_of_work(), received_at=moment)
        self.hand_in(variant, variant.sheet.key, moment)

    def mark_some_written_parts(self) -> None:
        marks = {text: (rubric, comment) for text, rubric, comment in REASONS}
        waiting = awaiting_hand_marking(self.assignment.course).filter(number=1)
        for submission in list(waiting)[4:]:
            rubric, comment = marks[submission.answers[WRITTEN]]
            mark_written(submission, author=self.marker, rubric=rubric, comment=comment)

    def override_a_step(self, student: Enrollment) -> None:
        submission = variant_for(self.decoding, student).submissions.exclude(current=None).latest("number")
        override(submission, "syndromes", 1, self.marker, "Simulated: checked against the paper copy.")

    def regrade(self) -> None:
        reason = "Simulated: the notice of the deadline went out late."
        regrade = regrades.propose(self.assignment, self.marker, reason, {"late_credit": 0.75})
        _finish(regrade)
        regrades.apply(regrade, self.marker, never_lower=False)
        _finish(regrade)


def _finish(regrade: Regrade) -> None:
    while run_batch(regrade.pk):
        pass
