from rest_framework import serializers

from grader.api.serializers.base import (
    Data,
    FilterSerializer,
    Rows,
    StrictModelSerializer,
    StrictSerializer,
)
from grader.api.serializers.fields import (
    BoundedListField,
    OffsetDateTimeField,
    TextField,
)
from grader.courses.models import Enrollment, EnrollmentQuerySet, Link, Role
from grader.courses.services import invitations

MOST_AT_ONCE = 500


class EnrollmentChangeSerializer(StrictModelSerializer):
    name = TextField(max_length=200)

    class Meta:
        model = Enrollment
        fields = [
            "email",
            "name",
            "role",
            "section",
            "student_id",
            "external_id",
            "is_active",
            "given_name",
            "surname",
        ]


class NewEnrollmentSerializer(EnrollmentChangeSerializer):
    def validate(self, attrs: Data) -> Data:
        if not (attrs.get("email") or attrs.get("external_id")):
            raise serializers.ValidationError({"external_id": "Give an external id, an email, or both."})
        return attrs


class EnrollmentSerializer(EnrollmentChangeSerializer):
    name = TextField(source="full_name")
    sections = serializers.ListField(child=serializers.CharField())
    email = serializers.CharField(source="contact", allow_blank=True)
    is_admitted = serializers.BooleanField(
        help_text="False until an invitation is taken up, or once dropped."
    )

    class Meta(EnrollmentChangeSerializer.Meta):
        fields = ["id", *EnrollmentChangeSerializer.Meta.fields, "is_admitted", "sections"]


class NewRosterSerializer(StrictSerializer):
    enrollments = BoundedListField(child=NewEnrollmentSerializer(), max_length=MOST_AT_ONCE)


class RosterSerializer(StrictSerializer):
    enrollments = EnrollmentSerializer(many=True)


class EnrollmentFilterSerializer(FilterSerializer):
    external_id = serializers.CharField()
    student_id = serializers.CharField()
    section = serializers.CharField()
    role = serializers.ChoiceField(Role.choices)
    is_active = serializers.BooleanField()
    search = serializers.CharField(max_length=200, help_text="Part of a name, an email or a student id.")

    def filter_section(self, enrollments: EnrollmentQuerySet, name: str) -> Rows:
        return enrollments.filter(section=name) | enrollments.in_section(name)

    def filter_search(self, enrollments: EnrollmentQuerySet, text: str) -> Rows:
        return enrollments.matching(text)


class SignInSerializer(StrictSerializer):
    destination = TextField(help_text="A path on this site. The course's page if left out.")


class InvitationSerializer(StrictSerializer):
    by_email = serializers.BooleanField(default=False)


class LinkSerializer(StrictSerializer):
    url = serializers.SerializerMethodField(help_text="Null for a link that is emailed.")
    enrollment = serializers.IntegerField(source="enrollment_id")
    expires_at = OffsetDateTimeField()

    def get_url(self, link: Link) -> str | None:
        # An emailed link proves that its holder owns the address.
        return None if link.purpose in invitations.VERIFYING else link.url


class InvitationsSerializer(StrictSerializer):
    links = LinkSerializer(many=True)
