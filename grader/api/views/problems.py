"""Kinds, and the commands draw, solve and mark. None of these stores anything."""

from django.http import Http404
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from grader.api.permissions import IsStaff
from grader.api.serializers.base import Data
from grader.api.serializers.problems import (
    AnsweredProblemSerializer,
    DrawingSerializer,
    DrawnSerializer,
    KindFilterSerializer,
    KindSerializer,
    MarkedProblemSerializer,
)
from grader.api.views.base import CourseScopedViewSet
from questions.sheet import ProblemError, all_kinds, draw_problems, kind_named, mark_problem, solve_problem


class KindViewSet(CourseScopedViewSet):
    serializer_class = KindSerializer
    filter_serializer_class = KindFilterSerializer
    permission_classes = [IsStaff]
    lookup_field = "kind"
    lookup_value_converter = "str"

    def list(self, request: Request) -> Response:
        """List the kinds of question."""
        topic = self.filters.get("topic")
        return self.respond_with_page(
            [kind.describe() for kind in all_kinds() if topic in (None, kind.topic)]
        )

    def retrieve(self, request: Request, kind: str) -> Response:
        """Read a kind."""
        try:
            return self.respond(kind_named(kind).describe())
        except ProblemError:
            raise Http404 from None


class CommandViewSet(CourseScopedViewSet):
    permission_classes = [IsStaff]
    create_status = 200
    is_stateless = True

    def respond_with_item(self, item: Data) -> Response:
        if "error" in item:
            raise ProblemError(item["error"])
        return self.respond(item)


class DrawViewSet(CommandViewSet):
    serializer_class = DrawnSerializer

    @extend_schema(request=DrawingSerializer)
    def create(self, request: Request) -> Response:
        """Draw problems."""
        body = self.validated(DrawingSerializer)
        return self.respond({"problems": draw_problems(**body)})


class SolveViewSet(CommandViewSet):
    serializer_class = AnsweredProblemSerializer

    @extend_schema(request=AnsweredProblemSerializer)
    def create(self, request: Request) -> Response:
        """Solve a problem."""
        return self.respond_with_item(solve_problem(self.validated(AnsweredProblemSerializer)))


class MarkViewSet(CommandViewSet):
    serializer_class = MarkedProblemSerializer

    @extend_schema(request=AnsweredProblemSerializer)
    def create(self, request: Request) -> Response:
        """Mark answers to a problem."""
        return self.respond_with_item(mark_problem(self.validated(AnsweredProblemSerializer)))
