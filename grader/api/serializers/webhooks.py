from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from grader.api.models import Delivery, Webhook
from grader.api.serializers.base import (
    FilterSerializer,
    StrictModelSerializer,
    StrictSerializer,
)
from grader.api.serializers.fields import (
    IdField,
    OffsetDateTimeField,
    TextField,
)
from grader.api.serializers.grades import GradeEventSerializer


class NewWebhookSerializer(StrictSerializer):
    url = serializers.CharField(max_length=500, help_text="A public https address.")


class WebhookChangeSerializer(StrictSerializer):
    is_paused = serializers.BooleanField()


class WebhookSerializer(StrictModelSerializer):
    class Meta:
        model = Webhook
        fields = ["id", "url", "is_paused", "created_at"]


class WebhookWithSecretSerializer(WebhookSerializer):
    class Meta(WebhookSerializer.Meta):
        fields = [*WebhookSerializer.Meta.fields, "secret"]


class AttemptSerializer(StrictSerializer):
    at = OffsetDateTimeField()
    status = serializers.IntegerField(allow_null=True, help_text="Null if no reply came.")
    detail = TextField()


@extend_schema_field(GradeEventSerializer)
class StoredEventField(serializers.JSONField):
    pass


class DeliverySerializer(StrictModelSerializer):
    payload = StoredEventField()
    attempts = AttemptSerializer(many=True)

    class Meta:
        model = Delivery
        fields = ["id", "webhook", "event_id", "payload", "state", "due_at", "attempts", "created_at"]


class DeliveryFilterSerializer(FilterSerializer):
    webhook = IdField()
    state = serializers.ChoiceField(Delivery.State.choices)
