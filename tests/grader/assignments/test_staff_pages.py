from datetime import UTC, datetime

from django.db import connection
from django.test.utils import CaptureQueriesContext

from grader.assignments.models import Assignment
from grader.assignments.services import assignments
from grader.assignments.services.assigned_questions import set_points
from questions.sheet import ready_courses
from tests.grader.assignments.conftest import HALF, change, seven
from tests.grader.assignments.factories import make_assignment, make_question, make_submission
from tests.grader.assignments.test_student_pages import url
from tests.grader.bank.pages import filled
from tests.grader.factories import enrol

SETTINGS = {
    "title": "Sheet 1",
    "due_at": "2030-07-01T17:00",
    "closes_at": "2030-07-02T17:00",
    "late_credit": "25",
    "follow_through": "80",
    "tries": "2",
    "counted": "best",
    "feedback": "steps",
    "full_feedback": "finished",
    "solutions": "closed",
}


def test_an_instructor_builds_and_publishes(instructor_client):
    instructor_client.post(url("create"), SETTINGS)
    made = Assignment.objects.get()
    assert (made.due_at, made.late_credit) == (datetime(2030, 7, 1, 16, tzinfo=UTC), 0.25)
    assert (
        "is added"
        in instructor_client.post(url("bank:pick", made), {"template": "factor-binary"}, follow=True).text
    )
    question = made.questions.get()
    instructor_client.post(url("build", made), {f"{question.pk}-position": 1, f"{question.pk}-points": 4})
    instructor_client.post(
        url("weights", question), {"weight-cosets": 0, "weight-factors": 3, "weight-code_count": 1}
    )
    instructor_client.post(url("publish", made))
    question = made.questions.get(assignment__is_published=True)
    assert (question.points, question.weights) == (4, {"cosets": 0, "factors": 3, "code_count": 1})
    assert 'value="80"' in instructor_client.get(url("edit", made)).text


def test_an_hour_that_the_clocks_skip_is_refused(instructor_client):
    page = instructor_client.post(url("create"), SETTINGS | {"due_at": "2030-03-31T01:30"})
    assert list(page.context["form"].errors) == ["due_at"]


def test_settings_that_score_stay_put_once_work_is_in(instructor_client, assignment, question, student):
    make_submission(question, student)
    instructor_client.post(url("edit", assignment), SETTINGS)
    assignment.refresh_from_db()
    assert (assignment.title, assignment.late_credit, assignment.follow_through) == ("Sheet 1", 0.5, 1)


def test_reopening_warns_of_solutions_already_seen(instructor_client, assignment, variant):
    change(variant, revealed_at=variant.created_at)
    assert "1 so far" in instructor_client.post(url("edit", assignment), SETTINGS, follow=True).text


def test_the_builder_makes_pools_and_warns_of_few_variants(instructor_client, assignment, question):
    rows = {"position": 1, "points": 5, "pool": "A"}
    both = (question, make_question(assignment, seven(title="Second")))
    data = {f"{each.pk}-{name}": value for each in both for name, value in rows.items()}
    text = instructor_client.post(url("build", assignment), data, follow=True).text
    assert "total is 5 points" in text and "One problem for everyone" in text
    instructor_client.post(url("weights", question), {"remove": 1})
    assert assignment.questions.count() == 1


def test_extensions_are_granted_and_withdrawn(instructor_client, assignment, student, outsider):
    page = url("extensions", assignment)
    assert instructor_client.post(page, {"enrollment": outsider.pk, "days": 2}).context["form"].errors
    granted = instructor_client.post(page, {"enrollment": student.pk, "extra_tries": 2}, follow=True)
    assert "2 extra tries" in granted.text
    instructor_client.post(page, {"withdraw": assignment.extensions.get().pk})
    assert not assignment.extensions.exists()


def test_an_assistant_reads_every_verdict_and_changes_nothing(
    assistant_client, assignment, question, student, variant
):
    change(assignment, feedback="none")
    make_submission(question, student, HALF)
    assert "<b>5</b> / 10" in assistant_client.get(url("detail", assignment)).text
    assert "is-correct" in assistant_client.get(url("sheet", variant)).text
    assert student.variants.get().revealed_at is None
    for name in ("edit", "publish", "delete", "build", "bank:pick", "extensions"):
        assert assistant_client.post(url(name, assignment)).status_code == 403


