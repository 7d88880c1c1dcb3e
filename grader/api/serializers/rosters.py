from rest_framework import serializers

from grader.api.serializers.base import Data, StrictSerializer
from grader.api.serializers.fields import BoundedListField, TextField
from grader.courses.roster.encodings import ENCODINGS
from grader.courses.roster.headings import MEANINGS
from grader.courses.services.roster_imports import Outcome


class RosterFileSerializer(StrictSerializer):
    file = serializers.FileField(required=False, help_text="CSV or Excel, sent as a form.")
    text = TextField(trim_whitespace=False, help_text="In place of `file`.")
    encoding = serializers.ChoiceField(list(ENCODINGS), required=False, help_text="Guessed if left out.")
    meanings = BoundedListField(
        child=serializers.ChoiceField(list(MEANINGS), allow_blank=True),
        required=False,
        help_text="What each column holds, in place of the guess.",
    )

    def validate(self, attrs: Data) -> Data:
        if ("file" in attrs) == bool(attrs.get("text")):
            raise serializers.ValidationError({"file": "Give either a file or text."})
        return attrs


class RosterImportSerializer(RosterFileSerializer):
    previewed = TextField(help_text="The preview's `digest`. Without it, no address is changed.")


class RosterChangeSerializer(StrictSerializer):
    outcome = serializers.ChoiceField([outcome.value for outcome in Outcome])
    enrollment = serializers.IntegerField(source="result.pk", allow_null=True)
    name = TextField(source="result.name")
    email = TextField(source="result.contact")
    student_id = TextField(source="result.student_id")
    section = TextField(source="result.section")
    why_login_stays = TextField(help_text="Why they will still sign in with their old address.")


class RosterPreviewSerializer(StrictSerializer):
    headings = serializers.ListField(child=TextField())
    meanings = serializers.ListField(child=TextField())
    notes = serializers.ListField(child=TextField())
    changes = RosterChangeSerializer(many=True)
    digest = serializers.CharField()


class RosterOutcomeSerializer(StrictSerializer):
    counts = serializers.DictField(child=serializers.IntegerField(), help_text="People, by outcome.")
