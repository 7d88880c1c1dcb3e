from collections import Counter

from django.db import transaction
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from grader.api.errors import within
from grader.api.parsers import FORM_OR_JSON
from grader.api.permissions import IsMember
from grader.api.serializers.base import Data
from grader.api.serializers.enrollments import (
    EnrollmentChangeSerializer,
    EnrollmentFilterSerializer,
    EnrollmentSerializer,
    InvitationSerializer,
    InvitationsSerializer,
    LinkSerializer,
    NewEnrollmentSerializer,
    NewRosterSerializer,
    RosterSerializer,
    SignInSerializer,
)
from grader.api.serializers.rosters import (
    RosterFileSerializer,
    RosterImportSerializer,
    RosterOutcomeSerializer,
    RosterPreviewSerializer,
)
from grader.api.views.base import CourseScopedViewSet
from grader.courses.models import Enrollment
from grader.courses.roster import layouts
from grader.courses.roster.parser import read_roster
from grader.courses.services import enrollments, invitations, roster_imports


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
        return self.respond(enrollments.add(self.course, **body))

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
            for index, details in enumerate(body["enrollments"]):
                with within("enrollments", index):
                    stored.append(enrollments.add_or_update(self.course, **details))
        return self.respond({"enrollments": stored})

    @extend_schema(request=RosterFileSerializer)
    @action(
        ["POST"],
        detail=False,
        url_path="import-preview",
        parser_classes=FORM_OR_JSON,
        serializer_class=RosterPreviewSerializer,
        is_stateless=True,
    )
    def import_preview(self, request: Request) -> Response:
        """See how a registrar's file is read, and what importing it would store."""
        layout = _layout(self.validated(RosterFileSerializer))
        roster = read_roster(layout)
        changes = roster_imports.plan(self.course, roster.people)
        return self.respond(
            {
                "headings": layout.headings,
                "meanings": layout.meanings,
                "notes": roster.notes,
                "changes": changes,
                "digest": roster_imports.digest_of(changes),
            }
        )

    @extend_schema(request=RosterImportSerializer)
    @action(
        ["POST"],
        detail=False,
        url_path="import",
        parser_classes=FORM_OR_JSON,
        serializer_class=RosterOutcomeSerializer,
    )
    def import_roster(self, request: Request) -> Response:
        """Import a registrar's file.

        Either all are stored or none is. Nobody is dropped for being left out.
        """
        body = self.validated(RosterImportSerializer)
        people = read_roster(_layout(body)).people
        outcomes = roster_imports.import_people(self.course, people, body.get("previewed", ""))
        return self.respond({"counts": Counter(outcomes)})

    def retrieve(self, request: Request, pk: int) -> Response:
        """Read an enrollment."""
        return self.respond(self.get_object())

    @extend_schema(request=EnrollmentChangeSerializer)
    def partial_update(self, request: Request, pk: int) -> Response:
        """Change, drop or restore an enrollment.

        Set `is_active` to false to drop someone. Their work is kept.
        A new `email` moves their account and marks to that address, unless either belongs to another course.
        """
        body = self.validated(EnrollmentChangeSerializer)
        return self.respond(enrollments.edit(self.get_object(), **body))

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
        return self.respond(invitations.invite_one(self.get_object(), invitations.site_of(request), **body))

    @extend_schema(request=InvitationSerializer)
    @action(
        ["POST"],
        detail=False,
        url_path="invitations",
        serializer_class=InvitationsSerializer,
        action_status=201,
    )
    def invite_all(self, request: Request) -> Response:
        """Invite everyone who has not yet got in."""
        body = self.validated(InvitationSerializer)
        waiting = self.course.enrollments.waiting().by_name()
        return self.respond({"links": invitations.invite(waiting, invitations.site_of(request), **body)})


def _layout(body: Data) -> layouts.Layout:
    if "file" in body:
        layout = layouts.layout_of_file(body["file"].read(), body.get("encoding", ""))
    else:
        layout = layouts.layout_of_text(body["text"])
    return layout.with_meanings(dict(enumerate(body.get("meanings", []))))
