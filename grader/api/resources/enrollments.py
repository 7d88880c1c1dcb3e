from typing import Any

from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Q, QuerySet
from rest_framework import serializers
from rest_framework.decorators import action

from grader.accounts.models import User, normal_email
from grader.api.errors import within
from grader.api.resource import INSTRUCTOR, MEMBER, Resource, listing, operation
from grader.api.shapes import Filters, Moment, RowShape, Shape, text
from grader.courses.models import Course, Enrollment, Link, Role
from grader.courses.services import invitations
from grader.courses.services.enrollments import enrol, enrol_by_email, lock, may_rename, rename, update

MOST_AT_ONCE = 500


class EnrollmentChange(RowShape):
    name = text(max_length=200)

    class Meta:
        model = Enrollment
        fields = ["name", "role", "section", "student_id", "external_id", "is_active"]


class NewEnrollment(EnrollmentChange):
    class Meta(EnrollmentChange.Meta):
        fields = ["email", *EnrollmentChange.Meta.fields]

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if not (attrs.get("email") or attrs.get("external_id")):
            raise serializers.ValidationError({"external_id": "Give an external id, an email, or both."})
        return attrs


class EnrollmentSerializer(EnrollmentChange):
    name = text(source="user.name")
    email = serializers.CharField(source="contact", allow_blank=True)
    is_admitted = serializers.BooleanField(
        help_text="False until an invitation is taken up, or once dropped."
    )

    class Meta(EnrollmentChange.Meta):
        fields = ["id", *NewEnrollment.Meta.fields, "is_admitted"]


class NewRoster(Shape):
    enrollments = serializers.ListField(child=NewEnrollment(), max_length=MOST_AT_ONCE)


class Roster(Shape):
    enrollments = EnrollmentSerializer(many=True)


class EnrollmentFilters(Filters):
    external_id = serializers.CharField()
    student_id = serializers.CharField()
    section = serializers.CharField()
    role = serializers.ChoiceField(Role.choices)
    is_active = serializers.BooleanField()
    search = serializers.CharField(max_length=200, help_text="Part of a name, an email or a student id.")


class SignIn(Shape):
    destination = text(help_text="A path on this site. The course's page if left out.")


class Invitation(Shape):
    by_email = serializers.BooleanField(default=False)


class LinkSerializer(Shape):
    url = serializers.SerializerMethodField(help_text="Null for a link that is emailed.")
    expires_at = Moment()

    def get_url(self, link: Link) -> str | None:
        # An emailed link proves that its holder owns the address.
        return None if link.purpose in invitations.VERIFYING else link.url


class Enrollments(Resource):
    def rows(self) -> QuerySet[Enrollment]:
        everyone = self.course.enrollments.select_related("user")
        return everyone if self.viewer.is_staff else everyone.filter(pk=self.viewer.pk)

    @listing(MEMBER, EnrollmentSerializer, EnrollmentFilters)
    def list(self, filters: dict[str, Any]) -> Any:
        """List the roster.

        A student gets their own enrollment alone.
        """
        search = filters.pop("search", "")
        found: Any = self.rows().filter(**filters)
        return found.matching(search) if search else found

    @operation(INSTRUCTOR, NewEnrollment, EnrollmentSerializer, 201)
    def create(self, body: dict[str, Any]) -> Enrollment:
        """Enrol someone.

        Someone with no email has no login, and gets in by a sign-in link.
        """
        return _add(self.course, **body)

    @action(["POST"], detail=False)
    @operation(INSTRUCTOR, NewRoster, Roster)
    @transaction.atomic
    def bulk(self, body: dict[str, Any]) -> Any:
        """Enrol or update many people.

        Each is matched by external id, then by email, and is added if there is no match.
        Either all are stored or none is. Nobody is dropped for being left out.
        """
        lock(self.course)
        stored = []
        for index, details in enumerate(body["enrollments"]):
            with within("enrollments", index):
                stored.append(self._add_or_update(dict(details)))
        return {"enrollments": stored}

    @operation(MEMBER, gives=EnrollmentSerializer)
    def retrieve(self) -> Enrollment:
        """Read an enrollment."""
        return self.row()

    @operation(INSTRUCTOR, EnrollmentChange, EnrollmentSerializer)
    @transaction.atomic
    def partial_update(self, body: dict[str, Any]) -> Enrollment:
        """Change, drop or restore an enrollment.

        Set `is_active` to false to drop someone. Their work is kept.
        """
        enrollment = self.row()
        if "name" in body:
            rename(enrollment, body.pop("name"))
        return update(enrollment, **body)

    @action(["POST"], detail=True, url_path="sign-in-link")
    @operation(INSTRUCTOR, SignIn, LinkSerializer, 201)
    def sign_in_link(self, body: dict[str, Any]) -> Link:
        """Get a one-time sign-in link for a student.

        It lasts five minutes, and opens this course alone.
        """
        return invitations.sign_in_link(self.row(), invitations.site_of(self.request), **body)

    @action(["POST"], detail=True)
    @operation(INSTRUCTOR, Invitation, LinkSerializer, 201)
    def invitation(self, body: dict[str, Any]) -> Link:
        """Invite someone who was enrolled by email."""
        enrollment = self.row()
        if body["by_email"] and not settings.EMAIL_IS_CONFIGURED:
            raise ValidationError({"by_email": "This site sends no email. Hand the link out."})
        if not (enrollment.is_active and enrollment.user.email):
            raise ValidationError("Invitations are for current members who have an email to sign in with.")
        return invitations.invite([enrollment], invitations.site_of(self.request), **body)[0]

    def _add_or_update(self, details: dict[str, Any]) -> Enrollment:
        external_id, email = details.get("external_id"), normal_email(details.get("email"))
        known = self.rows().filter(external_id=external_id).first() if external_id else None
        if known is None and email:
            known = self.rows().filter(Q(user__email=email) | Q(email__iexact=email)).first()
            if known and external_id and known.external_id:
                raise ValidationError({"email": "Someone with another external id has this address."})
            if known and _raises_a_claimant(known, details.get("role", known.role)):
                raise ValidationError(
                    {"role": "Nobody has verified that this address is theirs. Change the role by their id."}
                )
        if known is None:
            return _add(self.course, **details)
        if (name := details.pop("name", "")) and may_rename(known):
            rename(known, name)
        if not external_id:
            details.pop("external_id", None)
        return update(known, **details)


def _raises_a_claimant(known: Enrollment, role: str) -> bool:
    """Any student can join under an assistant's address, and wait for a script to promote it."""
    is_raised = role not in (Role.STUDENT, known.role) and not known.is_instructor
    is_verified = known.user.email_is_verified and known.contact.lower() == known.user.email
    return is_raised and known.is_confirmed and not is_verified


@transaction.atomic
def _add(course: Course, email: str = "", name: str = "", **details: Any) -> Enrollment:
    if email:
        return enrol_by_email(course, email, name, **details)
    return enrol(course, User.objects.create_user(name=name), **details)
