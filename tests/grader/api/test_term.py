"""A term by script: rosters, sittings, recorded marks, the final grade, and the end."""

import io
import zipfile

from django.core.files.uploadedfile import SimpleUploadedFile

from grader.courses.models import Course
from grader.courses.services import enrollments
from tests.grader.api.factories import Api
from tests.grader.assignments.conftest import HALF, change
from tests.grader.assignments.factories import hours, make_assignment, make_question, make_submission


def upload(text):
    return SimpleUploadedFile("file.csv", text.encode("utf-8-sig"))


def test_a_roster_is_previewed_corrected_and_imported_once(teaching, course):
    text = "Email,Name,Student ID,Group\nnew@example.edu,Zoë Ångström,0042,B\n"
    preview = teaching.upload("enrollments/import-preview/", {"file": upload(text)})
    assert [(each["outcome"], each["name"]) for each in preview["changes"]] == [("new", "Zoë Ångström")]
    meanings = ["email", "name", "student_id", ""]
    for _ in range(2):
        body = {"file": upload(text), "meanings": meanings}
        assert teaching.upload("enrollments/import/", body, **{"Idempotency-Key": "1"}) == {
            "counts": {"new": 1}
        }
    [person] = teaching.all("enrollments/?search=angstrom")
    assert (person["student_id"], person["section"]) == ("0042", "")

    moved = {"text": text.replace("new@", "newer@")}
    teaching.post("enrollments/import/", moved, 400)
    digest = teaching.post("enrollments/import-preview/", moved)["digest"]
    teaching.post("enrollments/import/", moved | {"previewed": digest})
    assert teaching.get(f"enrollments/{person['id']}/")["email"] == "newer@example.edu"
    assert (
        teaching.patch(f"enrollments/{person['id']}/", {"email": "z@example.edu"})["email"] == "z@example.edu"
    )


def test_a_section_sits_later_and_an_extension_keeps_what_it_is_not_sent(teaching, studying, course, student):
    enrollments.update(student, section="B")
    exam = make_assignment(course, time_limit=60, room_password="ring", tries=1)
    seen = studying.get(f"assignments/{exam.pk}/")
    assert (seen["room_password"], seen["terms"]["needs_start"]) == (None, True)
    teaching.post("accommodations/", {"enrollment": student.pk, "time_factor": 1.5})
    own = {"assignment": exam.pk, "enrollment": student.pk}
    teaching.post("extensions/", own | {"extra_minutes": 10}, 201)
    terms = teaching.post("extensions/", own | {"extra_tries": 1}, 201)["terms"]
    assert (terms["minutes"], terms["tries"]) == (100, 2)

    sitting = {"section": "B", "opens_at": hours(200).isoformat(), "due_at": hours(202).isoformat()}
    teaching.post("extensions/", {"assignment": exam.pk, **sitting}, 201)
    assert studying.all("assignments/") == []
    assert [each["enrollment"] for each in teaching.all("extensions/")] == [student.pk, None]


def test_the_final_grade_is_one_figure_in_the_list_and_the_export(
    teaching, studying, student, classmate, question
):
    make_submission(question, student, HALF)
    homework, exams = (
        teaching.post("categories/", {"name": name, "weight": weight})["id"]
        for name, weight in [("Homework", 30), ("Exams", 70)]
    )
    assert (
        teaching.patch(f"assignments/{question.assignment_id}/", {"category": homework})["category"]
        == homework
    )
    paper = {"title": "Exam", "paper_points": 50, "category": exams, "is_published": True}
    exam = teaching.post("assignments/", paper, 201)["id"]
    boundaries = [{"grade": "F", "minimum": 0}, {"grade": "B", "minimum": 70}]
    teaching.call("PUT", "boundaries/all/", {"boundaries": boundaries})
    sheet = upload(f"Email,Mark\n{student.contact},40\nnobody@example.edu,3\n")
    read = teaching.upload(f"columns/{exam}/read-file/", {"file": sheet})
    assert (len(read["faults"]), read["unlisted"]) == (1, [classmate.pk])
    assert teaching.post(f"columns/{exam}/marks/", {"marks": read["marks"]}) == {"changed": 1}

    # 30% of 5/10 and 70% of 40/50. The homework is not due yet.
    [own] = studying.all("final-grades/")
    assert (own["final"]["percent"], own["final"]["grade"], own["so_far"]["percent"]) == (71, "B", 80)
    assert own in teaching.all("final-grades/")
    assert b'71.0,"B"' in teaching.send("GET", "final-grades/export/", Accept="text/csv").getvalue()
    assert len(teaching.get("final-grades/left-out/?layout=moodle&moodle_key=id")["enrollments"]) == 2

    change(question.assignment, feedback="none", full_feedback="closed")
    [own] = studying.all("final-grades/")
    assert own["final"]["percent"] == 80 and own["assignments"][0]["points"] != 5


def test_a_recorded_mark_and_an_excusal_are_undone_exactly_and_announced(teaching, course, student, question):
    course.webhooks.create(url="https://hooks.invalid/", is_paused=True)
    whose = {"assignment": question.assignment_id, "enrollment": student.pk}
    assert teaching.faults("grades/", whose | {"points": 11, "reason": "Oral"}) == {"points"}
    grade = teaching.post("grades/", whose | {"points": 7, "reason": "Oral"}, 201)
    assert (grade["points"], grade["basis"]) == (7, "recorded")
    assert teaching.post("grades/excuse/", whose)["is_excused"]
    path = f"grades/{grade['id']}/"
    teaching.post(f"{path}unexcuse/", status=204)
    assert teaching.get(path)["points"] == 7
    assert [each["kind"] for each in teaching.all(f"{path}history/")] == ["mark", "excusal", "excusal"]
    teaching.post(f"{path}remove-mark/", status=204)
    assert teaching.all("grades/") == []
    last = teaching.all("deliveries/")[-1]["payload"]
    assert (last["type"], last["grade"]["id"], last["grade"]["out_of"]) == ("grade.removed", grade["id"], 0)


def test_many_assignments_are_shifted_or_deleted_together(teaching, course):
    draft, published = (make_assignment(course, is_published=each) for each in (False, True))
    both = {"assignments": [draft.pk, published.pk]}
    due_at = draft.due_at
    teaching.post("assignments/shift/", both | {"days": 7})
    draft.refresh_from_db()
    assert (draft.due_at - due_at).days == 7
    teaching.post("assignments/delete-drafts/", both, 400)
    teaching.post("assignments/delete-drafts/", {"assignments": [draft.pk]}, 204)
    assert course.assignments.get() == published


def test_topics_are_there_for_staff_and_for_the_student(teaching, studying, student, question):
    make_submission(question, student, HALF)
    [topic], [own] = teaching.all("topics/"), studying.all("topics/own/")
    assert (topic["topic"], topic["mean"]) == (own["topic"], own["share"]) == ("cyclic", 0.5)


def test_a_course_is_deleted_only_after_an_export_and_a_confirmation(instructor, course, student):
    make_submission(make_question(make_assignment(course)), student)
    api, confirmed = Api(instructor), {"confirmation": "coding"}
    api.post("courses/coding/archive/")
    assert api.all("grades/")
    api.post("courses/coding/delete/", confirmed, 409)
    assert zipfile.ZipFile(io.BytesIO(api.send("POST", "courses/coding/export/").getvalue())).namelist()
    api.post("courses/coding/delete/", {"confirmation": "other"}, 400)
    api.post("courses/coding/delete/", confirmed, 204, **{"Idempotency-Key": "1"})
    assert not Course.objects.exists()
