from rest_framework import serializers

from grader.api.serializers.base import (
    StrictModelSerializer,
)
from grader.api.serializers.fields import (
    IdField,
)
from grader.assignments.models import Extension
from grader.assignments.services import extensions

ALLOWANCE = ["assignment", "enrollment", "due_at", "closes_at", "extra_minutes", "extra_tries", "reason"]


class NewExtensionSerializer(StrictModelSerializer):
    assignment = IdField()
    enrollment = IdField()
    days = serializers.IntegerField(
        min_value=1, max_value=extensions.MOST_DAYS, required=False, help_text="In place of `due_at`."
    )

    class Meta:
        model = Extension
        fields = [*ALLOWANCE, "days"]


class ExtensionSerializer(StrictModelSerializer):
    class Meta:
        model = Extension
        fields = ["id", *ALLOWANCE, "granted_at"]
