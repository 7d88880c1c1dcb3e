from django.db.models import QuerySet
from rest_framework.request import Request
from rest_framework.response import Response

from grader.api.grade_stamps import stamp_changes
from grader.api.permissions import IsMember
from grader.api.serializers.grades import GradeFilterSerializer, GradeSerializer
from grader.api.views.base import CourseScopedViewSet
from grader.assignments.models import Grade
from grader.assignments.policy import is_released


class GradeViewSet(CourseScopedViewSet):
    serializer_class = GradeSerializer
    filter_serializer_class = GradeFilterSerializer
    permissions_by_action = {"list": IsMember, "retrieve": IsMember}
    cursor_field = "stamp__place"

    def get_queryset(self) -> QuerySet[Grade]:
        grades = self.own(Grade.objects.all())
        stamp_changes(self.course, grades)
        grades = grades.filter(stamp__isnull=False).select_related("assignment", "enrollment", "stamp")
        if self.viewer.is_staff:
            return grades
        return grades.filter(pk__in=[grade.pk for grade in grades if is_released(grade)])

    def list(self, request: Request) -> Response:
        """List grades, in the order in which they changed.

        There is none until work is marked.
        A student gets all their released grades, whatever `changed_since` is.
        """
        return self.respond_with_page(self.get_queryset())

    def retrieve(self, request: Request, pk: int) -> Response:
        """Read a grade."""
        return self.respond(self.get_object())
