from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from grader.api.serializers.base import WorkFilterSerializer
from grader.api.serializers.extensions import (
    AccommodationSerializer,
    ExtensionSerializer,
    NewExtensionSerializer,
)
from grader.api.views.base import CourseScopedViewSet, get_related
from grader.assignments.models import Accommodation, Extension
from grader.assignments.services import extensions
from grader.assignments.services.accommodations import accommodate


class ExtensionViewSet(CourseScopedViewSet):
    serializer_class = ExtensionSerializer
    filter_serializer_class = WorkFilterSerializer

    def get_queryset(self) -> QuerySet[Extension]:
        return Extension.objects.filter(assignment__course=self.course).select_related(
            "assignment__course", "enrollment"
        )

    def list(self, request: Request) -> Response:
        """List extensions."""
        return self.respond_with_page(self.get_queryset())

    @extend_schema(request=NewExtensionSerializer)
    def create(self, request: Request) -> Response:
        """Grant an extension, or a sitting at other times, to a student or a section.

        What they have already is kept, apart from the fields that are sent. Send 0 or null to clear one.
        """
        body = self.validated(NewExtensionSerializer)
        assignment = get_related(self.course.assignments.all(), "assignment", body.pop("assignment"))
        student = None
        if "enrollment" in body:
            student = get_related(self.course.enrollments.all(), "enrollment", body.pop("enrollment"))
        return self.respond(extensions.grant(assignment, student, author=self.viewer.user, **body))

    def retrieve(self, request: Request, pk: int) -> Response:
        """Read an extension."""
        return self.respond(self.get_object())

    def destroy(self, request: Request, pk: int) -> Response:
        """Withdraw an extension."""
        extensions.withdraw(self.get_object())
        return Response(status=204)


class AccommodationViewSet(CourseScopedViewSet):
    serializer_class = AccommodationSerializer
    create_status = 200

    def list(self, request: Request) -> Response:
        """List the students who have more time on every time limit."""
        return self.respond_with_page(self.own(Accommodation.objects.all()))

    @extend_schema(request=AccommodationSerializer)
    def create(self, request: Request) -> Response:
        """Set a student's accommodation. A `time_factor` of 1 takes it back."""
        body = self.validated(AccommodationSerializer)
        student = get_related(self.course.enrollments.all(), "enrollment", body.pop("enrollment_id"))
        accommodation = accommodate(student, author=self.viewer.user, **body)
        return self.respond(accommodation or Accommodation(enrollment=student, time_factor=1))
