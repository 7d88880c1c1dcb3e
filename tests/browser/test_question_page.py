import pytest
from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from grader.assignments.models import Submission, Variant
from grader.assignments.services.marking_queue import mark_pending
from questions.bank.library import shipped_templates
from questions.models import QuestionTemplate
from tests.browser.conftest import assert_accessible, sign_in
from tests.grader.assignments.conftest import RIGHT, seven
from tests.grader.assignments.factories import make_assignment, make_question

pytestmark = pytest.mark.browser


@pytest.fixture
def open_question(live_server, course, student):
    def opened(page, template):
        question = make_question(make_assignment(course), template)
        sign_in(page, live_server.url, student)
        page.goto(f"{live_server.url}/courses/{course.slug}/questions/{question.pk}/")
        return page

    return opened


def shipped(slug):
    return QuestionTemplate.store(shipped_templates()[slug])


def test_typing_survives_a_lost_network_a_reload_an_expired_login_and_the_verdict(
    page, open_question, live_server, student
):
    address = open_question(page, seven()).url
    page.route("**/draft/", lambda route: route.abort())
    page.locator("#step-factors").fill(RIGHT["factors"])
    page.locator("#step-factors").press("Enter")
    expect(page.locator("#step-code_count")).to_be_focused()
    expect(page.locator("#draft-state")).to_contain_text("No connection")
    page.unroute("**/draft/")
    page.reload()
    expect(page.locator("#echo-factors")).to_contain_text("Read as")

    Session.objects.all().delete()
    page.locator("#step-code_count").fill("8")
    expect(page.get_by_text("Your login has expired")).to_be_visible()
    page.evaluate("localStorage.clear()")
    sign_in(page, live_server.url, student).goto(address)
    expect(page.locator("#step-code_count")).to_have_value("8")

    page.get_by_role("button", name="Submit").click()
    expect(page.locator("#result")).to_contain_text("Marking is pending")
    page.locator("#step-cosets").fill("{0}, {1")
    mark_pending(Submission.objects.get().pk)
    expect(page.locator("#announcer")).to_contain_text("7.5 out of 10")
    expect(page.locator("#step-cosets")).to_have_value("{0}, {1")
    expect(page.locator("#step-cosets")).to_be_focused()

    page.locator("#step-cosets").fill(RIGHT["cosets"])
    page.get_by_role("button", name="Submit").click()
    expect(page.locator("#result")).to_contain_text("Submission 2")
    page.get_by_role("button", name="Submit").click()
    expect(page.get_by_text("answers of submission 2, so no try was used")).to_have_count(1)
    mark_pending(Submission.objects.get(number=2).pk)
    expect(page.locator("#result")).to_contain_text("10 out of 10")


def test_a_proof_is_ordered_by_keyboard_and_by_dragging(page, open_question):
    open_question(page, shipped("proof-hamming-perfect"))
    page.set_viewport_size({"width": 1280, "height": 1600})
    page.get_by_role("button", name="Add line A").press("Enter")
    page.keyboard.press("Enter")
    page.get_by_role("button", name="Move line B up").press("Enter")
    page.locator("[data-label=D]").drag_to(page.locator("[data-label=B]"), target_position={"x": 9, "y": 4})
    page.get_by_role("button", name="Remove line B").press("Enter")
    expect(page.locator("#draft-state")).to_contain_text("Draft saved")
    assert Variant.objects.get().draft == {"order": "D, A"}
    page.reload()
    expect(page.locator(".is-chosen li > b")).to_have_text(["D", "A"])
    assert_accessible(page)


def test_a_proof_is_typed_without_javascript(new_page, open_question):
    page = open_question(new_page(java_script_enabled=False), shipped("proof-hamming-perfect"))
    page.get_by_label("Proof").fill(Variant.objects.get().sheet.key["order"])
    page.get_by_role("button", name="Submit").click()
    expect(page.locator("#result")).to_contain_text("Marking is pending")
    mark_pending(Submission.objects.get().pk)
    page.reload()
    expect(page.locator("#result")).to_contain_text("10 out of 10")


def test_a_formula_copied_from_the_page_reads_as_the_same_value(page, open_question):
    open_question(page, shipped("bch-decode-single"))
    page.locator(".reference tbody tr").nth(12).locator("td").first.select_text()
    page.keyboard.press("Control+c")
    page.locator("#step-syndromes").press("Control+v")
    assert (
        Variant.objects.get().sheet.read("syndromes", page.locator("#step-syndromes").input_value()).text
        == "α^12"
    )


@pytest.mark.parametrize("arrives", [False, True], ids=["the request is lost", "its receipt is lost"])
def test_a_submission_with_no_receipt_is_sent_again_and_uses_one_try(page, open_question, arrives):
    def lose(route):
        if arrives:
            route.fetch()
        return route.abort()

    page.clock.install()
    page.route(open_question(page, seven()).url, lose, times=1)
    page.locator("#step-factors").fill(RIGHT["factors"])
    page.get_by_role("button", name="Submit").click()
    expect(page.locator("#not-sent")).to_be_visible()
    page.clock.fast_forward(5000)
    expect(page.locator("#result")).to_contain_text("Marking is pending")
    assert Submission.objects.get().answers == {"factors": RIGHT["factors"]}
