import pytest
from django.core.exceptions import ValidationError

from grader.assignments.services import adjustments, assignments, extensions
from grader.courses.services import courses
from grader.gradebook.selectors import Gradebook
from grader.gradebook.services import schemes
from tests.grader.assignments.factories import hours, make_assignment, make_question, make_submission
from tests.grader.gradebook.conftest import PAGE, export, hidden_fields

SCHEME, OWN = f"{PAGE}final-grade/", "/courses/coding/grades/"


@pytest.fixture
def term(course, student, exam):
    """Homework of 8/10, 1/10 and 10/20 that was due, and one of 10 points that is not. An exam of 40/50."""
    sheets = []
    for number, (points, out_of, due) in enumerate(
        [(8, 10, -3), (1, 10, -2), (10, 20, -1), (None, 10, 1)], 1
    ):
        sheets.append(make_assignment(course, title=f"Sheet {number}", due_at=hours(due)))
        make_question(sheets[-1], points=out_of)
        adjustments.record_mark(sheets[-1], student, points, "On paper.", None)
    adjustments.record_mark(exam, student, 40, "", None)
    schemes.create_category(course, name="Homework", weight=30, drop_lowest=1)
    schemes.place(exam, category=schemes.create_category(course, name="Exams", weight=70))
    schemes.set_boundaries(course, [("F", 0), ("A", 72), ("B", 60)])
    return sheets


def totals(student):
    row = Gradebook(student.course).row(student)
    return row.so_far.percent, row.final.percent


def test_staff_the_student_and_the_export_see_the_same_totals(term, assistant_client, student_client):
    # 30% of 18/30 and 70% of 40/50. With the last sheet as 0 and dropped, 30% of 19/40.
    for page in (assistant_client.get(PAGE), student_client.get(OWN)):
        assert '74.00% <span class="badge text-bg-primary">A<' in page.text
        assert '70.25% <span class="badge text-bg-primary">B<' in page.text
    headings, row = export(assistant_client)
    assert dict(zip(headings[9:], row[9:], strict=True)) == {
        **{"Total": "59.0", "Out of": "100.0", "Percent": "59.0"},
        **{"Homework (percent)": "47.5", "Exams (percent)": "80.0"},
        **{"Percent so far": "74.0", "Grade so far": "A", "Final percent": "70.25", "Final grade": "B"},
        **{"Dropped": "Sheet 4", "Excused": ""},
    }


def test_an_excused_assignment_is_not_the_one_dropped_and_an_undo_is_exact(term, student, instructor_client):
    page = f"{PAGE}{student.pk}/assignments/{term[1].pk}/"
    opened = hidden_fields(instructor_client.get(page))
    instructor_client.post(page, opened | {"action": "excuse"})
    assert totals(student) == (80, 74)  # 8/10 alone so far, and 18/30 at the end.
    stale = instructor_client.post(page, opened | {"action": "mark", "points": 5, "reason": "Found it."})
    assert "changed since you opened" in stale.text
    assert "Found it." in stale.text
    instructor_client.post(page, hidden_fields(stale) | {"action": "unexcuse"})
    assert totals(student) == (74, 70.25)


def test_so_far_goes_by_the_students_own_due_time(term, student, instructor):
    extensions.grant(term[2], student, days=2, author=instructor.user)
    assert totals(student) == (80, 70.25)


def test_extra_credit_adds_points_and_no_maximum(term, student):
    schemes.place(term[1], is_extra_credit=True)
    assert totals(student) == (30 * 9 / 10 + 56, 30 * 19 / 30 + 56)


def test_nothing_that_a_student_sees_depends_on_a_hidden_grade(term, course, student, student_client, exam):
    quiz = make_assignment(course, title="Quiz", feedback="none")
    make_submission(make_question(quiz), student)
    assignments.unpublish(exam)
    pages = set()
    for points in (0, 10):
        for hidden in (quiz, exam):
            adjustments.record_mark(hidden, student, points, "Changed.", None)
        pages.add(student_client.get(OWN).text.partition("<main")[2])
    [page] = pages
    assert "Not yet released" in page
    assert "47.50%" in page


def test_the_scheme_is_set_on_its_page_and_a_stale_tab_undoes_nothing(course, exam, instructor_client):
    new = {"category-new-name": "Homework", "category-new-weight": 30, "category-new-drop_lowest": 0}
    instructor_client.post(SCHEME, new)
    assert "of that name already" in instructor_client.post(SCHEME, new).text
    category = course.categories.get()
    opened = hidden_fields(instructor_client.get(SCHEME))
    schemes.update_category(category, weight=40)
    typed = {name.replace("new", str(category.pk)): value for name, value in new.items()}
    instructor_client.post(SCHEME, opened | typed | {f"category-{category.pk}-name": "Sheets"})
    assert course.categories.get().summary == "Sheets, 40%"

    instructor_client.post(SCHEME, {f"assignment-{exam.pk}-category": category.pk})
    assert Gradebook(course).columns[0].is_placed
    instructor_client.post(SCHEME, {"boundaries": "1.0 95\r\nB+: 77,5%\n\nNot passed from 0"})
    assert list(map(str, course.boundaries.all())) == ["1.0 from 95%", "B+ from 77.5%", "Not passed from 0%"]
    instructor_client.post(SCHEME, typed | {f"category-{category.pk}-is_removed": "on"})
    assert Gradebook(course).columns[0].category is None
    assert "below 50%" in instructor_client.post(SCHEME, new | {"boundaries": "A 50"}).text
    assert not course.categories.exists()
    assert (
        course.audit_entries.filter(text__contains="“Sheets, 40%” to nothing").exclude(author=None).exists()
    )


@pytest.mark.parametrize(
    ("grades", "fault"),
    [([("A", 50)], "below 50%"), ([("A", 0), ("B", 0)], "same place"), ([("A", 101)], "0 to 100")],
)
def test_boundaries_that_leave_a_grade_unclear_are_refused(course, grades, fault):
    with pytest.raises(ValidationError, match=fault):
        schemes.set_boundaries(course, grades)


def test_a_copied_course_keeps_its_scheme(term, course, instructor):
    copy = courses.copy_course(course, instructor.user, title="Again", term="Spring", shift_days=0)
    assert [each.summary for each in copy.categories.all()] == ["Homework, 30%, dropping 1", "Exams, 70%"]
    assert copy.categories.get(placements__assignment__title="Exam").name == "Exams"
    assert [each.grade for each in copy.boundaries.all()] == ["A", "B", "F"]
