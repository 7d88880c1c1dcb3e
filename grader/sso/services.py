"""From what the campus says of someone to their account."""

from typing import Any

from django.conf import settings
from django.contrib.auth.hashers import make_password
from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.db import transaction

from grader.accounts import services as accounts
from grader.accounts.models import User, normal_email
from grader.core.text import one_line
from grader.sso.models import Identity

UNVERIFIED = (
    "Your campus account did not come with a verified email address, so Coset cannot tell who you are. "
    "Tell the site's administrator."
)
TAKEN = (
    "The account with your address belongs to another campus account, perhaps the address's former owner's. "
    "Ask the site's administrator to unlink it."
)


@transaction.atomic
def account_for(claims: dict[str, Any]) -> User:
    """The issuer and subject decide. An address links them to an account once, and only if it is verified."""
    who = {"issuer": claims["iss"], "subject": claims["sub"]}
    address = _verified_address(claims)
    if identity := Identity.objects.filter(**who).select_related("user").first():
        user = identity.user
        if address:
            _follow_address(user, address)
    elif address:
        user = _claim(address, who["issuer"], one_line(str(claims.get("name", "")))[:200])
        Identity.objects.get_or_create(**who, defaults={"user": user})
    else:
        raise ValidationError(UNVERIFIED)
    if not user.is_active:
        raise ValidationError("This account is closed.")
    return user


def unlink(user: User) -> None:
    """The next campus account to come with the user's address gets the account."""
    user.campus_identities.all().delete()


def _verified_address(claims: dict[str, Any]) -> str:
    address = normal_email(str(claims.get("email", ""))) or ""
    try:
        validate_email(address)
    except ValidationError:
        return ""
    # Some providers never say. Then the administrator can vouch for the campus's own domains.
    is_trusted = address.rpartition("@")[2] in settings.OIDC_TRUSTED_DOMAINS
    is_verified = str(claims.get("email_verified", is_trusted)).lower() == "true"
    return address if is_verified and len(address) <= 254 else ""


def _claim(address: str, issuer: str, name: str) -> User:
    user, _ = User.objects.get_or_create(
        email=address, defaults={"name": name, "password": make_password(None)}
    )
    if user.campus_identities.filter(issuer=issuer).exists():
        raise ValidationError(TAKEN)
    if not user.email_is_verified:
        # Anyone may have signed up with this address. Their password and sessions end here.
        accounts.choose_password(user, None, verifies_address=True)
    if name and not user.name:
        accounts.rename(user, name)
    return user


def _follow_address(user: User, address: str) -> None:
    """The campus has given them a new address, under which a new term's rosters will list them."""
    if user.email == address:
        return
    if other := User.objects.filter(email=address).exclude(pk=user.pk).first():
        shares_a_course = other.enrollments.filter(course__enrollments__user=user).exists()
        if shares_a_course or other.is_claimed:
            return
        other.enrollments.update(user=user)
        other.delete()
    user.email = address
    user.save(update_fields=["email"])
    user.links.all().delete()
