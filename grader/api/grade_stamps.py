"""An order of changes in which a reader cannot miss one.

A grade's own `changed_at` is set before its transaction commits, so a slow commit can land behind a time that
a reader has already passed. Stamps are given to committed changes only, one reader at a time.
"""

from datetime import datetime

from django.db import transaction
from django.db.models import F, Max, Q, QuerySet
from django.utils import timezone

from grader.api.models import EPOCH, MICROSECOND, GradeStamp
from grader.assignments.models import Grade
from grader.courses.models import Course


def place_of(moment: datetime) -> int:
    return (moment - EPOCH) // MICROSECOND


def stamp_changes(course: Course, grades: QuerySet[Grade]) -> None:
    """Stamp those of the course's grades that are about to be read."""
    unstamped = grades.filter(Q(stamp=None) | ~Q(stamp__covers=F("changed_at"))).order_by("changed_at")
    if not unstamped.exists():
        return
    with transaction.atomic():
        Course.objects.select_for_update(no_key=True).get(pk=course.pk)
        last = GradeStamp.objects.aggregate(last=Max("place"))["last"] or 0
        first = max(last + 1, place_of(timezone.now()))
        stamps = [
            GradeStamp(grade_id=pk, covers=changed_at, place=place)
            for place, (pk, changed_at) in enumerate(unstamped.values_list("pk", "changed_at"), start=first)
        ]
        GradeStamp.objects.bulk_create(
            stamps, 500, update_conflicts=True, update_fields=["covers", "place"], unique_fields=["grade"]
        )
