import secrets
import uuid
from collections.abc import Iterable
from functools import cache
from typing import Any
from zoneinfo import ZoneInfo, available_timezones

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.signing import Signer
from django.db import models
from django.db.models import Q, Value
from django.db.models.functions import Concat, StrIndex
from django.urls import reverse
from django.utils import timezone

from grader.core.text import folded
from grader.courses import names

# No 0, O, 1, I or L, which are confused when read from a slide.
CODE_ALPHABET = "23456789ABCDEFGHJKMNPQRSTUVWXYZ"
CODE_LENGTH = 8
BETWEEN_SECTIONS = "; "
ARCHIVED = "This course is archived, so nothing in it can change."


def new_join_code() -> str:
    return "".join(secrets.choice(CODE_ALPHABET) for _ in range(CODE_LENGTH))


@cache
def time_zones() -> list[str]:
    return sorted(available_timezones() - {"localtime", "Factory"})


def validate_time_zone(name: str) -> None:
    if name not in time_zones():
        raise ValidationError("That is not a time zone. Use a name such as Europe/London.")


def split_sections(text: str) -> list[str]:
    return [section for section in text.split(BETWEEN_SECTIONS) if section]


def join_sections(sections: Iterable[str]) -> str:
    distinct = dict.fromkeys(section.strip() for section in sections)
    return BETWEEN_SECTIONS.join(filter(None, distinct))


class Course(models.Model):
    slug = models.SlugField(max_length=60, unique=True)
    title = models.CharField(max_length=200)
    term = models.CharField(max_length=60, blank=True)
    time_zone = models.CharField(max_length=60, default="UTC", validators=[validate_time_zone])
    notation = models.JSONField(default=dict, blank=True)
    join_code = models.CharField(max_length=CODE_LENGTH, unique=True, default=new_join_code)
    is_open_to_join = models.BooleanField(default=True)
    is_archived = models.BooleanField(default=False)
    exported_at = models.DateTimeField(null=True, blank=True, help_text="Since it was last archived.")
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return f"{self.title} ({self.term})" if self.term else self.title

    def get_absolute_url(self) -> str:
        return reverse("assignments:list", args=[self.slug])

    def check_not_archived(self) -> None:
        if self.is_archived:
            raise ValidationError(ARCHIVED, code="conflict")

    def sections(self) -> list[str]:
        found = set()
        for text in self.enrollments.exclude(section="").values_list("section", flat=True).distinct():
            found.update(split_sections(text))
        return sorted(found, key=lambda section: (folded(section), section))

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    @property
    def mail_topic(self) -> str:
        return f"course {self.pk}"

    @property
    def spaced_join_code(self) -> str:
        return f"{self.join_code[:4]}-{self.join_code[4:]}"


class Role(models.TextChoices):
    INSTRUCTOR = "instructor"
    ASSISTANT = "assistant"
    STUDENT = "student"


class EnrollmentQuerySet(models.QuerySet["Enrollment"]):
    def students(self) -> "EnrollmentQuerySet":
        """The class as it stands, by surname."""
        return self.filter(role=Role.STUDENT, is_active=True).by_name()

    def non_students(self) -> "EnrollmentQuerySet":
        """Staff and dropped students. They are few, so leaving them out is quicker than listing the class."""
        return self.filter(
            Q(role__in=[Role.INSTRUCTOR, Role.ASSISTANT]) | Q(role=Role.STUDENT, is_active=False)
        )

    def by_name(self) -> "EnrollmentQuerySet":
        return self.select_related("user").order_by("sort_key", "pk")

    def admitted(self) -> "EnrollmentQuerySet":
        """Those that let their account into the course."""
        return self.filter(Q(is_confirmed=True) | Q(user__email_is_verified=True), is_active=True)

    def waiting(self) -> "EnrollmentQuerySet":
        """Those who need an invitation before they can get in."""
        return self.filter(is_active=True, is_confirmed=False, user__email_is_verified=False)

    def matching(self, text: str) -> "EnrollmentQuerySet":
        """The text is part of a name, an address or an ID, or its words begin theirs, in any order."""
        wanted = folded(text)
        starts = [Q(search_key__contains=f" {word}") for word in wanted.replace(",", " ").split()[:10]]
        return self.filter(Q(search_key__contains=wanted) | Q(*starts))

    def in_section(self, section: str) -> "EnrollmentQuerySet":
        between = Value(BETWEEN_SECTIONS)
        place = StrIndex(Concat(between, "section", between), Value(section.join([BETWEEN_SECTIONS] * 2)))
        return self.alias(place_of_section=place).filter(place_of_section__gt=0)

    def bulk_create(self, objs: Iterable[Any], *args: Any, **kwargs: Any) -> list[Any]:
        enrollments = list(objs)
        for enrollment in enrollments:
            enrollment.set_keys()
        return super().bulk_create(enrollments, *args, **kwargs)


