"""Running a course from a script."""

from django.db import connection
from django.test.utils import CaptureQueriesContext

from grader.assignments.models import Flag
from grader.assignments.services import ready_courses
from grader.review.services.regrade_batches import run_batch
from tests.grader.api.factories import Api
from tests.grader.assignments.conftest import HALF, RIGHT, change, seven
from tests.grader.assignments.factories import WRITTEN, hours, make_question, make_submission
from tests.grader.factories import enrol

SEVEN = {"kind": "cyclic.factor", "given": {"q": 2, "n": 7}}


def test_a_copy_has_the_assignments_and_a_token_of_its_own(
    teaching, instructor, student, assignment, question
):
    teaching.patch(f"assignments/{assignment.pk}/", {"due_at": "2030-01-07T17:00:00Z"})
    copy = teaching.post("courses/coding/copy/", {"title": "Again", "shift_days": 182}, 201)
    teaching.get(f"courses/{copy['slug']}/", 404)
    change(instructor.user, can_create_courses=False)
    teaching.post("courses/", {"title": "Another"}, 403)
    teaching.headers["Authorization"] = f"Bearer {copy['token']}"
    assert [each["due_at"] for each in teaching.all("assignments/")] == ["2030-07-08T16:00:00Z"]
    assert [each["role"] for each in teaching.all("enrollments/")] == ["instructor"]


def test_a_courses_settings_are_checked(teaching, course):
    assert (
        teaching.patch("courses/coding/", {"notation": {"order": "high-first"}})["time_zone"]
        == "Europe/London"
    )
    assert teaching.faults("courses/coding/", {"notation": {"order": "up"}}, "PATCH") == {"notation"}
    assert teaching.faults("courses/", {"title": "Twin", "slug": "coding"}) == {"slug"}
    assert teaching.post("courses/coding/join-code/")["join_code"] != course.spaced_join_code


def test_a_roster_is_matched_by_external_id_then_email_and_is_all_or_nothing(teaching, student):
    rows = [
        {"external_id": "a", "name": "Student 02"},
        {"external_id": "b", "email": student.user.email.upper()},
    ]
    added, matched = teaching.post("enrollments/bulk/", {"enrollments": rows})["enrollments"]
    assert (matched["id"], matched["name"]) == (student.pk, "Student 01")
    teaching.post("enrollments/bulk/", {"enrollments": [{"external_id": "a", "is_active": False}]})
    assert teaching.all("enrollments/?external_id=a") == [added | {"is_active": False, "is_admitted": False}]

    for bad in ({"email": "no address"}, {"external_id": "d", "email": student.user.email}):
        rows = [{"external_id": "c"}, bad]
        assert teaching.faults("enrollments/bulk/", {"enrollments": rows}) == {"enrollments.1.email"}
    assert len(teaching.all("enrollments/?role=student")) == 2


def test_a_sign_in_link_opens_one_course_once_and_makes_no_token(teaching, client):
    student = teaching.post("enrollments/", {"external_id": "a"}, 201)
    url = teaching.post(f"enrollments/{student['id']}/sign-in-link/")["url"]
    client.post(url)
    assert client.get("/courses/coding/").status_code == 200
    assert client.post("/courses/coding/api/", {"name": "Mine", "scope": "write"}).status_code == 403
    client.logout()
    client.post(url)
    assert client.get("/courses/coding/").status_code == 302


def test_enrolling_a_colleague_gives_no_way_into_their_account(teaching, outsider, settings):
    colleague = teaching.post("enrollments/", {"email": outsider.user.email})
    teaching.post(f"enrollments/{colleague['id']}/sign-in-link/", status=400)
    settings.EMAIL_IS_CONFIGURED = True
    assert teaching.post(f"enrollments/{colleague['id']}/invitation/", {"by_email": True})["url"] is None


