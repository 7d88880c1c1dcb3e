from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from grader.api.serializers.base import Data, FilterSerializer, StrictModelSerializer, StrictSerializer
from grader.api.serializers.fields import IdField, OffsetDateTimeField, TextField
from grader.lti import selectors
from grader.lti.models import Context, Delivery, Platform, RegistrationLink


class LmsColumnSerializer(StrictSerializer):
    assignment = serializers.IntegerField(
        source="assignment.pk", allow_null=True, help_text="Null for the final grade."
    )
    column_count = serializers.IntegerField(help_text="More than one counts the grade twice.")
    is_paused = serializers.BooleanField()
    counts = serializers.DictField(child=serializers.IntegerField(), help_text="Students, by state.")
    check_error = TextField(help_text="Why it could not be read back.")


class LmsMemberSerializer(StrictSerializer):
    enrollment = serializers.IntegerField(source="enrollment_id")
    launch_role = TextField()
    roster_role = TextField()


class LmsSummarySerializer(StrictSerializer):
    columns = LmsColumnSerializer(source="rows", many=True)
    checked_at = OffsetDateTimeField(allow_null=True, help_text="When grades were last read back.")
    other_roles = LmsMemberSerializer(
        many=True, help_text="Those whom the LMS gives another role than Coset."
    )


class LmsLinkSerializer(StrictModelSerializer):
    platform = serializers.CharField()
    takes_grades = serializers.BooleanField()
    gives_results = serializers.BooleanField()
    summary = serializers.SerializerMethodField()

    class Meta:
        model = Context
        fields = [
            "id",
            "platform",
            "title",
            "takes_grades",
            "gives_results",
            "roster_synced_at",
            "roster_error",
            "summary",
        ]

    @extend_schema_field(LmsSummarySerializer)
    def get_summary(self, link: Context) -> Data:
        graded = link.course.assignments.filter(is_practice=False)
        return LmsSummarySerializer(selectors.summary_of(link, graded)).data


class LinkCodeSerializer(StrictSerializer):
    code = serializers.CharField()


class PauseSerializer(StrictSerializer):
    assignment = IdField(allow_null=True, help_text="Null for the final grade, which starts paused.")
    is_paused = serializers.BooleanField()


class PairSerializer(StrictSerializer):
    local = IdField(source="local.pk", help_text="The enrollment that was made in Coset.")
    linked = IdField(source="linked.pk", help_text="The one that came from the LMS.")


class MergedSerializer(StrictSerializer):
    answered_twice = serializers.ListField(
        child=serializers.IntegerField(), help_text="Assignments where only the LMS's place counts."
    )


class LmsGradeSerializer(StrictModelSerializer):
    link = serializers.IntegerField(source="column.context_id")
    assignment = serializers.IntegerField(
        source="column.assignment_id", allow_null=True, help_text="Null for the final grade."
    )
    enrollment = serializers.IntegerField(source="member.enrollment_id")

    class Meta:
        model = Delivery
        fields = [
            "id",
            "link",
            "assignment",
            "enrollment",
            "state",
            "reason",
            "due_at",
            "sent_points",
            "sent_out_of",
            "sent_at",
            "shown_points",
            "shown_out_of",
        ]


class LmsGradeFilterSerializer(FilterSerializer):
    assignment = IdField(source="column__assignment")
    enrollment = IdField(source="member__enrollment")
    state = serializers.ChoiceField(Delivery.State.choices)


class LmsPlatformSerializer(StrictModelSerializer):
    class Meta:
        model = Platform
        fields = [
            "id",
            "name",
            "issuer",
            "origins",
            "client_id",
            "deployment_ids",
            "authorization_url",
            "token_url",
            "token_audience",
            "key_set_url",
            "is_active",
        ]


class ToolSerializer(StrictSerializer):
    login_url = serializers.CharField()
    launch_url = serializers.CharField()
    key_set_url = serializers.CharField()


class RotationSerializer(StrictSerializer):
    at_once = serializers.BooleanField(default=False, help_text="For a leak: it withdraws every other key.")


class RegistrationLinkSerializer(StrictModelSerializer):
    url = serializers.CharField(read_only=True, allow_null=True, help_text="Only in the reply that makes it.")

    class Meta:
        model = RegistrationLink
        fields = ["id", "name", "issuer", "origins", "expires_at", "url"]
        read_only_fields = ["expires_at"]
