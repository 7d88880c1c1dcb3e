"""An assignment's rules as they apply to one student."""

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime, timedelta

from django.db.models import Q, QuerySet

from grader.assignments.models import Accommodation, Assignment, Extension, Sitting, Solutions
from grader.assignments.policy.times import Times
from grader.core.compiled import compiled, first
from grader.core.times import in_words
from grader.courses.models import ARCHIVED, Enrollment

MOST_LISTED = 500


@dataclass
class Terms:
    """With only an assignment, these are the class's. Get a student's from `terms_for`."""

    assignment: Assignment
    extension: Extension | None = None
    started_at: datetime | None = None
    section_extension: Extension | None = None
    time_factor: float = 1

    @property
    def extensions(self) -> list[Extension]:
        return [each for each in (self.section_extension, self.extension) if each]

    @property
    def section_times(self) -> Times:
        return Times.of(self.assignment).with_extension(self.section_extension)

    @property
    def times(self) -> Times:
        """Extra minutes move the end, or an exam that fills its slot would cut them off."""
        return self.section_times.with_extension(self.extension).minutes_later(self.extra_minutes)

    @property
    def opens_at(self) -> datetime | None:
        return self.times.opens_at

    @property
    def due_at(self) -> datetime | None:
        return self.times.due_at

    @property
    def closes_at(self) -> datetime | None:
        return self.times.closes_at

    @property
    def extra_minutes(self) -> int:
        limit = self.assignment.time_limit
        if not limit:
            return 0
        accommodated = math.ceil(round(limit * (self.time_factor - 1), 6))
        return accommodated + sum(each.extra_minutes for each in self.extensions)

    @property
    def minutes(self) -> int | None:
        limit = self.assignment.time_limit
        return limit and limit + self.extra_minutes

    @property
    def clock_ends_at(self) -> datetime | None:
        if not (self.minutes and self.started_at):
            return None
        return self.started_at + timedelta(minutes=self.minutes)

    @property
    def ends_at(self) -> datetime | None:
        """The last moment to submit: when it closes or the time limit runs out, whichever is first."""
        return min(filter(None, [self.clock_ends_at, self.closes_at]), default=None)

    @property
    def tries(self) -> int | None:
        if self.assignment.is_practice or self.assignment.tries is None:
            return None
        return self.assignment.tries + sum(each.extra_tries for each in self.extensions)

    @property
    def is_personal(self) -> bool:
        return bool(self.extensions or self.extra_minutes)

    @property
    def is_sitting(self) -> bool:
        return any(each.is_sitting for each in self.extensions)

    @property
    def needs_start(self) -> bool:
        return bool(self.assignment.time_limit or self.assignment.room_password)

    def is_open(self, now: datetime) -> bool:
        """Whether it has opened. It stays visible after it closes."""
        opens_at = self.opens_at
        return self.assignment.is_published and (opens_at is None or opens_at <= now)

    def is_closed(self, now: datetime) -> bool:
        closes_at = self.closes_at
        return closes_at is not None and now > closes_at

    def has_ended(self, now: datetime) -> bool:
        ends_at = self.ends_at
        return ends_at is not None and now > ends_at

    def next_change(self, now: datetime) -> datetime | None:
        """The next moment at which a hidden total may come to show."""
        moments = [self.assignment.opens_at, self.opens_at, self.ends_at, self.closes_at]
        return min((moment for moment in moments if moment and moment >= now), default=None)

    def is_late(self, moment: datetime) -> bool:
        due_at = self.due_at
        return not self.assignment.is_practice and due_at is not None and moment > due_at

    def credit_at(self, moment: datetime) -> float:
        return self.assignment.late_credit if self.is_late(moment) else 1.0

    def awaits_start(self, now: datetime) -> bool:
        return self.needs_start and self.started_at is None and not self.is_closed(now)

    def seconds_left(self, now: datetime) -> int | None:
        """On a clock that is running."""
        if not (self.minutes and self.ends_at) or self.refusal(now):
            return None
        return int((self.ends_at - now).total_seconds())

    def shows_questions(self, now: datetime) -> bool:
        """An exam's questions stay hidden from whoever has not started, until the solutions open."""
        unstarted = self.needs_start and self.started_at is None
        return self.is_open(now) and (not unstarted or self.solutions_are_due(now))

    def solutions_are_due(self, now: datetime) -> bool:
        """Whether the calendar alone opens the solutions."""
        if self.assignment.solutions == Solutions.NEVER or not self.is_closed(now):
            return False
        everyones = _distinct_terms(self.assignment)
        if self.assignment.solutions != Solutions.ALL_CLOSED:
            everyones = _of_those_sitting(everyones)
        return _have_all_ended(everyones, now)

    def sittings_are_over(self, now: datetime) -> bool:
        """True where nobody has a sitting of their own."""
        everyones = _distinct_terms(self.assignment)
        if not any(terms.is_sitting for terms in everyones):
            return True
        return _have_all_ended(_of_those_sitting(everyones), now)

    def refusal(self, now: datetime) -> str:
        """Why nothing can be submitted at this moment; empty if something can."""
        if not self.is_open(now):
            return "This assignment is not open."
        if self.assignment.course.is_archived:
            return ARCHIVED
        if self.closes_at and self.is_closed(now):
            return f"This assignment closed on {in_words(self.closes_at, self.assignment.course)}."
        if self.awaits_start(now):
            reason = "has a time limit" if self.minutes else "asks for the room password"
            return f"This assignment {reason}. Start it first."
        if self.ends_at and self.has_ended(now):
            return f"Your time ran out on {in_words(self.ends_at, self.assignment.course)}."
        return ""


