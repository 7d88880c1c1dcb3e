"""Terms that differ from the class's."""

from datetime import datetime

from django.conf import settings
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.db.models import Q

from grader.assignments.models.assignments import MOST_MINUTES, MOST_TRIES, Assignment
from grader.core.times import days_later, latest

MOST_DAYS = 366
MOST_TIME_FACTOR = 5


class Extension(models.Model):
    """What one student, or one section, has beyond what the assignment gives everyone."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="extensions")
    enrollment = models.ForeignKey(
        "courses.Enrollment", models.CASCADE, null=True, blank=True, related_name="extensions"
    )
    section = models.CharField(max_length=100, blank=True)
    days = models.PositiveIntegerField(
        default=0,
        validators=[MaxValueValidator(MOST_DAYS)],
        help_text="They follow the class's deadline when it is postponed.",
    )
    opens_at = models.DateTimeField(null=True, blank=True)
    due_at = models.DateTimeField(null=True, blank=True)
    closes_at = models.DateTimeField(null=True, blank=True)
    extra_minutes = models.PositiveIntegerField(default=0, validators=[MaxValueValidator(MOST_MINUTES)])
    extra_tries = models.PositiveIntegerField(default=0, validators=[MaxValueValidator(MOST_TRIES)])
    reason = models.CharField(max_length=500, blank=True)
    author = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, blank=True, related_name="+"
    )
    granted_at = models.DateTimeField(auto_now=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["assignment", "enrollment"], name="one_extension"),
            models.UniqueConstraint(
                fields=["assignment", "section"], condition=~Q(section=""), name="one_extension_of_a_section"
            ),
        ]

    def __str__(self) -> str:
        return f"Extension {self.pk}"

    @property
    def holder(self) -> str:
        return self.enrollment.name if self.enrollment else f"Section {self.section}"

    @property
    def own_due_at(self) -> datetime | None:
        return self._following(self.due_at, self.assignment.due_at or self.assignment.closes_at)

    @property
    def own_closes_at(self) -> datetime | None:
        return self._following(self.closes_at, self.assignment.closes_at)

    def _following(self, promised: datetime | None, usual: datetime | None) -> datetime | None:
        if not self.days:
            return promised
        return latest(promised, days_later(usual, self.days, self.assignment.course))

    @property
    def is_sitting(self) -> bool:
        """A sitting may be earlier than the class's, and no solution shows until it has ended."""
        return bool(self.opens_at or self.section)


class Accommodation(models.Model):
    """More time on every time limit of a course."""

    enrollment = models.OneToOneField("courses.Enrollment", models.CASCADE, related_name="accommodation")
    time_factor = models.FloatField(
        validators=[MinValueValidator(1), MaxValueValidator(MOST_TIME_FACTOR)],
        help_text="1.5 is time and a half.",
    )
    reason = models.CharField(max_length=500, blank=True)
    author = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, blank=True, related_name="+"
    )
    granted_at = models.DateTimeField(auto_now=True)

    def __str__(self) -> str:
        return f"Accommodation {self.pk}"
