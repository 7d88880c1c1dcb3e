from drf_spectacular.utils import extend_schema_field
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
from grader.assignments.models import AssignedQuestion
from grader.assignments.services import assigned_questions
from grader.review.selectors import comments_on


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
    weights = serializers.SerializerMethodField(help_text="Of the steps that the machine marks.")
    written_weights = serializers.SerializerMethodField()

    class Meta:
        model = AssignedQuestion
        fields = [
            "id",
            "assignment",
            "title",
            "kind",
            "position",
            "points",
            "pool",
            "weights",
            "is_dropped",
            "written_weights",
        ]

    def get_weights(self, question: AssignedQuestion) -> dict[str, float]:
        weights = assigned_questions.step_weights(question)
        return {step: weights[step] for step in weights if step not in question.written_steps}

    def get_written_weights(self, question: AssignedQuestion) -> dict[str, float]:
        weights = assigned_questions.step_weights(question)
        return {step: weights[step] for step in weights if step in question.written_steps}


class QuestionFilterSerializer(FilterSerializer):
    assignment = IdField()


class RubricLineSerializer(StrictSerializer):
    criterion = serializers.CharField()
    points = FiniteFloatField()


class NewRubricLineSerializer(RubricLineSerializer):
    was = serializers.IntegerField(
        required=False,
        allow_null=True,
        min_value=0,
        help_text="The place, from 0, of the line that it carries on from, or null for a new line. "
        "If absent, it is the line with the same words, or else the one in its place.",
    )


class RubricChangeSerializer(StrictSerializer):
    step = serializers.CharField(required=False, help_text="Needed where there are several written steps.")
    lines = BoundedListField(child=NewRubricLineSerializer())


class WrittenStepRubricSerializer(StrictSerializer):
    step = serializers.CharField()
    rubric = RubricLineSerializer(many=True)
    comments = serializers.ListField(child=serializers.CharField(), help_text="The most used first.")


class WrittenPartsSerializer(StrictSerializer):
    parts = serializers.SerializerMethodField()

    @extend_schema_field(WrittenStepRubricSerializer(many=True))
    def get_parts(self, question: AssignedQuestion) -> list[Data]:
        parts = []
        for step in question.written_steps:
            rubric = [
                {"criterion": criterion, "points": points} for criterion, points in question.rubric(step)
            ]
            parts.append({"step": step, "rubric": rubric, "comments": comments_on(question, step)})
        return parts
