"""Making a token, and finding the one that a secret stands for."""

import hashlib
import secrets
from datetime import timedelta

from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.utils import timezone

from grader.api.models import Token
from grader.core.compiled import compiled, first
from grader.core.validation import check_fields
from grader.courses.models import Enrollment

MOST_TOKENS = 20
USE_NOTED_EVERY = timedelta(minutes=5)


def issue(owner: Enrollment, name: str, *, can_write: bool, can_administer: bool = False) -> str:
    """Return the secret, which is stored nowhere."""
    if owner.tokens.count() >= MOST_TOKENS:
        raise ValidationError(f"You have {MOST_TOKENS} tokens in this course. Revoke one first.")
    if can_administer and not may_administer(owner):
        raise ValidationError("Only an administrator who teaches this course can make such a token.")
    secret = f"coset_{secrets.token_urlsafe(32)}"
    token = Token(
        enrollment=owner, role=owner.role, name=name, can_write=can_write, can_administer=can_administer
    )
    token.digest = _digest(secret)
    token.ending = secret[-4:]
    token.login_digest = _login_digest(owner)
    check_fields(token)
    token.save()
    return secret


def may_administer(owner: Enrollment) -> bool:
    return owner.is_instructor and owner.user.is_superuser


def revoke(token: Token) -> None:
    token.delete()


def find(secret: str) -> Token | None:
    token = first(_with_digest(_digest(secret)))
    if token is None or not is_live(token):
        return None
    now = timezone.now()
    if token.used_at is None or now - token.used_at > USE_NOTED_EVERY:
        Token.objects.filter(pk=token.pk).update(used_at=now)
    return token


@compiled
def _with_digest(digest: str) -> QuerySet[Token]:
    return Token.objects.filter(digest=digest).select_related("enrollment__course", "enrollment__user")


def is_live(token: Token) -> bool:
    owner = token.enrollment
    is_unchanged = (token.role, token.login_digest) == (owner.role, _login_digest(owner))
    return is_unchanged and owner.is_admitted and owner.user.is_active


def revocable_by(viewer: Enrollment) -> QuerySet[Token]:
    """Instructors answer for the course's data, so they can revoke anyone's."""
    if viewer.is_instructor:
        return Token.objects.filter(enrollment__course=viewer.course)
    return viewer.tokens.all()


def _digest(secret: str) -> str:
    # A secret has 256 random bits, so a slow hash would add nothing.
    return hashlib.sha256(secret.encode()).hexdigest()


def _login_digest(owner: Enrollment) -> str:
    """Anyone can join under any address. When its real owner sets a password, earlier tokens must end."""
    return owner.user.get_session_auth_hash() if owner.is_student else ""
