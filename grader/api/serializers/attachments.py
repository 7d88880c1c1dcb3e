from rest_framework import serializers

from grader.api.serializers.base import StrictModelSerializer, StrictSerializer
from grader.api.serializers.fields import IdField, TextField
from grader.assignments.models.work import Attachment


class StepFileSerializer(StrictSerializer):
    step = serializers.CharField()
    file = serializers.FileField(help_text="Sent as a form.")
    stamp = TextField(help_text="The variant's.")


class NewAttachmentSerializer(StepFileSerializer):
    variant = IdField()


class AttachmentSerializer(StrictModelSerializer):
    class Meta:
        model = Attachment
        fields = ["id", "variant", "step", "name", "content_type", "size", "pages"]


class AttachedFileSerializer(StrictSerializer):
    id = serializers.IntegerField()
    name = serializers.CharField()


class AttachedFilesField(serializers.DictField):
    """By written step."""

    child = AttachedFileSerializer(many=True)
