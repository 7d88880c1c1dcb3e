from typing import Any, ClassVar, Self

from django.conf import settings
from django.db import models
from django.utils import timezone


class Email(models.Model):
    """One message to one address: the outbox, and then for a while the record of what became of it."""

    class State(models.TextChoices):
        WAITING = "waiting"
        SENT = "sent"
        FAILED = "failed"

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="emails")
    topic = models.CharField(max_length=50, blank=True, db_index=True, help_text="Whose staff may see it.")
    address = models.CharField(max_length=254)
    subject = models.CharField(max_length=300)
    encrypted_body = models.TextField(blank=True, help_text="It may hold a one-time link.")
    state = models.CharField(max_length=10, choices=State, default=State.WAITING)
    failures = models.PositiveSmallIntegerField(default=0)
    reason = models.CharField(max_length=400, blank=True)
    busy_until = models.DateTimeField(default=timezone.now, help_text="A lease, or a pause after a failure.")
    expires_at = models.DateTimeField()
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        indexes = [models.Index(fields=["state", "busy_until"], name="email_by_state")]

    def __str__(self) -> str:
        return f"Email {self.pk}"


class FormReceipt(models.Model):
    """A posted form that changed something, with the reply to give if it comes again."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    digest = models.CharField(max_length=64, unique=True)
    encrypted_reply = models.TextField(blank=True, help_text="Empty while the first post is in hand.")
    busy_until = models.DateTimeField(default=timezone.now, db_index=True)

    def __str__(self) -> str:
        return f"Receipt {self.pk}"


class WithoutContent(models.Manager[Any]):
    def get_queryset(self) -> models.QuerySet[Any]:
        return super().get_queryset().defer("content")


class StoredFile(models.Model):
    """A photograph or a PDF. It is kept in its row, so backups, exports and erasure treat it as any other."""

    name = models.CharField(max_length=120)
    content_type = models.CharField(max_length=40)
    content = models.BinaryField()
    size = models.PositiveIntegerField(help_text="In bytes.")
    pages = models.PositiveSmallIntegerField(default=1)
    digest = models.CharField(max_length=64, help_text="Of the upload, to know the same file again.")

    objects: ClassVar[models.Manager[Self]] = WithoutContent()

    class Meta:
        abstract = True
        base_manager_name = "objects"

    def __str__(self) -> str:
        return self.name

    @property
    def is_image(self) -> bool:
        return self.content_type.startswith("image/")