def test_a_question_keeps_its_version_of_a_template_until_told(teaching):
    template = teaching.post("templates/", SEVEN | {"title": "Old", "written": WRITTEN}, 201)
    assert teaching.post("templates/", template)["written"] == WRITTEN
    assignment = teaching.post("assignments/", {"title": "Week 1"})
    assert teaching.faults(f"assignments/{assignment['id']}/", {"is_published": True}, "PATCH") == {
        "is_published"
    }
    question = teaching.post("questions/", {"assignment": assignment["id"], "template": template["key"]})
    revised = teaching.patch(f"templates/{template['key']}/", {"title": "New", "is_shared": True})
    assert revised == template | {"title": "New", "is_shared": True}

    path = f"questions/{question['id']}/"
    assert teaching.get(path)["title"] == "Old"
    changed = teaching.patch(path, {"template": template["key"], "points": 3, "weights": {"factors": 7}})
    assert (changed["title"], changed["points"], changed["weights"]["factors"]) == ("New", 3, 7)
    old, _ = teaching.all(f"templates/{template['key']}/versions/")
    assert teaching.patch(f"templates/{template['key']}/", old)["title"] == "Old"
    for each in (path, f"templates/{template['key']}/", f"assignments/{assignment['id']}/"):
        teaching.call("DELETE", each, status=204)
        teaching.get(each, 404)
    shipped = teaching.get("templates/?source=shipped&limit=1")["results"][0]
    teaching.call("DELETE", f"templates/{shipped['key']}/", status=403)


def test_the_ready_made_course_is_added_as_weekly_drafts(teaching, monkeypatch):
    slug = teaching.all("assignments/ready-courses/")[-1]["slug"]
    two_weeks = ready_courses.weeks_of(slug)[:2]
    monkeypatch.setattr(ready_courses, "weeks_of", {slug: two_weeks}.get)
    drafts = teaching.post("assignments/ready/", {"first_due": "2030-01-07T17:00:00Z", "ready_course": slug})[
        "assignments"
    ]
    assert [each["due_at"] for each in drafts] == ["2030-01-07T17:00:00Z", "2030-01-14T17:00:00Z"]
    assert all(each["out_of"] and not each["is_published"] for each in drafts)


def test_an_assignment_with_a_bad_question_is_not_made(teaching):
    assert teaching.faults("assignments/", {"title": "A", "questions": [{"template": "none"}]}) == {
        "questions.0.template"
    }
    assert teaching.all("assignments/") == []


def test_an_extension_lifts_a_penalty_until_it_is_withdrawn(teaching, student, assignment, question):
    change(assignment, closes_at=assignment.due_at, due_at=assignment.created_at)
    submission = make_submission(question, student, RIGHT)
    extension = teaching.post(
        "extensions/", {"assignment": assignment.pk, "enrollment": student.pk, "days": 2}
    )
    assert (
        teaching.get(f"submissions/{submission.pk}/")["points"] == teaching.all("grades/")[0]["points"] == 10
    )
    teaching.call("DELETE", f"extensions/{extension['id']}/")
    assert (
        teaching.get(f"submissions/{submission.pk}/")["points"] == teaching.all("grades/")[0]["points"] == 5
    )


def test_an_assistant_works_through_the_queue(assistant, studying, student, assignment):
    marking = Api(assistant)
    submission = make_submission(
        make_question(assignment, seven(written=WRITTEN)), student, HALF, written="As 7 is odd"
    )
    path = f"submissions/{submission.pk}/"
    assert len(marking.all("submissions/?queue=written")) == 1
    assert marking.faults(f"{path}hand-mark/", {"rubric": [3]}) == {"rubric"}
    assert marking.post(f"{path}hand-mark/", {"rubric": [1]})["points"] == 5
    query = studying.post("queries/", {"variant": submission.variant_id, "text": "And the cosets?"})
    assert (
        marking.post(f"{path}override/", {"step": "cosets", "credit": 1, "reason": "Seen"})["points"] == 6.67
    )
    marking.post(f"queries/{query['id']}/reply/", {"reply": "Given"})
    assert [each["reply"] for each in studying.all("queries/?is_open=false")] == ["Given"]
    flag = Flag.objects.create(submission=submission)
    assert marking.post(f"flags/{flag.pk}/decide/", {"decision": "cleared"})["decision"] == "cleared"
    assert [each["source"] for each in marking.all(f"{path}markings/")] == [
        "marker",
        "hand",
        "override",
        "flag",
    ]
    change(submission, status="set-aside")
    assert marking.post(f"{path}retry/", status=202)["status"] == "pending"