def test_the_queries_for_scores_do_not_grow_with_the_class(instructor_client, course, assignment, question):
    counts = []
    for more in (1, 5):
        for _ in range(more):
            make_submission(question, enrol(course))
        with CaptureQueriesContext(connection) as queries:
            instructor_client.get(url("detail", assignment))
            instructor_client.get(url("list"))
        counts.append(len(queries))
    assert counts[0] == counts[1]


def test_a_ready_course_is_drafts_a_week_apart(instructor_client, course):
    slug, ready = list(ready_courses().items())[-1]
    assert f"?course={slug}" in instructor_client.get(url("ready")).text
    instructor_client.post(f"{url('ready')}?course={slug}", {"first_due": "2030-10-04T17:00"})
    drafts = list(course.assignments.filter(is_published=False))
    assert [each.questions.count() for each in drafts] == [len(week.templates) for week in ready.weeks]
    assert {f"{each.due_at.astimezone(course.zone):%a %H:%M}" for each in drafts} == {"Fri 17:00"}


def test_the_typing_guide_is_public(client):
    assert "<h1>" in client.get("/typing-answers/").text


def test_a_settings_form_left_open_saves_only_what_was_changed(instructor_client, assignment):
    change(assignment, due_at=datetime(2040, 1, 9, 23, 59, 59, tzinfo=UTC))
    page = url("edit", assignment)
    opened = filled(instructor_client.get(page))
    opened.pop("csrfmiddlewaretoken")
    instructor_client.post(page, opened)
    assert Assignment.objects.get().due_at == assignment.due_at

    assignments.shift_dates([assignment], 7)
    instructor_client.post(page, opened | {"title": "Renamed"})
    assert Assignment.objects.values_list("title", "due_at__day").get() == ("Renamed", 16)
    assert "Since you opened" in instructor_client.post(page, opened | {"due_at": "2040-01-11T12:00"}).text


def test_a_builder_left_open_undoes_neither_points_nor_an_added_question(
    instructor_client, assignment, question
):
    change(question, position=1)
    opened = filled(instructor_client.get(url("build", assignment)))
    set_points(question, 4)
    make_question(assignment, seven(title="Added"), points=7, position=2)
    instructor_client.post(url("build", assignment), opened | {f"{question.pk}-position": "9"})
    assert list(assignment.questions.values_list("points", flat=True)) == [7, 4]


def test_late_credit_needs_a_closing_time(instructor_client):
    page = instructor_client.post(url("create"), SETTINGS | {"closes_at": "", "late_credit": "50"})
    assert list(page.context["form"].errors) == ["closes_at"]
    instructor_client.post(url("create"), SETTINGS | {"late_credit": ""})
    assert Assignment.objects.get().late_credit == 0.5


def test_many_are_shifted_or_deleted_together_or_not_at_all(instructor_client, course, assignment):
    change(assignment, due_at=datetime(2040, 3, 20, 17, tzinfo=UTC))
    drafts = [make_assignment(course, is_published=False, due_at=None) for _ in range(2)]
    everything = {"assignments": [assignment.pk, *(draft.pk for draft in drafts)]}
    instructor_client.post(url("many"), everything | {"shift": "", "days": "7"})
    assert course.assignments.first().due_at == datetime(2040, 3, 27, 16, tzinfo=UTC)
    assert course.audit_entries.filter(text__contains="to Tue 27 Mar 2040, 17:00 BST").exists()
    assert "not a draft" in instructor_client.post(url("many"), everything | {"delete": ""}).text
    assert course.assignments.count() == 3
    instructor_client.post(url("many"), {"assignments": everything["assignments"][1:], "delete": ""})
    assert list(course.assignments.all()) == [assignment]


def test_a_column_is_made_and_published_with_no_questions(instructor_client, student_client):
    made = instructor_client.post(
        f"{url('create')}?column", {"title": "Final", "paper_points": "60"}, follow=True
    )
    column = Assignment.objects.get(paper_points=60)
    assert "Regrade" not in made.text
    instructor_client.post(url("publish", column))
    assert student_client.get(url("detail", column)).status_code == 200
