"""What the work earned."""

from django.conf import settings
from django.db import models
from django.utils import timezone

from grader.assignments.models.assignments import Assignment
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
    # {step: {verdict, credit, weight, read_as, feedback, mistake}}, with the overrides applied.
    # PostgreSQL does not keep the order of keys: take it from the sheet.
    steps = models.JSONField()
    overrides = models.JSONField(default=dict, blank=True, help_text="{step: {credit, reason}}")
    is_held = models.BooleanField(default=False, help_text="Follow-through is held back by a flag.")
    written_credit = models.FloatField(null=True, blank=True, help_text="Empty until it is marked by hand.")
    written_rubric = models.JSONField(default=list, blank=True, help_text="Points given, by criterion.")
    written_comment = models.TextField(blank=True)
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

    def __str__(self) -> str:
        return f"Marking {self.pk}"


class Flag(models.Model):
    """A submission that is exactly the solution of a classmate's different variant."""

    class Decision(models.TextChoices):
        OPEN = "open", "Not yet decided"
        CLEARED = "cleared", "Cleared: follow-through is given"
        UPHELD = "upheld", "Upheld: follow-through is withheld"

    submission = models.OneToOneField(Submission, models.CASCADE, related_name="flag")
    other = models.ForeignKey(Variant, models.SET_NULL, null=True, related_name="+")
    decision = models.CharField(max_length=10, choices=Decision, default=Decision.OPEN)
    decided_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, blank=True, related_name="+"
    )
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return f"Flag {self.pk}"


class Grade(models.Model):
    """The one stored total, which every page, export and LMS shows. There is none until work is marked."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="grades")
    enrollment = models.ForeignKey("courses.Enrollment", models.CASCADE, related_name="grades")
    points = models.FloatField(default=0)
    out_of = models.FloatField(default=0)
    # {question id: {points, out_of, submission, is_late}} for the student's questions that are not dropped.
    questions = models.JSONField(default=dict)
    floor = models.FloatField(default=0, help_text="The share of out_of that a never-lower regrade promised.")
    submitted_at = models.DateTimeField(null=True, blank=True, help_text="Of the last marked submission.")
    is_stale = models.BooleanField(default=False, db_index=True, help_text="Its assignment has changed.")
    changed_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["assignment", "enrollment"], name="one_grade")]

    def __str__(self) -> str:
        return f"{self.points:g} / {self.out_of:g}"

    @property
    def rests_on_floor(self) -> bool:
        return self.points > round(sum(part["points"] for part in self.questions.values()), 2)
