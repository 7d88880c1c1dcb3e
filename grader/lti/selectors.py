"""What Coset holds for a platform's columns and people, for the sender, the LMS tab and REST."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime, timedelta

from django.db.models import Count, Max, Q, QuerySet
from django.utils import timezone

from grader.assignments.models import Assignment, Grade
from grader.assignments.policy import Terms, shows_total, terms_for
from grader.courses.models import Course, Enrollment, EnrollmentQuerySet, Role
from grader.gradebook.selectors import Gradebook
from grader.lti.models import Column, Context, Delivery, Member

HELD_FOR = timedelta(minutes=30)
STAFF_ROLES = [Role.INSTRUCTOR, Role.ASSISTANT]


@dataclass(frozen=True)
class Score:
    points: float
    out_of: float
    submitted_at: datetime | None = None
    held_because: str = ""
    held_until: datetime | None = None


@dataclass(frozen=True)
class Duplicate:
    """One student with two places: one made in Coset, and one that a platform gave them."""

    local: Enrollment
    linked: Enrollment

    @property
    def key(self) -> str:
        return f"{self.local.pk}-{self.linked.pk}"


@dataclass(frozen=True)
class ColumnSummary:
    assignment: Assignment | None  # None for the final grade.
    columns: list[Column]
    counts: Counter[str]

    @property
    def column_count(self) -> int:
        return sum(bool(column.url) for column in self.columns)

    @property
    def is_paused(self) -> bool:
        if not self.columns:
            return self.assignment is None
        return any(column.is_paused for column in self.columns)

    @property
    def check_error(self) -> str:
        return " ".join(column.check_error for column in self.columns).strip()


@dataclass(frozen=True)
class LinkSummary:
    context: Context
    rows: list[ColumnSummary]
    checked_at: datetime | None
    shares_email: bool
    other_roles: QuerySet[Member]
    unseen: EnrollmentQuerySet  # Students whom only the roster has named.


def score_for(column: Column, enrollment: Enrollment) -> Score | None:
    """What the student's cell should hold now, or None if it should be empty."""
    if column.assignment is None:
        return _final_score(enrollment)
    grade = Grade.objects.filter(
        assignment=column.assignment, enrollment=enrollment, is_excused=False
    ).first()
    if grade is None:
        return None
    # Read after the grade, so that the rules are never older than the score that they guard.
    terms = terms_for(grade.assignment, enrollment)
    now = timezone.now()
    if terms.assignment.is_practice or grade.out_of <= 0:
        reason = "The assignment carries no points."
    elif not shows_total(terms, enrollment, now):
        reason = "The student may not see this grade yet."
    else:
        return Score(grade.points, grade.out_of, grade.submitted_at)
    return Score(grade.points, grade.out_of, held_because=reason, held_until=next_release_check(terms, now))


def next_release_check(terms: Terms, now: datetime) -> datetime:
    """When to look again at a hidden grade. Some things release one at no set time, such as a last try."""
    latest = now + HELD_FOR
    return min(terms.next_change(now) or latest, latest)


def _final_score(student: Enrollment) -> Score | None:
    row = Gradebook(student.course).row(student)
    if row.final.percent is None:
        return None
    now = timezone.now()
    for cell in row.cells:
        if cell.points is not None and not shows_total(cell.terms, student, now):
            reason = f"It would give away the hidden grade for “{cell.column.assignment.title}”."
            return Score(
                row.final.percent, 100, held_because=reason, held_until=next_release_check(cell.terms, now)
            )
    return Score(row.final.percent, 100)


def current_students() -> Q:
    """Of deliveries. Platforms refuse a score for anyone else, so theirs wait until they are back."""
    return Q(
        member__is_active=True, member__enrollment__is_active=True, member__enrollment__role=Role.STUDENT
    )


def deliveries_in(course: Course) -> QuerySet[Delivery]:
    deliveries = Delivery.objects.filter(current_students(), column__context__course=course)
    return deliveries.select_related("member__enrollment__user", "column__assignment", "column__context")


def with_scores(course: Course, deliveries: Iterable[Delivery]) -> list[tuple[Delivery, Score | None]]:
    """Each of a page's deliveries, with Coset's own grade."""
    deliveries = list(deliveries)
    students = {each.member.enrollment for each in deliveries}
    scores: dict[tuple[int | None, int], Score] = {}
    for grade in Grade.objects.filter(enrollment__in=students, is_excused=False):
        scores[grade.assignment_id, grade.enrollment_id] = Score(grade.points, grade.out_of)
    if any(each.column.assignment_id is None for each in deliveries):
        for row in Gradebook(course).rows(list(students)):
            if row.final.percent is not None:
                scores[None, row.student.pk] = Score(row.final.percent, 100)
    return [(each, scores.get((each.column.assignment_id, each.member.enrollment_id))) for each in deliveries]


def summary_of(context: Context, assignments: Iterable[Assignment]) -> LinkSummary:
    counts = _delivery_counts(context)
    columns: dict[int | None, list[Column]] = defaultdict(list)
    for column in context.columns.filter(is_text_only=False):
        columns[column.assignment_id].append(column)
    rows = [ColumnSummary(each, columns[each.pk], counts[each.pk]) for each in assignments]
    never_launched = context.members.filter(launch_role="")
    return LinkSummary(
        context=context,
        rows=[*rows, ColumnSummary(None, columns[None], counts[None])],
        checked_at=context.columns.aggregate(last=Max("checked_at"))["last"],
        shares_email=context.members.exclude(enrollment__email="").exists(),
        other_roles=_with_other_roles(context),
        unseen=context.course.enrollments.students().filter(lti_members__in=never_launched),
    )


def _delivery_counts(context: Context) -> dict[int | None, Counter[str]]:
    """By assignment, and then by state."""
    counts: dict[int | None, Counter[str]] = defaultdict(Counter)
    deliveries = Delivery.objects.filter(current_students(), column__context=context)
    for assignment, state, count in deliveries.values_list("column__assignment", "state").annotate(
        Count("pk")
    ):
        counts[assignment][state] = count
    return counts


def _with_other_roles(context: Context) -> QuerySet[Member]:
    """Students whom the platform calls staff, and staff whom it only ever calls learners."""
    called_staff = Q(launch_role__in=STAFF_ROLES) | Q(roster_role__in=STAFF_ROLES)
    is_student = Q(enrollment__role=Role.STUDENT)
    launched_as_learner = Q(launch_role=Role.STUDENT) & ~called_staff
    current = context.members.filter(is_active=True, enrollment__is_active=True).select_related(
        "enrollment__user"
    )
    return current.filter((is_student & called_staff) | (~is_student & launched_as_learner))


def unlinked_students(course: Course) -> EnrollmentQuerySet:
    return course.enrollments.students().filter(is_simulated=False).exclude(lti_members__is_active=True)


def duplicates_in(course: Course) -> list[Duplicate]:
    """Each local place that shares its address or student ID with exactly one place from a platform.

    Neither proves anything, so a match is only a suggestion, which an instructor confirms.
    """
    linked: dict[tuple[str, str], set[Enrollment]] = defaultdict(set)
    for place in course.enrollments.students().filter(lti_members__is_active=True):
        for sign in _signs(place):
            linked[sign].add(place)
    duplicates = []
    for local in unlinked_students(course):
        matches = {place for sign in _signs(local) for place in linked[sign]}
        if len(matches) == 1:
            duplicates.append(Duplicate(local, matches.pop()))
    return duplicates


def _signs(place: Enrollment) -> list[tuple[str, str]]:
    return [sign for sign in [("email", place.contact.lower()), ("id", place.student_id)] if sign[1]]
