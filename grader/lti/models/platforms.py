from django.core.exceptions import ValidationError
from django.db import models
from django.utils import timezone

from grader.core import outbound
from grader.lti.addresses import origin_of


class Site(models.Model):
    """What the administrator says of a learning platform, however it is then registered."""

    name = models.CharField(max_length=100)
    issuer = models.CharField(max_length=255)
    origins = models.TextField(blank=True)

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return self.name

    def clean(self) -> None:
        if faults := self.faults():
            raise ValidationError(faults)
        self.origins = "\n".join(dict.fromkeys(map(origin_of, self.origins.split())))

    def faults(self) -> dict[str, str]:
        faults = {}
        if self.issuer and not origin_of(self.issuer):
            faults["issuer"] = "An issuer is a web address, starting with https://."
        for address in self.origins.split():
            if not origin_of(address):
                faults["origins"] = f"“{address}” is not an address such as https://lms.example.edu."
        return faults

    @property
    def frame_origins(self) -> list[str]:
        return [origin for origin in map(origin_of, [self.issuer, *self.origins.split()]) if origin]


class Platform(Site):
    """One registration. Hosted schools share an issuer, so the client id is part of its name."""

    client_id = models.CharField(max_length=255)
    deployment_ids = models.TextField(blank=True)
    authorization_url = models.CharField(max_length=1000)
    token_url = models.CharField(max_length=1000)
    token_audience = models.CharField(max_length=1000, blank=True)
    key_set_url = models.CharField(max_length=1000)
    is_active = models.BooleanField(default=True)
    family = models.CharField(max_length=50, blank=True, editable=False, help_text="As its launches say.")
    key_set = models.JSONField(default=list, editable=False)
    key_set_fetched_at = models.DateTimeField(null=True, editable=False)

    class Meta:
        ordering = ["name", "pk"]
        constraints = [
            models.UniqueConstraint(
                fields=["issuer", "client_id"],
                name="lti_one_registration",
                violation_error_message="This issuer is already registered with this client ID.",
            )
        ]

    def faults(self) -> dict[str, str]:
        faults = super().faults()
        for name in ("authorization_url", "token_url", "key_set_url"):
            try:
                if url := getattr(self, name):
                    outbound.check_url(url)
            except outbound.Refused as error:
                faults[name] = str(error)
        return faults

    @property
    def is_moodle(self) -> bool:
        return self.family == "moodle"


class RegistrationLink(Site):
    """Leave for one platform to register itself, once."""

    token_hash = models.CharField(max_length=64, unique=True)
    expires_at = models.DateTimeField()


class Key(models.Model):
    """One of our signing keys. Every row is published, and the last to have started signs."""

    kid = models.CharField(max_length=64, unique=True)
    private_pem = models.TextField(help_text="Encrypted with the site's secret key.")
    signs_from = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-signs_from", "-pk"]

    def __str__(self) -> str:
        return self.kid
