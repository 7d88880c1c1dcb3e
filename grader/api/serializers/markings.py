from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from grader.api.serializers.base import Data, StrictModelSerializer, StrictSerializer
from grader.api.serializers.fields import BoundedListField, FiniteFloatField, IdField, TextField
from grader.api.serializers.problems import StepMarkSerializer
from grader.assignments.models import Marking
from questions.sheet import WRITTEN


class AmendmentSerializer(StrictSerializer):
    seen = IdField(required=False, help_text="The marking that you read. If the step has changed since, 409.")


class NewOverrideSerializer(AmendmentSerializer):
    step = serializers.CharField()
    credit = FiniteFloatField(min_value=0, max_value=1)
    reason = serializers.CharField(max_length=5000, help_text="The student sees it.")


class OverrideRemovalSerializer(AmendmentSerializer):
    step = serializers.CharField()
    reason = serializers.CharField(max_length=5000, allow_blank=True, default="")


class HandMarkSerializer(AmendmentSerializer):
    step = serializers.CharField(required=False, help_text="Needed where there are several written steps.")
    credit = FiniteFloatField(min_value=0, max_value=1, required=False)
    rubric = BoundedListField(
        child=FiniteFloatField(min_value=0),
        required=False,
        help_text="Points by criterion, in place of `credit`.",
    )
    comment = TextField(max_length=5000)


class OverrideSerializer(StrictSerializer):
    credit = serializers.FloatField()
    reason = TextField()


class WrittenMarkSerializer(StrictSerializer):
    verdict = serializers.CharField(help_text="`pending` until staff have marked it.")
    credit = serializers.FloatField()
    weight = serializers.FloatField()
    rubric = serializers.ListField(child=serializers.FloatField(), default=list)
    comment = serializers.CharField(allow_blank=True, default="")


class MarkingSerializer(StrictModelSerializer):
    steps = serializers.SerializerMethodField(help_text="Those that the machine marks.")
    written_steps = serializers.SerializerMethodField()
    overrides = serializers.DictField(child=OverrideSerializer())
    written_credit = serializers.SerializerMethodField(help_text="Of the step named `written`.")
    written_rubric = serializers.SerializerMethodField()
    written_comment = serializers.SerializerMethodField()

    class Meta:
        model = Marking
        fields = [
            "id",
            "steps",
            "overrides",
            "is_held",
            "written_credit",
            "written_rubric",
            "written_comment",
            "written_steps",
            "awaits_staff",
        ]

    @extend_schema_field(serializers.DictField(child=StepMarkSerializer()))
    def get_steps(self, marking: Marking) -> Data:
        return {name: StepMarkSerializer(marking.steps[name]).data for name in marking.machine_steps}

    @extend_schema_field(serializers.DictField(child=WrittenMarkSerializer()))
    def get_written_steps(self, marking: Marking) -> Data:
        marks = {}
        for name, mark in marking.steps.items():
            if mark.get("is_written"):
                marks[name] = WrittenMarkSerializer(marking.hand_marks.get(name, {}) | mark).data
        return marks

    def get_written_credit(self, marking: Marking) -> float | None:
        return marking.hand_marks.get(WRITTEN, {}).get("credit")

    def get_written_rubric(self, marking: Marking) -> list[float]:
        return [float(points) for points in marking.hand_marks.get(WRITTEN, {}).get("rubric", [])]

    def get_written_comment(self, marking: Marking) -> str:
        return marking.hand_marks.get(WRITTEN, {}).get("comment", "")


class MarkingRecordSerializer(MarkingSerializer):
    author = serializers.CharField(allow_null=True)

    class Meta(MarkingSerializer.Meta):
        fields = [*MarkingSerializer.Meta.fields, "score", "source", "author", "reason", "created_at"]


class ExplanationSerializer(StrictSerializer):
    name = serializers.CharField()
    label = serializers.CharField()  # type: ignore[assignment]
    theirs_html = TextField()
    right_html = TextField(help_text="What follows from the student's own valid choices.")
    working_html = TextField()


class FirstWrongStepSerializer(StrictSerializer):
    step = ExplanationSerializer(allow_null=True)
