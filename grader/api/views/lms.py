"""A course's links to learning platforms, and where each grade has got to."""

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request
from rest_framework.response import Response

from grader.api.serializers.base import FilterSerializer
from grader.api.serializers.lms import (
    LinkCodeSerializer,
    LmsGradeFilterSerializer,
    LmsGradeSerializer,
    LmsLinkSerializer,
    MergedSerializer,
    PairSerializer,
    PauseSerializer,
)
from grader.api.views.base import CourseScopedViewSet, get_related
from grader.assignments.services.merges import merge
from grader.lti import selectors
from grader.lti.models import Context, Delivery
from grader.lti.services import links, outbox, results, rosters


class LmsLinkViewSet(CourseScopedViewSet):
    serializer_class = LmsLinkSerializer

    def get_queryset(self) -> QuerySet[Context]:
        return self.course.lti_contexts.select_related("platform")

    def list(self, request: Request) -> Response:
        """List the LMS courses that are linked to this one."""
        return self.respond_with_page(self.get_queryset())

    @action(["POST"], detail=False, serializer_class=LinkCodeSerializer, action_status=201)
    def code(self, request: Request) -> Response:
        """Make a link code.

        Whoever pastes it into Coset from an LMS course, within an hour, links it and becomes an instructor.
        """
        return self.respond({"code": links.link_code(self.viewer)})

    @action(["GET"], detail=False, serializer_class=PairSerializer, filter_serializer_class=FilterSerializer)
    def duplicates(self, request: Request) -> Response:
        """List students who seem to have one place from the LMS and one made in Coset."""
        return self.respond_with_page(selectors.duplicates_in(self.course))

    @extend_schema(request=PairSerializer)
    @action(["POST"], detail=False, serializer_class=MergedSerializer)
    def merge(self, request: Request) -> Response:
        """Merge one of those pairs, which cannot be undone."""
        body = self.validated(PairSerializer)
        for pair in selectors.duplicates_in(self.course):
            if (pair.local.pk, pair.linked.pk) == (body["local"]["pk"], body["linked"]["pk"]):
                left = merge(pair.local, pair.linked)
                return self.respond({"answered_twice": [assignment.pk for assignment in left]})
        raise ValidationError("These two share neither an email address nor a student ID.")

    def retrieve(self, request: Request, pk: int) -> Response:
        """Read a link."""
        return self.respond(self.get_object())

    def destroy(self, request: Request, pk: int) -> Response:
        """Unlink an LMS course. Everyone's work is kept."""
        links.unlink(self.get_object())
        return Response(status=204)

    @action(["POST"], detail=True, url_path="sync-roster", action_status=202)
    def sync_roster(self, request: Request, pk: int) -> Response:
        """Fetch the roster."""
        rosters.request_sync(self.get_object())
        return self.respond(self.get_object())

    @extend_schema(request=PauseSerializer)
    @action(["POST"], detail=True)
    def pause(self, request: Request, pk: int) -> Response:
        """Pause or resume the sending of one assignment's grades, or of the final grade."""
        link = self.get_object()
        body = self.validated(PauseSerializer)
        assignment = None
        if body["assignment"]:
            assignment = get_related(self.course.assignments.all(), "assignment", body["assignment"])
        outbox.set_paused(link, assignment, body["is_paused"])
        return self.respond(link)


class LmsGradeViewSet(CourseScopedViewSet):
    serializer_class = LmsGradeSerializer
    filter_serializer_class = LmsGradeFilterSerializer

    def get_queryset(self) -> QuerySet[Delivery]:
        return selectors.deliveries_in(self.course)

    def list(self, request: Request) -> Response:
        """List each student's cell in each LMS column.

        `state=differs` gives those that the LMS accepted and now shows otherwise.
        """
        return self.respond_with_page(self.get_queryset())

    @action(["POST"], detail=False, action_status=204)
    def retry(self, request: Request) -> Response:
        """Try again whatever has not arrived."""
        outbox.retry(self.course)
        return Response(status=204)

    @action(["POST"], detail=False, action_status=204)
    def compare(self, request: Request) -> Response:
        """Start to read every column back from the LMS."""
        results.request_check(self.course)
        return Response(status=204)

    @action(["POST"], detail=True, action_status=202)
    def resend(self, request: Request, pk: int) -> Response:
        """Send one grade again, in place of whatever the LMS shows."""
        outbox.resend(self.get_queryset().filter(pk=self.get_object().pk))
        return self.respond(self.get_object())
