from rest_framework import serializers

from grader.api.serializers.base import (
    StrictModelSerializer,
    StrictSerializer,
)
from grader.api.serializers.fields import (
    TextByNameField,
    TextField,
)
from grader.courses.models import Course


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
    join_code = serializers.SerializerMethodField(help_text="For instructors.")

    class Meta(CourseSettingsSerializer.Meta):
        fields = [*NewCourseSerializer.Meta.fields, "join_code"]

    def get_join_code(self, course: Course) -> str | None:
        return course.spaced_join_code if self.viewer.is_instructor else None


class CourseWithTokenSerializer(CourseSerializer):
    token = serializers.CharField(help_text="Reads and writes the new course. It is not shown again.")

    class Meta(CourseSerializer.Meta):
        fields = [*CourseSerializer.Meta.fields, "token"]
