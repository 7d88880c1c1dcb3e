from rest_framework import serializers

from grader.api.serializers.base import (
    Data,
    FilterSerializer,
    StrictModelSerializer,
    StrictSerializer,
)
from grader.api.serializers.fields import (
    BoundedListField,
    FiniteFloatField,
    IdField,
    WeightsField,
)
from grader.assignments.models import Assignment
from grader.assignments.services.assignments import SCORING_FIELDS
from grader.review.models import Outcome, Regrade


class ScoringSerializer(StrictModelSerializer):
    class Meta:
        model = Assignment
        fields = SCORING_FIELDS


class QuestionChangeSerializer(StrictSerializer):
    id = IdField()
    points = FiniteFloatField(min_value=0, max_value=1000, required=False)
    weights = WeightsField(required=False)
    is_dropped = serializers.BooleanField(required=False)


class NewRegradeSerializer(StrictSerializer):
    assignment = IdField()
    reason = serializers.CharField(max_length=5000)
    settings = ScoringSerializer(required=False)
    questions = BoundedListField(child=QuestionChangeSerializer(), required=False)

    def validate_questions(self, changes: list[Data]) -> dict[int, Data]:
        by_id = {change.pop("id"): change for change in changes}
        if len(by_id) < len(changes):
            raise serializers.ValidationError("List each question once.")
        return by_id


class ApplyingSerializer(StrictSerializer):
    never_lower = serializers.BooleanField(default=True)


class RegradeSerializer(StrictModelSerializer):
    summary = serializers.ListField(child=serializers.CharField(), help_text="Each change, in words.")

    class Meta:
        model = Regrade
        fields = [
            "id",
            "assignment",
            "status",
            "reason",
            "summary",
            "never_lower",
            "created_at",
            "applied_at",
        ]


class OutcomeSerializer(StrictModelSerializer):
    class Meta:
        model = Outcome
        fields = [
            "enrollment",
            "direction",
            "old_points",
            "old_out_of",
            "points",
            "out_of",
            "failures",
            "is_excused",
        ]


class RegradeFilterSerializer(FilterSerializer):
    assignment = IdField()
    status = serializers.ChoiceField(Regrade.Status.choices)


class OutcomeFilterSerializer(FilterSerializer):
    direction = serializers.ChoiceField(Outcome.Direction.choices)
    never_lower = serializers.BooleanField(help_text="Give a preview as it would be applied with this.")
