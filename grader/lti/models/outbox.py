from datetime import timedelta

from django.db import models
from django.utils import timezone

from grader.assignments.models import Assignment
from grader.lti.models.courses import Context, Member


class Column(models.Model):
    """An assignment's line item in a platform's gradebook. Its address is blank until found or made."""

    LEASE = timedelta(minutes=5)  # Longer than a turn and its last post, time-outs included.

    context = models.ForeignKey(Context, models.CASCADE, related_name="columns")
    # None for the course's final grade.
    assignment = models.ForeignKey(Assignment, models.CASCADE, null=True, related_name="lti_columns")
    url = models.CharField(max_length=1000, blank=True)
    is_paused = models.BooleanField(default=False)
    busy_until = models.DateTimeField(default=timezone.now, help_text="One sender at a time holds a column.")
    is_text_only = models.BooleanField(default=False, help_text="It accepts scores and shows none.")
    has_shown_grades = models.BooleanField(default=False)
    check_due_at = models.DateTimeField(
        null=True, default=timezone.now, help_text="When to read its results back."
    )
    checked_at = models.DateTimeField(null=True)
    check_error = models.TextField(blank=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["context", "assignment", "url"], name="lti_one_column")
        ]

    def __str__(self) -> str:
        return self.url

    @property
    def title(self) -> str:
        return self.assignment.title if self.assignment else "Final grade"


class Delivery(models.Model):
    """The outbox: one student's cell in one column. It holds no score to send; that is read when sending."""

    class State(models.TextChoices):
        WAITING = "waiting"
        HELD = "held"
        FAILED = "failed"
        SENT = "sent"
        DIFFERS = "differs"

    column = models.ForeignKey(Column, models.CASCADE, related_name="deliveries")
    member = models.ForeignKey(Member, models.CASCADE, related_name="deliveries")
    state = models.CharField(max_length=10, choices=State, default=State.WAITING)
    due_at = models.DateTimeField(null=True, default=timezone.now, db_index=True)
    revision = models.PositiveIntegerField(default=0, help_text="Counts changes, to notice one in mid-send.")
    failures = models.PositiveIntegerField(default=0)
    is_refused = models.BooleanField(default=False, help_text="The last failure was about this score alone.")
    reason = models.TextField(blank=True)
    stamp = models.DateTimeField(null=True, help_text="The last timestamp that the platform may have seen.")
    # What the platform certainly holds. Null while a post's fate is unknown. Out of 0 once cleared.
    sent_points = models.FloatField(null=True)
    sent_out_of = models.FloatField(null=True)
    sent_at = models.DateTimeField(null=True)
    sent_submitted_at = models.DateTimeField(null=True, help_text="The submission that Canvas has on record.")
    # What the platform showed when last read, in its own scale.
    shown_points = models.FloatField(null=True)
    shown_out_of = models.FloatField(null=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["column", "member"], name="lti_one_delivery")]

    def __str__(self) -> str:
        return self.get_state_display()
