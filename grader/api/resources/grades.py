from typing import Any

from django.db.models import QuerySet
from rest_framework import serializers

from grader.api.grade_shapes import BareGrade
from grader.api.resource import MEMBER, Resource, listing, operation
from grader.api.shapes import Filters, Id, Moment
from grader.api.stamping import place_of, stamp_changes
from grader.assignments.models import Grade
from grader.assignments.policy import is_released


class GradeSerializer(BareGrade):
    changed_at = Moment(source="stamp.moment", help_text="No earlier than its last change.")

    class Meta(BareGrade.Meta):
        fields = [*BareGrade.Meta.fields, "changed_at"]


class WorkFilters(Filters):
    assignment = Id()
    enrollment = Id()
    external_id = serializers.CharField(source="enrollment__external_id")


class GradeFilters(WorkFilters):
    changed_since = Moment(help_text="The last `changed_at` that you have read.")


class Grades(Resource):
    def rows(self) -> QuerySet[Grade]:
        grades = self.own(Grade.objects.all())
        stamp_changes(self.course, grades)
        grades = grades.filter(stamp__isnull=False).select_related("assignment", "enrollment", "stamp")
        if self.viewer.is_staff:
            return grades
        return grades.filter(pk__in=[grade.pk for grade in grades if is_released(grade)])

    @listing(MEMBER, GradeSerializer, GradeFilters, order="stamp__place")
    def list(self, filters: dict[str, Any]) -> Any:
        """List grades, in the order in which they changed.

        There is none until work is marked.
        A student gets all their released grades, whatever `changed_since` is.
        """
        since = filters.pop("changed_since", None)
        grades = self.rows().filter(**filters)
        # A grade can be released to its student long after it last changed.
        return grades.filter(stamp__place__gt=place_of(since)) if since and self.viewer.is_staff else grades

    @operation(MEMBER, gives=GradeSerializer)
    def retrieve(self) -> Grade:
        """Read a grade."""
        return self.row()
