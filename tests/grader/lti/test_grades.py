from datetime import datetime, timedelta

import pytest
from django.db import connection, transaction
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from grader.assignments.models import Assignment, Grade
from grader.assignments.services import grades, markings
from grader.lti import tasks
from grader.lti.models import Column, Context, Delivery
from grader.lti.services import outbox, scores
from tests.conftest import wait_until
from tests.grader.api.factories import Api
from tests.grader.assignments.factories import hours, make_assignment
from tests.grader.factories import client_for
from tests.grader.lti.conftest import arrive, both_platforms, give, moodle, send, send_later
from tests.grader.lti.lms_services import TEACHER, Refusal

pytestmark = pytest.mark.lti
CELL = ("Problem sheet", "student-07")
PAGE = "/courses/coding/lms/"


def refuse(status):
    def hook():
        raise Refusal(status)

    return hook


@both_platforms
def test_each_change_arrives_by_itself(lms, sheet, worker):
    submission = sheet.answer()
    wait_until(lambda: lms.scores() == {CELL: (10, 10)})
    give(submission, 0.5)
    wait_until(lambda: lms.scores() == {CELL: (5, 10)})
    markings.record(markings.evaluate(submission))  # A regrade that changes nothing.
    sheet.question.points = 20
    sheet.question.save()
    grades.refresh_grade(sheet.assignment, submission.variant.enrollment)
    wait_until(lambda: lms.scores() == {CELL: (10, 20)} and Delivery.objects.get().state == "sent")
    assert (len(lms.accepted), lms.refused, sum(lms.attempts.values())) == (3, [], lms.flavour == "canvas")
    sent_time = datetime.fromisoformat(lms.accepted[-1]["submission"]["submittedAt"])
    assert abs(sent_time - submission.received_at) < timedelta(milliseconds=1)


def test_an_unchanged_grade_is_never_resent(lms, sheet, instructor_client):
    submission = sheet.answer()
    send()
    give(submission, 0)
    give(submission, 1)
    send()
    lms.before_score = refuse(503)
    give(submission, 0)
    send()
    give(submission, 1)
    arrive(lms, "student-07", line_item=Column.objects.get().url)
    instructor_client.post(f"{PAGE}retry/")
    tasks.tidy()
    send()
    assert (len(lms.accepted), Delivery.objects.get().state) == (1, "sent")


def test_a_platform_that_is_down_gets_the_newest_grades_when_it_is_back(lms, sheet, instructor_client):
    arrive(lms, "student-08")
    lms.stop()
    submission = sheet.answer()
    sheet.answer("student-08")
    pauses = []
    for _ in range(9):
        send_later()
        pauses.append(round((Delivery.objects.first().due_at - timezone.now()).total_seconds() / 30))
    assert pauses == [1, 2, 4, 8, 16, 32, 64, 120, 120]
    assert instructor_client.get(PAGE).content.count(b"Could not connect") == 2
    give(submission, 0.2)
    send()
    lms.start()
    send_later()
    assert lms.scores() == {CELL: (2, 10), ("Problem sheet", "student-08"): (10, 10)}
    assert len(lms.accepted) == 2


def test_the_sweep_finds_what_the_queue_and_a_dead_worker_left(lms, sheet, request):
    sheet.answer()
    Column.objects.update(busy_until=hours(1))
    scores.send_column(Column.objects.get().pk)
    assert lms.accepted == []
    Column.objects.update(busy_until=hours(-1))
    request.getfixturevalue("worker")  # It starts on empty queues.
    tasks.sweep()
    wait_until(lambda: lms.scores() == {CELL: (10, 10)})


@moodle
def test_a_lost_reply_is_not_taken_for_a_refusal(lms, sheet):
    submission = sheet.answer()
    send()
    lms.after_score = refuse(None)
    give(submission, 0)
    send()
    assert (lms.scores(), Delivery.objects.get().state) == ({CELL: (0, 10)}, "failed")
    give(submission, 1)  # Back to the last grade that the platform acknowledged.
    send()
    assert (lms.scores(), lms.refused) == ({CELL: (10, 10)}, [])


@pytest.mark.parametrize(("lms", "is_overtaken"), [("moodle", False), ("canvas", True)], indirect=["lms"])
def test_an_old_score_never_replaces_a_newer_one(lms, sheet, is_overtaken):
    submission = sheet.answer()

    def change_in_mid_post():
        give(submission, 0.3)
        if is_overtaken:  # The first sender has stalled past its lease, and another takes over.
            Column.objects.update(busy_until=hours(-1))
            scores.send_column(Column.objects.get().pk)
        connection.close()

    lms.before_score = change_in_mid_post
    send()
    delivery = Delivery.objects.get()
    assert (lms.scores(), delivery.state, delivery.sent_points) == ({CELL: (3, 10)}, "sent", 3)
    assert len(lms.refused) == is_overtaken


def test_one_refusal_is_explained_and_holds_up_nobody(lms, sheet, instructor_client):
    arrive(lms, "student-08")
    del lms.rosters["course-1"]["student-07"]
    sheet.answer()
    sheet.answer("student-08")
    send()
    assert lms.scores() == {("Problem sheet", "student-08"): (10, 10)}
    page = instructor_client.get(PAGE, {"state": "failed"}).content.decode()
    assert ("as a student" in page, "Student 07" in page, "Student 08" in page) == (True, True, False)
    lms.link("student-07")
    lms.unpublished.add("1")
    send_later()
    assert b"not published in the LMS" in instructor_client.get(PAGE).content
    lms.unpublished.clear()
    instructor_client.post(f"{PAGE}retry/")
    send()
    assert lms.scores()[CELL] == (10, 10)


