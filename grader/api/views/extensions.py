from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from grader.api.serializers.base import WorkFilterSerializer
from grader.api.serializers.extensions import ExtensionSerializer, NewExtensionSerializer
from grader.api.views.base import CourseScopedViewSet, get_related
from grader.assignments.models import Extension
from grader.assignments.services import extensions


class ExtensionViewSet(CourseScopedViewSet):
    serializer_class = ExtensionSerializer
    filter_serializer_class = WorkFilterSerializer

    def get_queryset(self) -> QuerySet[Extension]:
        return self.own(Extension.objects.all())

    def list(self, request: Request) -> Response:
        """List extensions."""
        return self.respond_with_page(self.get_queryset())

    @extend_schema(request=NewExtensionSerializer)
    def create(self, request: Request) -> Response:
        """Grant an extension, in place of any that the student has."""
        body = self.validated(NewExtensionSerializer)
        assignment = get_related(self.course.assignments.all(), "assignment", body.pop("assignment"))
        student = get_related(self.course.enrollments.all(), "enrollment", body.pop("enrollment"))
        return self.respond(extensions.grant(assignment, student, author=self.viewer.user, **body))

    def retrieve(self, request: Request, pk: int) -> Response:
        """Read an extension."""
        return self.respond(self.get_object())

    def destroy(self, request: Request, pk: int) -> Response:
        """Withdraw an extension."""
        extensions.withdraw(self.get_object())
        return Response(status=204)
