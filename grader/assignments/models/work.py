"""What a student is given, and what they hand in."""

from functools import cached_property

from django.conf import settings
from django.db import models
from django.utils import timezone

from grader.assignments.models.assignments import AssignedQuestion, Assignment
from questions.sheet import Problem, Sheet


class Sitting(models.Model):
    """When a student started the clock, and which questions they drew from the pools."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="sittings")
    enrollment = models.ForeignKey("courses.Enrollment", models.CASCADE, related_name="sittings")
    started_at = models.DateTimeField(null=True, blank=True)
    drawn = models.JSONField(default=list, blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["assignment", "enrollment"], name="one_sitting")]

    def __str__(self) -> str:
        return f"Sitting {self.pk}"


class Variant(models.Model):
    """One student's own problem. Only practice goes past round 1."""

    question = models.ForeignKey(AssignedQuestion, models.CASCADE, related_name="variants")
    enrollment = models.ForeignKey("courses.Enrollment", models.CASCADE, related_name="variants")
    round = models.PositiveIntegerField(default=1)
    problem = models.JSONField(help_text="For staff only: the givens of a proof hold its answer.")
    problem_digest = models.CharField(max_length=64)
    solution_digest = models.CharField(max_length=64)
    draft = models.JSONField(default=dict, blank=True)
    draft_written = models.TextField(blank=True)
    draft_saved_at = models.DateTimeField(null=True, blank=True)
    revealed_at = models.DateTimeField(null=True, blank=True, help_text="When its solution was first shown.")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["question", "enrollment", "round"], name="one_variant")
        ]
        indexes = [
            models.Index(fields=["question", "problem_digest"], name="variant_by_problem"),
            models.Index(fields=["question", "solution_digest"], name="variant_by_solution"),
        ]

    def __str__(self) -> str:
        return f"Variant {self.pk}"

    @cached_property
    def sheet(self) -> Sheet:
        question = self.question
        return Sheet(question.template.template, Problem.from_data(self.problem), question.weights or None)


class Submission(models.Model):
    """What was handed in never changes; only its progress through marking does."""

    class Status(models.TextChoices):
        PENDING = "pending", "Marking is pending"
        MARKED = "marked", "Marked"
        SET_ASIDE = "set-aside", "Set aside for staff"

    variant = models.ForeignKey(Variant, models.CASCADE, related_name="submissions")
    number = models.PositiveIntegerField()
    answers = models.JSONField()
    written = models.TextField(blank=True)
    digest = models.CharField(max_length=64)
    received_at = models.DateTimeField(default=timezone.now)
    idempotency_key = models.CharField(max_length=200, blank=True)
    accepted_by = models.ForeignKey(
        settings.AUTH_USER_MODEL,
        models.SET_NULL,
        null=True,
        blank=True,
        related_name="+",
        help_text="The instructor who handed it in from an unsent draft.",
    )

    uses_try = models.BooleanField(default=True)
    status = models.CharField(max_length=10, choices=Status, default=Status.PENDING)
    current = models.ForeignKey(
        "Marking", models.SET_NULL, null=True, blank=True, related_name="+", help_text="The newest marking."
    )
    queued_at = models.DateTimeField(default=timezone.now)
    attempts = models.PositiveSmallIntegerField(
        default=0, help_text="How often it was taken up when overdue."
    )
    failure = models.CharField(max_length=200, blank=True, help_text="Why it was set aside.")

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
            models.Index(fields=["variant"], condition=~models.Q(written=""), name="submission_with_writing"),
        ]

    def __str__(self) -> str:
        return f"Submission {self.pk}"


class UnreadAnswer(models.Model):
    """An answer that was refused at submission, kept so that staff can see what students type."""

    variant = models.ForeignKey(Variant, models.CASCADE, related_name="unread_answers")
    step = models.CharField(max_length=100)
    text = models.CharField(max_length=500)
    error = models.CharField(max_length=500)
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return f"Unread answer {self.pk}"
