from rest_framework import serializers

from grader.api.serializers.base import (
    FilterSerializer,
    StrictModelSerializer,
    StrictSerializer,
)
from grader.api.serializers.fields import (
    FiniteFloatField,
    IdField,
    WeightsField,
)
from grader.assignments.models import AssignedQuestion
from grader.assignments.services import assignments


class QuestionChoiceSerializer(StrictSerializer):
    template = serializers.CharField(help_text="The key of a template in the course's bank.")
    points = FiniteFloatField(min_value=0, max_value=1000, required=False)
    weights = WeightsField(required=False, help_text="By step, in place of the template's.")


class NewQuestionSerializer(QuestionChoiceSerializer):
    assignment = IdField()


class QuestionSerializer(StrictModelSerializer):
    title = serializers.CharField()
    kind = serializers.CharField(source="template.kind")
    pool = serializers.CharField(source="pool.name", allow_null=True)
    weights = serializers.SerializerMethodField()

    class Meta:
        model = AssignedQuestion
        fields = ["id", "assignment", "title", "kind", "position", "points", "pool", "weights", "is_dropped"]

    def get_weights(self, question: AssignedQuestion) -> dict[str, float]:
        return assignments.step_weights(question)


class QuestionFilterSerializer(FilterSerializer):
    assignment = IdField()
