import json
from base64 import b64decode

import pytest
from django.core.management import CommandError, call_command

from grader.accounts.models import User
from grader.assignments.models import Feedback, Grade, Submission
from grader.assignments.services import extensions
from grader.assignments.services.variants import variant_for
from grader.core.dependants import paths_to
from grader.courses.services import enrollments
from grader.operations.exports import EXPORTED, WITHHELD
from grader.operations.privacy import erase_person
from tests import sample_site
from tests.grader.assignments.factories import half_answers, make_assignment, make_question, make_submission
from tests.grader.operations.tables import fill_empty_tables, our_models


@pytest.fixture
def work(course, student, classmate):
    question = make_question(make_assignment(course, title="Week 1"))
    make_submission(question, classmate)
    return make_submission(question, student, half_answers)


def export(client, student):
    return client.get(f"/student-data/{student.user_id}/export/")


def test_the_export_has_their_work_and_nobody_elses(administrator_client, student, classmate, work):
    response = export(administrator_client, student)
    records = response.json()["records"]
    assert [row["email"] for row in records["accounts.user"]] == [student.user.email]
    assert [row["answers"] for row in records["assignments.submission"]] == [work.answers]
    assert [row["score"] for row in records["assignments.marking"]] == [work.current.score]
    assert [row["assignment"] for row in records["assignments.grade"]] == ["Week 1"]
    assert records["assignments.variant"][0]["statement_html"] == work.variant.sheet.statement_html
    for private in [
        student.user.password,
        classmate.user.email,
        work.variant.problem_digest,
        '"key"',
        '"given"',
    ]:
        assert private not in response.text


def test_the_export_gives_away_no_coming_question_or_hidden_mark(administrator_client, course, student):
    variant_for(make_question(make_assignment(course, is_published=False)), student)
    test = make_submission(make_question(make_assignment(course, title="Test", feedback="none")), student)
    data = export(administrator_client, student).json()
    assert data["marks_not_yet_released"] == ["Test"]
    assert [row["id"] for row in data["records"]["assignments.variant"]] == [test.variant_id]
    assert not {"assignments.marking", "assignments.grade"} & set(data["records"])


def test_the_export_holds_a_grade_exactly_when_the_student_can_see_it(administrator_client, course, student):
    for title, feedback in [("Withdrawn", Feedback.STEPS), ("Total only", Feedback.SCORE)]:
        assignment = make_assignment(course, title=title, feedback=feedback, tries=5)
        make_submission(make_question(assignment), student, half_answers)
        extensions.grant(assignment, student, days=1, reason="A private matter", author=student.user)
    course.assignments.filter(title="Withdrawn").update(is_published=False)
    response = export(administrator_client, student)
    records = response.json()["records"]
    assert [row["assignment"] for row in records["assignments.grade"]] == ["Total only"]
    assert [set(row) for row in records["assignments.marking"]] == [
        {"id", "submission", "score", "created_at"}
    ]
    assert [row["days"] for row in records["assignments.extension"]] == [1]
    assert not any(text in response.text for text in ("A private matter", "Withdrawn"))


def test_the_export_has_their_files(administrator_client, student, work):
    work.variant.attachments.create(step="written", name="page.jpg", content=b"\xff\xd8", size=2)
    [file] = export(administrator_client, student).json()["records"]["assignments.attachment"]
    assert (file["name"], b64decode(file["content"])) == ("page.jpg", b"\xff\xd8")


def test_every_table_about_a_person_is_either_exported_or_withheld():
    tables = {model._meta.label_lower: model for model in paths_to(User)}
    assert set(tables) == EXPORTED.keys() ^ WITHHELD, "Name it in grader/operations/exports.py."
    for label, table in EXPORTED.items():
        assert set(table.fields.split()) <= {field.name for field in tables[label]._meta.concrete_fields}


def test_erasing_leaves_no_trace_in_any_table(db):
    site = sample_site.build()
    traces = {"roster_name": "Traceable", "student_id": "trace-1", "email": "trace@example.edu"}
    enrollments.edit(site.student, **traces)
    fill_empty_tables()
    erase_person(site.student.user)
    left = [
        model._meta.label for model in our_models() if "trace" in str(list(model.objects.values())).lower()
    ]
    assert left == []


def test_the_page_finds_and_erases_one_student(administrator_client, student, classmate, work):
    found = administrator_client.get("/student-data/", {"q": "student 01"})
    assert list(found.context["page"]) == [student.user]
    administrator_client.post(f"/student-data/{student.user_id}/erase/")
    assert not User.objects.filter(pk=student.user_id).exists()
    assert [each.variant.enrollment for each in Submission.objects.all()] == [classmate]
    assert [each.enrollment for each in Grade.objects.all()] == [classmate]


def test_an_instructor_is_not_erased(administrator_client, instructor):
    page = administrator_client.post(f"/student-data/{instructor.user_id}/erase/", follow=True)
    assert "End those roles first" in page.text
    assert User.objects.filter(pk=instructor.user_id).exists()


def test_the_commands_export_and_erase(student, work, tmp_path):
    file = tmp_path / "student.json"
    call_command("export_student", student.user.email.upper(), file)
    assert json.loads(file.read_bytes())["records"]["accounts.user"][0]["name"] == "Student 01"
    with pytest.raises(CommandError, match="exists"):
        call_command("export_student", student.user.email, file)

    with pytest.raises(CommandError, match="Add --yes"):
        call_command("erase_student", student.user_id)
    call_command("erase_student", student.user_id, yes=True)
    with pytest.raises(CommandError, match="No account"):
        call_command("export_student", student.user.email, tmp_path / "gone.json")
    assert list(tmp_path.iterdir()) == [file]
