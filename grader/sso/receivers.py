from typing import Any

from django.dispatch import receiver

from grader.accounts.models import User
from grader.accounts.signals import account_claimed
from grader.sso.services import unlink


@receiver(account_claimed)
def unlink_the_former_holder(user: User, **_: Any) -> None:
    """Staff may have moved an account to this address. Whoever held it before keeps no way in."""
    unlink(user)
