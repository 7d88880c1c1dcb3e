"""Every page opens with every kind, and with steps whose names a template could take for a method."""

from grader.assignments.services import marks
from grader.review.services import queries
from questions.models import QuestionTemplate
from questions.sheet import Template, shipped_templates
from tests.grader.assignments.factories import make_question, make_submission, make_template
from tests.grader.assignments.test_student_pages import url
from tests.grader.bank.pages import filled
from tests.grader.review.conftest import preview

ASSIGNMENT_PAGES = ["detail", "build", "review:regrade", "insight:assignment", "gradebook:paper", "unsent"]
NAMES = ["values", "items", "keys", "errors", "fields", "get"]


def open_all(people, assignment, submissions):
    """The staff's pages for the assignment, by name."""
    instructor_client, student_client = people
    for submission in submissions:
        variant = submission.variant
        pages = [url("weights", variant.question), url("sheet", variant), url("review:override", submission)]
        assert [instructor_client.get(page).status_code for page in pages] == [200] * 3, variant.problem
        assert student_client.get(url("question", variant.question)).status_code == 200, variant.problem
    opened = {name: instructor_client.get(url(name, assignment)) for name in ASSIGNMENT_PAGES}
    assert {page.status_code for page in opened.values()} == {200}
    return opened


def test_with_every_kind(instructor_client, student_client, assignment, student, monkeypatch):
    # Counting every kind's variants takes longer than all the pages, and the bank's tests do it.
    monkeypatch.setattr(Template, "pool_size", lambda *_: None)
    first_of_kind = {template.kind: template for template in reversed(shipped_templates().values())}
    questions = [make_question(assignment, QuestionTemplate.store(each)) for each in first_of_kind.values()]
    submissions = [make_submission(question, student) for question in questions]
    open_all((instructor_client, student_client), assignment, submissions)


def test_with_awkward_names(instructor_client, student_client, assignment, student, instructor):
    parts = [{"name": name, "label": f"Part {name}", "ask": "Double 2.", "answer": "4"} for name in NAMES[1:]]
    parts.append({"name": NAMES[0], "label": "Part values", "ask": "Why?", "written": {"rubric": []}})
    question = make_question(assignment, make_template("composed", parts=parts), points=6)
    submission = make_submission(question, student, dict.fromkeys(NAMES, "4") | {"keys": "5"})
    marks.override(submission, "items", 0.5, instructor.user, "Late")
    marks.mark_written(submission, author=instructor.user, credit=1)
    queries.ask(submission.variant, "Why?")
    assert student.grades.get().points == 4.5

    opened = open_all((instructor_client, student_client), assignment, [submission])
    assert all(f"Part {name}" in opened["review:regrade"].text for name in NAMES)
    assert f"q{question.pk}-weight-values" in filled(opened["review:regrade"])
    part = instructor_client.get(url("review:part", question), {"submission": submission.pk})
    assert "1 of 1 marked" in part.text
    assert (
        preview(assignment, instructor, questions={question.pk: {"weights": {"keys": 0}}})
        .outcomes.get()
        .points
        == 5.4
    )
