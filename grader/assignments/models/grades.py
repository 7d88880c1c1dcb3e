"""A student's total for an assignment."""

from django.conf import settings
from django.db import models
from django.utils import timezone

from grader.assignments.models.assignments import Assignment


class Adjustment(models.Model):
    """A decision about a whole grade. Only ever added: the newest of each kind counts."""

    class Kind(models.TextChoices):
        MARK = "mark", "Mark recorded by staff"
        EXCUSAL = "excusal", "Excused"
        FLOOR = "floor", "Kept from going down in a regrade"

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="adjustments")
    enrollment = models.ForeignKey("courses.Enrollment", models.CASCADE, related_name="adjustments")
    kind = models.CharField(max_length=10, choices=Kind)
    is_lifted = models.BooleanField(default=False, help_text="It undoes the earlier ones of its kind.")
    points = models.FloatField(null=True, blank=True)
    out_of = models.FloatField(null=True, blank=True)
    tries = models.JSONField(
        default=dict,
        blank=True,
        help_text="{submission id: [score, worth]} at the time. A mark has only the ids.",
    )
    reason = models.TextField(blank=True)
    author = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, blank=True, related_name="+"
    )
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"Adjustment {self.pk}"


class Grade(models.Model):
    """The one stored total, which every page, export and LMS shows.

    It is worked out from markings and adjustments, and holds nothing of its own.
    """

    class Basis(models.TextChoices):
        WORK = "work", "The sum of its questions"
        SCALED = "scaled", "A question was dropped, so the others are scaled up to the full total."
        FLOOR = "floor", "A regrade kept this grade from going down, so it is more than its questions earn."
        RECORDED = "recorded", "Staff recorded this mark."

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="grades")
    enrollment = models.ForeignKey("courses.Enrollment", models.CASCADE, related_name="grades")
    points = models.FloatField(default=0)
    out_of = models.FloatField(default=0)
    # {question id: {points, out_of, submission, is_late}} for the student's questions that are not dropped.
    questions = models.JSONField(default=dict)
    basis = models.CharField(max_length=10, choices=Basis, default=Basis.WORK)
    is_excused = models.BooleanField(default=False, help_text="It counts neither for nor against them.")
    submitted_at = models.DateTimeField(null=True, blank=True, help_text="Of the last marked submission.")
    is_stale = models.BooleanField(default=False, db_index=True, help_text="Its assignment has changed.")
    awaits_regrade = models.BooleanField(
        default=False, help_text="It stays as it is until the regrade that is being applied reaches it."
    )
    changed_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["assignment", "enrollment"], name="one_grade")]

    def __str__(self) -> str:
        return "Excused" if self.is_excused else f"{self.points:g} / {self.out_of:g}"

    @property
    def rests_on_floor(self) -> bool:
        return self.basis == self.Basis.FLOOR

    @property
    def explanation(self) -> str:
        """Why the total is not just the sum of its questions; empty if it is."""
        if self.is_excused:
            return "This assignment is excused, and does not count."
        return "" if self.basis == self.Basis.WORK else self.get_basis_display()
