from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from grader.api.serializers.base import Data, StrictSerializer
from grader.api.serializers.fields import BoundedListField, IdField, TextField
from grader.api.serializers.questions import RubricLineSerializer
from grader.api.serializers.variants import VariantSummarySerializer
from grader.gradebook.paper_copies import COPIES_TO_A_BATCH, KeyLine


class PrintRunSerializer(StrictSerializer):
    enrollments = BoundedListField(
        child=IdField(), max_length=COPIES_TO_A_BATCH, default=list, help_text="Each gets their own variants."
    )
    spare = serializers.IntegerField(
        min_value=0, max_value=COPIES_TO_A_BATCH, default=0, help_text="Copies with no name."
    )


class PaperStepSerializer(StrictSerializer):
    name = serializers.CharField(source="field.name")
    label = serializers.CharField(source="field.label")  # type: ignore[assignment]
    prompt_html = TextField(source="field.prompt_html")
    points = serializers.FloatField()
    answer_html = TextField(help_text="For the key.")
    rubric = serializers.SerializerMethodField()

    @extend_schema_field(RubricLineSerializer(many=True))
    def get_rubric(self, line: KeyLine) -> list[Data]:
        return [{"criterion": criterion, "points": points} for criterion, points in line.rubric]


class PaperQuestionSerializer(StrictSerializer):
    question = serializers.IntegerField(source="question.pk")
    title = serializers.CharField(source="question.title")
    statement_html = TextField(source="sheet.statement_html")
    power_table_html = TextField(source="sheet.power_table_html")
    steps = PaperStepSerializer(source="key", many=True)


class PaperCopySerializer(StrictSerializer):
    code = serializers.CharField()
    enrollment = serializers.IntegerField(source="student.pk", allow_null=True)
    questions = PaperQuestionSerializer(source="items", many=True)


class PaperCopiesSerializer(StrictSerializer):
    copies = PaperCopySerializer(many=True)


class CopyCodeSerializer(StrictSerializer):
    code = serializers.CharField()
    student = IdField(required=False, help_text="Their enrollment. Needed for a spare copy.")


class OpenedCopySerializer(StrictSerializer):
    variants = VariantSummarySerializer(many=True)
