"""Opening, due and closing times, and how an extension moves them."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Self

from grader.assignments.models import Assignment, Extension
from grader.core.times import days_later, latest


@dataclass(frozen=True)
class Times:
    """It has both a due and a closing time, or neither."""

    opens_at: datetime | None
    due_at: datetime | None
    closes_at: datetime | None

    @classmethod
    def of(cls, row: Assignment | Extension) -> Self:
        return cls(row.opens_at, row.due_at or row.closes_at, row.closes_at or row.due_at)

    def with_extension(self, extension: Extension | None) -> "Times":
        """Only a sitting can end earlier. Any other extension adds time."""
        if extension is None:
            return self
        own = Times.of(extension)
        opens_at = own.opens_at or self.opens_at
        if extension.is_sitting and own.due_at and not extension.days and self._is_due_after(own.due_at):
            return Times(opens_at, own.due_at, own.closes_at)
        if self.due_at is None:
            return Times(opens_at, None, None)
        moved = self.days_later(extension)
        due_at = latest(moved.due_at, extension.due_at)
        closes_at = latest(moved.closes_at, extension.closes_at, due_at)
        if own.opens_at and due_at and due_at <= own.opens_at:
            due_at = closes_at
        return Times(opens_at, due_at, closes_at)

    def days_later(self, extension: Extension) -> "Times":
        if not extension.days:
            return self
        course = extension.assignment.course
        due_at = days_later(self.due_at, extension.days, course)
        return Times(self.opens_at, due_at, days_later(self.closes_at, extension.days, course))

    def minutes_later(self, minutes: int) -> "Times":
        if not (minutes and self.due_at and self.closes_at):
            return self
        extra = timedelta(minutes=minutes)
        return Times(self.opens_at, self.due_at + extra, self.closes_at + extra)

    def _is_due_after(self, moment: datetime) -> bool:
        return self.due_at is None or self.due_at > moment
