"""The class's stored grades as rows, for the pages, the exports and REST. Nothing is scored here."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from django.db.models import Avg, Exists, F, OuterRef, Q
from django.utils import timezone

from grader.assignments.models import Assignment, Flag, Grade, Submission
from grader.assignments.policy import Terms, shows_total, terms_of_class
from grader.assignments.services.grades import total_of
from grader.courses.models import Course, Enrollment, EnrollmentQuerySet
from grader.gradebook.models import Category, Placement
from grader.gradebook.totals import Item, Subtotal, Total, exact, total

ROWS_AT_A_TIME = 500
WITH_STAFF = Q(current__awaits_staff=True) | Q(current__is_held=True) & ~Q(
    flag__decision=Flag.Decision.UPHELD
)


@dataclass(frozen=True)
class Column:
    assignment: Assignment
    out_of: float
    category: Category | None
    is_extra_credit: bool
    is_placed: bool


@dataclass(frozen=True)
class Cell:
    column: Column
    terms: Terms
    points: float | None
    out_of: float
    is_excused: bool
    is_due: bool
    # A written part or held follow-through is still with staff, so the points may rise.
    is_waiting: bool
    is_hidden: bool = False

    @property
    def counts(self) -> bool:
        return not (self.is_excused or self.is_hidden)

    @property
    def is_missing(self) -> bool:
        return self.counts and self.is_due and self.points is None

    @property
    def column_points(self) -> float | None:
        """Out of the column's maximum, which a grade stored by an earlier version may not have."""
        if self.points is None or self.out_of == self.column.out_of:
            return self.points
        return round(self.points * self.column.out_of / self.out_of, 2) if self.out_of else None

    @cached_property
    def item(self) -> Item:
        column = self.column
        category = column.category.pk if column.category else None
        points, out_of = exact(self.points or 0), exact(self.out_of)
        return Item(column.assignment.pk, points, out_of, category, column.is_extra_credit)


@dataclass(frozen=True)
class Row:
    gradebook: "Gradebook"
    student: Enrollment
    cells: list[Cell]

    @cached_property
    def final(self) -> Total:
        """As it would be if nothing more were handed in."""
        return self._total(self.cells)

    @cached_property
    def so_far(self) -> Total:
        due = [cell for cell in self.cells if cell.is_due]
        return self.final if len(due) == len(self.cells) else self._total(due)

    @property
    def subtotals(self) -> list[tuple[Subtotal, Subtotal]]:
        """For each category, so far and final."""
        return list(zip(self.so_far.subtotals, self.final.subtotals, strict=True))

    @property
    def points(self) -> float:
        """The plain sum, with no weights and nothing dropped."""
        return round(sum(cell.points or 0 for cell in self.cells if cell.counts), 2)

    @property
    def out_of(self) -> float:
        counted = [cell for cell in self.cells if cell.counts and not cell.column.is_extra_credit]
        return round(sum(cell.out_of for cell in counted), 2)

    @property
    def percent(self) -> float | None:
        return round(100 * self.points / self.out_of, 1) if self.out_of else None

    @property
    def has_hidden_grades(self) -> bool:
        return any(cell.is_hidden for cell in self.cells)

    def _total(self, cells: Iterable[Cell]) -> Total:
        items = [cell.item for cell in cells if cell.counts]
        return total(items, self.gradebook.categories, self.gradebook.boundaries)


class Gradebook:
    def __init__(self, course: Course) -> None:
        self.now = timezone.now()
        self.categories = list(course.categories.all())
        self.boundaries = list(course.boundaries.all())
        is_set = Q(is_published=True) & (Q(opens_at=None) | Q(opens_at__lte=self.now))
        # Unpublishing an exam, to hide its questions, must not change anyone's total.
        has_grades = Exists(Grade.objects.filter(assignment=OuterRef("pk")))
        is_paper = Q(paper_points__isnull=False)
        graded = course.assignments.filter(is_set | has_grades | is_paper, is_practice=False)
        self.columns = [
            self._column(assignment)
            for assignment in graded.select_related("placement").prefetch_related("questions__pool")
        ]

    def rows(self, students: Sequence[Enrollment]) -> list[Row]:
        terms = terms_of_class([column.assignment for column in self.columns], students)
        found = Grade.objects.filter(enrollment__in=students)
        fields = found.values_list("assignment", "enrollment", "points", "out_of", "is_excused")
        grades = {row[:2]: row[2:] for row in fields}
        unsettled = Submission.objects.filter(WITH_STAFF, variant__enrollment__in=students)
        waiting = set(unsettled.values_list("variant__question__assignment", "variant__enrollment"))

        def cell(student: Enrollment, column: Column) -> Cell:
            key = column.assignment.pk, student.pk
            points, out_of, is_excused = grades.get(key, (None, column.out_of, False))
            due_at = terms[key].due_at
            # With no deadline, as on paper, nothing is missing until it has a mark.
            is_due = self.now > due_at if due_at else key in grades
            points = None if is_excused else points
            return Cell(column, terms[key], points, out_of, is_excused, is_due, key in waiting)

        return [
            Row(self, student, [cell(student, column) for column in self.columns]) for student in students
        ]

    def row(self, student: Enrollment) -> Row:
        return self.rows([student])[0]

    def as_shown(self, row: Row) -> Row:
        """As its student may see it. A hidden grade is in no total, so no total gives it away."""
        cells = []
        for cell in row.cells:
            if shows_total(cell.terms, row.student, self.now):
                cells.append(cell)
            elif cell.terms.is_open(self.now):
                cells.append(
                    replace(cell, points=None, out_of=cell.column.out_of, is_waiting=False, is_hidden=True)
                )
        return Row(self, row.student, cells)

    def stream(self, students: EnrollmentQuerySet) -> Iterator[Row]:
        """A few rows at a time, with no cursor held open while a slow download drains."""
        ids = list(students.by_name().values_list("pk", flat=True))
        for start in range(0, len(ids), ROWS_AT_A_TIME):
            batch = Enrollment.objects.filter(pk__in=ids[start : start + ROWS_AT_A_TIME])
            yield from self.rows(list(batch.by_name()))

    def means(self, students: EnrollmentQuerySet) -> list[float | None]:
        """For each column, over those who have a mark in it."""
        grades = Grade.objects.filter(enrollment__in=students, is_excused=False, out_of__gt=0)
        shares = dict(grades.values_list("assignment").annotate(share=Avg(F("points") / F("out_of"))))
        return [
            shares[column.assignment.pk] * column.out_of if column.assignment.pk in shares else None
            for column in self.columns
        ]

    @property
    def unplaced(self) -> list[Assignment]:
        """Those that count in the first of several categories only because nobody has chosen one."""
        if len(self.categories) < 2:
            return []
        return [column.assignment for column in self.columns if not column.is_placed]

    def _column(self, assignment: Assignment) -> Column:
        placement = getattr(assignment, "placement", None) or Placement()
        chosen = [each for each in self.categories if each.pk == placement.category_id]
        category = next(iter(chosen or self.categories), None)
        is_extra_credit = placement.is_extra_credit or bool(category and category.is_extra_credit)
        return Column(assignment, total_of(assignment), category, is_extra_credit, is_placed=bool(chosen))
