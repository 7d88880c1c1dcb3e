from django.conf import settings
from django.db import models
from django.db.models import Q
from django.urls import reverse
from django.utils import timezone

from grader.assignments.scoring import rounded


class Query(models.Model):
    """A student's question about their mark, and the reply."""

    variant = models.ForeignKey("assignments.Variant", models.CASCADE, related_name="queries")
    submission = models.ForeignKey("assignments.Submission", models.CASCADE, related_name="+")
    text = models.TextField()
    asked_at = models.DateTimeField(auto_now_add=True)
    reply = models.TextField(blank=True)
    replied_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    replied_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["id"]
        verbose_name_plural = "queries"
        constraints = [
            models.UniqueConstraint(fields=["variant"], condition=Q(replied_at=None), name="one_open_query")
        ]

    def __str__(self) -> str:
        return f"Query {self.pk}"


class Regrade(models.Model):
    """A change to how an assignment is scored: first previewed, then applied, and kept as the record."""

    class Status(models.TextChoices):
        PREVIEWING = "previewing", "Working out the preview"
        PREVIEWED = "previewed", "Preview ready"
        APPLYING = "applying", "Being applied"
        APPLIED = "applied", "Applied"
        DISCARDED = "discarded", "Discarded"

    RUNNING = (Status.PREVIEWING, Status.APPLYING)
    UNAPPLIED = (Status.PREVIEWING, Status.PREVIEWED)

    assignment = models.ForeignKey("assignments.Assignment", models.CASCADE, related_name="regrades")
    settings_changed = models.JSONField(default=dict, help_text="{field: new value}")
    questions_changed = models.JSONField(default=dict, help_text="{question id: {field: new value}}")
    summary = models.JSONField(default=list, help_text="Each change in words, with the value it replaced.")
    runs_marker = models.BooleanField(
        default=True, help_text="Otherwise the stored verdicts are weighed again."
    )
    reason = models.TextField()
    status = models.CharField(max_length=10, choices=Status, default=Status.PREVIEWING, db_index=True)
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)
    never_lower = models.BooleanField(default=True)
    applied_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    applied_at = models.DateTimeField(null=True)
    touched_at = models.DateTimeField(default=timezone.now, help_text="When it was last queued or worked on.")

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(
                fields=["assignment"],
                condition=Q(status__in=["previewing", "previewed", "applying"]),
                name="one_regrade_at_a_time",
            )
        ]

    def __str__(self) -> str:
        return f"Regrade {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("review:progress", args=[self.assignment.course.slug, self.pk])

    @property
    def is_running(self) -> bool:
        return self.status in self.RUNNING

    @property
    def is_preview(self) -> bool:
        return self.applied_at is None

    def current_outcomes(self) -> models.QuerySet["Outcome"]:
        return self.outcomes.filter(is_preview=self.is_preview)


class Outcome(models.Model):
    """What a regrade would do, or did, to one student. Those with no direction are the work still to do."""

    class Direction(models.TextChoices):
        DOWN = "down", "Down"
        KEPT = "kept", "Kept from going down"
        UP = "up", "Up"
        SAME = "same", "No change"

    regrade = models.ForeignKey(Regrade, models.CASCADE, related_name="outcomes")
    enrollment = models.ForeignKey("courses.Enrollment", models.CASCADE, related_name="+")
    is_preview = models.BooleanField()
    old_points = models.FloatField(default=0)
    old_out_of = models.FloatField(default=0)
    points = models.FloatField(default=0)
    out_of = models.FloatField(default=0)
    is_excused = models.BooleanField(default=False)
    direction = models.CharField(max_length=4, choices=Direction, blank=True)
    failures = models.PositiveIntegerField(default=0, help_text="Submissions that kept their old marking.")
    markings = models.JSONField(
        default=dict, help_text="Until it is applied: {marking id: what would change}."
    )

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["regrade", "is_preview", "enrollment"], name="one_outcome")
        ]

    def __str__(self) -> str:
        return f"Outcome {self.pk}"

    @property
    def old_share_in_points(self) -> float:
        """Shares are compared, not points, because dropping a question changes what a grade is out of."""
        return rounded(self.old_points / self.old_out_of * self.out_of) if self.old_out_of else 0

    def keep_from_falling(self) -> None:
        """What "never lower a grade" makes of it. Nothing is saved."""
        if self.direction == self.Direction.DOWN:
            self.direction, self.points, self.is_excused = (
                self.Direction.KEPT,
                self.old_share_in_points,
                False,
            )
