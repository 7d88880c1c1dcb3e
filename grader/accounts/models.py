from typing import Any, ClassVar

from django.conf import settings
from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.contrib.auth.hashers import check_password, make_password
from django.db import models


def normal_email(email: str | None) -> str | None:
    return (email or "").strip().lower() or None


class UserManager(BaseUserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> "User":
        # Looking up None would match the accounts that have no login.
        return self.get(email=normal_email(username) or "")

    def create_user(self, email: str | None = None, password: str | None = None, **details: Any) -> "User":
        user = self.model(email=email, **details)
        user.set_password(password)
        user.save(using=self._db)
        return user

    def create_superuser(self, email: str, password: str | None = None) -> "User":
        rights = {"is_superuser": True, "can_create_courses": True, "email_is_verified": True}
        return self.create_user(email, password, **rights)


class User(AbstractBaseUser):
    """A person. One who only ever arrives from a learning platform has no email, and so no login."""

    email = models.EmailField(unique=True, null=True, blank=True)
    # Anyone can type any address. It is verified by a link that was emailed, or by an administrator.
    email_is_verified = models.BooleanField(default=False)
    name = models.CharField(max_length=200, blank=True, db_index=True)
    can_create_courses = models.BooleanField(default=False)
    is_superuser = models.BooleanField("administrator", default=False)
    is_active = models.BooleanField(default=True)
    session_hash_alias = models.CharField(max_length=129, blank=True, editable=False)

    objects: ClassVar[UserManager] = UserManager()

    USERNAME_FIELD = EMAIL_FIELD = "email"

    def __str__(self) -> str:
        return self.name or self.email or "Unnamed"

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.email = normal_email(self.email)
        super().save(*args, **kwargs)

    def check_password(self, raw_password: str | None) -> bool:
        return check_password(raw_password, self.password, self._upgrade_hash)

    def get_session_auth_hash(self) -> str:
        """Sessions and tokens are tied to this. It changes with the password, not with how it is hashed."""
        own = super().get_session_auth_hash()
        upgraded, _, original = self.session_hash_alias.partition(":")
        return original if own == upgraded else own

    def _upgrade_hash(self, raw_password: str) -> None:
        unchanged = User.objects.filter(pk=self.pk, password=self.password)
        original = self.get_session_auth_hash()
        self.password = make_password(raw_password)
        self.session_hash_alias = f"{super().get_session_auth_hash()}:{original}"
        # If the password has just been changed, that stands, and this sign-in leads to a dead session.
        unchanged.update(password=self.password, session_hash_alias=self.session_hash_alias)

    @property
    def has_site_rights(self) -> bool:
        return self.can_create_courses or self.is_superuser

    @property
    def is_claimed(self) -> bool:
        """Someone can sign in to it by themselves, or soon will. Otherwise a course made it, and holds it."""
        return self.has_usable_password() or self.email_is_verified or self.has_site_rights

    @property
    def may_use_password(self) -> bool:
        """Administrators always may, so that they can get in when campus sign-in is broken."""
        return self.is_superuser or not settings.OIDC_ONLY
