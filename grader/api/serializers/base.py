"""What the serializers of every resource share."""

from collections.abc import Mapping
from typing import Any

from django.db import models
from rest_framework import serializers

from grader.api.authentication import caller_of
from grader.api.serializers.fields import LARGEST_ID, FiniteFloatField, IdField, OffsetDateTimeField
from grader.courses.models import Enrollment

Data = dict[str, Any]
Rows = models.QuerySet[Any]

MOST_UNKNOWN_FIELDS_NAMED = 50


class StrictSerializer(serializers.Serializer[Any]):
    """Refuses a field that it does not know: a misspelt deadline must not pass in silence."""

    @property
    def viewer(self) -> Enrollment:
        return caller_of(self.context["request"]).viewer

    def to_internal_value(self, data: object) -> Data:
        if isinstance(data, Mapping):
            unknown = [name for name in data if name not in self.fields][:MOST_UNKNOWN_FIELDS_NAMED]
            if unknown:
                raise serializers.ValidationError(dict.fromkeys(unknown, "There is no such field."))
        return super().to_internal_value(data)


class StrictModelSerializer(StrictSerializer, serializers.ModelSerializer[Any]):
    serializer_field_mapping = {
        **serializers.ModelSerializer.serializer_field_mapping,
        models.DateTimeField: OffsetDateTimeField,
        models.FloatField: FiniteFloatField,
    }

    def get_validators(self) -> list[Any]:
        """The services check what must be unique."""
        return []


class ParameterSerializer(StrictSerializer):
    """The parameters in an address, all of them optional."""

    is_paged = False
    options: tuple[str, ...] = ()  # Those that filter nothing.

    def get_fields(self) -> Data:
        fields = super().get_fields()
        for field in fields.values():
            field.required = False
        return fields

    def filter_queryset(self, rows: Rows, filters: Data) -> Rows:
        """A filter's `source` is its lookup, unless it has a method `filter_NAME`."""
        for name, value in filters.items():
            if method := getattr(self, f"filter_{name}", None):
                rows = method(rows, value)
            elif name not in ("limit", "cursor", *self.options):
                rows = rows.filter(**{name: value})
        return rows


class FilterSerializer(ParameterSerializer):
    is_paged = True

    limit = serializers.IntegerField(min_value=1, max_value=500, default=100)
    cursor = serializers.IntegerField(
        min_value=0, max_value=LARGEST_ID, default=0, help_text="Follow `next`, which sets this."
    )


class WorkFilterSerializer(FilterSerializer):
    assignment = IdField()
    enrollment = IdField()
    external_id = serializers.CharField(source="enrollment__external_id")


class FaultSerializer(StrictSerializer):
    code = serializers.CharField()
    message = serializers.CharField()

    def get_fields(self) -> Data:
        # Not declared above, where it would hide the serializer's own `fields`.
        by_field = serializers.DictField(child=serializers.ListField(child=serializers.CharField()))
        return super().get_fields() | {"fields": by_field}


class ErrorSerializer(StrictSerializer):
    error = FaultSerializer()