def terms_for(assignment: Assignment, enrollment: Enrollment) -> Terms:
    terms = _with_extensions(assignment, enrollment, _extensions(assignment.pk, enrollment.pk))
    if terms.needs_start:
        terms.started_at = first(_start(assignment.pk, enrollment.pk))
    if assignment.time_limit:
        terms.time_factor = first(_time_factor(enrollment.pk)) or 1
    return terms


def terms_of_class(
    assignments: Iterable[Assignment], enrollments: Iterable[Enrollment]
) -> dict[tuple[int, int], Terms]:
    """By the ids of the assignment and the student, in at most three queries."""
    assignments, enrollments = list(assignments), list(enrollments)
    # A long list of ids costs more than the rows that it would leave out.
    listed = Q(enrollment__in=enrollments) if len(enrollments) <= MOST_LISTED else Q(enrollment__isnull=False)
    extensions = defaultdict(list)
    for extension in Extension.objects.filter(listed | Q(enrollment=None), assignment__in=assignments):
        extensions[extension.assignment_id, extension.enrollment_id].append(extension)
    exams = [assignment for assignment in assignments if Terms(assignment).needs_start]
    sittings = Sitting.objects.filter(listed, assignment__in=exams)
    starts = {row[:2]: row[2] for row in sittings.values_list("assignment", "enrollment", "started_at")}
    courses = {assignment.course_id for assignment in exams}
    accommodations = Accommodation.objects.filter(listed, enrollment__course__in=courses)
    factors = dict(accommodations.values_list("enrollment", "time_factor"))

    found = {}
    for assignment in assignments:
        for student in enrollments:
            key = assignment.pk, student.pk
            terms = _with_extensions(assignment, student, extensions[key] + extensions[assignment.pk, None])
            terms.started_at, terms.time_factor = starts.get(key), factors.get(student.pk, 1)
            found[key] = terms
    return found


def terms_by_student(assignment: Assignment, enrollments: Iterable[Enrollment]) -> dict[int, Terms]:
    return {student: terms for (_, student), terms in terms_of_class([assignment], enrollments).items()}


def _with_extensions(assignment: Assignment, student: Enrollment, extensions: list[Extension]) -> Terms:
    terms, of_sections = Terms(assignment), []
    for extension in extensions:
        extension.assignment = assignment
        if extension.enrollment_id:
            terms.extension = extension
        elif extension.section in student.sections:
            of_sections.append(extension)
    # A student of two sections sits once, with the one whose times were set last.
    terms.section_extension = max(of_sections, key=lambda each: each.pk, default=None)
    return terms


def _distinct_terms(assignment: Assignment) -> list[Terms]:
    """The class's, each section's, and those of each student who has their own."""
    extensions = list(assignment.extensions.all())
    found = [Terms(assignment)]
    found += [Terms(assignment, section_extension=each) for each in extensions if each.section]
    ids = [each.enrollment_id for each in extensions if each.enrollment_id]
    if assignment.time_limit:
        accommodations = Accommodation.objects.filter(enrollment__course=assignment.course_id)
        ids += accommodations.values_list("enrollment", flat=True)
    students = Enrollment.objects.filter(pk__in=ids, is_active=True)
    return found + list(terms_by_student(assignment, students).values())


def _of_those_sitting(everyones: list[Terms]) -> list[Terms]:
    """Leave out whoever was only given a later deadline. Extra minutes are still part of a sitting."""
    return [
        terms
        for terms in everyones
        if terms.is_sitting or terms.extension is None or Times.of(terms.extension).closes_at is None
    ]


def _have_all_ended(everyones: list[Terms], now: datetime) -> bool:
    return all(terms.has_ended(now) for terms in everyones if terms.ends_at)


@compiled
def _extensions(assignment: int, enrollment: int) -> QuerySet[Extension]:
    return Extension.objects.filter(Q(enrollment=enrollment) | Q(enrollment=None), assignment=assignment)


@compiled
def _start(assignment: int, enrollment: int) -> QuerySet[Sitting, datetime | None]:
    sittings = Sitting.objects.filter(assignment=assignment, enrollment=enrollment)
    return sittings.values_list("started_at", flat=True)


@compiled
def _time_factor(enrollment: int) -> QuerySet[Accommodation, float]:
    return Accommodation.objects.filter(enrollment=enrollment).values_list("time_factor", flat=True)
