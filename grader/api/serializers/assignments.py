from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from grader.api.serializers.base import (
    Data,
    FilterSerializer,
    StrictModelSerializer,
    StrictSerializer,
)
from grader.api.serializers.fields import (
    BoundedDictField,
    BoundedListField,
    FiniteFloatField,
    IdField,
    OffsetDateTimeField,
    TextField,
)
from grader.api.serializers.questions import QuestionChoiceSerializer
from grader.assignments.models import Assignment
from grader.assignments.policy import terms_for
from grader.assignments.services.grades import total_of


class AssignmentSettingsSerializer(StrictModelSerializer):
    category = IdField(required=False, allow_null=True, help_text="With none, it counts in the first.")
    is_extra_credit = serializers.BooleanField(required=False)

    class Meta:
        model = Assignment
        fields = [
            "title",
            "instructions",
            "is_published",
            "is_practice",
            "opens_at",
            "due_at",
            "closes_at",
            "late_credit",
            "time_limit",
            "tries",
            "counted",
            "follow_through",
            "final_only",
            "feedback",
            "full_feedback",
            "solutions",
            "paper_points",
            "room_password",
            "hands_in_drafts",
            "gives_hints",
            "hint_cost",
            "has_calculator",
            "category",
            "is_extra_credit",
        ]


class NewAssignmentSerializer(AssignmentSettingsSerializer):
    questions = BoundedListField(child=QuestionChoiceSerializer(), required=False, max_length=50)

    class Meta(AssignmentSettingsSerializer.Meta):
        fields = [*AssignmentSettingsSerializer.Meta.fields, "questions"]


class TermsSerializer(StrictSerializer):
    opens_at = OffsetDateTimeField(allow_null=True)
    due_at = OffsetDateTimeField(allow_null=True)
    closes_at = OffsetDateTimeField(allow_null=True)
    minutes = serializers.IntegerField(allow_null=True)
    started_at = OffsetDateTimeField(allow_null=True)
    ends_at = OffsetDateTimeField(allow_null=True, help_text="The last moment to submit.")
    tries = serializers.IntegerField(allow_null=True)
    needs_start = serializers.BooleanField(help_text="It has a time limit or a room password.")


class AssignmentSerializer(AssignmentSettingsSerializer):
    category = serializers.IntegerField(source="placement.category_id", allow_null=True)  # type: ignore[assignment]
    is_extra_credit = serializers.SerializerMethodField()  # type: ignore[assignment]
    room_password = serializers.SerializerMethodField(help_text="Null for students.")
    out_of = serializers.SerializerMethodField()
    draws = serializers.SerializerMethodField(help_text="How many questions each pool gives a student.")
    terms = serializers.SerializerMethodField(help_text="A student's own, with their extension.")

    class Meta(AssignmentSettingsSerializer.Meta):
        fields = ["id", *AssignmentSettingsSerializer.Meta.fields, "out_of", "draws", "terms"]

    def get_out_of(self, assignment: Assignment) -> float:
        return total_of(assignment)

    def get_is_extra_credit(self, assignment: Assignment) -> bool:
        return hasattr(assignment, "placement") and assignment.placement.is_extra_credit

    def get_room_password(self, assignment: Assignment) -> str | None:
        return assignment.room_password if self.viewer.is_staff else None

    def get_draws(self, assignment: Assignment) -> dict[str, int]:
        return {each.pool.name: each.pool.draw for each in assignment.questions.all() if each.pool}

    @extend_schema_field(TermsSerializer(allow_null=True))
    def get_terms(self, assignment: Assignment) -> Data | None:
        if self.viewer.is_staff:
            return None
        return TermsSerializer(terms_for(assignment, self.viewer)).data


class PlacingSerializer(StrictSerializer):
    id = IdField()
    points = FiniteFloatField(min_value=0, max_value=1000)
    pool = TextField(max_length=40)


class ArrangementSerializer(StrictSerializer):
    questions = BoundedListField(child=PlacingSerializer(), help_text="Every question, in its new order.")
    draws = BoundedDictField(child=serializers.IntegerField(), required=False, help_text="By pool.")


class ReadyCourseSerializer(StrictSerializer):
    first_due = OffsetDateTimeField()
    ready_course = serializers.CharField(
        required=False, help_text="A slug from `ready-courses/`. The first if left out."
    )


class ReadyCourseSummarySerializer(StrictSerializer):
    slug = serializers.CharField()
    title = serializers.CharField()
    about = TextField()


class StartSerializer(StrictSerializer):
    password = TextField(help_text="The room password, where one is asked.")


class SelectionSerializer(StrictSerializer):
    assignments = BoundedListField(child=IdField())


class ShiftSerializer(SelectionSerializer):
    days = serializers.IntegerField(min_value=-3660, max_value=3660)


class DraftsSerializer(StrictSerializer):
    assignments = AssignmentSerializer(many=True)


class UnsentDraftSerializer(StrictSerializer):
    variant = serializers.IntegerField(source="standing.variant.pk")
    enrollment = serializers.IntegerField(source="standing.variant.enrollment_id")
    stamp = serializers.CharField(help_text="Send it to `submissions/from-draft/`.")
    was_in_time = serializers.BooleanField()
    saved_at = OffsetDateTimeField()
    ended_at = OffsetDateTimeField(help_text="When the student's time ended.")


class AssignmentFilterSerializer(FilterSerializer):
    is_published = serializers.BooleanField()
    is_practice = serializers.BooleanField()