class Enrollment(models.Model):
    """One person's place in one course. All their work hangs on it."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="enrollments")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="enrollments")
    role = models.CharField(max_length=10, choices=Role, default=Role.STUDENT)
    # The name that staff set. Without one, the account's own is used.
    roster_name = models.CharField(max_length=200, blank=True)
    given_name = models.CharField(max_length=200, blank=True)
    surname = models.CharField(max_length=200, blank=True)
    section = models.CharField(max_length=300, blank=True, help_text="Separate several with “; ”.")
    student_id = models.CharField("student ID", max_length=100, blank=True)
    external_id = models.CharField("external ID", max_length=255, blank=True)
    email = models.EmailField(blank=True)
    is_active = models.BooleanField(default=True)
    # False while all that ties the place to the account is an address, which someone else may have typed.
    is_confirmed = models.BooleanField(default=True)
    is_simulated = models.BooleanField(default=False)
    sort_key = models.TextField(blank=True, editable=False)
    search_key = models.TextField(blank=True, editable=False)

    KEYS = ("sort_key", "search_key")

    objects = EnrollmentQuerySet.as_manager()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["course", "user"], name="one_enrollment_each"),
            models.UniqueConstraint(
                fields=["course", "external_id"], condition=~Q(external_id=""), name="one_external_id_each"
            ),
        ]
        indexes = [
            models.Index(fields=["course", "role", "is_active"], name="enrollment_by_role"),
            models.Index(fields=["course", "sort_key"], name="enrollment_by_surname"),
            models.Index(
                fields=["course", "section"], condition=~Q(section=""), name="enrollment_by_section"
            ),
            models.Index(fields=["course"], condition=Q(is_confirmed=False), name="enrollment_unconfirmed"),
        ]

    def __str__(self) -> str:
        return self.name

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.set_keys()
        if kwargs.get("update_fields"):
            kwargs["update_fields"] = [*kwargs["update_fields"], *self.KEYS]
        super().save(*args, **kwargs)

    def set_keys(self) -> None:
        user = self.user
        self.sort_key = names.sort_key(self.name, self.given_name, self.surname)
        self.search_key = names.search_key(
            self.roster_name, user.name, self.email, user.email, self.student_id
        )

    @property
    def name(self) -> str:
        return self.full_name or self.contact or self.student_id or self.external_id or "Unnamed"

    @property
    def full_name(self) -> str:
        """Empty if nobody has given one."""
        return self.roster_name or self.user.name

    @property
    def sections(self) -> list[str]:
        return split_sections(self.section)

    @property
    def contact(self) -> str:
        return self.email or self.user.email or ""

    @property
    def is_admitted(self) -> bool:
        return self.is_active and (self.is_confirmed or self.user.email_is_verified)

    @property
    def is_instructor(self) -> bool:
        return self.role == Role.INSTRUCTOR

    @property
    def is_student(self) -> bool:
        return self.role == Role.STUDENT

    @property
    def is_staff(self) -> bool:
        return self.role in (Role.INSTRUCTOR, Role.ASSISTANT)


class Link(models.Model):
    """A one-time link. Its address is its id with a signature, so the database does not give it away."""

    class Purpose(models.TextChoices):
        EMAILED = "emailed"
        VOUCHED = "vouched"
        HANDED_OUT = "handed-out"
        SIGN_IN = "sign-in"

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    purpose = models.CharField(max_length=10, choices=Purpose)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="links")
    enrollment = models.ForeignKey(Enrollment, models.CASCADE, null=True, blank=True, related_name="links")
    site = models.CharField(max_length=300)
    destination = models.CharField(max_length=300, blank=True)
    expires_at = models.DateTimeField()
    email_due_at = models.DateTimeField(null=True, blank=True, db_index=True)

    def __str__(self) -> str:
        return f"{self.purpose} link for {self.user}"

    @staticmethod
    def signer() -> Signer:
        return Signer(salt="one-time link", sep=".")

    @property
    def url(self) -> str:
        return self.site + reverse("courses:link", args=[self.signer().sign(self.id.hex)])


class WrongCode(models.Model):
    """A recent guess at a join code. It is kept here so that every web process counts the same ones."""

    guesser = models.CharField(max_length=64, db_index=True)
    guessed_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return f"Wrong code at {self.guessed_at}"


class AuditEntry(models.Model):
    """Who changed what in a course. Entries are only added, and only staff read them."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="audit_entries")
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    enrollment = models.ForeignKey(Enrollment, models.CASCADE, null=True, related_name="audit_entries")
    text = models.TextField()
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-pk"]
        verbose_name_plural = "audit entries"

    def __str__(self) -> str:
        return self.text
