import base64
import secrets
import uuid
from datetime import UTC, datetime, timedelta

from django.conf import settings
from django.db import models
from django.utils import timezone

from grader.courses.models import Role

EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
MICROSECOND = timedelta(microseconds=1)


class Token(models.Model):
    """One person's way into one course, for as long as they keep the role that they made it in."""

    enrollment = models.ForeignKey("courses.Enrollment", models.CASCADE, related_name="tokens")
    role = models.CharField(max_length=10, choices=Role)
    name = models.CharField(max_length=100)
    can_write = models.BooleanField(default=False)
    can_administer = models.BooleanField(default=False, help_text="It reaches the site's learning platforms.")
    digest = models.CharField(max_length=64, unique=True)
    ending = models.CharField(max_length=4, help_text="Of the secret, to tell tokens apart.")
    login_digest = models.CharField(max_length=64, blank=True, help_text="Ties it to a password.")
    created_at = models.DateTimeField(auto_now_add=True)
    used_at = models.DateTimeField(null=True, blank=True)

    def __str__(self) -> str:
        return self.name


class Receipt(models.Model):
    """The reply to a request that had an Idempotency-Key."""

    token = models.ForeignKey(Token, models.CASCADE, related_name="receipts")
    key = models.CharField(max_length=200)
    request_digest = models.CharField(max_length=64)
    sealed_reply = models.TextField()
    created_at = models.DateTimeField(auto_now_add=True, db_index=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["token", "key"], name="one_receipt_of_a_key")]

    def __str__(self) -> str:
        return f"Receipt {self.pk}"


class Usage(models.Model):
    """Requests in a person's current minute. Here, every process counts the same ones, with no Redis."""

    person = models.CharField(max_length=50, primary_key=True)
    started_at = models.DateTimeField()
    requests = models.PositiveIntegerField(default=1)

    def __str__(self) -> str:
        return f"{self.requests} requests"


class GradeStamp(models.Model):
    """A grade's place in its course's order of changes."""

    grade = models.OneToOneField("assignments.Grade", models.CASCADE, primary_key=True, related_name="stamp")
    covers = models.DateTimeField(help_text="The grade's changed_at when it was stamped.")
    place = models.BigIntegerField(db_index=True, help_text="Microseconds since 1970.")

    def __str__(self) -> str:
        return f"Stamp {self.place}"

    @property
    def moment(self) -> datetime:
        return EPOCH + self.place * MICROSECOND


class ReleaseWatch(models.Model):
    """A grade that may be hidden from its student, in a course whose webhooks must hear when it shows."""

    grade = models.OneToOneField("assignments.Grade", models.CASCADE, primary_key=True, related_name="+")
    was_hidden = models.BooleanField(default=False)
    check_at = models.DateTimeField(default=timezone.now, db_index=True)

    def __str__(self) -> str:
        return f"Watch on grade {self.pk}"


def new_signing_secret() -> str:
    return "whsec_" + base64.b64encode(secrets.token_bytes(32)).decode()


class Webhook(models.Model):
    course = models.ForeignKey("courses.Course", models.CASCADE, related_name="webhooks")
    url = models.CharField(max_length=500)
    secret = models.CharField(max_length=60, default=new_signing_secret)
    is_paused = models.BooleanField(default=False, help_text="Deliveries wait until it is resumed.")
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    busy_until = models.DateTimeField(default=timezone.now)
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return f"Webhook {self.pk}"


class Delivery(models.Model):
    """One change of a grade on its way to one webhook: the outbox, and then the log."""

    class State(models.TextChoices):
        WAITING = "waiting", "Waiting"
        SENT = "sent", "Sent"
        FAILED = "failed", "Given up"

    webhook = models.ForeignKey(Webhook, models.CASCADE, related_name="deliveries")
    grade = models.ForeignKey("assignments.Grade", models.SET_NULL, null=True, related_name="+")
    # It outlasts a grade that is removed, and still goes when its student is erased.
    enrollment = models.ForeignKey("courses.Enrollment", models.CASCADE, null=True, related_name="+")
    event_id = models.UUIDField(default=uuid.uuid4, help_text="The webhook-id header.")
    payload = models.JSONField()
    state = models.CharField(max_length=10, choices=State, default=State.WAITING)
    due_at = models.DateTimeField(
        null=True, default=timezone.now, db_index=True, help_text="The next attempt."
    )
    failures = models.PositiveSmallIntegerField(default=0)
    attempts = models.JSONField(default=list, help_text="[{at, status, detail}]")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        verbose_name_plural = "deliveries"

    def __str__(self) -> str:
        return f"Delivery {self.pk}"
