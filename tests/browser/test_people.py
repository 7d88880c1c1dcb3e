import re

import pytest
from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from grader.courses.models import Course
from tests.browser.conftest import assert_accessible, sign_in
from tests.grader.assignments.factories import half_answers, make_assignment, make_question, make_submission
from tests.grader.factories import PASSWORD, enrol

pytestmark = pytest.mark.browser


def press(page, name, role="button"):
    with page.expect_navigation():
        page.get_by_role(role, name=name, exact=True).click()


def test_from_a_new_course_to_a_student_in_it(live_server, new_page, administrator):
    page = sign_in(new_page(timezone_id="Asia/Tokyo"), live_server.url, administrator)
    press(page, "New course", "link")
    page.get_by_label("Title").fill("Algebraic Codes")
    press(page, "Create course")
    expect(page.get_by_label("Time zone")).to_have_value("Asia/Tokyo")
    assert_accessible(page)

    press(page, "People", "link")
    press(page, "Import a roster", "link")
    roster = "Name;E-mail;ID\nStudent 07;seven@example.edu;007".encode("utf-16")
    page.get_by_label("File").set_input_files({"name": "r.csv", "mimeType": "text/csv", "buffer": roster})
    press(page, "Preview")
    assert_accessible(page)
    press(page, "Import 1 student")
    assert_accessible(page)
    press(page, "Student 07", "link")
    press(page, "Make a link to hand out")

    theirs = new_page(java_script_enabled=False)
    theirs.goto(page.get_by_label("One-time link").input_value())
    for field in theirs.get_by_label("New password").all():
        field.fill(PASSWORD)
    press(theirs, "Save password and continue")
    expect(theirs.get_by_role("link", name="Algebraic Codes")).to_be_visible()

    press(page, "Admin", "link")
    assert_accessible(page)
    press(page, "Sign out")
    assert_accessible(page)


def test_a_form_outlasts_the_network_and_the_login_and_is_sent_once(live_server, page, instructor):
    sign_in(page, live_server.url, instructor).goto(f"{live_server.url}/new-course/")
    title, create = page.get_by_label("Title"), page.get_by_role("button", name="Create course")
    title.fill("Typed with care")
    page.context.set_offline(True)
    create.click()
    expect(page.get_by_role("alert")).to_contain_text("You are offline")
    page.context.set_offline(False)

    page.route("**/new-course/", lambda route: route.abort(), times=1)
    create.click()
    page.wait_for_url("chrome-error://**")
    page.goto(f"{live_server.url}/new-course/")
    expect(title).to_have_value("Typed with care")

    Session.objects.all().delete()
    press(page, "Create course")
    assert_accessible(page)
    sign_in(page.context.new_page(), live_server.url, instructor)
    press(page, "I have signed in")
    with page.expect_navigation():
        page.get_by_role("button", name="Send it now").dblclick()
    expect(page.get_by_text("Your course is ready")).to_be_visible()
    assert Course.objects.filter(title="Typed with care").count() == 1
    page.goto(f"{live_server.url}/new-course/")
    expect(title).to_have_value("")


def test_the_gradebook_insight_and_a_pdf_with_a_page_for_each_student(live_server, page, instructor):
    assignment = make_assignment(instructor.course)
    question = make_question(assignment)
    for _ in range(3):
        make_submission(question, enrol(instructor.course), half_answers)
    sign_in(page, live_server.url, instructor).goto(f"{live_server.url}/courses/coding/gradebook/")
    assert_accessible(page)
    press(page, assignment.title, "link")
    with page.expect_navigation():
        page.get_by_role("navigation", name="Assignment").get_by_role("link", name="Insight").click()
    assert_accessible(page)
    press(page, "Paper copies", "link")
    page.get_by_role("listitem").get_by_role("link", name="Questions").click()
    expect(page.get_by_role("button", name="Print")).to_be_visible()
    assert_accessible(page)
    pdf = page.pdf(format="A4")
    assert len(re.findall(rb"/Type /Page\b", pdf)) == 3
    assert b"STIXTwoMath" in pdf
