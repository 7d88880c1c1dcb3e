"""How a course's assignments add up to its final grade. With no rows here, every point counts alike."""

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

PERCENTAGE = [MinValueValidator(0), MaxValueValidator(100)]


class Category(models.Model):
    course = models.ForeignKey("courses.Course", models.CASCADE, related_name="categories")
    name = models.CharField(max_length=60)
    weight = models.FloatField(validators=PERCENTAGE, help_text="A percentage of the final grade.")
    drop_lowest = models.PositiveSmallIntegerField(default=0, validators=[MaxValueValidator(100)])
    is_extra_credit = models.BooleanField(default=False, help_text="Its weight comes on top of 100%.")

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["course", "name"], name="one_category_of_a_name")]

    def __str__(self) -> str:
        return self.name

    @property
    def summary(self) -> str:
        text = f"{self.name}, {self.weight:g}%"
        if self.is_extra_credit:
            text += " of extra credit"
        if self.drop_lowest:
            text += f", dropping {self.drop_lowest}"
        return text


class Placement(models.Model):
    """Where one assignment counts. Until it has a category, that is the first."""

    assignment = models.OneToOneField("assignments.Assignment", models.CASCADE, related_name="placement")
    category = models.ForeignKey(Category, models.SET_NULL, null=True, blank=True, related_name="placements")
    is_extra_credit = models.BooleanField(default=False, help_text="It adds points, and no maximum.")

    def __str__(self) -> str:
        return f"Placement {self.pk}"

    @property
    def summary(self) -> str:
        text = self.category.name if self.category else "The first category"
        return f"{text}, as extra credit" if self.is_extra_credit else text


class Boundary(models.Model):
    course = models.ForeignKey("courses.Course", models.CASCADE, related_name="boundaries")
    grade = models.CharField(max_length=20, help_text="A letter, a number or a word.")
    minimum = models.FloatField(validators=PERCENTAGE, help_text="The least percentage that earns it.")

    class Meta:
        ordering = ["-minimum"]
        constraints = [models.UniqueConstraint(fields=["course", "minimum"], name="one_boundary_at_a_place")]

    def __str__(self) -> str:
        return f"{self.grade} from {self.minimum:g}%"
