from rest_framework import serializers

from grader.api.serializers.base import (
    FilterSerializer,
    StrictSerializer,
)
from grader.insight.selectors import Mistake


class InsightFilterSerializer(FilterSerializer):
    tries = serializers.ChoiceField(
        ["first", "latest"], help_text="Which of each student's tries gives the steps. The first by default."
    )


class ScoreBandSerializer(StrictSerializer):
    start = serializers.IntegerField(help_text="A percentage.")
    end = serializers.IntegerField()
    count = serializers.IntegerField()


class FirstFaultsSerializer(StrictSerializer):
    step_label = serializers.CharField(source="label")
    wrong = serializers.IntegerField()
    blank = serializers.IntegerField()


class CommonMistakeSerializer(StrictSerializer):
    step_label = serializers.CharField(source="step")
    name = serializers.CharField()
    variants = serializers.SerializerMethodField()

    def get_variants(self, mistake: Mistake) -> list[int]:
        return [variant for variant, _ in mistake.sheets]


class UnreadAnswersSerializer(StrictSerializer):
    step_label = serializers.CharField(source="step")
    error = serializers.CharField()
    example = serializers.CharField()
    count = serializers.IntegerField()


class InsightSerializer(StrictSerializer):
    question = serializers.IntegerField(source="question.pk")
    sheets = serializers.IntegerField()
    mean = serializers.FloatField(allow_null=True, help_text="From 0 to 1.")
    discrimination = serializers.FloatField(allow_null=True)
    histogram = ScoreBandSerializer(many=True)
    first_faults = FirstFaultsSerializer(
        many=True, source="steps", help_text="How many first go wrong at each step."
    )
    mistakes = CommonMistakeSerializer(many=True)
    unread = UnreadAnswersSerializer(many=True)
