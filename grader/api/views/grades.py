from collections.abc import Callable

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from grader.api.grade_stamps import stamp_changes
from grader.api.permissions import IsMember
from grader.api.serializers.base import Data, FilterSerializer
from grader.api.serializers.grades import (
    AdjustmentSerializer,
    ExcusalSerializer,
    GradeFilterSerializer,
    GradeSerializer,
    ReasonSerializer,
    RecordedMarkSerializer,
)
from grader.api.views.base import CourseScopedViewSet, get_related
from grader.assignments.models import Grade
from grader.assignments.policy import is_released
from grader.assignments.services import adjustments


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

        There is none until work is marked, or staff record a mark.
        A student gets all their released grades, whatever `changed_since` is.
        """
        return self.respond_with_page(self.get_queryset())

    @extend_schema(request=RecordedMarkSerializer)
    def create(self, request: Request) -> Response:
        """Record a mark, in place of all that the student has handed in so far."""
        return self._adjust(adjustments.record_mark, self.validated(RecordedMarkSerializer))

    @extend_schema(request=ExcusalSerializer)
    @action(["POST"], detail=False)
    def excuse(self, request: Request) -> Response:
        """Excuse one student from one assignment."""
        return self._adjust(adjustments.excuse, self.validated(ExcusalSerializer))

    def retrieve(self, request: Request, pk: int) -> Response:
        """Read a grade."""
        return self.respond(self.get_object())

    @extend_schema(request=ReasonSerializer)
    @action(["POST"], detail=True, url_path="remove-mark", action_status=204)
    def remove_mark(self, request: Request, pk: int) -> Response:
        """Take back a recorded mark. With no work beneath it, the grade goes."""
        grade = self.get_object()
        reason = self.validated(ReasonSerializer)["reason"]
        adjustments.record_mark(grade.assignment, grade.enrollment, None, reason, self.viewer.user)
        return Response(status=204)

    @extend_schema(request=ReasonSerializer)
    @action(["POST"], detail=True, action_status=204)
    def unexcuse(self, request: Request, pk: int) -> Response:
        """Count an excused assignment again. With no work beneath it, the grade goes."""
        grade = self.get_object()
        reason = self.validated(ReasonSerializer)["reason"]
        adjustments.unexcuse(grade.assignment, grade.enrollment, reason, self.viewer.user)
        return Response(status=204)

    @action(
        ["GET"],
        detail=True,
        serializer_class=AdjustmentSerializer,
        filter_serializer_class=FilterSerializer,
        cursor_field="pk",
    )
    def history(self, request: Request, pk: int) -> Response:
        """List the marks, excusals and floors that staff have put on a grade."""
        grade = self.get_object()
        return self.respond_with_page(grade.assignment.adjustments.filter(enrollment=grade.enrollment))

    def _adjust(self, service: Callable[..., Grade | None], body: Data) -> Response:
        assignment = get_related(self.course.assignments.all(), "assignment", body.pop("assignment"))
        student = get_related(self.course.enrollments.all(), "enrollment", body.pop("enrollment"))
        service(assignment, student, author=self.viewer.user, **body)
        return self.respond(self.get_queryset().get(assignment=assignment, enrollment=student))
