from typing import Any

from django.db.models.signals import post_save
from django.dispatch import receiver

from grader.accounts.models import User
from grader.accounts.signals import choosing_name, password_chosen
from grader.courses.models import Enrollment, Role
from grader.courses.services import invitations


@receiver(password_chosen)
def cancel_resets(user: User, **_: Any) -> None:
    invitations.cancel_resets(user)


@receiver(choosing_name)
def keep_the_name_that_staff_know(user: User, **_: Any) -> None:
    user.enrollments.filter(role=Role.STUDENT, roster_name="").update(roster_name=user.name)


@receiver(post_save, sender=User)
def keep_places_in_order(instance: User, created: bool, update_fields: Any, **_: Any) -> None:
    """A place is sorted and found by its account's name and address, where it has none of its own."""
    if created or (update_fields and not {"name", "email"} & update_fields):
        return
    places = list(instance.enrollments.all())
    for place in places:
        place.set_keys()
    Enrollment.objects.bulk_update(places, Enrollment.KEYS)
