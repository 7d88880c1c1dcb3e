"""What the serializers of every resource share."""

import math
from collections.abc import Mapping
from datetime import UTC, datetime
from functools import cache
from typing import Any

from django.db import models
from django.utils.dateparse import parse_datetime
from rest_framework import serializers

from grader.courses.models import Enrollment

LARGEST_ID = 2**63 - 1


class Id(serializers.IntegerField):
    def __init__(self, **options: Any) -> None:
        super().__init__(min_value=1, max_value=LARGEST_ID, **options)


class Number(serializers.FloatField):
    def to_internal_value(self, data: Any) -> float:
        if not math.isfinite(number := super().to_internal_value(data)):
            self.fail("invalid")
        return number


class Moment(serializers.DateTimeField):
    """A deadline with no offset would be hours out for somebody, so it is refused."""

    def to_internal_value(self, value: Any) -> datetime:
        try:
            moment = parse_datetime(value)
        except (TypeError, ValueError):
            moment = None
        if moment is None or moment.tzinfo is None or not 1970 <= moment.year < 3000:
            raise serializers.ValidationError(
                "Give a time from 1970 to 2999 with its offset, as in 2030-01-31T17:00:00Z. "
                "In an address, write + as %2B."
            )
        return moment.astimezone(UTC)


class Shape(serializers.Serializer[Any]):
    """Refuses a field that it does not know: a misspelt deadline must not pass in silence."""

    @property
    def viewer(self) -> Enrollment:
        return self.context["viewer"]

    def to_internal_value(self, data: Any) -> Any:
        if isinstance(data, Mapping) and (unknown := [name for name in data if name not in self.fields]):
            raise serializers.ValidationError({name: ["There is no such field."] for name in unknown})
        return super().to_internal_value(data)


class RowShape(Shape, serializers.ModelSerializer[Any]):
    serializer_field_mapping = {
        **serializers.ModelSerializer.serializer_field_mapping,
        models.DateTimeField: Moment,
        models.FloatField: Number,
    }

    def get_validators(self) -> list[Any]:
        """The state functions check what must be unique."""
        return []


class Filters(Shape):
    """A list's query. Each filter's `source` is its lookup."""

    limit = serializers.IntegerField(min_value=1, max_value=500, default=100)
    cursor = serializers.IntegerField(
        min_value=0, max_value=LARGEST_ID, default=0, help_text="Follow `next`, which sets this."
    )

    def get_fields(self) -> dict[str, Any]:
        fields = super().get_fields()
        for field in fields.values():
            field.required = False
        return fields


class Fault(Shape):
    code = serializers.CharField()
    message = serializers.CharField()

    def get_fields(self) -> dict[str, Any]:
        by_field = serializers.DictField(child=serializers.ListField(child=serializers.CharField()))
        return super().get_fields() | {"fields": by_field}


class Error(Shape):
    error = Fault()


@cache
def page_of(shape: type[Shape]) -> type[Shape]:
    fields = {"results": shape(many=True), "next": serializers.CharField(allow_null=True)}
    return type(f"{shape.__name__.removesuffix('Serializer')}Page", (Shape,), fields)


def text_by_name(**options: Any) -> serializers.DictField:
    return serializers.DictField(
        child=serializers.CharField(allow_blank=True, trim_whitespace=False), **options
    )


def text(**options: Any) -> serializers.CharField:
    """Text that may be empty, or left out."""
    return serializers.CharField(allow_blank=True, required=False, **options)


def weights(**options: Any) -> serializers.DictField:
    return serializers.DictField(child=Number(), required=False, **options)
