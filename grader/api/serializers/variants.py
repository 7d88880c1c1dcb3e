from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from grader.api.serializers.attachments import AttachedFilesField
from grader.api.serializers.base import (
    Data,
    ParameterSerializer,
    StrictModelSerializer,
    StrictSerializer,
    WorkFilterSerializer,
)
from grader.api.serializers.fields import (
    FiniteFloatField,
    IdField,
    OffsetDateTimeField,
    StoredAnswersField,
    TextByNameField,
    TextField,
)
from grader.api.serializers.problems import ProblemSerializer
from grader.assignments.models import Variant
from grader.assignments.policy import standing_of
from grader.assignments.services import calculator, hints
from grader.assignments.services.submissions import asked_fields
from questions.sheet import Field, markdown_html


class VariantChoiceSerializer(StrictSerializer):
    question = IdField()


class AnswersSerializer(StrictSerializer):
    answers = TextByNameField(required=False, help_text="By step, as a student would type them.")
    written = TextField(trim_whitespace=False)
    stamp = TextField(
        help_text="The variant's. If it is sent, answers to numbers since replaced are refused."
    )


class DraftChangeSerializer(AnswersSerializer):
    base = TextByNameField(
        required=False,
        help_text="The draft as you last read it. Only what differs is saved, and a conflict keeps both.",
    )


class VersionChoiceSerializer(StrictSerializer):
    step = serializers.CharField()
    text = serializers.CharField(allow_blank=True, trim_whitespace=False)


class DraftSerializer(StrictSerializer):
    answers = StoredAnswersField(source="draft")
    written = TextField(source="draft_written")
    attachments = AttachedFilesField(source="draft_attachments")
    saved_at = OffsetDateTimeField(source="draft_saved_at", allow_null=True)
    conflicts = serializers.DictField(
        source="draft_conflicts",
        child=serializers.ListField(child=serializers.CharField()),
        help_text="By step, its other versions.",
    )


class ReadingSerializer(StrictSerializer):
    is_blank = serializers.BooleanField()
    error = TextField()
    text = TextField()
    html = serializers.CharField(allow_blank=True)
    place = serializers.ListField(
        child=serializers.IntegerField(),
        allow_null=True,
        help_text="The start and end of what cannot be read.",
    )


class ReadingsSerializer(StrictSerializer):
    readings = serializers.DictField(child=ReadingSerializer())
    draft = DraftSerializer()


class ChoiceSerializer(StrictSerializer):
    label = serializers.CharField()  # type: ignore[assignment]
    html = serializers.CharField()


class AxisSerializer(StrictSerializer):
    labels = serializers.ListField(child=TextField())
    can_grow = serializers.BooleanField()


class GridSerializer(StrictSerializer):
    rows = AxisSerializer()
    columns = AxisSerializer()


class AskedStepSerializer(StrictSerializer):
    name = serializers.CharField()
    label = serializers.CharField()  # type: ignore[assignment]
    prompt_html = TextField()
    hint = TextField(help_text="How to type the answer.")
    method_hint = serializers.SerializerMethodField(
        help_text="Names the method. Empty unless it may be read."
    )
    method_hint_html = serializers.SerializerMethodField()
    weight = serializers.FloatField()
    widget = serializers.CharField(help_text="`line`, `area`, or `order` for labels of `choices` in order.")
    choices = serializers.SerializerMethodField()
    grid = GridSerializer(allow_null=True, help_text="Send its rows as lines, with tabs between cells.")
    none_text = TextField(help_text="What to send for “None exists”, where that is offered.")
    is_upload = serializers.BooleanField(help_text="Whether the answer is a program's output.")

    def get_method_hint(self, field: Field) -> str:
        return field.method_hint if field.name in self.context["hinted"] else ""

    def get_method_hint_html(self, field: Field) -> str:
        return field.method_hint_html if field.name in self.context["hinted"] else ""

    @extend_schema_field(ChoiceSerializer(many=True))
    def get_choices(self, field: Field) -> list[Data]:
        return [{"label": label, "html": html} for label, html in field.choices or ()]


class WrittenStepSerializer(StrictSerializer):
    name = serializers.CharField()
    label = serializers.CharField()  # type: ignore[assignment]
    prompt_html = TextField()
    weight = serializers.FloatField()


class StandingSerializer(StrictSerializer):
    tries_used = serializers.IntegerField()
    tries_left = serializers.IntegerField(allow_null=True)
    refusal = TextField(help_text="Why no answer is taken now. Empty if one is.")
    may_give_up = serializers.BooleanField()


class SolvedStepSerializer(StrictSerializer):
    name = serializers.CharField()
    label = serializers.CharField()  # type: ignore[assignment]
    answer_html = TextField()
    working_html = TextField()


class NewHintSerializer(StrictSerializer):
    step = serializers.CharField()
    level = serializers.IntegerField(
        default=1, help_text="1 for the method, 2 for its first line, and in practice 3 for the answer."
    )
    cost = FiniteFloatField(required=False, help_text="The `hint_cost` that you read. If it has risen, 409.")
    stamp = TextField(help_text="The variant's.")


