import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from grader.assignments.models import Flag, Submission
from grader.assignments.services import marks
from grader.assignments.services.marking_queue import mark_pending
from grader.assignments.services.variants import variant_for
from grader.core.tasks import send_emails
from grader.review.models import Query
from grader.review.services import queries
from questions.sheet import Sheet
from tests.grader.assignments.factories import make_question, make_submission, make_template
from tests.grader.bank.pages import filled
from tests.grader.factories import enrol
from tests.grader.review.conftest import COSETS, RIGHT, SEVEN, points

RUBRIC = [{"criterion": "Uses the cosets", "points": 3}, {"criterion": "Concludes", "points": 1}]


@pytest.fixture
def essay(assignment):
    """The written part is worth half of 12 points."""
    written = {"prompt": "Why three factors?", "weight": 3, "rubric": RUBRIC}
    return make_question(assignment, make_template(**SEVEN, written=written), points=12)


@pytest.fixture
def queue(course):
    return reverse("review:queue", args=[course.slug])


def page_of(submission):
    return reverse("review:override", args=["coding", submission.pk])


def send(client, url, action, **typed):
    return client.post(
        url,
        filled(client.get(url))
        | {"action": action}
        | {name.replace("_", "-"): text for name, text in typed.items()},
    )


def test_written_parts_are_marked_one_after_another(assistant_client, essay, student, classmate, queue):
    first, second = (
        make_submission(essay, each, RIGHT, written="<b>Three</b> cosets") for each in (student, classmate)
    )
    assert "&lt;b&gt;Three" in assistant_client.get(page_of(first)).text
    marks = {"written_line0": "1.5", "written_line1": "0.5", "written_comment": "Half way"}
    assert (
        send(assistant_client, f"{page_of(first)}?list=written", "written", **marks).url
        == f"{page_of(second)}?list=written"
    )
    assert points(student) == 6 + 3
    assert filled(assistant_client.get(page_of(first)))["written-line0"] == "1.5"
    assert (
        send(assistant_client, f"{page_of(second)}?list=written", "written", **marks).url
        == f"{queue}?list=written"
    )
    assert "Nothing is waiting" in assistant_client.get(queue).text


@pytest.mark.parametrize("typed", ["4", "-1", "", "nan"])
def test_points_outside_the_rubric_are_refused(assistant_client, essay, student, typed):
    url = page_of(make_submission(essay, student, RIGHT, written="Because"))
    page = send(
        assistant_client, url, "written", written_line0=typed, written_line1="1", written_comment="Kept"
    )
    assert (points(student), filled(page)["written-comment"]) == (6, "Kept")


def test_a_written_part_with_no_rubric_takes_a_percentage(assistant_client, assignment, student):
    question = make_question(
        assignment, make_template(**SEVEN, written={"prompt": "Why?", "weight": 3}), points=12
    )
    send(
        assistant_client,
        page_of(make_submission(question, student, RIGHT, written="So")),
        "written",
        written_credit="25",
    )
    assert points(student) == 7.5


def test_two_markers_do_not_overwrite_each_other_unawares(
    assistant_client, instructor_client, essay, student
):
    url = page_of(make_submission(essay, student, RIGHT, written="Because"))
    slow = filled(assistant_client.get(url)) | {
        "action": "written",
        "written-line0": "0",
        "written-line1": "0",
    }
    send(instructor_client, url, "written", written_line0="3", written_line1="1")
    warned = assistant_client.post(url, slow)
    assert "gave this 100%" in warned.text
    assert points(student) == 12
    assistant_client.post(url, filled(warned) | {"action": "written"})
    assert points(student) == 6


def test_removing_an_override_gives_back_the_markers_credit(assistant_client, question, student):
    url = page_of(make_submission(question, student, COSETS))
    send(
        assistant_client, url, "override", override_step="cosets", override_credit="0", override_reason="Slip"
    )
    assert points(student) == 0
    send(assistant_client, url, "removal")
    assert points(student) == 4
    page = assistant_client.get(url).text
    assert "Override of Cyclotomic cosets removed" in page
    assert "Remove an override" not in page


def test_an_override_needs_a_reason_and_is_recorded(assistant_client, question, student):
    url = page_of(make_submission(question, student, COSETS))
    send(assistant_client, url, "override", override_step="factors", override_credit="50")
    assert points(student) == 4
    send(
        assistant_client,
        url,
        "override",
        override_step="factors",
        override_credit="50",
        override_reason="Seen on paper",
    )
    assert points(student) == 6
    history = assistant_client.get(url).text.partition("History")[2]
    assert all(words in history for words in ("Factors set to 50%", "Assistant 01", "Seen on paper"))


def test_a_query_and_its_reply(student_client, assistant_client, question, student, queue):
    submission = make_submission(question, student, COSETS)
    url = reverse("review:query", args=["coding", submission.variant_id])
    student_client.post(url, {"text": "Is <this> right?"})
    again = student_client.post(url, {"text": "And another thing"})
    assert "waiting for a reply" in again.text
    assert filled(again)["text"] == "And another thing"
    assert f"{page_of(submission)}?list=queries" in assistant_client.get(queue).text

    send(assistant_client, page_of(submission), "reply", reply_text="It stands.")
    assert "answered already" in send(assistant_client, page_of(submission), "reply", reply_text="Again").text
    page = student_client.get(url).text
    assert "Is &lt;this&gt; right?" in page
    assert "It stands." in page
    assert "Nothing is waiting" in assistant_client.get(queue).text


