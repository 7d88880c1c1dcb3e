"""A grade, as the list and the webhooks both give it."""

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from grader.api.shapes import Moment, RowShape, Shape
from grader.assignments.models import Grade
from grader.assignments.policy import is_released

GRADE_CHANGED = "grade.changed"


class GradePart(Shape):
    question = serializers.IntegerField()
    points = serializers.FloatField()
    out_of = serializers.FloatField()
    submission = serializers.IntegerField(allow_null=True, help_text="The one that counts.")
    is_late = serializers.BooleanField()


class BareGrade(RowShape):
    external_id = serializers.CharField(source="enrollment.external_id")
    questions = serializers.SerializerMethodField()
    is_released = serializers.SerializerMethodField(help_text="Whether the student may see it yet.")

    class Meta:
        model = Grade
        fields = [
            *("id", "assignment", "enrollment", "external_id"),
            *("points", "out_of", "questions", "submitted_at", "is_released"),
        ]

    @extend_schema_field(GradePart(many=True))
    def get_questions(self, grade: Grade) -> list[dict[str, object]]:
        return [{"question": int(pk), **grade.questions[pk]} for pk in sorted(grade.questions, key=int)]

    def get_is_released(self, grade: Grade) -> bool:
        return is_released(grade)


class GradeEvent(Shape):
    type = serializers.ChoiceField([GRADE_CHANGED])
    timestamp = Moment(help_text="When the grade changed. Keep the newest: events may come out of order.")
    course = serializers.CharField()
    grade = BareGrade()
