"""What a student is given, and what they hand in."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from django.conf import settings
from django.db import models
from django.utils import timezone

from grader.assignments.models.assignments import AssignedQuestion, Assignment
from grader.core.models import StoredFile
from questions.sheet import WRITTEN, Sheet, is_blank, read_problem

# Stands for the text of a written part that has only files, so that it is not taken for blank.
FILES_ONLY = "See the attached files."
# {step: [Attachment.summary]}
Files = dict[str, list[dict[str, Any]]]


def filled_in(answers: Mapping[str, str]) -> dict[str, str]:
    """The answers that show something, without the space around them."""
    return {step: text.strip() for step, text in answers.items() if not is_blank(text) and text != FILES_ONLY}


class Sitting(models.Model):
    """When a student started the clock, and which questions they drew from the pools."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="sittings")
    enrollment = models.ForeignKey("courses.Enrollment", models.CASCADE, related_name="sittings")
    started_at = models.DateTimeField(null=True, blank=True)
    drawn = models.JSONField(default=list, blank=True)
    guesses = models.PositiveIntegerField(default=0, help_text="At the room password.")
    guessed_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["assignment", "enrollment"], name="one_sitting")]

    def __str__(self) -> str:
        return f"Sitting {self.pk}"


class Variant(models.Model):
    """One student's own problem. A fresh one for the same question is the next round."""

    # The indexes below begin with it. Given one of its own, PostgreSQL reads a whole class to find one row.
    question = models.ForeignKey(AssignedQuestion, models.CASCADE, related_name="variants", db_index=False)
    enrollment = models.ForeignKey("courses.Enrollment", models.CASCADE, related_name="variants")
    round = models.PositiveIntegerField(default=1)
    problem = models.JSONField(help_text="For staff only: the givens of a proof hold its answer.")
    problem_digest = models.CharField(max_length=64)
    key = models.JSONField(default=dict, blank=True, help_text="For staff only: the right answers, by step.")
    hints = models.JSONField(
        default=dict, blank=True, help_text="Those taken: {step: {level, cost, taken_at}}."
    )

    draft = models.JSONField(default=dict, blank=True)
    draft_attachments = models.JSONField(default=dict, blank=True)
    draft_saved_at = models.DateTimeField(null=True, blank=True)
    draft_revision = models.PositiveIntegerField(default=0, help_text="Tells a save that another came first.")
    draft_conflicts = models.JSONField(default=dict, blank=True, help_text="Other versions: {step: [text]}.")
    is_draft_settled = models.BooleanField(default=False, help_text="The hand-in at the end has seen it.")
    timely_draft = models.JSONField(default=dict, blank=True, help_text="As it stood when time ended.")
    timely_draft_saved_at = models.DateTimeField(null=True, blank=True)

    revealed_at = models.DateTimeField(null=True, blank=True, help_text="When its solution was first shown.")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["question", "enrollment", "round"], name="one_variant")
        ]
        indexes = [
            models.Index(fields=["question", "problem_digest"], name="variant_by_problem"),
            models.Index(
                fields=["question"],
                condition=models.Q(draft_saved_at__isnull=False, is_draft_settled=False),
                name="variant_with_open_draft",
            ),
        ]

    def __str__(self) -> str:
        return f"Variant {self.pk}"

    @cached_property
    def sheet(self) -> Sheet:
        question = self.question
        return Sheet(
            question.template.template,
            read_problem(self.problem),
            question.weights or None,
        )

    @property
    def stamp(self) -> str:
        """Tells a page that shows this problem from one that was left open on an earlier one."""
        return f"{self.pk}-{self.created_at:%Y%m%d%H%M%S%f}"

    @staticmethod
    def id_in(stamp: str) -> int:
        digits = stamp.partition("-")[0]
        return int(digits[:20]) if digits.isdecimal() else 0

    @property
    def draft_written(self) -> str:
        return self.draft.get(WRITTEN, "")

    def has_draft_after(self, last: "Submission | None") -> bool:
        """Whether the draft holds work that the student's last submission does not."""
        if last is None:
            return bool(self.draft or self.draft_attachments)
        if self.draft_saved_at is None or self.draft_saved_at < last.received_at:
            return False
        return not last.holds(self.draft, self.draft_attachments)


