from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from grader.api.resources.problems import Problem
from grader.api.shapes import Id, Moment, RowShape, Shape, text, text_by_name
from grader.assignments.models import Variant
from grader.assignments.policy import standing_of
from grader.assignments.services.submissions import asked_fields
from grader.assignments.views.typed import stamp_of
from questions.sheet import markdown_html


class VariantChoice(Shape):
    question = Id()


class Answers(Shape):
    answers = text_by_name(required=False, help_text="By step, as a student would type them.")
    written = text(trim_whitespace=False)
    stamp = text(help_text="The variant's. If it is sent, answers to numbers since replaced are refused.")


class Draft(Shape):
    answers = text_by_name(source="draft")
    written = text(source="draft_written")
    saved_at = Moment(source="draft_saved_at", allow_null=True)


class Reading(Shape):
    is_blank = serializers.BooleanField()
    error = text()
    text = text()
    html = serializers.CharField(allow_blank=True)


class Readings(Shape):
    readings = serializers.DictField(child=Reading())


class Choice(Shape):
    label = serializers.CharField()  # type: ignore[assignment]
    html = serializers.CharField()


class AskedStep(Shape):
    name = serializers.CharField()
    label = serializers.CharField()  # type: ignore[assignment]
    prompt_html = text()
    hint = text()
    weight = serializers.FloatField()
    widget = serializers.CharField(help_text="`line`, `area`, or `order` for labels of `choices` in order.")
    choices = Choice(many=True)


class Standing(Shape):
    tries_used = serializers.IntegerField()
    tries_left = serializers.IntegerField(allow_null=True)
    refusal = text(help_text="Why no answer is taken now. Empty if one is.")
    may_give_up = serializers.BooleanField()


class VariantSummary(RowShape):
    assignment = serializers.IntegerField(source="question.assignment_id")

    class Meta:
        model = Variant
        fields = ["id", "assignment", "question", "enrollment", "round"]


class VariantSerializer(VariantSummary):
    sometimes_absent = ("problem", "key")

    title = serializers.CharField(source="question.title")
    stamp = serializers.SerializerMethodField()
    statement_html = serializers.CharField(source="sheet.statement_html")
    power_table_html = text(source="sheet.power_table_html")
    steps = serializers.SerializerMethodField()
    written_prompt_html = serializers.SerializerMethodField()
    draft = Draft(source="*")
    standing = serializers.SerializerMethodField()
    # Left out for students, as the givens of a proof hold its answer.
    problem = Problem(required=False, help_text="For staff.")
    key = text_by_name(source="sheet.key", required=False, help_text="For staff.")

    class Meta(VariantSummary.Meta):
        fields = [
            *VariantSummary.Meta.fields,
            *("title", "stamp", "statement_html", "power_table_html", "steps", "written_prompt_html"),
            *("draft", "standing", "problem", "key"),
        ]

    def to_representation(self, variant: Variant) -> dict[str, Any]:
        if not self.viewer.is_staff:
            del self.fields["problem"], self.fields["key"]
        return super().to_representation(variant)

    def get_stamp(self, variant: Variant) -> str:
        return stamp_of(variant)

    @extend_schema_field(AskedStep(many=True))
    def get_steps(self, variant: Variant) -> Any:
        return [
            vars(field) | {"choices": [{"label": label, "html": html} for label, html in field.choices or ()]}
            for field in asked_fields(variant)
        ]

    def get_written_prompt_html(self, variant: Variant) -> str | None:
        written = variant.question.template.template.written
        return markdown_html(written.prompt) if written else None

    @extend_schema_field(Standing)
    def get_standing(self, variant: Variant) -> Any:
        return Standing(standing_of(variant)).data


class SolvedStep(Shape):
    name = serializers.CharField()
    label = serializers.CharField()  # type: ignore[assignment]
    answer_html = text()
    working_html = text()


class Solution(Shape):
    steps = SolvedStep(many=True, source="sheet.solution")
