from django.conf import settings
from django.db import models


class Identity(models.Model):
    """Who someone is to the campus. An address can pass to another person, and a subject never does."""

    issuer = models.CharField(max_length=255)
    subject = models.CharField(max_length=255)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="campus_identities")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        verbose_name_plural = "identities"
        constraints = [
            models.UniqueConstraint(fields=["issuer", "subject"], name="sso_one_account_each"),
            models.UniqueConstraint(fields=["issuer", "user"], name="sso_one_identity_each"),
        ]

    def __str__(self) -> str:
        return self.subject
