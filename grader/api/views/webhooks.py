from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from grader.api.models import Delivery, Webhook
from grader.api.serializers.webhooks import (
    DeliveryFilterSerializer,
    DeliverySerializer,
    NewWebhookSerializer,
    WebhookChangeSerializer,
    WebhookSerializer,
    WebhookWithSecretSerializer,
)
from grader.api.views.base import CourseScopedViewSet
from grader.api.webhooks import services as webhooks


class WebhookViewSet(CourseScopedViewSet):
    serializer_class = WebhookSerializer

    def get_queryset(self) -> QuerySet[Webhook]:
        return self.course.webhooks.all()

    def get_serializer_class(self) -> Any:
        if self.action == "create":
            return WebhookWithSecretSerializer
        return super().get_serializer_class()

    def list(self, request: Request) -> Response:
        """List webhooks."""
        return self.respond_with_page(self.get_queryset())

    @extend_schema(request=NewWebhookSerializer)
    def create(self, request: Request) -> Response:
        """Add a webhook, which is sent each changed grade.

        Its `secret` is not shown again.
        """
        body = self.validated(NewWebhookSerializer)
        return self.respond(webhooks.add(self.viewer, body["url"]))

    def retrieve(self, request: Request, pk: int) -> Response:
        """Read a webhook."""
        return self.respond(self.get_object())

    @extend_schema(request=WebhookChangeSerializer)
    def partial_update(self, request: Request, pk: int) -> Response:
        """Pause or resume a webhook."""
        body = self.validated(WebhookChangeSerializer)
        webhook = self.get_object()
        webhooks.set_paused(webhook, body.get("is_paused", webhook.is_paused), self.viewer)
        return self.respond(webhook)

    def destroy(self, request: Request, pk: int) -> Response:
        """Delete a webhook and its log."""
        webhooks.delete(self.get_object())
        return Response(status=204)


class DeliveryViewSet(CourseScopedViewSet):
    serializer_class = DeliverySerializer
    filter_serializer_class = DeliveryFilterSerializer

    def get_queryset(self) -> QuerySet[Delivery]:
        return Delivery.objects.filter(webhook__course=self.course)

    def list(self, request: Request) -> Response:
        """List what was sent to webhooks, and what is waiting."""
        return self.respond_with_page(self.get_queryset())

    @action(["POST"], detail=True, action_status=202)
    def resend(self, request: Request, pk: int) -> Response:
        """Send a delivery again."""
        webhooks.resend(self.get_queryset().filter(pk=self.get_object().pk))
        return self.respond(self.get_object())
