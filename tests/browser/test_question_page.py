import pytest
from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from grader.assignments.models import Assignment, Sitting, Submission, Variant
from grader.assignments.services import extensions, sittings
from grader.assignments.services.drafts import save_draft
from grader.assignments.services.marking_queue import mark_pending
from questions.bank.library import shipped_templates
from questions.models import QuestionTemplate
from tests.browser.conftest import PHONE, assert_accessible, sign_in
from tests.conftest import wait_until
from tests.grader.assignments.conftest import RIGHT, change, seven
from tests.grader.assignments.factories import hours, make_assignment, make_question
from tests.grader.assignments.test_files import photograph
from tests.grader.assignments.test_sheet_pages import mixed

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
    page.get_by_role("button", name="Save draft").click()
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
    page.get_by_role("button", name="Save draft").click()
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


def test_two_tabs_and_an_offline_one_lose_nothing(page, open_question):
    older = open_question(page, seven())
    newer = older.context.new_page()
    newer.goto(older.url)
    newer.locator("#step-factors").fill(RIGHT["factors"])
    newer.locator("#step-code_count").fill("8")
    newer.goto("about:blank")
    wait_until(lambda: Variant.objects.get().draft)
    newer.goto(older.url)

    older.locator("#step-code_count").fill("9")
    older.get_by_role("button", name="Save draft").click()
    expect(older.locator("#step-factors")).to_have_value(RIGHT["factors"])
    expect(older.locator("#versions-code_count .typed")).to_have_text("8")
    older.get_by_role("button", name="Use this version").click()
    expect(older.locator("#step-code_count")).to_have_value("8")
    expect(older.locator(".versions")).to_have_count(0)

    older.route("**/draft/", lambda route: route.abort())
    older.locator("#step-cosets").fill("{0}, {1")
    older.get_by_role("button", name="Save draft").click()
    expect(older.locator("#draft-state")).to_contain_text("No connection")
    older.close()
    save_draft(Variant.objects.get(), RIGHT, received_at=hours(0.01))
    newer.reload()
    expect(newer.locator("#versions-cosets .typed")).to_have_text("{0}, {1")
    assert Variant.objects.get().draft == RIGHT


def test_a_grid_by_keyboard_paste_and_touch_keys_beside_other_steps(new_page, open_question):
    page = open_question(new_page(viewport=PHONE, has_touch=True, is_mobile=True), mixed())
    box = page.locator("#step-items")
    page.locator("#cell-items-0-0").focus()
    for key in ["1", "Tab", "0", "ArrowRight", "1", "ArrowRight", "1", "ArrowDown", "1", "Home", "ArrowLeft"]:
        page.keyboard.press(key)
    page.get_by_role("button", name="Type ?").tap()
    expect(box).to_have_value("1\t0\t1\t1\n_\t_\t?\t1")

    def paste(text, cell):
        page.locator("#step-keys").fill(text)
        page.locator("#step-keys").select_text()
        page.keyboard.press("Control+x")
        page.locator(f"#cell-items-{cell}").press("Control+v")

    paste("0\t1\t1", "1-0")
    expect(box).to_have_value("1\t0\t1\t1\n0\t1\t1\t1")
    paste("[[1 0 1 1]\n [0 1 0 0]]", "0-0")
    expect(page.locator("#cell-items-1-3")).to_have_value("0")
    page.get_by_role("button", name="Type as text").first.click()
    expect(box).to_be_visible()
    page.get_by_role("button", name="Use a grid").click()

    page.get_by_label("Is linear").check()
    page.get_by_label("Binary").check()
    page.get_by_role("button", name="None exists").click()
    page.locator("#step-keys").fill("2*2*2 = $2^3$")
    expect(page.locator("#echo-keys")).to_contain_text("2*2*2")
    picture = {"name": "proof.png", "mimeType": "image/png", "buffer": photograph().read()}
    page.get_by_label("Add photographs").set_input_files(picture)
    expect(page.get_by_role("link", name="proof.jpg")).to_be_visible()
    page.get_by_role("button", name="Submit").click()
    expect(page.locator("#result")).to_contain_text("Marking is pending")
    submission = Submission.objects.get()
    assert (submission.answers["odd"], submission.answers["values"]) == ("none exists", "Is linear")
    mark_pending(submission.pk)
    expect(page.locator(".cells .is-incorrect")).to_have_count(1)
    expect(page.locator("#cell-items-1-3")).to_be_visible()
    assert_accessible(page)


def test_the_timer_takes_up_extra_time_in_both_zones_and_ends_in_a_hand_in(new_page, open_question, student):
    page = new_page(timezone_id="Asia/Tokyo")
    page.clock.install()
    open_question(page, seven())
    assignment = Assignment.objects.get()
    change(assignment, time_limit=10)
    sittings.start(assignment, student)
    page.reload()
    expect(page.locator(".clock")).to_contain_text("GMT+9 your time")
    page.locator("#step-code_count").fill("8")
    page.clock.fast_forward(2000)
    expect(page.locator("#draft-state")).to_contain_text("Draft saved")
    extensions.grant(assignment, student, extra_minutes=30)
    page.clock.fast_forward(31_000)
    expect(page.get_by_role("timer")).to_contain_text("39:")

    Sitting.objects.update(started_at=hours(-1))
    Variant.objects.update(draft_saved_at=hours(-0.9))
    page.clock.fast_forward(31_000)
    expect(page.locator("#result")).to_contain_text("handed in automatically")
    expect(page.get_by_role("button", name="Submit")).to_have_count(0)
