"""Registering learning platforms, which is the site administrator's work."""

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from grader.api.permissions import IsAdministrator
from grader.api.serializers.lms import (
    LmsPlatformSerializer,
    RegistrationLinkSerializer,
    RotationSerializer,
    ToolSerializer,
)
from grader.api.views.base import CourseScopedViewSet
from grader.lti import keys
from grader.lti.addresses import site_url, tool_urls
from grader.lti.models import Platform, RegistrationLink
from grader.lti.services import registrations


class LmsPlatformViewSet(CourseScopedViewSet):
    queryset = Platform.objects.all()
    serializer_class = LmsPlatformSerializer
    permission_classes = [IsAdministrator]
    works_when_archived = True

    def list(self, request: Request) -> Response:
        """List the site's learning platforms."""
        return self.respond_with_page(self.get_queryset())

    @extend_schema(request=LmsPlatformSerializer)
    def create(self, request: Request) -> Response:
        """Register a platform by hand."""
        body = self.validated(LmsPlatformSerializer)
        return self.respond(registrations.save_platform(Platform(**body)))

    @action(["GET"], detail=False, serializer_class=ToolSerializer)
    def tool(self, request: Request) -> Response:
        """Read the addresses that a platform asks for."""
        return self.respond(tool_urls(request))

    @extend_schema(request=RotationSerializer)
    @action(["POST"], detail=False, url_path="rotate-keys", action_status=204)
    def rotate_keys(self, request: Request) -> Response:
        """Publish a new signing key, which takes over in 24 hours."""
        keys.rotate(**self.validated(RotationSerializer))
        return Response(status=204)

    def retrieve(self, request: Request, pk: int) -> Response:
        """Read a platform."""
        return self.respond(self.get_object())

    @extend_schema(request=LmsPlatformSerializer)
    def partial_update(self, request: Request, pk: int) -> Response:
        """Change a platform, or switch it off."""
        platform = self.get_object()
        for name, value in self.validated(LmsPlatformSerializer).items():
            setattr(platform, name, value)
        return self.respond(registrations.save_platform(platform))


class RegistrationLinkViewSet(CourseScopedViewSet):
    serializer_class = RegistrationLinkSerializer
    permission_classes = [IsAdministrator]
    works_when_archived = True

    def get_queryset(self) -> QuerySet[RegistrationLink]:
        return registrations.open_links()

    def list(self, request: Request) -> Response:
        """List the registration links that have not been used."""
        return self.respond_with_page(self.get_queryset())

    @extend_schema(request=RegistrationLinkSerializer)
    def create(self, request: Request) -> Response:
        """Make a link with which one platform can register itself."""
        link = RegistrationLink(**self.validated(RegistrationLinkSerializer))
        link.url = site_url(request, "lti:register", registrations.issue_link(link))  # type: ignore[attr-defined]
        return self.respond(link)

    def retrieve(self, request: Request, pk: int) -> Response:
        """Read a registration link."""
        return self.respond(self.get_object())

    def destroy(self, request: Request, pk: int) -> Response:
        """Withdraw a registration link."""
        registrations.withdraw_link(self.get_object().pk)
        return Response(status=204)
