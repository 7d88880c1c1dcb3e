"""Coset in a platform's frame, in a Chromium that blocks third-party cookies."""

import json
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from grader.assignments.models import Variant
from grader.lti.models import Context, Delivery
from tests.browser.conftest import NO_EMULATED_GPU, assert_accessible, find_chromium, sign_in
from tests.conftest import wait_until
from tests.grader.assignments.factories import make_assignment, make_question, make_submission
from tests.grader.factories import client_for
from tests.grader.lti import conftest as shared
from tests.grader.lti.lms_services import TEACHER
from tests.grader.lti.test_registration import registration_url

pytestmark = [pytest.mark.lti, pytest.mark.browser]
lms, platform, linked = shared.lms, shared.platform, shared.context


@pytest.fixture
def strict_page(browser, tmp_path):
    """Open a page in a profile with these cookie settings."""
    profiles = []

    def open_page(**exceptions):
        (tmp_path / "Default").mkdir()
        profile = {"cookie_controls_mode": 1, "content_settings": {"exceptions": {"cookies": exceptions}}}
        (tmp_path / "Default" / "Preferences").write_text(json.dumps({"profile": profile}))
        profiles.append(
            browser.browser_type.launch_persistent_context(
                tmp_path, executable_path=find_chromium(), args=NO_EMULATED_GPU
            )
        )
        return profiles[-1].pages[0]

    yield open_page
    for profile in profiles:
        profile.close()


def framed(page, lms, url):
    page.goto(f"{lms.url}/page?{urlencode({'frame': url})}")
    return page.frame_locator("iframe")


def test_from_registration_to_a_grade_inside_a_frame(lms, administrator, strict_page, worker):
    page = strict_page()
    page.add_init_script("addEventListener('message', (event) => (document.title = event.data.subject))")
    frame = framed(page, lms, registration_url(lms, client_for(administrator)))
    frame.get_by_role("button", name="Register").click()
    expect(page).to_have_title("org.imsglobal.lti.close")

    frame = framed(page, lms, lms.link("instructor-07", [TEACHER], deep_link=True))
    frame.get_by_label("Time zone").select_option("Europe/London")
    frame.get_by_role("button", name="Create the course").click()
    expect(frame.get_by_text("No assignments yet")).to_be_visible()
    tool = page.frames[1]
    tool.evaluate("document.cookie = 'plain=1; SameSite=None; Secure'")
    assert "plain" not in tool.evaluate("document.cookie"), "Third-party cookies are not blocked."

    question = make_question(make_assignment(Context.objects.get().course), points=10)
    frame = framed(page, lms, lms.link("instructor-07", [TEACHER], deep_link=True))
    frame.get_by_label("Problem sheet").check()
    frame.get_by_role("button", name="Add to the course").click()
    expect(frame.get_by_text("Added 1.")).to_be_visible()

    [item] = lms.picked
    frame = framed(page, lms, lms.link("student-07", custom=item["custom"], line_item=item["line_item"]))
    frame.get_by_role("link", name=question.template.template.title).first.click()
    variant = wait_until(Variant.objects.filter(enrollment__role="student").first)
    for field in variant.sheet.fields:
        frame.get_by_label(field.label).first.fill(variant.sheet.key[field.name])
    frame.get_by_role("button", name="Submit").click()
    wait_until(lambda: lms.scores() == {("Problem sheet", "student-07"): (10, 10)}, 20)


@pytest.mark.parametrize("lms", ["moodle"], indirect=True)
def test_a_frame_with_no_cookies_offers_a_new_window(lms, linked, course, strict_page):
    page = strict_page(**{"http://localhost:*,http://127.0.0.1:*": {"setting": 2}})
    frame = framed(page, lms, lms.link("student-07"))
    with page.context.expect_page() as opened:
        frame.get_by_role("link", name="Open Coset in a new window").click()
    expect(opened.value).to_have_url(lms.tool_url + course.get_absolute_url())
    expect(opened.value.get_by_role("link", name="Student 07")).to_be_visible()


def test_the_pages_are_accessible(lms, linked, course, administrator, page):
    question = make_question(make_assignment(course))
    shared.arrive(lms, "student-07")
    make_submission(question, linked.members.get().enrollment)
    Delivery.objects.update(state="failed", reason="The platform answered HTTP 422.")
    sign_in(page, lms.tool_url, administrator)
    for url in [f"{lms.tool_url}/lti/platforms/", f"{lms.tool_url}/lti/platforms/new/"]:
        page.goto(url)
        assert_accessible(page)
    for options, heading in [
        ({"deep_link": True}, "Pick an assignment"),
        ({"context": "course-2"}, "Set up"),
    ]:
        page.goto(lms.link("instructor-07", [TEACHER], **options))
        page.get_by_role("heading", name=heading).wait_for()
        assert_accessible(page)
    page.goto(f"{lms.tool_url}/courses/{course.slug}/lms/")
    assert_accessible(page)
