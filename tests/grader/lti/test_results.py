"""That each grade ends up in a column that shows it, and that the instructor hears when one does not."""

from datetime import datetime, timedelta

import pytest

from grader.assignments.services import adjustments, assignments
from grader.gradebook.services import schemes
from grader.lti import tasks
from grader.lti.models import Column, Context, Delivery
from grader.lti.services import results, scores
from grader.lti.vocabulary import RESULT_SCOPE
from tests.grader.assignments.factories import make_assignment, make_question, make_submission
from tests.grader.lti.conftest import arrive, both_platforms, compare, give, moodle, send, send_later
from tests.grader.lti.lms_services import TEACHER

pytestmark = pytest.mark.lti
CELL = ("Problem sheet", "student-07")
PAGE = "/courses/coding/lms/"


def pick(lms, visitor, *assignments):
    page = visitor.launch(lms.link("instructor-07", [TEACHER], deep_link=True))
    return visitor.submit(visitor.submit(page, assignment=[each.pk for each in assignments])).text


def shown(lms):
    """What a student would read in the gradebook."""
    cells = {}
    for number, item in lms.items["course-1"].items():
        for user, result in lms.results("course-1", number).items():
            if "resultScore" in result:
                assert (item["label"], user) not in cells, "It counts twice."
                cells[item["label"], user] = (result["resultScore"], result["resultMaximum"])
    return cells


@pytest.mark.parametrize(("lms", "maxima"), [("moodle", [8, 100]), ("canvas", [7.5, 120])], indirect=["lms"])
def test_an_assignment_of_any_worth_can_be_linked(lms, context, course, visitor, maxima):
    arrive(lms, "student-07")
    for points, maximum in zip([7.5, 120], maxima, strict=True):
        question = make_question(make_assignment(course, title=str(points)), points=points)
        assert "Added 1" in pick(lms, visitor, question.assignment)
        assert "lineItem" in lms.picked[-1]
        make_submission(question, context.members.get(subject="student-07").enrollment)
        send()
        assert shown(lms)[str(points), "student-07"] == (maximum, maximum)
    compare()
    assert set(Delivery.objects.values_list("state", flat=True)) == {"sent"}
    assert len(lms.items["course-1"]) == 2


@moodle
def test_links_picked_together_get_columns_that_show_grades(lms, sheet, course, visitor):
    assert "Added 2" in pick(lms, visitor, sheet.assignment, make_assignment(course, title="Other"))
    sheet.answer()
    send()
    assert shown(lms) == {CELL: (10, 10)}


@moodle
def test_a_text_only_column_is_noticed_and_replaced(lms, sheet):
    resource = f"coset-assignment-{sheet.assignment.pk}"
    item = {"label": "Problem sheet", "scoreMaximum": 10, "resourceId": resource, "resourceLinkId": "1"}
    url = lms.add_item("course-1", item)["id"]
    lms.text_only.add("1")
    sheet.answer()
    send()
    assert (len(lms.accepted), shown(lms)) == (1, {})
    compare()
    arrive(lms, "student-07", custom={"assignment": resource}, line_item=url)
    compare()
    assert (shown(lms), len(lms.items["course-1"])) == ({CELL: (10, 10)}, 2)


def test_canvas_learns_when_each_new_piece_of_work_was_submitted(lms, sheet):
    def recorded():
        return datetime.fromisoformat(lms.submitted_at["1", "student-07"])

    first = make_submission(
        sheet.question, Context.objects.get().members.get().enrollment, {"code_count": "1"}
    )
    send()
    give(first, 0.5)
    send()
    assert abs(recorded() - first.received_at) < timedelta(milliseconds=1)
    assert sum(lms.attempts.values()) == 1
    lms.most_attempts = 1
    sheet.answer()
    send()
    assert shown(lms) == {CELL: (10, 10)}


def test_a_link_is_given_no_second_column_however_little_is_known_of_the_first(lms, sheet, course, visitor):
    lms.add_item("course-1", {"label": "Problem sheet", "scoreMaximum": 10, "resourceLinkId": "1"})
    sheet.answer()
    send()
    other = make_assignment(course, title="Other")
    for _ in range(2):
        pick(lms, visitor, other)
    assert [item["label"] for item in lms.items["course-1"].values()] == ["Problem sheet", "Other"]


def test_our_own_column_gives_way_to_a_later_links(lms, sheet, instructor_client):
    sheet.answer()
    send()
    later = lms.add_item("course-1", {"label": "Week 1", "scoreMaximum": 10, "resourceLinkId": "1"})
    lms.unpublished.add("2")
    custom = {"assignment": f"coset-assignment-{sheet.assignment.pk}"}
    arrive(lms, "instructor-07", [TEACHER], custom=custom, line_item=later["id"])
    send()
    compare()
    assert shown(lms) == {CELL: (10, 10)}
    assert "It has 2 columns" in instructor_client.get(PAGE).text

    lms.unpublished.clear()
    lms.cells["1", "student-07"] = (9, 10)
    send_later()
    compare()
    assert len(lms.items["course-1"]) == 2, "A teacher's own change would be lost."
    lms.cells["1", "student-07"] = (10, 10)
    compare()
    assert shown(lms) == {("Week 1", "student-07"): (10, 10)}
    assert Column.objects.get().url == later["id"]


