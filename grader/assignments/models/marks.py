"""What the work earned."""

from django.conf import settings
from django.db import models
from django.utils import timezone

from grader.assignments.models.work import Submission, Variant


class Marking(models.Model):
    """Only ever added. Each is complete in itself, and the newest counts."""

    class Source(models.TextChoices):
        MARKER = "marker", "Marked automatically"
        REGRADE = "regrade", "Regraded"
        OVERRIDE = "override", "Overridden"
        HAND = "hand", "Written part marked"
        FLAG = "flag", "Flag decided"

    submission = models.ForeignKey(Submission, models.CASCADE, related_name="markings")
    # {step: {verdict, credit, weight, read_as, feedback, mistake}}, with hand marks and overrides applied.
    # A written step also has `is_written`. PostgreSQL reorders keys: take the order from the sheet.
    steps = models.JSONField()
    overrides = models.JSONField(default=dict, blank=True, help_text="{step: {credit, reason, replaces}}")
    hand_marks = models.JSONField(default=dict, blank=True, help_text="{step: {credit, rubric, comment}}")
    is_held = models.BooleanField(default=False, help_text="Follow-through is held back by a flag.")
    awaits_staff = models.BooleanField(default=False, help_text="A written step is still to be marked.")
    score = models.FloatField(help_text="From 0 to 1, before any late penalty.")
    source = models.CharField(max_length=10, choices=Source, default=Source.MARKER)
    author = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, blank=True, related_name="+"
    )
    reason = models.TextField(blank=True)
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(
                fields=["submission"], condition=models.Q(source="marker"), name="marked_only_once"
            )
        ]
        indexes = [
            models.Index(fields=["id"], condition=models.Q(awaits_staff=True), name="marking_awaits_staff")
        ]

    def __str__(self) -> str:
        return f"Marking {self.pk}"

    @property
    def machine_steps(self) -> list[str]:
        return [name for name, step in self.steps.items() if not step.get("is_written")]


class Flag(models.Model):
    """A submission whose follow-through waits for staff, since the work may be of another problem."""

    class Cause(models.TextChoices):
        CLASSMATE = "classmate", "It matches the solution of a classmate's variant"
        SEEN = "seen", "It matches the solution of another variant that this student has had"
        UNCLEAR = "unclear", "It follows on from a step that is far from this problem's"

    class Decision(models.TextChoices):
        OPEN = "open", "Not yet decided"
        CLEARED = "cleared", "Cleared: follow-through is given"
        UPHELD = "upheld", "Upheld: follow-through is withheld"

    submission = models.OneToOneField(Submission, models.CASCADE, related_name="flag")
    cause = models.CharField(max_length=10, choices=Cause, default=Cause.CLASSMATE)
    other = models.ForeignKey(Variant, models.SET_NULL, null=True, related_name="+")
    decision = models.CharField(max_length=10, choices=Decision, default=Decision.OPEN)
    decided_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, blank=True, related_name="+"
    )
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return f"Flag {self.pk}"
