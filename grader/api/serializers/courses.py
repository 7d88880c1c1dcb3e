from rest_framework import serializers

from grader.api.serializers.base import (
    FilterSerializer,
    Rows,
    StrictModelSerializer,
    StrictSerializer,
)
from grader.api.serializers.fields import (
    IdField,
    TextByNameField,
    TextField,
)
from grader.core.models import Email
from grader.courses.models import AuditEntry, Course
from grader.courses.services import audit
from grader.courses.services.courses import notes_on_copy


class CourseSettingsSerializer(StrictModelSerializer):
    notation = TextByNameField(required=False)

    class Meta:
        model = Course
        fields = ["title", "term", "time_zone", "notation", "is_open_to_join"]


class NewCourseSerializer(CourseSettingsSerializer):
    slug = serializers.SlugField(max_length=60, required=False, help_text="Made from the title if left out.")

    class Meta(CourseSettingsSerializer.Meta):
        fields = ["slug", *CourseSettingsSerializer.Meta.fields]


class CourseCopySerializer(StrictSerializer):
    title = serializers.CharField(max_length=200)
    term = TextField(max_length=60)
    shift_days = serializers.IntegerField(min_value=-3660, max_value=3660, default=0)


class CourseSerializer(CourseSettingsSerializer):
    notes_on_copy = serializers.SerializerMethodField(help_text="What a copy left out. For instructors.")
    join_code = serializers.SerializerMethodField(help_text="For instructors.")

    class Meta(CourseSettingsSerializer.Meta):
        fields = [*NewCourseSerializer.Meta.fields, "join_code", "is_archived", "notes_on_copy"]

    def get_notes_on_copy(self, course: Course) -> list[str]:
        return notes_on_copy(course) if self.viewer.is_instructor else []

    def get_join_code(self, course: Course) -> str | None:
        return course.spaced_join_code if self.viewer.is_instructor else None


class CourseWithTokenSerializer(CourseSerializer):
    token = serializers.CharField(help_text="Reads and writes the new course. It is not shown again.")

    class Meta(CourseSerializer.Meta):
        fields = [*CourseSerializer.Meta.fields, "token"]


class DeletionSerializer(StrictSerializer):
    confirmation = serializers.CharField(help_text="The course's slug.")


class AuditEntrySerializer(StrictModelSerializer):
    author = serializers.CharField(allow_null=True)

    class Meta:
        model = AuditEntry
        fields = ["id", "created_at", "author", "enrollment", "text"]


class AuditFilterSerializer(FilterSerializer):
    enrollment = IdField()
    search = serializers.CharField(max_length=200, help_text="In what was done, to whom and by whom.")

    def filter_search(self, entries: Rows, text: str) -> Rows:
        return entries & audit.entries(self.viewer.course, text)


class EmailSerializer(StrictModelSerializer):
    class Meta:
        model = Email
        fields = ["address", "subject", "state", "reason", "created_at"]
