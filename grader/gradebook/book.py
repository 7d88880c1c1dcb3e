"""The class's stored grades as rows, for the page and for every export. Nothing is scored here."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from django.db.models import Avg, Exists, OuterRef, Q
from django.utils import timezone

from grader.assignments.models import Assignment, Grade
from grader.assignments.services.sittings import full_points
from grader.courses.models import Course, Enrollment, EnrollmentQuerySet

ROWS_AT_A_TIME = 500


@dataclass(frozen=True)
class Column:
    assignment: Assignment
    out_of: float


@dataclass(frozen=True)
class Cell:
    column: Column
    points: float | None
    out_of: float


@dataclass(frozen=True)
class Row:
    student: Enrollment
    cells: list[Cell]

    @property
    def points(self) -> float:
        return round(sum(cell.points or 0 for cell in self.cells), 2)

    @property
    def out_of(self) -> float:
        return round(sum(cell.out_of for cell in self.cells), 2)

    @property
    def percent(self) -> float | None:
        return round(100 * self.points / self.out_of, 1) if self.out_of else None


class Book:
    def __init__(self, course: Course) -> None:
        is_set = Q(is_published=True) & (Q(opens_at=None) | Q(opens_at__lte=timezone.now()))
        # Unpublishing an exam, to hide its questions, must not change anyone's total.
        has_grades = Exists(Grade.objects.filter(assignment=OuterRef("pk")))
        graded = course.assignments.filter(is_set | has_grades, is_practice=False)
        self.columns = [
            Column(assignment, full_points(assignment.questions.all()))
            for assignment in graded.prefetch_related("questions__pool")
        ]

    def rows(self, students: Sequence[Enrollment]) -> list[Row]:
        found = Grade.objects.filter(enrollment__in=students)
        grades = {
            (student, assignment): (points, out_of)
            for student, assignment, points, out_of in found.values_list(
                "enrollment", "assignment", "points", "out_of"
            )
        }

        def cell(student: Enrollment, column: Column) -> Cell:
            return Cell(column, *grades.get((student.pk, column.assignment.pk), (None, column.out_of)))

        return [Row(student, [cell(student, column) for column in self.columns]) for student in students]

    def stream(self, students: EnrollmentQuerySet) -> Iterator[Row]:
        """A few rows at a time, with no cursor held open while a slow download drains."""
        ids = list(students.by_name().values_list("pk", flat=True))
        for start in range(0, len(ids), ROWS_AT_A_TIME):
            yield from self.rows(
                list(Enrollment.objects.filter(pk__in=ids[start : start + ROWS_AT_A_TIME]).by_name())
            )

    def means(self, students: EnrollmentQuerySet) -> list[float | None]:
        """For each column, over those who have marked work in it."""
        grades = Grade.objects.filter(enrollment__in=students).values_list("assignment")
        means = dict(grades.annotate(Avg("points")))
        return [means.get(column.assignment.pk) for column in self.columns]
