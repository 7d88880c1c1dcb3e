from typing import Any

from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Q, QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from grader.accounts.models import User, normal_email
from grader.api.errors import within
from grader.api.permissions import IsMember
from grader.api.serializers.enrollments import (
    EnrollmentChangeSerializer,
    EnrollmentFilterSerializer,
    EnrollmentSerializer,
    InvitationSerializer,
    LinkSerializer,
    NewEnrollmentSerializer,
    NewRosterSerializer,
    RosterSerializer,
    SignInSerializer,
)
from grader.api.views.base import CourseScopedViewSet
from grader.courses.models import Course, Enrollment, Role
from grader.courses.services import invitations
from grader.courses.services.enrollments import enrol, enrol_by_email, lock, may_rename, rename, update


class EnrollmentViewSet(CourseScopedViewSet):
    serializer_class = EnrollmentSerializer
    filter_serializer_class = EnrollmentFilterSerializer
    permissions_by_action = {"list": IsMember, "retrieve": IsMember}

    def get_queryset(self) -> QuerySet[Enrollment]:
        everyone = self.course.enrollments.select_related("user")
        if self.viewer.is_staff:
            return everyone
        return everyone.filter(pk=self.viewer.pk)

    def list(self, request: Request) -> Response:
        """List the roster.

        A student gets their own enrollment alone.
        """
        return self.respond_with_page(self.get_queryset())

    @extend_schema(request=NewEnrollmentSerializer)
    def create(self, request: Request) -> Response:
        """Enrol someone.

        Someone with no email has no login, and gets in by a sign-in link.
        """
        body = self.validated(NewEnrollmentSerializer)
        return self.respond(_add(self.course, **body))

    @extend_schema(request=NewRosterSerializer)
    @action(["POST"], detail=False, serializer_class=RosterSerializer)
    def bulk(self, request: Request) -> Response:
        """Enrol or update many people.

        Each is matched by external id, then by email, and is added if there is no match.
        Either all are stored or none is. Nobody is dropped for being left out.
        """
        body = self.validated(NewRosterSerializer)
        stored = []
        with transaction.atomic():
            lock(self.course)
            for index, details in enumerate(body["enrollments"]):
                with within("enrollments", index):
                    stored.append(self._add_or_update(dict(details)))
        return self.respond({"enrollments": stored})

    def retrieve(self, request: Request, pk: int) -> Response:
        """Read an enrollment."""
        return self.respond(self.get_object())

    @extend_schema(request=EnrollmentChangeSerializer)
    @transaction.atomic
    def partial_update(self, request: Request, pk: int) -> Response:
        """Change, drop or restore an enrollment.

        Set `is_active` to false to drop someone. Their work is kept.
        """
        body = self.validated(EnrollmentChangeSerializer)
        enrollment = self.get_object()
        if "name" in body:
            rename(enrollment, body.pop("name"))
        return self.respond(update(enrollment, **body))

    @extend_schema(request=SignInSerializer)
    @action(
        ["POST"], detail=True, url_path="sign-in-link", serializer_class=LinkSerializer, action_status=201
    )
    def sign_in_link(self, request: Request, pk: int) -> Response:
        """Get a one-time sign-in link for a student.

        It lasts five minutes, and opens this course alone.
        """
        body = self.validated(SignInSerializer)
        return self.respond(invitations.sign_in_link(self.get_object(), invitations.site_of(request), **body))

    @extend_schema(request=InvitationSerializer)
    @action(["POST"], detail=True, serializer_class=LinkSerializer, action_status=201)
    def invitation(self, request: Request, pk: int) -> Response:
        """Invite someone who was enrolled by email."""
        body = self.validated(InvitationSerializer)
        enrollment = self.get_object()
        if body["by_email"] and not settings.EMAIL_IS_CONFIGURED:
            raise ValidationError({"by_email": "This site sends no email. Hand the link out."})
        if not (enrollment.is_active and enrollment.user.email):
            raise ValidationError("Invitations are for current members who have an email to sign in with.")
        return self.respond(invitations.invite([enrollment], invitations.site_of(request), **body)[0])

    def _add_or_update(self, details: dict[str, Any]) -> Enrollment:
        external_id, email = details.get("external_id"), normal_email(details.get("email"))
        known = self.get_queryset().filter(external_id=external_id).first() if external_id else None
        if known is None and email:
            known = self.get_queryset().filter(Q(user__email=email) | Q(email__iexact=email)).first()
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
