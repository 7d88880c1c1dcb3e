"""Students' queries about their marks, and flags on possible copies."""

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from grader.api.permissions import IsMember, IsStaff, IsStudent
from grader.api.serializers.review import (
    DecisionSerializer,
    FlagFilterSerializer,
    FlagSerializer,
    NewQuerySerializer,
    QueryFilterSerializer,
    QuerySerializer,
    ReplySerializer,
)
from grader.api.views.base import CourseScopedViewSet, get_related
from grader.assignments import visibility
from grader.assignments.models import Flag
from grader.assignments.services import marks
from grader.review.models import Query
from grader.review.services import queries


class QueryViewSet(CourseScopedViewSet):
    serializer_class = QuerySerializer
    filter_serializer_class = QueryFilterSerializer
    permissions_by_action = {"list": IsMember, "retrieve": IsMember, "create": IsStudent}

    def get_queryset(self) -> QuerySet[Query]:
        theirs = self.own(Query.objects.select_related("variant"), "variant__enrollment")
        return theirs.filter(variant__question__assignment__in=visibility.visible_assignments(self.viewer))

    def list(self, request: Request) -> Response:
        """List queries about marks."""
        return self.respond_with_page(self.get_queryset())

    @extend_schema(request=NewQuerySerializer)
    def create(self, request: Request) -> Response:
        """Query a mark."""
        body = self.validated(NewQuerySerializer)
        variant = get_related(visibility.visible_variants(self.viewer), "variant", body["variant"])
        submission = None
        if "submission" in body:
            submission = get_related(variant.submissions.all(), "submission", body["submission"])
        return self.respond(queries.ask(variant, body["text"], submission))

    def retrieve(self, request: Request, pk: int) -> Response:
        """Read a query."""
        return self.respond(self.get_object())

    @extend_schema(request=ReplySerializer)
    @action(["POST"], detail=True, permission_classes=[IsStaff])
    def reply(self, request: Request, pk: int) -> Response:
        """Reply to a query."""
        body = self.validated(ReplySerializer)
        queries.reply(self.get_object(), body["reply"], self.viewer.user)
        return self.respond(self.get_object())


class FlagViewSet(CourseScopedViewSet):
    serializer_class = FlagSerializer
    filter_serializer_class = FlagFilterSerializer
    permission_classes = [IsStaff]

    def get_queryset(self) -> QuerySet[Flag]:
        return self.own(Flag.objects.all(), "submission__variant__enrollment")

    def list(self, request: Request) -> Response:
        """List submissions whose follow-through is held, since the work may be of another problem."""
        return self.respond_with_page(self.get_queryset())

    def retrieve(self, request: Request, pk: int) -> Response:
        """Read a flag."""
        return self.respond(self.get_object())

    @extend_schema(request=DecisionSerializer)
    @action(["POST"], detail=True)
    def decide(self, request: Request, pk: int) -> Response:
        """Clear or uphold a flag."""
        body = self.validated(DecisionSerializer)
        marks.decide_flag(self.get_object(), author=self.viewer.user, **body)
        return self.respond(self.get_object())
