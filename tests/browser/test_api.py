from grader.api.webhooks import services as webhooks
from tests.browser.conftest import assert_accessible, sign_in
from tests.grader.assignments.factories import make_assignment, make_question, make_submission


def test_a_token_the_webhooks_and_the_reference(live_server, page, course, instructor, student):
    webhook = course.webhooks.create(url="https://hooks.invalid/grades")
    webhooks.set_paused(webhook, True, instructor)
    make_submission(make_question(make_assignment(course)), student)
    requested = []
    page.on("request", lambda request: requested.append(request.url))

    sign_in(page, live_server.url, instructor).goto(f"{live_server.url}/courses/coding/api/")
    page.get_by_label("Name").fill("Registry export")
    page.get_by_role("button", name="Make a token").click()
    assert page.get_by_label("Your new token").input_value().startswith("coset_")
    assert_accessible(page)

    page.get_by_role("link", name="Webhooks").click()
    page.get_by_role("button", name="Send again").wait_for()
    assert_accessible(page)

    page.get_by_role("link", name="Reference").click()
    page.get_by_text("Submit answers").click()
    assert page.get_by_text("Poll the address").first.is_visible()
    # The entries share one template, and axe would take a long time over all of them.
    entries = page.locator("main details:not([open]), main section")
    entries.evaluate_all("(all) => all.slice(5, -5).forEach((each) => each.remove())")
    assert_accessible(page)
    assert all(url.startswith(live_server.url) for url in requested)
