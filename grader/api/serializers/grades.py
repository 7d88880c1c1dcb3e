"""A grade, as the list and the webhooks both give it."""

from datetime import datetime

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from grader.api.grade_stamps import place_of
from grader.api.serializers.base import (
    Rows,
    StrictModelSerializer,
    StrictSerializer,
    WorkFilterSerializer,
)
from grader.api.serializers.fields import (
    FiniteFloatField,
    IdField,
    OffsetDateTimeField,
    TextField,
)
from grader.assignments.models import Adjustment, Grade
from grader.assignments.policy import is_released

GRADE_CHANGED = "grade.changed"
GRADE_RELEASED = "grade.released"
GRADE_REMOVED = "grade.removed"
EVENT_TYPES = [GRADE_CHANGED, GRADE_RELEASED, GRADE_REMOVED]


class GradePartSerializer(StrictSerializer):
    question = serializers.IntegerField()
    points = serializers.FloatField()
    out_of = serializers.FloatField()
    submission = serializers.IntegerField(allow_null=True, help_text="The one that counts.")
    is_late = serializers.BooleanField()


class BareGradeSerializer(StrictModelSerializer):
    # An event that was queued before an upgrade goes as it was written.
    sometimes_absent: tuple[str, ...] = ("is_excused", "basis", "explanation")

    external_id = serializers.CharField(source="enrollment.external_id")
    explanation = TextField(help_text="Why it is not just the sum of its questions.")
    questions = serializers.SerializerMethodField()
    is_released = serializers.SerializerMethodField(help_text="Whether the student may see it yet.")

    class Meta:
        model = Grade
        fields = [
            "id",
            "assignment",
            "enrollment",
            "external_id",
            "points",
            "out_of",
            "questions",
            "submitted_at",
            "is_released",
            "is_excused",
            "basis",
            "explanation",
        ]

    @extend_schema_field(GradePartSerializer(many=True))
    def get_questions(self, grade: Grade) -> list[dict[str, object]]:
        return [{"question": int(pk), **grade.questions[pk]} for pk in sorted(grade.questions, key=int)]

    def get_is_released(self, grade: Grade) -> bool:
        return is_released(grade)


class GradeEventSerializer(StrictSerializer):
    type = serializers.ChoiceField(EVENT_TYPES)
    timestamp = OffsetDateTimeField(
        help_text="When it happened. Keep the newest: events may come out of order."
    )
    course = serializers.CharField()
    grade = BareGradeSerializer()


class GradeSerializer(BareGradeSerializer):
    sometimes_absent = ()

    changed_at = OffsetDateTimeField(source="stamp.moment", help_text="No earlier than its last change.")

    class Meta(BareGradeSerializer.Meta):
        fields = [*BareGradeSerializer.Meta.fields, "changed_at"]


class GradeFilterSerializer(WorkFilterSerializer):
    changed_since = OffsetDateTimeField(help_text="The last `changed_at` that you have read.")

    def filter_changed_since(self, grades: Rows, since: datetime) -> Rows:
        if not self.viewer.is_staff:
            return grades  # A grade can be released to its student long after it last changed.
        return grades.filter(stamp__place__gt=place_of(since))


class ReasonSerializer(StrictSerializer):
    reason = serializers.CharField(allow_blank=True, default="", help_text="Only staff see it.")


class ExcusalSerializer(ReasonSerializer):
    assignment = IdField()
    enrollment = IdField()


class RecordedMarkSerializer(ExcusalSerializer):
    points = FiniteFloatField()


class AdjustmentSerializer(StrictModelSerializer):
    author = serializers.CharField(allow_null=True)

    class Meta:
        model = Adjustment
        fields = ["id", "kind", "is_lifted", "points", "out_of", "reason", "author", "created_at"]
