"""A term from the roster to the export, through the pages, with a real worker.

The question is worth 10 points: 2 for each of three steps, and 4 for the written part.
"""

import csv
from datetime import datetime, timedelta

import pytest
from playwright.sync_api import expect

from grader.assignments.models import AssignedQuestion
from grader.assignments.services.submissions import submit
from grader.assignments.services.variants import variant_for
from tests.browser.conftest import assert_accessible, sign_in
from tests.grader.factories import PASSWORD

pytestmark = pytest.mark.browser

ROSTER = "Name,Email,Student ID\nStudent 07,s07@example.edu,007\nStudent 08,s08@example.edu,008"
ONE_WRONG = {"cosets": "{0}, {1,2,4}, {3,5,6}", "factors": "(x+1)(x^3+x+1)(x^3+x^2+1)", "code_count": "3"}


def press(page, name):
    page.get_by_role("button", name=name, exact=True).first.click()


def follow(page, *names):
    for name in names:
        page.get_by_role("link", name=name, exact=True).first.click()


def fill(page, fields):
    for label, text in fields.items():
        page.get_by_label(label, exact=True).fill(text)


def shows(page, text):
    expect(page.get_by_text(text).first).to_be_visible(timeout=20_000)


def check(page, text):
    shows(page, text)
    assert_accessible(page)


def import_roster(staff, student):
    follow(staff, "People")
    staff.get_by_role("link", name="Import").first.click()
    staff.locator("textarea").fill(ROSTER)
    press(staff, "Preview")
    press(staff, "Import 2 students")
    follow(staff, "Student 07")
    press(staff, "Make a link to hand out")
    student.goto(staff.get_by_label("One-time link").input_value())
    for field in student.get_by_label("New password").all():
        field.fill(PASSWORD)
    press(student, "Save password and continue")


def author(staff):
    follow(staff, "Question bank")
    staff.get_by_label("Keywords").fill("factor")
    press(staff, "Search")
    staff.locator("summary").first.click()
    shows(staff, "Worked solution")
    follow(staff, "New template")
    staff.get_by_label("Kind").select_option("cyclic.factor")
    press(staff, "Continue")
    staff.get_by_label("One exact problem").check()
    for weight in staff.get_by_label("Weight of").all():
        weight.fill("1")
    for name, text in {"q": "2", "n": "7"}.items():
        staff.get_by_role("group", name="Givens").get_by_label(name, exact=True).fill(text)
    written = {
        "Prompt": "Why three factors?",
        "Weight beside the steps": "2",
        "Rubric": "3: Cosets\n1: Clarity",
    }
    fill(staff, written | {"Title": "Length seven", "Statement": "*From the lecture.* {{ wording }}"})
    expect(staff.locator("#sample em").first).to_have_text("From the lecture.", timeout=20_000)
    assert_accessible(staff)
    press(staff, "Save")
    check(staff, "There is one problem")

    follow(staff, "Try it as a student")
    staff.locator("#step-factors").fill("x^7 + 1")
    shows(staff, "Read as")
    press(staff, "Fill in the key")
    check(staff, "This scores 60%")


def assign_overdue(staff, course):
    def days(count):
        return (datetime.now(course.zone) + timedelta(days=count)).strftime("%Y-%m-%dT12:00")

    follow(staff, "Assignments", "New assignment")
    fill(staff, {"Title": "Sheet 1", "Due": days(-1), "Closes": days(5), "Late work earns (%)": "50"})
    press(staff, "Save and choose questions")
    press(staff, "Add Length seven")
    press(staff, "Publish")
    check(staff, "Published")


def submit_late(student, course_url):
    student.goto(course_url)
    follow(student, "Sheet 1", "Length seven")
    for step, text in ONE_WRONG.items():
        student.locator(f"#step-{step}").fill(text)
    fill(student, {"Written part": "There is one factor for each coset of $2$ modulo $7$."})
    press(student, "Submit")
    shows(student, "2 points so far, of 10")


def extend(staff, student):
    follow(staff, "Extensions")
    staff.get_by_label("Student", exact=True).select_option(label="Student 07 (007)")
    fill(staff, {"Extra days": "3"})
    press(staff, "Grant")
    student.reload()
    shows(student, "4 points so far, of 10")


def mark_by_hand(staff, student):
    follow(staff, "Marking")
    check(staff, "1 waiting")
    staff.get_by_role("link", name="Mark with names hidden").click()
    check(staff, "Answer 1 of 1")
    expect(staff.get_by_role("form", name="Mark")).to_be_focused()
    staff.keyboard.press("2")
    staff.get_by_label("Cosets", exact=True).fill("2")
    staff.keyboard.press("Escape")
    staff.keyboard.type("cName the cosets.")
    staff.keyboard.press("Control+Enter")
    shows(staff, "Every answer is marked")
    student.reload()
    shows(student, "7 out of 10 points")
    shows(student, "Name the cosets.")


def query(staff, student):
    follow(student, "Query this mark")
    fill(student, {"Your query": "Are there not three codes?"})
    press(student, "Send query")
    shows(student, "Your query is sent")
    follow(staff, "Marking")
    staff.get_by_role("link", name="Student 07").click()
    fill(staff, {"Your reply": "Each subset of the factors gives one."})
    press(staff, "Send reply and go to the next")
    student.reload()
    check(student, "Each subset of the factors")


def regrade(staff):
    """The last step comes to be worth 6 points, the others 1 each, and the written part 2."""
    follow(staff, "Assignments", "Sheet 1", "Regrade")
    staff.locator("[name$=weight-code_count]").fill("6")
    fill(staff, {"Reason": "The count is the point of the question."})
    assert_accessible(staff)
    press(staff, "Preview the regrade")
    check(staff, "Never lower a grade")
    expect(staff.get_by_role("row", name="Student 07")).to_contain_text("Kept from going down")
    follow(staff, "Let grades go down")
    expect(staff.get_by_role("row", name="Student 07")).to_contain_text("3.5 / 10")
    follow(staff, "Never lower a grade")
    press(staff, "Apply the regrade")
    shows(staff, "Regrade: applied")
    expect(staff.get_by_role("row", name="Student 07")).to_contain_text("Kept from going down")


def export(staff):
    follow(staff, "Student 07")
    check(staff, "kept this grade from going down")
    follow(staff, "Gradebook")
    with staff.expect_download() as download:
        follow(staff, "CSV")
    return list(csv.DictReader(download.value.path().read_text("utf-8-sig").splitlines()))


def test_a_term(live_server, worker, new_page, course, instructor):
    staff, student = sign_in(new_page(), live_server.url, instructor), new_page()
    course_url = live_server.url + course.get_absolute_url()
    staff.goto(course_url)
    import_roster(staff, student)
    author(staff)
    assign_overdue(staff, course)
    classmate = course.enrollments.get(student_id="008")
    submit(variant_for(AssignedQuestion.objects.get(), classmate), {"code_count": "8"})
    submit_late(student, course_url)
    extend(staff, student)
    mark_by_hand(staff, student)
    query(staff, student)
    regrade(staff)
    rows = export(staff)
    column = next(name for name in rows[0] if "Sheet 1" in name)
    assert {row["Student ID"]: float(row[column]) for row in rows} == {"007": 7, "008": 3}
