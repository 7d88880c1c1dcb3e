from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.decorators import action

from grader.api import webhooks
from grader.api.grade_shapes import GradeEvent
from grader.api.models import Delivery, Webhook
from grader.api.resource import INSTRUCTOR, Resource, listing, operation
from grader.api.shapes import Filters, Id, Moment, RowShape, Shape, text


class NewWebhook(Shape):
    url = serializers.CharField(max_length=500, help_text="A public https address.")


class WebhookChange(Shape):
    is_paused = serializers.BooleanField()


class WebhookSerializer(RowShape):
    class Meta:
        model = Webhook
        fields = ["id", "url", "is_paused", "created_at"]


class WebhookWithSecret(WebhookSerializer):
    class Meta(WebhookSerializer.Meta):
        fields = [*WebhookSerializer.Meta.fields, "secret"]


class Attempt(Shape):
    at = Moment()
    status = serializers.IntegerField(allow_null=True, help_text="Null if no reply came.")
    detail = text()


@extend_schema_field(GradeEvent)
class StoredEvent(serializers.JSONField):
    pass


class DeliverySerializer(RowShape):
    payload = StoredEvent()
    attempts = Attempt(many=True)

    class Meta:
        model = Delivery
        fields = ["id", "webhook", "event_id", "payload", "state", "due_at", "attempts", "created_at"]


class DeliveryFilters(Filters):
    webhook = Id()
    state = serializers.ChoiceField(Delivery.State.choices)


class Webhooks(Resource):
    def rows(self) -> QuerySet[Webhook]:
        return self.course.webhooks.all()

    @listing(INSTRUCTOR, WebhookSerializer)
    def list(self, filters: dict[str, Any]) -> Any:
        """List webhooks."""
        return self.rows()

    @operation(INSTRUCTOR, NewWebhook, WebhookWithSecret, 201)
    def create(self, body: dict[str, Any]) -> Webhook:
        """Add a webhook, which is sent each changed grade.

        Its `secret` is not shown again.
        """
        return webhooks.add(self.viewer, body["url"])

    @operation(INSTRUCTOR, gives=WebhookSerializer)
    def retrieve(self) -> Webhook:
        """Read a webhook."""
        return self.row()

    @operation(INSTRUCTOR, WebhookChange, WebhookSerializer)
    def partial_update(self, body: dict[str, Any]) -> Webhook:
        """Pause or resume a webhook."""
        webhook = self.row()
        webhooks.set_paused(webhook, body.get("is_paused", webhook.is_paused), self.viewer)
        return webhook

    @operation(INSTRUCTOR)
    def destroy(self) -> None:
        """Delete a webhook and its log."""
        self.row().delete()


class Deliveries(Resource):
    def rows(self) -> QuerySet[Delivery]:
        return Delivery.objects.filter(webhook__course=self.course)

    @listing(INSTRUCTOR, DeliverySerializer, DeliveryFilters)
    def list(self, filters: dict[str, Any]) -> Any:
        """List what was sent to webhooks, and what is waiting."""
        return self.rows().filter(**filters)

    @action(["POST"], detail=True)
    @operation(INSTRUCTOR, gives=DeliverySerializer, status=202)
    def resend(self) -> Delivery:
        """Send a delivery again."""
        webhooks.resend(self.rows().filter(pk=self.row().pk))
        return self.row()
