"""Students' queries about their marks, and flags on possible copies."""

from rest_framework import serializers

from grader.api.serializers.base import (
    FilterSerializer,
    StrictModelSerializer,
    StrictSerializer,
)
from grader.api.serializers.fields import (
    IdField,
    TextField,
)
from grader.assignments.models import Flag
from grader.review.models import Query
from grader.review.services import queries


class NewQuerySerializer(StrictSerializer):
    variant = IdField()
    submission = IdField(required=False, help_text="The try that counts, if left out.")
    text = serializers.CharField(max_length=queries.LONGEST)


class ReplySerializer(StrictSerializer):
    reply = serializers.CharField(max_length=queries.LONGEST)


class QuerySerializer(StrictModelSerializer):
    enrollment = serializers.IntegerField(source="variant.enrollment_id")

    class Meta:
        model = Query
        fields = ["id", "enrollment", "variant", "submission", "text", "asked_at", "reply", "replied_at"]


class QueryFilterSerializer(FilterSerializer):
    assignment = IdField(source="variant__question__assignment")
    variant = IdField()
    is_open = serializers.BooleanField(source="replied_at__isnull")


class DecisionSerializer(StrictSerializer):
    decision = serializers.ChoiceField([Flag.Decision.CLEARED.value, Flag.Decision.UPHELD.value])
    reason = TextField(max_length=5000)
    seen = serializers.ChoiceField(
        Flag.Decision.choices, required=False, help_text="The decision that you read. If it has changed, 409."
    )


class FlagSerializer(StrictModelSerializer):
    other_variant = serializers.IntegerField(
        source="other_id", allow_null=True, help_text="The one that it solves."
    )

    class Meta:
        model = Flag
        fields = ["id", "submission", "other_variant", "decision", "created_at", "cause"]


class FlagFilterSerializer(FilterSerializer):
    assignment = IdField(source="submission__variant__question__assignment")
    decision = serializers.ChoiceField(Flag.Decision.choices)
