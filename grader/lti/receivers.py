from typing import Any

from django.db.models import Q
from django.db.models.signals import post_save
from django.dispatch import receiver

from grader.assignments.models import Assignment, Grade
from grader.assignments.signals import grade_changed, grade_removed
from grader.courses.models import Enrollment
from grader.lti.models import Delivery
from grader.lti.services import outbox


@receiver(grade_changed)
def send_changed_grade(grade: Grade, **_: Any) -> None:
    outbox.note_change(grade)


@receiver(grade_removed)
def clear_removed_grade(assignment: Assignment, enrollment: Enrollment, **_: Any) -> None:
    outbox.wake(
        Delivery.objects.filter(
            Q(column__assignment=assignment) | Q(column__assignment=None), member__enrollment=enrollment
        )
    )


@receiver(post_save, sender=Assignment)
def review_held_grades(instance: Assignment, created: bool, raw: bool, **_: Any) -> None:
    """New dates or a new feedback policy may release them."""
    if not created and not raw:
        outbox.wake(Delivery.objects.filter(column__assignment=instance, state=Delivery.State.HELD))
