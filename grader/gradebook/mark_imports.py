"""From a spreadsheet to each student's mark. Nothing here changes the database."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from functools import cached_property

from django.core.exceptions import ValidationError

from grader.assignments.models import Assignment
from grader.assignments.services.grades import total_of
from grader.core.text import folded
from grader.courses.models import Enrollment
from grader.courses.roster.tables import Table, tables_in
from grader.gradebook.services.columns import Mark, marks_in

_MARK_HEADING = re.compile(r"\b(marks?|points?|score|grade|total|result)\b")


@dataclass(frozen=True)
class Change:
    student: Enrollment
    before: Mark
    after: Mark


@dataclass
class Plan:
    changes: list[Change] = field(default_factory=list)
    unchanged: int = 0
    faults: list[str] = field(default_factory=list)
    unlisted: list[Enrollment] = field(default_factory=list)


class Directory:
    """A course's students, by each thing that names only one of them."""

    def __init__(self, students: list[Enrollment]) -> None:
        self.students = students
        named: dict[str, set[Enrollment]] = defaultdict(set)
        for student in students:
            backwards = f"{student.surname}, {student.given_name}"
            for key in (student.student_id, student.contact, student.external_id, student.name, backwards):
                named[_key(key)].add(student)
        self._named = {key: found.pop() for key, found in named.items() if len(found) == 1 and key}

    def find(self, cell: str) -> Enrollment | None:
        return self._named.get(_key(cell))

    def best_column(self, table: Table) -> tuple[int, int]:
        """How many students one column names at most, and which column that is."""
        named: dict[int, set[Enrollment]] = defaultdict(set)
        for row in table.values():
            for index, cell in enumerate(row):
                if student := self.find(cell):
                    named[index].add(student)
        best = max(sorted(named), key=lambda index: len(named[index]), default=0)
        return len(named[best]), best


class MarkImport:
    def __init__(self, column: Assignment, table: Table) -> None:
        self.column, self.table = column, table
        self.out_of = total_of(column)

    @classmethod
    def from_file(cls, column: Assignment, data: bytes) -> "MarkImport":
        found = cls(column, {})
        tables = sorted(tables_in(data), key=lambda table: -found.directory.best_column(table)[0])
        if not tables or not found.directory.best_column(tables[0])[0]:
            raise ValidationError("No column holds the student IDs, emails or names of this class.")
        found.table = tables[0]
        return found

    @cached_property
    def directory(self) -> Directory:
        return Directory(list(self.column.course.enrollments.students()))

    @cached_property
    def likely_key(self) -> int:
        return self.directory.best_column(self.table)[1]

    @cached_property
    def headings(self) -> list[str]:
        row = self.table.get(self._heading_row, [])
        width = max(map(len, self.table.values()))
        return [_cell(row, index) or f"Column {index + 1}" for index in range(width)]

    @property
    def likely_marks(self) -> int | None:
        """The column with this one's title, or else the only one that looks like marks. It never guesses."""
        others = [index for index in range(len(self.headings)) if index != self.likely_key]
        title = re.compile(re.escape(folded(self.column.title)) + r"( \(.*\))?")
        titled = [index for index in others if title.fullmatch(folded(self.headings[index]))]
        numeric = [index for index in others if self._holds_marks(index)]
        headed = [index for index in numeric if _MARK_HEADING.search(folded(self.headings[index]))]
        found = titled or headed or numeric
        return found[0] if len(found) == 1 else None

    def plan(self, key: int, marks: int) -> Plan:
        """An empty cell leaves a mark as it is. A student with two different marks gets neither."""
        plan, stored = Plan(), marks_in(self.column)
        read: dict[Enrollment, set[Mark]] = defaultdict(set)
        listed = set()
        for number, row in self._body.items():
            name, text = _cell(row, key), _cell(row, marks)
            student = self.directory.find(name)
            listed.add(student)
            if text and student is None:
                plan.faults.append(f"Row {number}: “{name}” is not one student of this class.")
            elif text and student:
                try:
                    read[student].add(Mark.read(text, self.out_of))
                except ValidationError as fault:
                    plan.faults.append(f"Row {number}, {student.name}, “{text}”: {fault.message}")
        for student in self.directory.students:
            before, found = stored.get(student.pk, Mark()), read[student]
            if len(found) > 1:
                plan.faults.append(f"{student.name} is listed more than once, with different marks.")
            elif found and before not in found:
                plan.changes.append(Change(student, before, found.pop()))
            elif student in listed:
                plan.unchanged += 1
            else:
                plan.unlisted.append(student)
        return plan

    @cached_property
    def _heading_row(self) -> int:
        """The last row of words above the first student. Any rows above that are a title."""
        heading = 0
        for number, row in self.table.items():
            name = _cell(row, self.likely_key)
            if self.directory.find(name):
                break
            if name and not any(cell and self._is_a_mark(cell) for cell in row):
                heading = number
        return heading

    @cached_property
    def _body(self) -> Table:
        return {number: row for number, row in self.table.items() if number > self._heading_row}

    def _holds_marks(self, index: int) -> bool:
        cells = [_cell(row, index) for row in self._body.values()]
        are_marks = Counter(self._is_a_mark(cell) for cell in cells if cell)
        return are_marks[True] > are_marks[False]

    def _is_a_mark(self, text: str) -> bool:
        try:
            Mark.read(text, self.out_of)
        except ValidationError:
            return False
        return True


def _key(text: str) -> str:
    """A spreadsheet drops the zeros that an ID begins with."""
    text = folded(text).strip(" ,")
    return text.lstrip("0") if text.isdigit() else text


def _cell(row: list[str], index: int) -> str:
    return row[index] if index < len(row) else ""