def test_a_query_is_of_ones_own_mark(student_client, classmate_client, question, student):
    url = reverse("review:query", args=["coding", variant_for(question, student).pk])
    assert "no mark to query" in student_client.post(url, {"text": "Why?"}).text
    assert classmate_client.get(url).status_code == 404
    assert not Query.objects.exists()


@pytest.mark.parametrize(("decision", "earned"), [("cleared", 8), ("upheld", 0)])
def test_deciding_a_flag(assistant_client, assignment, student, classmate, queue, decision, earned):
    """The copied syndromes are wrong, and the other two steps follow from them."""
    sent = {"q": 16, "modulus": "x^4+x+1", "t": 2}
    steps = {"syndromes": 1, "locator": 1, "positions": 1}
    question = make_question(
        assignment,
        make_template("bch.decode", given=sent | {"received": "110000000000000"}, steps=steps),
        points=12,
    )
    variant_for(question, student)
    question.template = make_template("bch.decode", given=sent | {"received": "000100000100000"}, steps=steps)
    submission = make_submission(question, student, variant_for(question, classmate).sheet.key)
    assert points(student) == 0
    assert f"{page_of(submission)}?list=flags" in assistant_client.get(queue).text
    assert "Student 02" in assistant_client.get(page_of(submission)).text
    send(assistant_client, page_of(submission), "flag", flag_decision=decision)
    assert (Flag.objects.get().decision, points(student)) == (decision, earned)
    assert "Nothing is waiting" in assistant_client.get(queue).text


@pytest.mark.parametrize("is_from_queue", [True, False])
def test_what_was_set_aside_can_be_read_and_retried(
    assistant_client, question, student, queue, monkeypatch, is_from_queue
):
    submission = make_submission(question, student, RIGHT, marked=False)
    with monkeypatch.context() as broken:
        broken.setattr(Sheet, "mark", lambda *_, **__: 1 / 0)
        broken.setattr(Sheet, "solution", property(lambda _: 1 / 0))
        mark_pending(submission.pk)
        page = assistant_client.get(page_of(submission)).text
    assert "ZeroDivisionError" in page
    assert RIGHT["factors"] in page
    assistant_client.post(queue if is_from_queue else page_of(submission), {"action": "retry"})
    assert Submission.objects.get().status == "pending"
    mark_pending(submission.pk)
    assert points(student) == 12


def test_the_queue_filters_by_section_and_its_queries_do_not_grow(assistant_client, course, essay, queue):
    counts = []
    for section in "ABB":
        make_submission(essay, enrol(course, section=section), RIGHT, written="Because")
        with CaptureQueriesContext(connection) as made:
            assistant_client.get(queue)
        counts.append(len(made))
    assert counts[0] == counts[2]
    assert assistant_client.get(queue, {"section": "B"}).context["parts"][0].waiting == 2
    assert assistant_client.get(queue, {"assignment": "x", "list": "?"}).context["page"].paginator.count == 3


def test_only_the_courses_staff_mark(student_client, outsider, outsider_client, question, student, queue):
    submission = make_submission(question, student, COSETS)
    assert [student_client.get(url).status_code for url in (queue, page_of(submission))] == [403, 403]
    assert (
        outsider_client.get(
            reverse("review:override", args=[outsider.course.slug, submission.pk])
        ).status_code
        == 404
    )


def test_a_query_is_about_the_try_that_counts_or_the_one_shown(student_client, question, student, assistant):
    counts, later = (make_submission(question, student, each) for each in (RIGHT, COSETS))
    url = reverse("review:query", args=["coding", counts.variant_id])
    student_client.post(url, {"text": "Why?"})
    queries.reply(Query.objects.get(), "Because.", assistant.user)
    student_client.post(f"{url}?try=2", {"text": "And this?"})
    assert [query.submission for query in Query.objects.all()] == [counts, later]


def test_a_reply_typed_before_an_override_is_kept_and_then_emailed(
    assistant_client, question, student, settings, mailoutbox
):
    settings.EMAIL_IS_CONFIGURED = True
    submission = make_submission(question, student, COSETS)
    queries.ask(submission.variant, "Why?")
    url = page_of(submission)
    override = {"override_step": "factors", "override_credit": "100", "override_reason": "Seen"}
    send(assistant_client, url, "override", reply_text="You are right: 2*2*2.", **override)
    page = assistant_client.get(url)
    assert (points(student), filled(page)["reply-text"]) == (8, "You are right: 2*2*2.")
    assistant_client.post(url, filled(page) | {"action": "reply"})
    send_emails()
    assert "You are right: 2*2*2." in mailoutbox[0].body


def test_enter_in_a_field_sends_the_part_that_is_filled_in(assistant_client, essay, student):
    url = page_of(make_submission(essay, student, COSETS, written="Because"))
    send(assistant_client, url, "", override_step="factors", override_credit="100", override_reason="Seen")
    assert points(student) == 4


def test_a_stale_page_overturns_no_decision_unwarned(assistant_client, question, student, instructor):
    submission = make_submission(question, student, COSETS)
    flag, url = Flag.objects.create(submission=submission), page_of(submission)
    stale = filled(assistant_client.get(url)) | {"action": "flag", "flag-decision": "upheld"}
    marks.decide_flag(flag, "cleared", instructor.user)
    warned = assistant_client.post(url, stale)
    assert "Instructor 01 cleared this flag" in warned.text and Flag.objects.get().decision == "cleared"
    assistant_client.post(url, filled(warned) | {"action": "flag"})
    assert Flag.objects.get().decision == "upheld"
