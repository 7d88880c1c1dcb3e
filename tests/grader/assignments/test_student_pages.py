import re
from urllib.parse import urlencode

import pytest
from django.test import Client
from django.urls import reverse

from grader.assignments.models import Submission, Variant
from grader.assignments.services import extensions, marks
from grader.assignments.services.marking_queue import mark_pending
from grader.assignments.services.variants import variant_for
from grader.assignments.views.typed import draft_pass
from tests.grader.assignments.conftest import HALF, RIGHT, WRONG, change, seven
from tests.grader.assignments.factories import WRITTEN, hours, make_question, make_submission


def url(name, *rows):
    return reverse(name if ":" in name else f"assignments:{name}", args=["coding", *(row.pk for row in rows)])


def form(variant, answers, **more):
    return {"variant": variant.stamp, **{f"step-{name}": text for name, text in answers.items()}, **more}


def test_submit_then_pending_then_verdicts(student_client, question, variant):
    page = student_client.post(url("question", question), form(variant, HALF), follow=True)
    assert "Marking is pending" in page.text
    assert student_client.get(url("marking", variant)).status_code == 204
    mark_pending(Submission.objects.get().pk)
    marked = student_client.get(url("marking", variant)).text
    assert all(words in marked for words in ("5 out of 10", "Correct", "Left blank", "2 of 3 tries left"))
    assert "Worked solution" not in marked


def test_an_unreadable_answer_is_explained_and_kept(student_client, question, variant):
    refused = student_client.post(url("question", question), form(variant, {"factors": "<b>(x+"}))
    assert refused.status_code == 422
    for page in (refused, student_client.get(url("question", question))):
        assert 'value="&lt;b&gt;(x+"' in page.text and "Cannot be read" in page.text
    assert not Submission.objects.exists()


def test_an_answer_that_misses_the_deadline_is_kept_as_a_draft(
    student_client, assignment, question, student, variant
):
    make_submission(question, student, WRONG)
    change(assignment, due_at=hours(0))
    page = student_client.post(url("question", question), form(variant, HALF))
    assert "This assignment closed on" in page.text and HALF["factors"] in page.text


def test_the_preview_treats_right_and_wrong_alike(student_client, variant):
    right, wrong = (
        student_client.post(url("draft", variant), form(variant, {"code_count": n})) for n in "85"
    )
    assert "Read as" in right.json()["steps"]["code_count"]["echo"]
    assert right.text.replace("8", "5") == wrong.text.replace("8", "5")


def test_the_live_preview_needs_only_the_page_and_makes_no_query(
    student_client, question, django_assert_num_queries, time_machine
):
    description = re.search('data-description="(.+?)"', student_client.get(url("question", question)).text)[1]

    def read(description):
        fields = urlencode({"description": description, "step-factors": "(1+x)(", "step-code_count": "8"})
        client = Client(enforce_csrf_checks=True)
        return client.post("/live-preview/", fields, "application/x-www-form-urlencoded")

    with django_assert_num_queries(0):
        echoes = read(description).json()
    assert "Cannot be read" in echoes["factors"] and "<mn>8</mn>" in echoes["code_count"]
    assert [read(forged).status_code for forged in ("", "é", description[:-9])] == [403] * 3
    time_machine.move_to(hours(13))
    assert read(description).status_code == 403


@pytest.mark.parametrize("is_genuine", [True, False])
def test_a_post_after_the_login_expired_keeps_the_draft(question, variant, is_genuine):
    token = draft_pass(variant) + ("" if is_genuine else "x")
    response = Client().post(url("question", question), form(variant, HALF, draft_pass=token), follow=True)
    assert response.request["PATH_INFO"] == "/sign-in/"
    assert ("saved, but not submitted" in response.text) == is_genuine
    assert Variant.objects.get().draft == (HALF if is_genuine else {})
    assert not Submission.objects.exists()


def test_the_page_says_what_an_answer_earns_now_and_names_the_zone(student_client, assignment, question):
    change(assignment, due_at=hours(-1), closes_at=hours(1), late_credit=0.3)
    text = student_client.get(url("question", question)).text
    assert "up to <strong>3</strong> of 10" in text and "Europe/London" in text


def test_hidden_feedback_makes_right_and_wrong_pages_the_same(
    student_client, classmate_client, assignment, question, student, classmate
):
    change(assignment, feedback="none")
    moment = hours(0)
    for person, counts in ((student, "83"), (classmate, "53")):
        for count in counts:
            make_submission(question, person, {"code_count": count}, received_at=moment)

    def seen(client, person):
        pages = [url("list"), url("detail", assignment), url("question", question)]
        pages.append(url("marking", variant_for(question, person)))
        text = "".join(client.get(page).text for page in pages)
        return re.sub(
            r'<input type="hidden"[^>]*>|Student 0\d|variants/\d+|data-(who|desc|sec)[a-z-]*=\S+',
            "",
            text,
        )

    assert seen(student_client, student) == seen(classmate_client, classmate)


def test_score_only_shows_no_verdict(student_client, assignment, question, student):
    change(assignment, feedback="score")
    make_submission(question, student, HALF)
    text = student_client.get(url("question", question)).text
    assert "5 out of 10" in text and "is-correct" not in text and 'class="verdict' not in text


