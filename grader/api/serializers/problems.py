from rest_framework import serializers

from grader.api.serializers.base import (
    Data,
    FilterSerializer,
    StrictSerializer,
)
from grader.api.serializers.fields import (
    BoundedDictField,
    BoundedListField,
    TextByNameField,
    TextField,
)
from questions.sheet import (
    Verdict,
)

MOST_DRAWN = 50


class OptionSerializer(StrictSerializer):
    default = serializers.JSONField()
    help = serializers.CharField()


class KindSerializer(StrictSerializer):
    kind = serializers.CharField()
    title = serializers.CharField()
    topic = serializers.CharField()
    givens = serializers.JSONField()
    steps = serializers.ListField(child=serializers.CharField())
    options = serializers.DictField(child=OptionSerializer())


class KindFilterSerializer(FilterSerializer):
    topic = serializers.CharField()


class ProblemSerializer(StrictSerializer):
    sometimes_absent: tuple[str, ...] = (
        "given",
        "let",
        "require",
        "wording",
        "files",
        "parts",
        "polynomial_words",
        "literal_notation",
    )

    kind = serializers.CharField()
    notation = TextByNameField(required=False)
    given = BoundedDictField(
        required=False, help_text="A composed problem has the fields below in its place."
    )
    let = BoundedDictField(required=False)
    require = BoundedListField(required=False)
    wording = TextField(trim_whitespace=False)
    files = BoundedListField(required=False)
    parts = BoundedListField(required=False)
    polynomial_words = TextField()
    literal_notation = TextByNameField(required=False)

    def validate(self, attrs: Data) -> Data:
        if not attrs.keys() & {"given", "parts"}:
            raise serializers.ValidationError({"given": "This field is required."})
        return attrs


class AnsweredProblemSerializer(ProblemSerializer):
    sometimes_absent = ("id", *ProblemSerializer.sometimes_absent)

    id = serializers.JSONField(required=False, allow_null=True, help_text="Echoed back.")
    answers = BoundedDictField(required=False)
    # So that what `solve` gives can be sent to `mark` as it is.
    statement = serializers.CharField(read_only=True)
    working = TextByNameField(read_only=True)


class DrawingSerializer(StrictSerializer):
    kind = serializers.CharField()
    count = serializers.IntegerField(min_value=1, max_value=MOST_DRAWN, default=1)
    seed = serializers.CharField(required=False, max_length=200)
    settings = TextByNameField(required=False, help_text="Options of the kind, and notation.")


class DrawnSerializer(StrictSerializer):
    problems = ProblemSerializer(many=True)


class StepMarkSerializer(StrictSerializer):
    sometimes_absent = ("items",)

    verdict = serializers.ChoiceField([verdict.value for verdict in Verdict])
    credit = serializers.FloatField()
    weight = serializers.FloatField()
    read_as = TextField()
    feedback = TextField()
    mistake = serializers.CharField(allow_null=True)
    items = serializers.ListField(
        child=serializers.CharField(), required=False, help_text="A verdict for each item, row by row."
    )


class MarkedProblemSerializer(StrictSerializer):
    id = serializers.JSONField(allow_null=True)
    score = serializers.FloatField()
    steps = serializers.DictField(child=StepMarkSerializer())
