from typing import Any

from django.dispatch import receiver

from grader.accounts.models import User
from grader.accounts.signals import moving_login


@receiver(moving_login)
def leave_the_address_to_the_campus(user: User, **_: Any) -> str:
    """Staff could move the account to an address of their own, and share it unnoticed from then on."""
    return "campus sign-in sets the account's address" if user.campus_identities.exists() else ""
