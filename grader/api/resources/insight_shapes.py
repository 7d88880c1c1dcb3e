from rest_framework import serializers

from grader.api.shapes import Filters, Shape
from grader.insight.selectors import Mistake


class InsightFilters(Filters):
    tries = serializers.ChoiceField(
        ["first", "latest"], help_text="Which of each student's tries gives the steps. The first by default."
    )


class ScoreBand(Shape):
    start = serializers.IntegerField(help_text="A percentage.")
    end = serializers.IntegerField()
    count = serializers.IntegerField()


class FirstFaults(Shape):
    step_label = serializers.CharField(source="label")
    wrong = serializers.IntegerField()
    blank = serializers.IntegerField()


class CommonMistake(Shape):
    step_label = serializers.CharField(source="step")
    name = serializers.CharField()
    variants = serializers.SerializerMethodField()

    def get_variants(self, mistake: Mistake) -> list[int]:
        return [variant for variant, _ in mistake.sheets]


class UnreadAnswers(Shape):
    step_label = serializers.CharField(source="step")
    error = serializers.CharField()
    example = serializers.CharField()
    count = serializers.IntegerField()


class Insight(Shape):
    question = serializers.IntegerField(source="question.pk")
    sheets = serializers.IntegerField()
    mean = serializers.FloatField(allow_null=True, help_text="From 0 to 1.")
    discrimination = serializers.FloatField(allow_null=True)
    histogram = ScoreBand(many=True)
    first_faults = FirstFaults(many=True, source="steps", help_text="How many first go wrong at each step.")
    mistakes = CommonMistake(many=True)
    unread = UnreadAnswers(many=True)