class HintSerializer(StrictSerializer):
    cost = serializers.FloatField()
    method_html = TextField()
    first_line_html = TextField(help_text="On the answers in the draft.")
    solved = SolvedStepSerializer(allow_null=True)


class ExpressionSerializer(StrictSerializer):
    expression = serializers.CharField(help_text="Sums, products, powers and inverses of elements.")


class CalculationSerializer(StrictSerializer):
    text = TextField()
    html = TextField()
    error = TextField()


class FileNameSerializer(ParameterSerializer):
    name = serializers.CharField(help_text="One of the variant's `files`.")


class VariantSummarySerializer(StrictModelSerializer):
    assignment = serializers.IntegerField(source="question.assignment_id")

    class Meta:
        model = Variant
        fields = ["id", "assignment", "question", "enrollment", "round"]


class VariantSerializer(VariantSummarySerializer):
    sometimes_absent = ("problem", "key")

    title = serializers.CharField(source="question.title")
    stamp = serializers.CharField()
    statement_html = serializers.CharField(source="sheet.statement_html")
    power_table_html = TextField(source="sheet.power_table_html")
    steps = serializers.SerializerMethodField(help_text="Those that the machine marks.")
    written_steps = serializers.SerializerMethodField(help_text="Answer them in `answers`, as the others.")
    written_prompt_html = serializers.SerializerMethodField()
    files = serializers.ListField(
        source="sheet.file_names", child=serializers.CharField(), help_text="A lab's inputs, for `file/`."
    )
    has_calculator = serializers.SerializerMethodField()
    hint_cost = serializers.SerializerMethodField(
        help_text="The share of a step's credit. Null with no hints."
    )
    hints = serializers.SerializerMethodField(help_text="Those that have been taken, by step.")
    draft = DraftSerializer(source="*")
    standing = serializers.SerializerMethodField()
    # Left out for students, as the givens of a proof hold its answer.
    problem = ProblemSerializer(required=False, help_text="For staff.")
    key = TextByNameField(source="sheet.key", required=False, help_text="For staff.")

    class Meta(VariantSummarySerializer.Meta):
        fields = [
            *VariantSummarySerializer.Meta.fields,
            "title",
            "stamp",
            "statement_html",
            "power_table_html",
            "steps",
            "written_prompt_html",
            "written_steps",
            "files",
            "has_calculator",
            "hint_cost",
            "hints",
            "draft",
            "standing",
            "problem",
            "key",
        ]

    def to_representation(self, variant: Variant) -> Data:
        if not self.viewer.is_staff:
            del self.fields["problem"], self.fields["key"]
        return super().to_representation(variant)

    @extend_schema_field(AskedStepSerializer(many=True))
    def get_steps(self, variant: Variant) -> list[Data]:
        fields = [field for field in asked_fields(variant) if not field.is_written]
        hinted = {field.name for field in fields}
        if not self.viewer.is_staff:
            hinted = hints.shown_steps(standing_of(variant))
        return [AskedStepSerializer(field, context={"hinted": hinted}).data for field in fields]

    @extend_schema_field(WrittenStepSerializer(many=True))
    def get_written_steps(self, variant: Variant) -> list[Data]:
        return [WrittenStepSerializer(field).data for field in asked_fields(variant) if field.is_written]

    def get_has_calculator(self, variant: Variant) -> bool:
        return calculator.is_offered(variant)

    def get_hint_cost(self, variant: Variant) -> float | None:
        return hints.cost_in(variant.question.assignment)

    @extend_schema_field(serializers.DictField(child=HintSerializer()))
    def get_hints(self, variant: Variant) -> Data:
        taken = hints.taken_by(standing_of(variant), variant.draft)
        return {step: HintSerializer(hint).data for step, hint in taken.items()}

    def get_written_prompt_html(self, variant: Variant) -> str | None:
        written = variant.question.template.template.written
        return markdown_html(written.prompt) if written else None

    @extend_schema_field(StandingSerializer)
    def get_standing(self, variant: Variant) -> Data:
        return StandingSerializer(standing_of(variant)).data


class SolutionSerializer(StrictSerializer):
    steps = serializers.SerializerMethodField()
    written_steps = serializers.SerializerMethodField(help_text="With their model answers.")

    @extend_schema_field(SolvedStepSerializer(many=True))
    def get_steps(self, variant: Variant) -> list[Data]:
        written = variant.question.written_steps
        return [vars(step) for step in variant.sheet.solution if step.name not in written]

    @extend_schema_field(SolvedStepSerializer(many=True))
    def get_written_steps(self, variant: Variant) -> list[Data]:
        written = variant.question.written_steps
        return [vars(step) for step in variant.sheet.solution if step.name in written]


class VariantFilterSerializer(WorkFilterSerializer):
    assignment = IdField(source="question__assignment")
    question = IdField()
