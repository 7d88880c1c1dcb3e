from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from grader.api.permissions import IsStaff
from grader.api.serializers.regrades import (
    ApplyingSerializer,
    NewRegradeSerializer,
    OutcomeFilterSerializer,
    OutcomeSerializer,
    RegradeFilterSerializer,
    RegradeSerializer,
)
from grader.api.views.base import CourseScopedViewSet, get_related
from grader.review import selectors
from grader.review.models import Regrade
from grader.review.services import regrades


class RegradeViewSet(CourseScopedViewSet):
    serializer_class = RegradeSerializer
    filter_serializer_class = RegradeFilterSerializer
    permissions_by_action = {"list": IsStaff, "retrieve": IsStaff}
    create_status = 202

    def get_queryset(self) -> QuerySet[Regrade]:
        return Regrade.objects.filter(assignment__course=self.course)

    def list(self, request: Request) -> Response:
        """List regrades."""
        return self.respond_with_page(self.get_queryset())

    @extend_schema(request=NewRegradeSerializer)
    def create(self, request: Request) -> Response:
        """Preview a regrade.

        Poll the address in `Location` until `status` is `previewed`. No grade changes until it is applied.
        """
        body = self.validated(NewRegradeSerializer)
        assignment = get_related(self.course.assignments.all(), "assignment", body["assignment"])
        regrade = regrades.propose(
            assignment, self.viewer.user, body["reason"], body.get("settings"), body.get("questions", {})
        )
        return self.respond(regrade)

    def retrieve(self, request: Request, pk: int) -> Response:
        """Read a regrade."""
        return self.respond(self.get_object())

    @action(
        ["GET"],
        detail=True,
        permission_classes=[IsStaff],
        serializer_class=OutcomeSerializer,
        filter_serializer_class=OutcomeFilterSerializer,
    )
    def outcomes(self, request: Request, pk: int) -> Response:
        """List what a regrade would do, or did, to each student."""
        regrade = self.get_object()
        never_lower = self.filters.get("never_lower", False)
        page = (
            self.paginate_queryset(
                selectors.outcomes(regrade, never_lower, self.filters.get("direction", ""))
            )
            or []
        )
        if never_lower and regrade.is_preview:
            for outcome in page:
                outcome.keep_from_falling()
        return self.respond_with_paged(page)

    @extend_schema(request=ApplyingSerializer)
    @action(["POST"], detail=True, action_status=202)
    def apply(self, request: Request, pk: int) -> Response:
        """Apply a previewed regrade."""
        body = self.validated(ApplyingSerializer)
        regrades.apply(self.get_object(), self.viewer.user, **body)
        return self.respond(self.get_object())

    @action(["POST"], detail=True)
    def discard(self, request: Request, pk: int) -> Response:
        """Discard a preview."""
        regrades.discard(self.get_object())
        return self.respond(self.get_object())
