"""Times as the course's own clock shows them."""

from datetime import UTC, datetime, timedelta
from typing import Protocol
from zoneinfo import ZoneInfo

from django.utils.dateformat import format as format_date


class HasZone(Protocol):
    @property
    def zone(self) -> ZoneInfo: ...


def days_later(moment: datetime | None, days: int, course: HasZone) -> datetime | None:
    """The same time on the course's clock, even across a clock change."""
    if moment is None:
        return None
    return (moment.astimezone(course.zone) + timedelta(days=days)).astimezone(UTC)


def in_words(moment: datetime, course: HasZone) -> str:
    return on_the_clock(moment.astimezone(course.zone))


def on_the_clock(local: datetime) -> str:
    return f"{format_date(local, 'D j M Y, H:i')} {local.tzname()}"


def latest(*moments: datetime | None) -> datetime | None:
    return max(filter(None, moments), default=None)