def test_a_closed_question_explains_the_first_slip_once_asked(
    student_client, assignment, question, student, variant
):
    make_submission(question, student, {**RIGHT, **WRONG})
    change(assignment, due_at=hours(0))
    text = student_client.get(url("question", question)).text
    assert "Show the solution" in text and "Worked solution" not in text and "step-factors" not in text
    assert Variant.objects.get().revealed_at is None
    text = student_client.post(url("give_up", variant), follow=True).text
    assert "Where it first went wrong" in text and "Worked solution" in text


def test_an_earlier_try_can_be_read(student_client, question, student):
    for answers in (HALF, WRONG):
        make_submission(question, student, answers)
    assert HALF["factors"] in student_client.get(url("question", question), {"try": 1}).text


def test_a_timed_question_is_hidden_until_the_clock_starts(student_client, assignment, question, variant):
    change(assignment, time_limit=20)
    assert student_client.get(url("question", question)).status_code == 302
    assert student_client.get(url("marking", variant)).status_code == 404
    assert student_client.post(url("draft", variant), {"step-factors": "x"}).status_code == 409
    assert question.title not in student_client.get(url("detail", assignment)).text
    student_client.post(url("start", assignment))
    assert "data-seconds-left" in student_client.get(url("question", question)).text


def test_a_student_reaches_only_their_own_published_work(classmate_client, assignment, question, variant):
    for name in ("draft", "give_up", "next"):
        assert classmate_client.post(url(name, variant), form(variant, RIGHT)).status_code == 404
    assert classmate_client.get(url("marking", variant)).status_code == 404
    assert classmate_client.get(url("sheet", variant)).status_code == 403
    change(assignment, is_published=False)
    assert classmate_client.get(url("question", question)).status_code == 404
    assert assignment.title not in classmate_client.get(url("list")).text


@pytest.mark.parametrize("name", ["question", "marking", "draft", "detail"])
def test_an_id_too_large_for_the_database_is_not_found(student_client, name):
    address = url(name, Variant(pk=7)).replace("7", "9" * 30)
    assert {student_client.get(address).status_code, student_client.post(address).status_code} <= {404, 405}


def test_practice_shows_its_solution_and_moves_on(student_client, assignment, student):
    change(assignment, is_practice=True)
    question = make_question(assignment)
    first = variant_for(question, student)
    assert "Worked solution" in student_client.post(url("give_up", first), follow=True).text
    fresh = student_client.post(url("next", first), follow=True).text
    assert "Variant 2" in fresh and "Worked solution" not in fresh
    stale = student_client.post(url("question", question), form(first, WRONG), follow=True)
    assert "You have seen the solution" in stale.text and not Submission.objects.exists()
    assert "Worked solution" in student_client.get(url("question", question), {"round": 1}).text


def test_practice_work_is_kept_when_a_fresh_variant_is_drawn_twice(student_client, assignment, student):
    change(assignment, is_practice=True)
    question = make_question(assignment)
    first = variant_for(question, student)
    for _ in range(2):
        fresh = student_client.post(url("next", first), form(first, {"code_count": "31337"}), follow=True)
    assert "Variant 2" in fresh.text and "31337" not in fresh.text and Variant.objects.count() == 2
    assert 'value="31337"' in student_client.get(url("question", question), {"round": 1}).text
    student_client.post(url("question", question), form(first, {"code_count": "31337"}))
    assert Submission.objects.get().variant == first


def test_the_page_tells_the_truth_of_an_override_and_a_dropped_question(
    student_client, instructor, question, student
):
    submission = make_submission(question, student, RIGHT | WRONG)
    marks.override(submission, "code_count", 1, instructor.user, "2*2*2 >= 8, as $2^3$ is")
    text = student_client.get(url("question", question)).text
    assert "Full credit" in text and "Incorrect" not in text and "Full marks" in text
    assert "2*2*2 &gt;= 8" in text and "<msup>" in text.partition("Staff set")[2]
    change(question, is_dropped=True)
    text = student_client.get(url("question", question)).text
    assert "Dropped, so it does not count" in text and "Full marks" not in text and "out of 10" not in text


def test_a_query_names_the_try_that_is_shown(student_client, question, student, variant):
    for answers in (HALF, WRONG):
        make_submission(question, student, answers)
    text = student_client.get(url("question", question), {"try": 1}).text
    assert f'href="{url("review:query", variant)}?try=1"' in text


def test_the_timer_learns_of_time_that_is_granted(student_client, assignment, student):
    change(assignment, time_limit=20)
    student_client.post(url("start", assignment))
    extensions.grant(assignment, student, extra_minutes=30)
    assert 49 * 60 < student_client.get(url("clock", assignment)).context["seconds_left"] <= 50 * 60


def test_the_written_part_stays_text(student_client, instructor_client, assignment, student):
    variant = variant_for(make_question(assignment, seven(written=WRITTEN)), student)
    attack = "</textarea><script>alert(1)</script>\0"
    page = student_client.post(
        url("question", variant.question), form(variant, {}, written=attack), follow=True
    )
    for text in (page.text, instructor_client.get(url("sheet", variant)).text):
        assert "&lt;script&gt;alert(1)" in text and "<script>alert" not in text


def test_the_busy_paths_make_few_queries(student_client, question, variant, django_assert_max_num_queries):
    with django_assert_max_num_queries(8):
        student_client.get(url("question", question))
    with django_assert_max_num_queries(5):
        student_client.post(url("draft", variant), form(variant, HALF))
    with django_assert_max_num_queries(11):
        student_client.post(url("question", question), form(variant, HALF))
    with django_assert_max_num_queries(4):
        student_client.get(url("marking", variant))
