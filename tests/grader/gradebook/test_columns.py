import io
import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from openpyxl import Workbook

from grader.assignments.services import adjustments, assignments
from grader.courses.services import enrollments
from grader.gradebook.mark_imports import MarkImport
from grader.gradebook.services.columns import marks_in
from tests.grader.factories import enrol
from tests.grader.gradebook.conftest import PAGE, hidden_fields


@pytest.fixture
def pair(student, classmate):
    enrollments.update(student, student_id="007", email="one@example.edu")
    enrollments.update(classmate, student_id="012", email="two@example.edu")
    return student, classmate


def marks(column, students):
    return [str(marks_in(column).get(student.pk, "")) for student in students]


def typed(students, *texts):
    return {f"student-{student.pk}": text for student, text in zip(students, texts, strict=True)}


def workbook(*rows):
    book, file = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(file)
    return file.getvalue()


def test_a_column_is_filled_and_emptied_again(pair, course, instructor_client, student_client):
    column = assignments.create_assignment(course, "Midterm", paper_points=40)
    page = f"{PAGE}columns/{column.pk}/"
    refused = instructor_client.post(page, typed(pair, "37,5", "41"))
    assert ("more than the column" in refused.text, 'value="37,5"' in refused.text) == (True, True)
    assert marks(column, pair) == ["", ""]
    instructor_client.post(page, typed(pair, "37,5", "ex"))
    assert marks(column, pair) == ["37.5", "EX"]
    assert "Midterm" not in student_client.get("/courses/coding/grades/").text
    assignments.publish(column)
    assert "37.5 / 40" in student_client.get("/courses/coding/grades/").text
    instructor_client.post(page, typed(pair, "", "0"))
    assert marks(column, pair) == ["", "0"]


def test_two_markers_do_not_undo_each_other(pair, exam, assistant_client):
    page = f"{PAGE}columns/{exam.pk}/"
    opened = hidden_fields(assistant_client.get(page))
    latecomer = enrol(exam.course)
    for student in (pair[0], latecomer):
        adjustments.record_mark(exam, student, 30, "", None)
    assistant_client.post(page, opened | typed(pair, "", "20"))
    assert marks(exam, [*pair, latecomer]) == ["30", "20", "30"]
    assert "was changed to “30”" in assistant_client.post(page, opened | typed(pair, "31", "")).text


@pytest.mark.parametrize(
    "data",
    [
        b"ID,Mark\n007,37.5\n012,8\n",
        b"\xef\xbb\xbfExam results\r\n\r\nEmail;Room;Exam (out of 50)\r\n"
        b"ONE@example.edu;3;37,5\r\ntwo@example.edu;4;8",
        "Name\tQ1\tTotal\nstudent 01\t2\t75%\nStudent 02\t1\t8/50\n".encode("utf-16"),
        b"7,37.5\n12,8\n",
        "ID,Mark\n007,３７．５\n012,8.0E+00\n".encode(),
        workbook(["Student ID", "Points"], [7, 37.5], [12, 8]),
    ],
    ids=[
        "plain",
        "a title and decimal commas",
        "UTF-16 with names",
        "no headings or zeros",
        "other digits",
        "Excel",
    ],
)
def test_a_spreadsheet_is_read_as_people_save_it(pair, exam, data):
    found = MarkImport.from_file(exam, data)
    plan = found.plan(found.likely_key, found.likely_marks)
    assert [(each.student, each.after.points) for each in plan.changes] == [(pair[0], 37.5), (pair[1], 8)]
    assert plan.faults == []


def test_what_cannot_be_imported_is_named(pair, exam):
    plan = MarkImport.from_file(exam, b"ID,Mark\n007,1\n007,2\n012,absent\n999,3\n").plan(0, 1)
    assert plan.changes == []
    for fault, words in zip(
        plan.faults, ["Row 4, Student 02", "Row 5: “999”", "more than once"], strict=True
    ):
        assert words in fault


def test_only_what_was_previewed_is_imported(pair, exam, assistant_client):
    def press_import(page, **changes):
        shown = re.search(r'name="import" value="(\w+)"', page.text)[1]
        return assistant_client.post(
            address, {"table": table, "key": 0, "marks": 2, "import": shown} | changes
        )

    address = f"{PAGE}columns/{exam.pk}/import/"
    adjustments.record_mark(exam, pair[1], 9, "", None)
    asked = assistant_client.post(
        address, {"file": SimpleUploadedFile("m.csv", b"ID,A,B\n007,1,2\n012,3,\n")}
    )
    assert "Say which column has the marks" in asked.text
    table = hidden_fields(asked)["table"]
    preview = assistant_client.post(address, {"table": table, "key": 0, "marks": 2})
    assert "nothing is imported yet" in press_import(preview, marks=1).text
    assert marks(exam, pair) == ["", "9"]
    press_import(preview)
    assert marks(exam, pair) == ["2", "9"]
