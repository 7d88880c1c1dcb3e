"""One student's term: their row of the gradebook, opened out to each question."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from grader.assignments.models import Grade, Variant
from grader.gradebook.selectors import Cell, Row


@dataclass(frozen=True)
class Entry:
    cell: Cell
    grade: Grade | None
    is_extended: bool
    # Each question that the student has opened, and its part of the grade if it has one.
    sheets: list[tuple[Variant, dict[str, Any] | None]]


def entries_of(row: Row) -> list[Entry]:
    student = row.student
    grades = {grade.assignment_id: grade for grade in student.grades.all()}
    extended = set(student.extensions.values_list("assignment", flat=True))
    variants = Variant.objects.filter(enrollment=student, question__assignment__is_practice=False)
    newest: dict[int, dict[int, Variant]] = defaultdict(dict)
    for variant in variants.select_related("question__template").order_by("question__position", "round"):
        newest[variant.question.assignment_id][variant.question_id] = variant

    def entry(cell: Cell) -> Entry:
        assignment = cell.column.assignment.pk
        grade = grades.get(assignment)
        parts = grade.questions if grade else {}
        sheets = [(variant, parts.get(str(question))) for question, variant in newest[assignment].items()]
        return Entry(cell, grade, assignment in extended, sheets)

    return [entry(cell) for cell in row.cells]
