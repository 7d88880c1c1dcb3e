from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from grader.api.serializers.assignments import TermsSerializer
from grader.api.serializers.base import Data, StrictModelSerializer
from grader.api.serializers.fields import IdField, OffsetDateTimeField
from grader.assignments.models import Accommodation, Extension
from grader.assignments.models.extensions import MOST_DAYS
from grader.assignments.services import extensions

ALLOWANCE = [
    "assignment",
    "enrollment",
    "section",
    "days",
    "opens_at",
    "due_at",
    "closes_at",
    "extra_minutes",
    "extra_tries",
    "reason",
]


class NewExtensionSerializer(StrictModelSerializer):
    assignment = IdField()
    enrollment = IdField(required=False, help_text="Give this or `section`.")
    days = serializers.IntegerField(
        min_value=0, max_value=MOST_DAYS, required=False, help_text="In place of `due_at`."
    )
    restart_clock = serializers.BooleanField(required=False, help_text="Where their time has run out.")
    fresh_variants = serializers.BooleanField(required=False, help_text="Where they have seen a solution.")

    class Meta:
        model = Extension
        fields = [*ALLOWANCE, "restart_clock", "fresh_variants"]


class ExtensionSerializer(StrictModelSerializer):
    due_at = OffsetDateTimeField(source="own_due_at", allow_null=True)
    closes_at = OffsetDateTimeField(source="own_closes_at", allow_null=True)
    terms = serializers.SerializerMethodField(help_text="Those that result.")
    cautions = serializers.SerializerMethodField(help_text="Why the student may be unable to use it.")

    class Meta:
        model = Extension
        fields = ["id", *ALLOWANCE, "granted_at", "terms", "cautions"]

    @extend_schema_field(TermsSerializer)
    def get_terms(self, extension: Extension) -> Data:
        return TermsSerializer(extensions.terms_of(extension)).data

    def get_cautions(self, extension: Extension) -> list[str]:
        return extensions.cautions(extension)


class AccommodationSerializer(StrictModelSerializer):
    enrollment = IdField(source="enrollment_id")

    class Meta:
        model = Accommodation
        fields = ["enrollment", "time_factor", "reason"]
