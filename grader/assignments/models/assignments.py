"""What an instructor sets."""

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.urls import reverse

SHARE = [MinValueValidator(0), MaxValueValidator(1)]
MOST_MINUTES = 60 * 24 * 14
MOST_TRIES = 100
MOST_PAPER_POINTS = 10_000

# Each line's criterion and points.
Rubric = list[tuple[str, float]]


class Counted(models.TextChoices):
    BEST = "best", "The best try"
    LAST = "last", "The last try"


class Feedback(models.TextChoices):
    STEPS = "steps", "A verdict for each step"
    SCORE = "score", "The score only"
    NONE = "none", "Nothing"


class FullFeedback(models.TextChoices):
    FINISHED = "finished", "Once the student can no longer submit"
    CLOSED = "closed", "Once the assignment closes"


class Solutions(models.TextChoices):
    FINISHED = "finished", "Once the student has used or given up their tries"
    CLOSED = "closed", "Once the assignment closes for the student"
    ALL_CLOSED = "all-closed", "Once every extension has ended too"
    NEVER = "never", "Never"


class Assignment(models.Model):
    course = models.ForeignKey("courses.Course", models.CASCADE, related_name="assignments")
    title = models.CharField(max_length=200)
    instructions = models.TextField(blank=True, max_length=10_000)
    is_published = models.BooleanField(default=False)
    is_practice = models.BooleanField(default=False, help_text="Endless fresh variants, and no grade.")
    paper_points = models.FloatField(
        null=True,
        blank=True,
        validators=[MinValueValidator(0.01), MaxValueValidator(MOST_PAPER_POINTS)],
        help_text="The maximum of a column with no questions, whose marks staff record.",
    )

    opens_at = models.DateTimeField(null=True, blank=True, help_text="Empty: as soon as it is published.")
    due_at = models.DateTimeField(null=True, blank=True, help_text="The last moment for full credit.")
    closes_at = models.DateTimeField(
        null=True, blank=True, help_text="The last moment for late work. Empty: it closes when it is due."
    )
    late_credit = models.FloatField(default=0.5, validators=SHARE)
    time_limit = models.PositiveIntegerField(
        null=True,
        blank=True,
        validators=[MinValueValidator(1), MaxValueValidator(MOST_MINUTES)],
        help_text="Minutes from when the student starts. Empty: no limit.",
    )
    room_password = models.CharField(
        max_length=100, blank=True, help_text="Students must give it to start. Empty: none is asked."
    )
    hands_in_drafts = models.BooleanField(
        default=True, help_text="When time ends, what was saved in time is marked. It never lowers a grade."
    )

    tries = models.PositiveIntegerField(
        null=True,
        blank=True,
        default=3,
        validators=[MinValueValidator(1), MaxValueValidator(MOST_TRIES)],
        help_text="For each question. Empty: no limit.",
    )
    counted = models.CharField(max_length=10, choices=Counted, default=Counted.BEST)
    follow_through = models.FloatField(default=1.0, validators=SHARE)
    final_only = models.BooleanField(default=False)
    feedback = models.CharField(max_length=10, choices=Feedback, default=Feedback.STEPS)
    full_feedback = models.CharField(max_length=10, choices=FullFeedback, default=FullFeedback.FINISHED)
    solutions = models.CharField(max_length=10, choices=Solutions, default=Solutions.CLOSED)
    gives_hints = models.BooleanField(default=False, help_text="Practice always gives them, at no cost.")
    hint_cost = models.FloatField(
        default=0.25, validators=SHARE, help_text="The share of a step's credit that its hint costs."
    )
    has_calculator = models.BooleanField(
        default=True, help_text="Sums, products, powers and inverses in the question's field."
    )

    created_at = models.DateTimeField(auto_now_add=True)
    origin = models.BigIntegerField(
        null=True, blank=True, help_text="Of a copy: the id of the first in its line, which may be gone."
    )
    reopened_at = models.DateTimeField(
        null=True, blank=True, help_text="Set until those who saw a solution before then have new variants."
    )

    class Meta:
        ordering = [models.F("due_at").asc(nulls_last=True), "id"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("assignments:detail", args=[self.course.slug, self.pk])

    @property
    def is_paper(self) -> bool:
        return self.paper_points is not None

    def clean(self) -> None:
        if self.opens_at and self.due_at and self.due_at <= self.opens_at:
            raise ValidationError({"due_at": "It must be due after it opens."})
        if self.closes_at and self.due_at and self.closes_at < self.due_at:
            raise ValidationError({"closes_at": "It cannot close before it is due."})
        if self.closes_at and self.opens_at and self.closes_at <= self.opens_at:
            raise ValidationError({"closes_at": "It must close after it opens."})
        if self.is_practice and self.time_limit:
            raise ValidationError({"time_limit": "Practice has no time limit."})
        if self.is_practice and self.room_password:
            raise ValidationError({"room_password": "Practice has no room password."})
        if self.is_practice and self.is_paper:
            raise ValidationError({"is_practice": "Practice has no grade, so it has no column."})


class Pool(models.Model):
    """Each student gets `draw` of the pool's questions, which are all worth the same."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="pools")
    name = models.CharField(max_length=40)
    draw = models.PositiveSmallIntegerField(default=1)

    class Meta:
        ordering = ["name"]
        constraints = [models.UniqueConstraint(fields=["assignment", "name"], name="one_pool_of_a_name")]

    def __str__(self) -> str:
        return self.name


class AssignedQuestion(models.Model):
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="questions")
    template = models.ForeignKey("questions.QuestionTemplate", models.PROTECT, related_name="uses")
    points = models.FloatField(default=10, validators=[MinValueValidator(0), MaxValueValidator(1000)])
    position = models.PositiveIntegerField(default=0)
    pool = models.ForeignKey(Pool, models.SET_NULL, null=True, blank=True, related_name="questions")
    weights = models.JSONField(default=dict, blank=True, help_text="By step; empty keeps the template's.")
    rubrics = models.JSONField(default=dict, blank=True, help_text="By step, where staff have edited one.")
    is_dropped = models.BooleanField(default=False)

    class Meta:
        ordering = ["position", "id"]

    def __str__(self) -> str:
        return self.title

    @property
    def title(self) -> str:
        return self.template.title

    @property
    def written_steps(self) -> list[str]:
        return list(self.template.template.written_parts)

    def rubric(self, step: str) -> Rubric:
        lines = self.rubrics.get(step) or self.template.template.written_parts[step].rubric
        return [(criterion, points) for criterion, points in lines]
