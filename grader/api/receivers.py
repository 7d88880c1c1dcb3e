from typing import Any

from django.db.models.signals import post_delete, post_save, pre_save
from django.dispatch import receiver

from grader.accounts.models import User
from grader.api.models import Token, Webhook
from grader.api.webhooks import services as webhooks
from grader.assignments.models import Assignment, Extension, Grade
from grader.assignments.signals import grade_changed, grade_removed
from grader.courses.models import Enrollment


@receiver(grade_changed)
def announce_changed_grade(grade: Grade, **_: Any) -> None:
    webhooks.announce(grade)


@receiver(grade_removed)
def announce_removed_grade(grade: Grade, **_: Any) -> None:
    webhooks.announce_removal(grade)


@receiver(post_save, sender=Assignment)
def watch_assignment(instance: Assignment, created: bool, raw: bool, **_: Any) -> None:
    if not created and not raw:
        webhooks.watch_for_release(instance.course_id, instance.grades.all())


@receiver([post_save, post_delete], sender=Extension)
def watch_extension(instance: Extension, raw: bool = False, origin: object = None, **_: Any) -> None:
    """A deletion that began elsewhere is taking the grades too."""
    if not raw and origin in (None, instance):
        grades = instance.assignment.grades.all()
        if instance.enrollment_id:
            grades = grades.filter(enrollment=instance.enrollment_id)
        webhooks.watch_for_release(instance.assignment.course_id, grades)


@receiver(post_save, sender=Enrollment)
def end_what_a_role_gave(
    instance: Enrollment, created: bool, raw: bool, update_fields: Any, **_: Any
) -> None:
    """Deleted and not just refused, so that giving the role back does not revive a token."""
    if created or raw or (update_fields and not {"role", "is_active"} & update_fields):
        return
    instance.tokens.exclude(role=instance.role if instance.is_active else "").delete()
    if not (instance.is_active and instance.is_instructor):
        instance.course.webhooks.filter(author=instance.user_id).update(is_paused=True)


@receiver(pre_save, sender=User)
def end_what_a_claimant_made(instance: User, raw: bool, update_fields: Any, **_: Any) -> None:
    """An address's owner takes its account by setting a password. Whoever held it before keeps no way in."""
    if raw or not instance.email_is_verified or (update_fields and "password" not in update_fields):
        return
    if (
        User.objects.filter(pk=instance.pk, email_is_verified=False)
        .exclude(password=instance.password)
        .exists()
    ):
        Token.objects.filter(enrollment__user=instance).delete()
        Webhook.objects.filter(author=instance).update(is_paused=True)
