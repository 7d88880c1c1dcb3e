from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.exceptions import PermissionDenied

from grader.accounts.models import User
from grader.api import tokens
from grader.api.resource import INSTRUCTOR, MEMBER, Resource, listing, operation
from grader.api.shapes import RowShape, Shape, text, text_by_name
from grader.courses.models import Course
from grader.courses.services import courses


class CourseSettings(RowShape):
    notation = text_by_name(required=False)

    class Meta:
        model = Course
        fields = ["title", "term", "time_zone", "notation", "is_open_to_join"]


class NewCourse(CourseSettings):
    slug = serializers.SlugField(max_length=60, required=False, help_text="Made from the title if left out.")

    class Meta(CourseSettings.Meta):
        fields = ["slug", *CourseSettings.Meta.fields]


class CourseCopy(Shape):
    title = serializers.CharField(max_length=200)
    term = text(max_length=60)
    shift_days = serializers.IntegerField(min_value=-3660, max_value=3660, default=0)


class CourseSerializer(CourseSettings):
    join_code = serializers.SerializerMethodField(help_text="For instructors.")

    class Meta(CourseSettings.Meta):
        fields = [*NewCourse.Meta.fields, "join_code"]

    def get_join_code(self, course: Course) -> str | None:
        return course.spaced_join_code if self.viewer.is_instructor else None


class CourseWithToken(CourseSerializer):
    token = serializers.CharField(help_text="Reads and writes the new course. It is not shown again.")

    class Meta(CourseSerializer.Meta):
        fields = [*CourseSerializer.Meta.fields, "token"]


class Courses(Resource):
    lookup_field = lookup_value_converter = "slug"

    def rows(self) -> QuerySet[Course]:
        return Course.objects.filter(pk=self.course.pk)

    @listing(MEMBER, CourseSerializer)
    def list(self, filters: dict[str, Any]) -> Any:
        """List the token's one course."""
        return self.rows()

    @operation(INSTRUCTOR, NewCourse, CourseWithToken, 201)
    @transaction.atomic
    def create(self, body: dict[str, Any]) -> Course:
        """Make a course.

        The token's owner must be allowed to make courses. Use the token in the reply for the new course.
        """
        return self._with_token(courses.create_course(self._maker(), **body))

    @operation(MEMBER, gives=CourseSerializer)
    def retrieve(self) -> Course:
        """Read a course."""
        return self.row()

    @operation(INSTRUCTOR, CourseSettings, CourseSerializer)
    def partial_update(self, body: dict[str, Any]) -> Course:
        """Change a course's settings."""
        return courses.update_course(self.row(), **body)

    @action(["POST"], detail=True)
    @operation(INSTRUCTOR, CourseCopy, CourseWithToken, 201)
    @transaction.atomic
    def copy(self, body: dict[str, Any]) -> Course:
        """Copy a course for a new term.

        Its templates and assignments are copied, with dates moved by `shift_days`. Its people are not.
        """
        return self._with_token(courses.copy_course(self.row(), self._maker(), **{"term": "", **body}))

    @action(["POST"], detail=True, url_path="join-code")
    @operation(INSTRUCTOR, gives=CourseSerializer)
    def join_code(self) -> Course:
        """Replace the join code."""
        return courses.replace_join_code(self.row())

    def _maker(self) -> User:
        if not self.viewer.user.has_site_rights:
            raise PermissionDenied("Ask the site's administrator to let you make courses.")
        return self.viewer.user

    def _with_token(self, course: Any) -> Course:
        owner = course.enrollments.get(user=self.viewer.user)
        course.token = tokens.issue(owner, self.caller.token.name, can_write=True)
        return course
