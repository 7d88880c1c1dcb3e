import secrets

from django.conf import settings
from django.db import models
from django.utils import timezone

from grader.courses.models import Course, Enrollment, Role
from grader.lti import vocabulary
from grader.lti.models.platforms import Platform


def unguessable() -> str:
    return secrets.token_hex(20)


class Identity(models.Model):
    """The account that a platform's user signs in to. It is made for them, and never found by email."""

    platform = models.ForeignKey(Platform, models.CASCADE, related_name="identities")
    subject = models.CharField(max_length=255)
    user = models.OneToOneField(settings.AUTH_USER_MODEL, models.CASCADE, related_name="lti_identity")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["platform", "subject"], name="lti_one_identity")]

    def __str__(self) -> str:
        return self.subject


class ErasedSubject(models.Model):
    """A platform's user who was erased here, and whom its roster must not bring back."""

    platform = models.ForeignKey(Platform, models.CASCADE, related_name="erased_subjects")
    digest = models.CharField(max_length=64, db_index=True)

    def __str__(self) -> str:
        return self.digest


class Launch(models.Model):
    """One sign-in, from the login request on. Each tab has its own."""

    platform = models.ForeignKey(Platform, models.CASCADE)
    state = models.CharField(max_length=40, unique=True, default=unguessable)
    nonce = models.CharField(max_length=40, default=unguessable)
    hints = models.JSONField()
    started_at = models.DateTimeField(default=timezone.now, db_index=True)
    is_used = models.BooleanField(default=False)
    claims = models.JSONField(default=dict)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, null=True)
    frame = models.ForeignKey(
        "self",
        models.CASCADE,
        null=True,
        related_name="windows",
        help_text="The launch in a frame with no cookies, whose window this is.",
    )
    picked = models.JSONField(null=True, help_text="Assignments that the frame is to hand back.")

    def __str__(self) -> str:
        return f"Launch {self.pk}"


class Context(models.Model):
    """A course on a platform, linked to one of ours. Several may share one of ours."""

    platform = models.ForeignKey(Platform, models.CASCADE, related_name="contexts")
    deployment_id = models.CharField(max_length=255)
    context_id = models.CharField(max_length=255)
    course = models.ForeignKey(Course, models.CASCADE, related_name="lti_contexts")
    title = models.TextField(blank=True)
    line_items_url = models.TextField(blank=True)
    grade_scopes = models.JSONField(default=list)
    roster_url = models.TextField(blank=True)
    launched_on = models.DateField(default=timezone.localdate)
    roster_due_at = models.DateTimeField(default=timezone.now)
    roster_synced_at = models.DateTimeField(null=True)
    roster_error = models.TextField(blank=True)

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(
                fields=["platform", "deployment_id", "context_id"], name="lti_one_context"
            )
        ]

    def __str__(self) -> str:
        return self.title or self.context_id

    @property
    def takes_grades(self) -> bool:
        return vocabulary.SCORE_SCOPE in self.grade_scopes

    @property
    def gives_results(self) -> bool:
        return vocabulary.RESULT_SCOPE in self.grade_scopes


class Member(models.Model):
    """Someone's place in a context. Grades go only to the contexts that a student is in."""

    context = models.ForeignKey(Context, models.CASCADE, related_name="members")
    enrollment = models.ForeignKey(Enrollment, models.CASCADE, related_name="lti_members")
    subject = models.CharField(max_length=255)
    is_active = models.BooleanField(default=True)
    seen_at = models.DateTimeField(default=timezone.now)
    # What the platform last said. Only the enrollment's role gives rights.
    launch_role = models.CharField(max_length=10, choices=Role, blank=True)
    roster_role = models.CharField(max_length=10, choices=Role, blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["context", "subject"], name="lti_one_member")]

    def __str__(self) -> str:
        return self.subject
