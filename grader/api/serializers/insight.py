from rest_framework import serializers

from grader.api.serializers.base import (
    FilterSerializer,
    StrictSerializer,
)
from grader.insight.selectors import Mistake
from grader.insight.selectors.topics import OwnTopic


class InsightFilterSerializer(FilterSerializer):
    tries = serializers.ChoiceField(
        ["first", "latest"], help_text="Which of each student's tries gives the steps. The first by default."
    )
    count = serializers.ChoiceField(
        ["sheets", "students"], help_text="`students` counts each once, and leaves out held work."
    )


class ScoreBandSerializer(StrictSerializer):
    start = serializers.IntegerField(help_text="A percentage.")
    end = serializers.IntegerField()
    count = serializers.IntegerField()


class FirstFaultsSerializer(StrictSerializer):
    step_label = serializers.CharField(source="label")
    wrong = serializers.IntegerField()
    blank = serializers.IntegerField()


class ExampleSerializer(StrictSerializer):
    variant = serializers.IntegerField()
    number = serializers.IntegerField()


class CommonMistakeSerializer(StrictSerializer):
    step_label = serializers.CharField(source="step")
    name = serializers.CharField()
    variants = serializers.SerializerMethodField()
    examples = ExampleSerializer(many=True, help_text="The tries that show it.")

    def get_variants(self, mistake: Mistake) -> list[int]:
        return [example.variant for example in mistake.examples]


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
    failures = CommonMistakeSerializer(many=True, help_text="Wrong answers with no name, by how they fail.")
    waiting = serializers.IntegerField(help_text="With `count=students`, scores that wait for staff.")


class ClassTopicSerializer(StrictSerializer):
    topic = serializers.CharField()
    title = serializers.CharField()
    mean = serializers.FloatField(allow_null=True, help_text="From 0 to 1.")
    mastered = serializers.IntegerField()
    learning = serializers.IntegerField()
    weak = serializers.IntegerField()
    untried = serializers.IntegerField()


class StragglerSerializer(StrictSerializer):
    enrollment = serializers.IntegerField(source="student.pk")
    percent_so_far = serializers.FloatField(allow_null=True)
    missed = serializers.IntegerField(help_text="Assignments that are due and have no work.")
    weak_topics = serializers.ListField(child=serializers.CharField())


class OwnTopicSerializer(StrictSerializer):
    topic = serializers.CharField()
    title = serializers.CharField()
    share = serializers.FloatField(help_text="From 0 to 1.")
    is_weak = serializers.BooleanField()
    is_mastered = serializers.BooleanField()
    practice = serializers.SerializerMethodField(help_text="Questions to practise it on.")

    def get_practice(self, topic: OwnTopic) -> list[int]:
        return [question.pk for question in topic.practice]