def test_an_override_is_removed(teaching, student, question):
    path = f"submissions/{make_submission(question, student, HALF).pk}/"
    assert (
        teaching.post(f"{path}override/", {"step": "cosets", "credit": 1, "reason": "Seen"})["points"] == 7.5
    )
    assert teaching.post(f"{path}remove-override/", {"step": "cosets"})["points"] == 5
    assert teaching.faults(f"{path}remove-override/", {"step": "cosets"}) == {"step"}


def test_an_unsent_draft_is_handed_in(teaching, studying, outsider, assignment, variant):
    studying.call("PUT", f"variants/{variant.pk}/draft/", {"answers": HALF})
    change(assignment, due_at=hours(0))
    [draft] = teaching.all(f"assignments/{assignment.pk}/unsent-drafts/")
    chosen = {"variant": draft["variant"], "stamp": draft["stamp"]}
    assert Api(outsider).faults("submissions/from-draft/", chosen) == {"variant"}
    submission = teaching.post("submissions/from-draft/", chosen, 202)
    assert (submission["answers"], submission["is_late"]) == (HALF, False)
    teaching.post("submissions/from-draft/", chosen, 409)


def test_a_regrade_is_previewed_and_then_applied(teaching, student, assignment, question):
    def finish(regrade):
        while run_batch(regrade["id"]):
            pass
        return f"regrades/{regrade['id']}/"

    make_submission(question, student, HALF)
    assert teaching.faults(f"assignments/{assignment.pk}/", {"late_credit": 0}, "PATCH") == {"late_credit"}
    changes = {"questions": [{"id": question.pk, "weights": {"factors": 8}}], "settings": {"late_credit": 0}}
    path = finish(
        teaching.post("regrades/", {"assignment": assignment.pk, "reason": "Fairer"} | changes, 202)
    )
    assert [(each["old_points"], each["points"]) for each in teaching.all(f"{path}outcomes/")] == [(5, 8)]
    assert teaching.all("grades/")[0]["points"] == 5
    finish(teaching.post(f"{path}apply/"))
    assert (teaching.get(path)["status"], teaching.all("grades/")[0]["points"]) == ("applied", 8)
    teaching.post(f"{path}discard/", status=400)


def test_what_is_drawn_can_be_solved_and_what_is_solved_marked(teaching):
    [problem] = teaching.post("draw/", {"kind": "bch.decode", "seed": 1})["problems"]
    assert teaching.post("mark/", teaching.post("solve/", problem))["score"] == 1
    marked = teaching.post("mark/", SEVEN | {"id": 3, "answers": {"code_count": 7}})
    assert (marked["id"], marked["steps"]["code_count"]["verdict"]) == (3, "incorrect")
    assert "q" in teaching.post("solve/", SEVEN | {"given": {"n": 7}}, 400)["error"]["message"]
    assert "bch.decode" in [kind["kind"] for kind in teaching.all("kinds/?limit=20")]


def test_queries_do_not_grow_with_the_class(teaching, course, question):
    def count():
        with CaptureQueriesContext(connection) as queries:
            for name in ("enrollments", "variants", "submissions", "grades"):
                teaching.get(f"{name}/")
        return len(queries)

    counts = []
    for more in (1, 4):
        teaching.get("courses/")
        for _ in range(more):
            make_submission(question, enrol(course), HALF)
        counts.append(count())
    assert counts[0] == counts[1]
