from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from grader.api.permissions import IsStaff, IsStudent
from grader.api.serializers.base import FilterSerializer
from grader.api.serializers.insight import ClassTopicSerializer, OwnTopicSerializer, StragglerSerializer
from grader.api.views.base import CourseScopedViewSet
from grader.insight import selectors


class TopicViewSet(CourseScopedViewSet):
    serializer_class = ClassTopicSerializer
    permission_classes = [IsStaff]

    def list(self, request: Request) -> Response:
        """List how many students have mastered each topic, in teaching order."""
        return self.respond_with_page(selectors.class_topics(self.course))

    @action(
        ["GET"],
        detail=False,
        url_path="falling-behind",
        serializer_class=StragglerSerializer,
        filter_serializer_class=FilterSerializer,
    )
    def falling_behind(self, request: Request) -> Response:
        """List the students who are falling behind, lowest first."""
        return self.respond_with_page(
            selectors.falling_behind(self.course, selectors.class_topics(self.course))
        )

    @action(
        ["GET"],
        detail=False,
        url_path="own",
        permission_classes=[IsStudent],
        serializer_class=OwnTopicSerializer,
        filter_serializer_class=FilterSerializer,
    )
    def own_topics(self, request: Request) -> Response:
        """List the student's own topics, weakest first."""
        return self.respond_with_page(selectors.own_topics(self.viewer))
