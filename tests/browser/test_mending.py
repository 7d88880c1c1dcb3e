"""The pages on which an instructor puts right what went wrong for a student."""

import pytest
from playwright.sync_api import expect

from grader.assignments.services.drafts import save_draft
from grader.assignments.services.variants import variant_for
from grader.courses.services import enrollments
from grader.lti.models import Context, Platform
from tests.browser.conftest import assert_accessible, sign_in
from tests.grader.assignments.conftest import HALF, change, seven
from tests.grader.assignments.factories import hours, make_assignment, make_question
from tests.grader.factories import enrol

pytestmark = pytest.mark.browser


def test_unsent_drafts_and_a_student_with_two_places(
    live_server, page, course, instructor, student, classmate
):
    assignment = make_assignment(course, due_at=hours(-1))
    question = make_question(assignment, seven())
    for each, saved_at in [(student, hours(-2)), (classmate, hours(-0.999))]:
        save_draft(variant := variant_for(question, each), HALF)
        change(variant, draft_saved_at=saved_at)
    sign_in(page, live_server.url, instructor)
    page.goto(f"{live_server.url}{assignment.get_absolute_url()}")
    page.get_by_role("link", name="Unsent drafts").click()
    assert_accessible(page)
    page.get_by_role("button", name="Hand in the ticked drafts").click()
    expect(page.get_by_text("Drafts handed in: 1 of the 1")).to_be_visible()

    context = Context.objects.create(platform=Platform.objects.create(name="Moodle"), course=course)
    linked = enrollments.update(enrol(course, name=classmate.name), email=classmate.contact)
    context.members.create(enrollment=linked, subject="student-02")
    page.goto(f"{live_server.url}/courses/{course.slug}/lms/")
    page.get_by_role("link", name="on the roster twice").click()
    assert_accessible(page)
    page.get_by_role("button", name="Merge the ticked pairs").click()
    expect(page.get_by_text("Students merged: 1")).to_be_visible()
