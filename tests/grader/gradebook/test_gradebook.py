import pytest

from grader.assignments.models import Grade, Submission, Variant
from grader.assignments.services import adjustments, assignments
from grader.courses.services import courses, enrollments
from grader.gradebook import selectors
from tests.grader.assignments.factories import hours, make_assignment, make_question, make_submission
from tests.grader.courses.helpers import count_queries
from tests.grader.factories import enrol, make_user
from tests.grader.gradebook.conftest import PAGE, export


@pytest.fixture
def late_sheet(course, student, classmate):
    """Student 01 is right and late, for half of 7.5 points. Nobody has begun the second sheet."""
    enrollments.update(student, student_id="007", section="A", email="one@example.edu")
    late = make_assignment(course, title="Sheet", due_at=hours(-1), closes_at=hours(1))
    make_submission(make_question(late, points=7.5), student)
    make_question(make_assignment(course, title="Sheet"), points=5)
    make_question(make_assignment(course, is_published=False))
    make_question(make_assignment(course, is_practice=True))
    return late


def test_every_page_and_export_shows_the_same_points(late_sheet, assistant_client, student_client):
    assert "3.75" in student_client.get(late_sheet.get_absolute_url()).text
    shown = assistant_client.get(PAGE).context["rows"]
    assert [(row.points, row.out_of, row.percent) for row in shown] == [(3.75, 12.5, 30), (0, 12.5, 0)]
    who = ["Student 01", "one@example.edu", "007", "A"]
    assert export(assistant_client, "layout=csv")[1][:9] == [*who, "3.75", "", "3.75", "12.5", "30.0"]
    cells = export(assistant_client, "layout=xlsx")[1]
    assert [cell.value for cell in cells] == [
        *who,
        3.75,
        None,
        3.75,
        12.5,
        30,
        50,
        None,
        30,
        None,
        None,
        None,
    ]
    assert export(assistant_client, "layout=canvas&section=A") == [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Sheet", "Sheet no. 2"],
        ["Points Possible", "", "", "", "", "7.5", "5.0"],
        ["Student 01", "", "007", "one@example.edu", "A", "3.75", ""],
    ]
    assert export(assistant_client, "layout=moodle")[1] == [
        "one@example.edu",
        "007",
        "Student 01",
        "3.75",
        "",
    ]


def test_a_students_record_has_their_total_and_links_to_their_sheets(late_sheet, student, assistant_client):
    enrollments.drop(student)
    page = assistant_client.get(f"{PAGE}{student.pk}/").text
    for shown in ("3.75 / 12.5", "3.75 / 7.5", "Late", f"/variants/{Variant.objects.get().pk}/"):
        assert shown in page


def test_totals_keep_unpublished_grades_and_leave_out_what_has_not_opened(late_sheet, assistant_client):
    assignments.unpublish(late_sheet)
    make_question(make_assignment(late_sheet.course, opens_at=hours(1)))
    row = assistant_client.get(PAGE).context["rows"][0]
    assert (row.points, row.out_of) == (3.75, 12.5)


def test_a_record_is_for_the_courses_staff(student, student_client, outsider, assistant_client):
    assert student_client.get(f"{PAGE}{student.pk}/").status_code == 403
    assert assistant_client.get(f"{PAGE}{outsider.pk}/").status_code == 404


def test_work_that_waits_for_staff_is_pointed_out(late_sheet, assistant_client):
    assert "may still change" not in assistant_client.get(PAGE).text
    Submission.objects.update(status=Submission.Status.SET_ASIDE)
    assert "1 item is waiting" in assistant_client.get(PAGE).text


def test_a_grade_with_a_maximum_of_its_own_keeps_its_share_of_the_column(late_sheet, assistant_client):
    Grade.objects.update(points=2, out_of=5)
    assert export(assistant_client, "layout=moodle")[1][3] == "3.0"
    assert export(assistant_client, "layout=csv")[1][4] == "3.0"
    assert assistant_client.get(PAGE).context["means"][0] == pytest.approx(3)


def test_dropped_students_are_listed_apart(late_sheet, student, assistant_client):
    enrollments.drop(student)
    assert [row[0] for row in export(assistant_client, "")[1:]] == ["Student 02"]
    assert [row[0] for row in export(assistant_client, "group=dropped")[1:]] == ["Student 01"]
    assert assistant_client.get(PAGE).context["means"] == [None, None]


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1", "@A1", "\t=1", "\x07=1"])
def test_no_cell_becomes_a_formula(course, assistant_client, text):
    enrol(course, name=text, student_id=text, section=text)
    make_assignment(course, title=text)
    for layout in ("csv", "canvas", "moodle"):
        cells = [cell for row in export(assistant_client, f"layout={layout}") for cell in row]
        unguarded = [cell for cell in cells if cell.strip().startswith(tuple("=+-@"))]
        # A platform matches on the student ID, so one that can call nothing is left as it is.
        assert unguarded == ([text] if layout != "csv" and text[0] in "+-@" else [])
    assert {cell.data_type for row in export(assistant_client, "layout=xlsx") for cell in row} == {"s", "n"}


def test_the_file_name_is_safe_whatever_the_title(course, assistant_client):
    courses.update_course(course, title='MATH 401/501 "Codes"\n')
    response = assistant_client.get(PAGE + "export/?layout=canvas")
    assert response["Content-Disposition"] == 'attachment; filename="coding-grades-for-canvas.csv"'


def test_a_larger_class_costs_the_page_no_queries_and_exports_in_full(
    late_sheet, assistant_client, monkeypatch
):
    few = count_queries(assistant_client, PAGE)
    for number in range(60):
        late_sheet.grades.create(enrollment=enrol(late_sheet.course), points=number / 10, out_of=7.5)
    assert count_queries(assistant_client, PAGE) == few
    whole = export(assistant_client, "")
    monkeypatch.setattr(selectors, "ROWS_AT_A_TIME", 7)
    assert (export(assistant_client, ""), len(whole)) == (whole, 63)


def test_a_platform_gets_only_those_whom_it_can_match(late_sheet, course, assistant_client):
    enrol(course, user=make_user("No Keys", email=None))
    enrol(course, user=make_user("Only ID", email=None), student_id="-42")
    enrol(course, user=make_user("Sly ID", email=None), student_id='=HYPERLINK("x")')

    def named_and_written(query, column):
        left_out = assistant_client.get(f"{PAGE}export/options/?{query}").context["left_out"]
        return {each.name for each in left_out}, {row[column] for row in export(assistant_client, query)[1:]}

    by_email = {"No Keys", "Only ID", "Sly ID"}, {"Student 01", "Student 02"}
    assert named_and_written("layout=moodle", 2) == by_email
    assert named_and_written("layout=moodle&match=id", 1) == (
        {"No Keys", "Sly ID", "Student 02"},
        {"007", "-42"},
    )
    assert named_and_written("layout=canvas", 2) == ({"No Keys", "Sly ID"}, {"007", "-42", ""})


def test_missing_as_zero_fills_only_what_was_due(late_sheet, classmate, assistant_client, instructor):
    assert export(assistant_client, "layout=moodle")[2][3:] == ["", ""]
    assert export(assistant_client, "layout=moodle&missing=zero")[2][3:] == ["0", ""]
    adjustments.excuse(late_sheet, classmate, "Ill.", instructor.user)
    assert export(assistant_client, "layout=moodle&missing=zero")[2][3:] == ["", ""]
    assert export(assistant_client, "layout=canvas&missing=zero")[3][5:] == ["EX", ""]
