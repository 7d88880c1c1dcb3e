from dataclasses import asdict

from rest_framework import serializers

from grader.api.serializers.base import (
    Data,
    FilterSerializer,
    ParameterSerializer,
    StrictSerializer,
)
from grader.api.serializers.fields import (
    BoundedDictField,
    BoundedListField,
    FiniteFloatField,
    TextByNameField,
    TextField,
    WeightsField,
)
from grader.bank import selectors
from grader.bank.selectors import Listing
from questions.sheet import DIFFICULTIES, TOPICS


class CriterionSerializer(StrictSerializer):
    criterion = serializers.CharField()
    points = FiniteFloatField(required=False)


class WrittenPartSerializer(StrictSerializer):
    prompt = serializers.CharField()
    weight = FiniteFloatField(required=False)
    rubric = BoundedListField(child=CriterionSerializer(), required=False)


class TemplateSerializer(StrictSerializer):
    key = serializers.CharField(read_only=True)
    source = serializers.ChoiceField(list(selectors.SOURCES), read_only=True)  # type: ignore[assignment]
    slug = TextField()
    title = TextField()
    kind = serializers.CharField()
    topic = serializers.ChoiceField(list(TOPICS), required=False)
    difficulty = serializers.ChoiceField(list(DIFFICULTIES), required=False)
    options = BoundedDictField(required=False)
    given = BoundedDictField(required=False, help_text="Pins one problem for every student.")
    notation = TextByNameField(required=False)
    wording = TextField()
    steps = WeightsField(
        required=False, help_text="The steps that are asked, with their weights. Empty: the kind's own."
    )
    power_table = serializers.BooleanField(required=False)
    written = WrittenPartSerializer(required=False, allow_null=True)
    prompts = TextByNameField(required=False, help_text="By step, in place of the kind's own.")
    keywords = BoundedListField(child=serializers.CharField(), required=False)
    minutes = serializers.IntegerField(required=False, help_text="Of work by hand. 0 has it estimated.")
    few_variants = TextField(help_text="Why the mathematics allows only a few.")
    same_answer = BoundedListField(child=serializers.CharField(), required=False)
    let = BoundedDictField(required=False, help_text="This and the next four are a composed template's.")
    require = BoundedListField(child=serializers.CharField(), required=False)
    files = BoundedListField(child=serializers.CharField(), required=False)
    polynomial_words = TextField()
    parts = BoundedListField(child=BoundedDictField(), required=False)
    minutes_of_work = serializers.IntegerField(read_only=True, help_text="`minutes`, or an estimate.")
    marking = serializers.CharField(read_only=True, help_text="Who marks it, in words.")
    is_shared = serializers.BooleanField(required=False, help_text="With every course on the site.")

    def to_representation(self, found: Listing) -> Data:
        about = {
            "key": found.key,
            "source": found.source,
            "minutes_of_work": found.template.minutes_of_work,
            "marking": found.marking,
            "is_shared": bool(found.entry and found.entry.is_shared),
        }
        return super().to_representation(asdict(found.template) | found.template.to_data() | about)


class TemplateCriteriaSerializer(ParameterSerializer):
    search = serializers.CharField(max_length=200)
    topic = serializers.ChoiceField(list(TOPICS))
    difficulty = serializers.ChoiceField(list(DIFFICULTIES))
    source = serializers.ChoiceField(list(selectors.SOURCES))  # type: ignore[assignment]


class TemplateFilterSerializer(FilterSerializer, TemplateCriteriaSerializer):
    pass


class FindingSerializer(StrictSerializer):
    code = serializers.CharField()
    message = serializers.CharField()
    step = TextField(allow_null=True)


class ReportSerializer(StrictSerializer):
    draws = serializers.IntegerField()
    error = TextField(help_text="Why it cannot be assigned. Empty if it can.")
    warnings = FindingSerializer(many=True)
    lazy_score = serializers.FloatField(help_text="The most that a sheet with no work earns, from 0 to 1.")


class TemplateFileSerializer(StrictSerializer):
    file = serializers.FileField(help_text="YAML, sent as a form.")


class ImportedSerializer(StrictSerializer):
    added = serializers.IntegerField()
    updated = serializers.IntegerField()
    unchanged = serializers.IntegerField()
