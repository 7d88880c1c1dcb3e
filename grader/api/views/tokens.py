from django.db.models import QuerySet
from rest_framework.request import Request
from rest_framework.response import Response

from grader.api import tokens
from grader.api.models import Token
from grader.api.permissions import IsMember
from grader.api.serializers.tokens import TokenSerializer
from grader.api.views.base import CourseScopedViewSet


class TokenViewSet(CourseScopedViewSet):
    """No token makes another in its course, which would outlast its being revoked."""

    serializer_class = TokenSerializer
    permission_classes = [IsMember]
    works_when_archived = True

    def get_queryset(self) -> QuerySet[Token]:
        return tokens.revocable_by(self.viewer)

    def list(self, request: Request) -> Response:
        """List your tokens. Instructors get everyone's."""
        return self.respond_with_page(self.get_queryset())

    def destroy(self, request: Request, pk: int) -> Response:
        """Revoke a token."""
        tokens.revoke(self.get_object())
        return Response(status=204)