class Submission(models.Model):
    """What was handed in never changes; only its progress through marking does."""

    class Status(models.TextChoices):
        PENDING = "pending", "Marking is pending"
        MARKED = "marked", "Marked"
        SET_ASIDE = "set-aside", "Set aside for staff"

    variant = models.ForeignKey(Variant, models.CASCADE, related_name="submissions")
    number = models.PositiveIntegerField()
    answers = models.JSONField()
    attachments = models.JSONField(default=dict, blank=True)
    digest = models.CharField(max_length=64)
    received_at = models.DateTimeField(default=timezone.now)
    idempotency_key = models.CharField(max_length=200, blank=True)
    accepted_by = models.ForeignKey(
        settings.AUTH_USER_MODEL,
        models.SET_NULL,
        null=True,
        blank=True,
        related_name="+",
        help_text="Who handed it in from an unsent draft, or typed it from paper.",
    )
    is_automatic = models.BooleanField(default=False, help_text="A draft, handed in when time ended.")
    is_from_paper = models.BooleanField(default=False, help_text="Staff typed it from a printed copy.")
    hint_costs = models.JSONField(default=dict, blank=True, help_text="The share that each step gave up.")

    uses_try = models.BooleanField(default=True)
    status = models.CharField(max_length=10, choices=Status, default=Status.PENDING)
    current = models.ForeignKey(
        "Marking", models.SET_NULL, null=True, blank=True, related_name="+", help_text="The newest marking."
    )
    is_bulky = models.BooleanField(default=False, help_text="It is marked apart from ordinary answers.")
    queued_at = models.DateTimeField(default=timezone.now)
    attempts = models.PositiveSmallIntegerField(
        default=0, help_text="How often it was taken up when overdue."
    )
    failure = models.CharField(max_length=200, blank=True, help_text="Why it was set aside.")

    # Set where `submit` gives back an earlier submission in place of a new one.
    is_repeat = False

    class Meta:
        ordering = ["id"]
        constraints = [
            # Two posts that both saw the same tries left cannot both be stored.
            models.UniqueConstraint(fields=["variant", "number"], name="one_submission_of_a_number"),
            models.UniqueConstraint(
                fields=["variant", "idempotency_key"],
                condition=~models.Q(idempotency_key=""),
                name="one_submission_of_a_key",
            ),
        ]
        indexes = [
            models.Index(fields=["status", "queued_at"], name="submission_by_status"),
        ]

    def __str__(self) -> str:
        return f"Submission {self.pk}"

    @property
    def written(self) -> str:
        return self.answers.get(WRITTEN, "")

    def work_on(self, step: str) -> tuple[str, list[dict[str, Any]]]:
        """All that a marker reads of one step."""
        return self.answers.get(step, ""), self.attachments.get(step, [])

    def holds(self, answers: Mapping[str, str], attachments: Files) -> bool:
        return filled_in(answers) == filled_in(self.answers) and attachments == self.attachments


class Attachment(StoredFile):
    """A photograph or PDF for a written part. Drafts and submissions list its summary."""

    variant = models.ForeignKey(Variant, models.CASCADE, related_name="attachments")
    step = models.CharField(max_length=100)
    created_at = models.DateTimeField(auto_now_add=True)

    @property
    def summary(self) -> dict[str, Any]:
        """Enough to show it with no query."""
        return {"id": self.pk, "name": self.name, "is_image": self.is_image}


class UnreadAnswer(models.Model):
    """An answer that was refused at submission, kept so that staff can see what students type."""

    variant = models.ForeignKey(Variant, models.CASCADE, related_name="unread_answers")
    step = models.CharField(max_length=100)
    text = models.CharField(max_length=500)
    error = models.CharField(max_length=500)
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return f"Unread answer {self.pk}"