@pytest.mark.parametrize("release", ["closing", "a new policy"])
def test_a_hidden_grade_is_held(lms, sheet, release):
    closes_at = hours(0.2)
    Assignment.objects.update(feedback="none", full_feedback="closed", due_at=closes_at)
    sheet.question.refresh_from_db()
    sheet.answer()
    send()
    send_later()
    delivery = Delivery.objects.get()
    assert (lms.scores(), delivery.state, delivery.due_at) == ({}, "held", closes_at)
    if release == "closing":
        Assignment.objects.update(due_at=timezone.now())
        send_later()
    else:
        sheet.assignment.save()  # As it was made, with feedback.
        send()
    assert lms.scores() == {CELL: (10, 10)}


def test_a_copied_line_item_is_looked_up_before_one_is_made(lms, sheet, outsider):
    last_year = make_assignment(outsider.course)
    for resource in ["other-1", "other-2", f"coset-assignment-{last_year.pk}"]:
        lms.add_item("course-1", {"label": resource, "scoreMaximum": 10, "resourceId": resource})
    sheet.answer()
    send()
    assert lms.scores() == {(f"coset-assignment-{last_year.pk}", "student-07"): (10, 10)}
    assert len(lms.items["course-1"]) == 3


def test_a_score_that_breaks_the_platform_blocks_no_other(lms, sheet):
    arrive(lms, "student-08")
    sheet.answer()
    sheet.answer("student-08")
    lms.before_score = refuse(500)
    send()
    assert lms.scores() == {("Problem sheet", "student-08"): (10, 10)}


def test_a_line_item_takes_one_assignment_whatever_it_is_called(lms, sheet, course):
    submission = sheet.answer()
    send()
    url, other = Column.objects.get().url, make_assignment(course, title="Another")
    arrive(lms, "student-07", line_item=url.replace("127.0.0.1", "localhost"))
    assert (Column.objects.count(), outbox.due().count()) == (1, 0)
    arrive(lms, "student-07", line_item=url, custom={"assignment": f"coset-assignment-{other.pk}"})
    give(submission, 0.5)
    send()
    assert Column.objects.get(url=url).assignment == other
    assert lms.cells == {("1", "student-07"): (10, 10), ("2", "student-07"): (5, 10)}


def test_a_deleted_column_is_made_again_unless_paused(lms, sheet, context, instructor_client):
    submission = sheet.answer()
    send()
    lms.items.clear()
    pause = f"{PAGE}{context.pk}/assignments/{sheet.assignment.pk}/pause/"
    instructor_client.post(pause)
    give(submission, 0.5)
    send()
    assert lms.scores() == {}
    instructor_client.post(pause, {"resume": "1"})
    send()
    assert lms.scores() == {CELL: (5, 10)}


def test_grades_wait_for_a_link_where_no_column_may_be_made(lms, sheet):
    lms.allows_new_items = False
    Context.objects.update(grade_scopes=[])
    sheet.answer()
    assert not Delivery.objects.exists()
    arrive(lms, "student-07")
    send()
    assert "Add a graded link" in Delivery.objects.get().reason
    item = lms.add_item("course-1", {"label": "By hand", "scoreMaximum": 100})
    custom = {"assignment": f"coset-assignment-{sheet.assignment.pk}"}
    arrive(lms, "instructor-07", [TEACHER], custom=custom, line_item=item["id"])
    send()
    assert lms.scores() == {("By hand", "student-07"): (10, 10)}


def test_a_grade_that_is_rolled_back_leaves_nothing_to_send(sheet):
    with transaction.atomic():
        sheet.answer()
        assert Delivery.objects.exists()
        transaction.set_rollback(True)
    assert not Delivery.objects.exists()


def test_the_page_is_the_instructors_and_does_not_grow(lms, sheet, context, student, request):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            assert b"not in a linked LMS course" in client.get(PAGE).content
        return len(captured)

    client = request.getfixturevalue("instructor_client")
    sheet.answer()
    few = queries()
    for name in ("student-08", "student-09"):
        arrive(lms, name)
        sheet.answer(name)
    assert queries() == few
    unlink = f"{PAGE}{context.pk}/unlink/"
    assert request.getfixturevalue("student_client").get(PAGE).status_code == 403
    foreign = unlink.replace("coding", request.getfixturevalue("outsider").course.slug)
    assert request.getfixturevalue("outsider_client").post(foreign).status_code == 404
    client.post(unlink)
    assert (Context.objects.count(), Grade.objects.count()) == (0, 3)


def test_the_page_the_export_the_api_and_the_platform_show_one_total(lms, sheet, instructor_client):
    Assignment.objects.update(due_at=hours(-1), closes_at=hours(1), late_credit=0.75)
    sheet.question.refresh_from_db()
    sheet.question.assignment.refresh_from_db()
    submission = sheet.answer()
    give(submission, 0.75)
    send()
    student = submission.variant.enrollment
    # 10 × 0.75 × 0.75 = 5.625
    assert lms.scores() == {CELL: (5.63, 10)}
    assert "5.63" in client_for(student).get(sheet.assignment.get_absolute_url()).text
    assert b",5.63,5.63,10" in instructor_client.get("/courses/coding/gradebook/export/").getvalue()
    assert [grade["points"] for grade in Api(student).all("grades/")] == [5.63]
