"""The gradebook's rows as each program wants them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from django.http.response import HttpResponseBase

from grader.core import spreadsheets
from grader.courses.models import Course, Enrollment, EnrollmentQuerySet
from grader.gradebook.selectors import Cell, Gradebook

LAYOUTS = {"csv": "CSV", "xlsx": "Excel", "canvas": "For Canvas", "moodle": "For Moodle"}
MOODLE_KEYS = {"email": "Email address", "id": "ID number"}
# Text that can call nothing in a spreadsheet, even where it begins as a formula does.
_HARMLESS = re.compile(r"[\w.@+-]+")


@dataclass(frozen=True)
class Export:
    course: Course
    students: EnrollmentQuerySet
    layout: str = "csv"
    missing_as_zero: bool = False
    moodle_key: str = "email"

    def download(self) -> HttpResponseBase:
        title, gradebook = f"{self.course.slug} grades", Gradebook(self.course)
        if self.layout == "xlsx":
            return spreadsheets.xlsx_download(title, self._plain(gradebook))
        if self.layout == "csv":
            return spreadsheets.csv_download(title, self._plain(gradebook))
        rows = self._canvas(gradebook) if self.layout == "canvas" else self._moodle(gradebook)
        return spreadsheets.csv_download(f"{title} for {self.layout}", rows, for_excel=False)

    def left_out(self) -> list[Enrollment]:
        """Those whom the platform could not match. Moodle would stop at the first of them."""
        return [student for student in self.students.by_name().iterator() if not self._is_matched(student)]

    def _is_matched(self, student: Enrollment) -> bool:
        email, student_id = _key(student.contact), _key(student.student_id)
        if self.layout == "moodle":
            return bool(email if self.moodle_key == "email" else student_id)
        return self.layout != "canvas" or bool(email or student_id)

    def _plain(self, gradebook: Gradebook) -> Iterator[spreadsheets.Row]:
        titles = _titles(gradebook)
        yield [
            *("Name", "Email", "Student ID", "Section"),
            *(f"{titles[column.assignment.pk]} (out of {column.out_of:g})" for column in gradebook.columns),
            *("Total", "Out of", "Percent"),
            *(f"{category.name} (percent)" for category in gradebook.categories),
            *("Percent so far", "Grade so far", "Final percent", "Final grade", "Dropped", "Excused"),
        ]
        for row in gradebook.stream(self.students):
            student, final = row.student, row.final
            dropped = [title for pk, title in titles.items() if pk in final.dropped]
            excused = [titles[cell.column.assignment.pk] for cell in row.cells if cell.is_excused]
            yield [
                *(student.name, student.contact, student.student_id, student.section),
                *map(self._points, row.cells),
                *(row.points, row.out_of, row.percent),
                *(subtotal.percent for subtotal in final.subtotals if gradebook.categories),
                *(row.so_far.percent, row.so_far.grade or None, final.percent, final.grade or None),
                *("; ".join(dropped) or None, "; ".join(excused) or None),
            ]

    def _canvas(self, gradebook: Gradebook) -> Iterator[spreadsheets.Row]:
        """Canvas needs these columns in this order. "ID" is its own number, so it matches on the SIS ones."""
        yield ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", *_titles(gradebook).values()]
        yield ["Points Possible", None, None, None, None, *(column.out_of for column in gradebook.columns)]
        for row in gradebook.stream(self.students):
            student = row.student
            if self._is_matched(student):
                marks = ["EX" if cell.is_excused else self._points(cell) for cell in row.cells]
                keys = _key(student.student_id), _key(student.contact)
                yield [student.name, None, *keys, student.section, *marks]

    def _moodle(self, gradebook: Gradebook) -> Iterator[spreadsheets.Row]:
        yield [*MOODLE_KEYS.values(), "Full name", *_titles(gradebook).values()]
        for row in gradebook.stream(self.students):
            student = row.student
            if self._is_matched(student):
                keys = _key(student.contact), _key(student.student_id)
                yield [*keys, student.name, *map(self._points, row.cells)]

    def _points(self, cell: Cell) -> float | None:
        return 0 if self.missing_as_zero and cell.is_missing else cell.column_points


def files_for_course_export(course: Course, **_: object) -> dict[str, bytes]:
    """A gradebook that a person can open, beside the course's rows."""
    download = Export(course, course.enrollments.students()).download()
    return {"grades.csv": download.getvalue()}


def _key(text: str) -> spreadsheets.Key:
    """Exactly as the platform holds it, or else empty: a guarded key would match nobody."""
    is_safe = _HARMLESS.fullmatch(text) or not text.lstrip().startswith(spreadsheets.FORMULA_STARTS)
    return spreadsheets.Key(text if is_safe else "")


def _titles(gradebook: Gradebook) -> dict[int, str]:
    """By assignment. Canvas finds a column by its heading, so no two may be the same."""
    titles: dict[int, str] = {}
    for column in gradebook.columns:
        title, number = column.assignment.title, 1
        while title in titles.values():
            number += 1
            title = f"{column.assignment.title} no. {number}"
        titles[column.assignment.pk] = title
    return titles
