from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.http.response import HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from grader.api import tokens
from grader.api.authentication import caller_of
from grader.api.permissions import IsMember, IsStaff
from grader.api.serializers.base import FilterSerializer
from grader.api.serializers.courses import (
    AuditEntrySerializer,
    AuditFilterSerializer,
    CourseCopySerializer,
    CourseSerializer,
    CourseSettingsSerializer,
    CourseWithTokenSerializer,
    DeletionSerializer,
    EmailSerializer,
    NewCourseSerializer,
)
from grader.api.views.base import CourseScopedViewSet
from grader.courses.models import Course
from grader.courses.services import audit, course_exports, courses, notices


class CourseViewSet(CourseScopedViewSet):
    serializer_class = CourseSerializer
    permissions_by_action = {"list": IsMember, "retrieve": IsMember}
    lookup_field = "slug"
    lookup_value_converter = "slug"

    def get_queryset(self) -> QuerySet[Course]:
        return Course.objects.filter(pk=self.course.pk)

    def get_serializer_class(self) -> Any:
        if self.action in ("create", "copy"):
            return CourseWithTokenSerializer
        return super().get_serializer_class()

    def keeps_receipt(self) -> bool:
        """A deleted course has no token left to keep one."""
        return self.action != "delete_course" and super().keeps_receipt()

    def list(self, request: Request) -> Response:
        """List the token's one course."""
        return self.respond_with_page(self.get_queryset())

    @extend_schema(request=NewCourseSerializer)
    @transaction.atomic
    def create(self, request: Request) -> Response:
        """Make a course.

        The token's owner must be allowed to make courses. Use the token in the reply for the new course.
        """
        body = self.validated(NewCourseSerializer)
        return self._respond_with_token(courses.create_course(self.viewer.user, **body))

    def retrieve(self, request: Request, slug: str) -> Response:
        """Read a course."""
        return self.respond(self.get_object())

    @extend_schema(request=CourseSettingsSerializer)
    def partial_update(self, request: Request, slug: str) -> Response:
        """Change a course's settings."""
        body = self.validated(CourseSettingsSerializer)
        return self.respond(courses.update_course(self.get_object(), **body))

    @extend_schema(request=CourseCopySerializer)
    @action(["POST"], detail=True, action_status=201, works_when_archived=True)
    @transaction.atomic
    def copy(self, request: Request, slug: str) -> Response:
        """Copy a course for a new term.

        Its templates and assignments are copied, with dates moved by `shift_days`. Its people are not.
        """
        body = self.validated(CourseCopySerializer)
        body.setdefault("term", "")
        return self._respond_with_token(courses.copy_course(self.get_object(), self.viewer.user, **body))

    @action(["POST"], detail=True, url_path="join-code")
    def join_code(self, request: Request, slug: str) -> Response:
        """Replace the join code."""
        return self.respond(courses.replace_join_code(self.get_object()))

    @action(["POST"], detail=True, works_when_archived=True)
    def archive(self, request: Request, slug: str) -> Response:
        """Archive a course, which makes it read-only."""
        return self.respond(courses.set_archived(self.get_object(), True))

    @action(["POST"], detail=True, works_when_archived=True)
    def unarchive(self, request: Request, slug: str) -> Response:
        """Bring an archived course back into use."""
        return self.respond(courses.set_archived(self.get_object(), False))

    @action(
        ["GET"],
        detail=True,
        permission_classes=[IsStaff],
        serializer_class=AuditEntrySerializer,
        filter_serializer_class=AuditFilterSerializer,
    )
    def history(self, request: Request, slug: str) -> Response:
        """List who changed what, oldest first."""
        return self.respond_with_page(audit.entries(self.get_object()))

    @action(
        ["GET"],
        detail=True,
        url_path="undelivered-mail",
        serializer_class=EmailSerializer,
        filter_serializer_class=FilterSerializer,
    )
    def undelivered_mail(self, request: Request, slug: str) -> Response:
        """List who was not reached by email, and why."""
        return self.respond_with_page(notices.undelivered(self.get_object()))

    @action(["POST"], detail=True, works_when_archived=True, media_type="application/zip")
    def export(self, request: Request, slug: str) -> HttpResponseBase:
        """Download everything in a course, as a zip."""
        return course_exports.export_response(self.get_object())

    @extend_schema(request=DeletionSerializer)
    @action(["POST"], detail=True, url_path="delete", works_when_archived=True, action_status=204)
    def delete_course(self, request: Request, slug: str) -> Response:
        """Delete a course for good, and this token with it.

        It must be archived, and exported since then.
        """
        course = self.get_object()
        course_exports.delete_course(course, self.validated(DeletionSerializer)["confirmation"])
        return Response(status=204)

    def _respond_with_token(self, course: Course) -> Response:
        owner = course.enrollments.get(user=self.viewer.user)
        name = caller_of(self.request).token.name
        course.token = tokens.issue(owner, name, can_write=True)  # type: ignore[attr-defined]
        return self.respond(course)