@both_platforms
def test_each_difference_is_shown_with_its_reason_and_can_be_sent_again(lms, sheet, instructor_client):
    for name in ("same", "cleared", "absent"):
        arrive(lms, name)
    for name in ("student-07", "same", "cleared"):
        sheet.answer(name)
    send()
    lms.cells |= {("1", "student-07"): (6, 10), ("1", "cleared"): None, ("1", "absent"): (3, 10)}
    compare()
    differing = Delivery.objects.filter(state="differs")
    assert dict(differing.values_list("member__subject", "reason")) == {
        "student-07": results.CHANGED,
        "cleared": results.CLEARED,
        "absent": results.ONLY_THERE,
    }
    page = instructor_client.get(PAGE, {"state": "differs"}).text
    assert ("6 / 10" in page, page.count('name="delivery"'), "Same" in page) == (True, 3, False)

    instructor_client.post(f"{PAGE}retry/")
    send()
    assert len(lms.accepted) == 3
    for delivery in list(differing):
        instructor_client.post(f"{PAGE}resend/", {"delivery": delivery.pk})
    send()
    compare()
    assert shown(lms) == {("Problem sheet", name): (10, 10) for name in ("student-07", "same", "cleared")}
    assert not Delivery.objects.exclude(state="sent").exists()


@pytest.mark.parametrize(
    ("lms", "words"), [("moodle", "is locked"), ("canvas", "not published")], indirect=["lms"]
)
def test_a_refusal_is_explained_and_is_not_tried_for_ever(lms, sheet, instructor_client, words):
    lms.locked.add(("1", "student-07"))
    lms.unpublished.add("1")
    sheet.answer()
    for _ in range(scores.MOST_REFUSALS + 2):
        send_later()
    page = instructor_client.get(PAGE).text
    assert words in page and "stopped trying" in page
    assert len(lms.refused) == scores.MOST_REFUSALS
    lms.locked.clear()
    lms.unpublished.clear()
    instructor_client.post(f"{PAGE}resend/", {"delivery": Delivery.objects.get().pk})
    send()
    assert shown(lms) == {CELL: (10, 10)}


def test_the_page_says_why_results_cannot_be_read(lms, sheet, context, instructor_client):
    sheet.answer()
    send()
    lms.items.clear()
    compare()
    assert "Could not be read back" in instructor_client.get(PAGE).text
    context.refresh_from_db()
    context.grade_scopes.remove(RESULT_SCOPE)
    context.save()
    assert "does not let Coset read" in instructor_client.get(PAGE).text


@both_platforms
def test_a_grade_that_is_excused_or_taken_back_is_cleared(lms, sheet, context):
    student = context.members.get().enrollment
    for change, cells in [
        (lambda: adjustments.record_mark(sheet.assignment, student, 4, "On paper", None), {CELL: (4, 10)}),
        (lambda: adjustments.excuse(sheet.assignment, student, "", None), {}),
        (lambda: adjustments.unexcuse(sheet.assignment, student, "", None), {CELL: (4, 10)}),
        (lambda: adjustments.record_mark(sheet.assignment, student, None, "", None), {}),
    ]:
        change()
        send()
        assert shown(lms) == cells
    assert (sum(lms.attempts.values()), lms.refused) == (0, [])


def test_the_final_grade_goes_as_a_column_and_gives_nothing_hidden_away(
    lms, sheet, context, course, instructor_client
):
    final = ("Final grade (Coset)", "student-07")
    give(sheet.answer(), 0.8)
    send()
    assert final not in shown(lms)
    instructor_client.post(f"{PAGE}{context.pk}/final-grade/pause/", {"resume": "1"})
    send()
    assert shown(lms)[final] == (80, 100)

    exam = make_question(
        make_assignment(course, title="Exam", feedback="none", full_feedback="closed"), points=30
    )
    make_submission(exam, context.members.get().enrollment)
    send()
    assert shown(lms)[final] == (80, 100)
    assert "would give away" in instructor_client.get(PAGE).text
    assignments.update_assignment(exam.assignment, feedback="steps")
    send_later()
    assert shown(lms)[final] == (95, 100)

    for weight, assignment in [(50, sheet.assignment), (50, exam.assignment)]:
        schemes.place(
            assignment, category=schemes.create_category(course, name=assignment.title, weight=weight)
        )
    for _ in range(2):
        tasks.tidy()
        send()
    assert shown(lms)[final] == (90, 100)
    assert [score["scoreGiven"] for score in lms.accepted if score["scoreMaximum"] == 100] == [80, 95, 90]
