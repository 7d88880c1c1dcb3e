from django.conf import settings
from django.db import models


class Entry(models.Model):
    """A course's own template. An edit points it at a new version; assignments keep the one they took."""

    course = models.ForeignKey("courses.Course", models.CASCADE, related_name="bank_entries")
    current = models.ForeignKey("questions.QuestionTemplate", models.PROTECT, related_name="+")
    is_shared = models.BooleanField(default=False)

    class Meta:
        verbose_name_plural = "entries"

    def __str__(self) -> str:
        return str(self.current)

    @property
    def key(self) -> str:
        return f"own-{self.pk}"


class Revision(models.Model):
    """Who made a version the current one of an entry, and when."""

    entry = models.ForeignKey(Entry, models.CASCADE, related_name="revisions")
    version = models.ForeignKey("questions.QuestionTemplate", models.PROTECT, related_name="+")
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"{self.version} at {self.created_at}"
