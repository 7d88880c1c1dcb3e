"""Fields that several serializers use. A list or a map is measured before any of its items is read."""

import math
from collections.abc import Sized
from datetime import UTC, datetime
from typing import Any

from django.utils.dateparse import parse_datetime
from rest_framework import serializers

from questions.sheet import WRITTEN

LARGEST_ID = 2**63 - 1
MOST_ITEMS = 500


class IdField(serializers.IntegerField):
    def __init__(self, **options: Any) -> None:
        super().__init__(min_value=1, max_value=LARGEST_ID, **options)


class FiniteFloatField(serializers.FloatField):
    def to_internal_value(self, data: Any) -> float:
        number = super().to_internal_value(data)
        if not math.isfinite(number):
            self.fail("invalid")
        return number


class OffsetDateTimeField(serializers.DateTimeField):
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


class TextField(serializers.CharField):
    """Text that may be empty, or left out."""

    def __init__(self, **options: Any) -> None:
        super().__init__(allow_blank=True, required=False, **options)


class BoundedListField(serializers.ListField):
    def __init__(self, max_length: int = MOST_ITEMS, **options: Any) -> None:
        super().__init__(max_length=max_length, **options)

    def run_child_validation(self, data: Any) -> Any:
        _check_size(data, self.max_length or MOST_ITEMS)
        return super().run_child_validation(data)


class BoundedDictField(serializers.DictField):
    def run_child_validation(self, data: Any) -> Any:
        _check_size(data, MOST_ITEMS)
        return super().run_child_validation(data)


class TextByNameField(BoundedDictField):
    child = serializers.CharField(allow_blank=True, trim_whitespace=False)


class StoredAnswersField(TextByNameField):
    """A template's written part has a field of its own beside this one."""

    def to_representation(self, answers: dict[str, str]) -> dict[str, str]:
        return {step: text for step, text in answers.items() if step != WRITTEN}


class WeightsField(BoundedDictField):
    child = FiniteFloatField()


def _check_size(items: Sized, most: int) -> None:
    if len(items) > most:
        raise serializers.ValidationError(f"Ensure this field has no more than {most} elements.")
