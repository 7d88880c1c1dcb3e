"""A student's token: doing the work, and seeing no more than the pages show."""

import io
import json

import pytest

from grader.assignments.services.marking_queue import mark_pending
from grader.assignments.services.variants import variant_for
from tests.grader.assignments.conftest import HALF, RIGHT, WRONG, change
from tests.grader.assignments.factories import hours, make_assignment, make_question, make_submission


def test_submitting_gives_202_and_a_place_to_poll(studying, question):
    variant = studying.post("variants/", {"question": question.pk}, 200)
    assert [step["name"] for step in variant["steps"]] == list(RIGHT)
    assert not {"problem", "key"} & set(variant)
    response = studying.send("POST", "submissions/", {"variant": variant["id"], "answers": HALF})
    assert (response.status_code, response.json()["status"], response.json()["score"]) == (
        202,
        "pending",
        None,
    )
    mark_pending(response.json()["id"])
    marked = studying.get(response["Location"])
    assert (marked["score"], marked["points"]) == (0.5, 5)
    assert marked["marking"]["steps"]["factors"]["verdict"] == "correct"
    assert studying.get(f"variants/{variant['id']}/")["standing"]["tries_left"] == 2


def test_a_retry_uses_no_second_try_even_after_the_deadline(studying, assignment, variant):
    body, key = {"variant": variant.pk, "answers": WRONG}, {"Idempotency-Key": "first"}
    first = studying.post("submissions/", body, 202, **key)
    change(assignment, due_at=hours(-1))
    assert studying.post("submissions/", body, 202, **key)["id"] == first["id"]
    assert studying.post("submissions/", body | {"answers": HALF}, 409, **key)["error"]["code"] == "conflict"
    assert studying.post("submissions/", body | {"answers": HALF}, 409)["error"]["code"] == "closed"
    assert variant.submissions.count() == 1


def test_a_body_that_arrives_after_the_deadline_is_late(studying, client, assignment, variant):
    class HeldBack(io.BytesIO):
        def read(self, size=-1):
            change(assignment, due_at=hours(0))
            return super().read(size)

    body = json.dumps({"variant": variant.pk, "answers": RIGHT})
    slowly = {"wsgi.input": HeldBack(body.encode())}
    response = client.post(
        "/api/v1/submissions/", body, "application/json", headers=studying.headers, **slowly
    )
    assert response.json()["error"]["code"] == "closed"


def test_bad_answers_are_named_and_use_no_try(studying, variant):
    body = {"variant": variant.pk}
    assert studying.faults("submissions/", body | {"answers": {"factors": "(x+"}}) == {"answers.factors"}
    assert studying.faults("submissions/", body | {"answers": {"factor": "x"}}) == {"answers.factor"}
    studying.post("submissions/", body | {"answers": RIGHT, "stamp": "of other numbers"}, 409)
    assert not variant.submissions.exists()


def test_a_draft_is_kept_and_read_but_not_judged(studying, variant):
    answers = {"factors": "(x+", "code_count": "5"}
    readings = studying.call("PUT", f"variants/{variant.pk}/draft/", {"answers": answers})["readings"]
    assert readings["factors"]["error"] and readings["code_count"]["text"] == "5"
    assert studying.get(f"variants/{variant.pk}/")["draft"]["answers"] == answers


@pytest.mark.parametrize(("feedback", "score", "grades"), [("score", 0.5, 1), ("none", None, 0)])
def test_hidden_feedback_stays_hidden_until_it_closes(
    studying, teaching, student, assignment, question, feedback, score, grades
):
    change(assignment, feedback=feedback)
    submission = make_submission(question, student, HALF)
    for seen in (studying.get(f"submissions/{submission.pk}/"), *studying.all("submissions/")):
        assert (seen["score"], seen["points"], seen["marking"]) == (score, score and 5, None)
    assert len(studying.all("grades/")) == grades
    [grade] = teaching.all("grades/")
    assert (grade["points"], grade["is_released"]) == (5, bool(grades))
    studying.get(f"grades/{grade['id']}/", 200 if grades else 404)
    studying.get("submissions/?queue=flags", 400)

    change(assignment, due_at=hours(0))
    assert studying.get(f"submissions/{submission.pk}/")["marking"]["steps"]
    assert studying.all(f"grades/?changed_since={grade['changed_at']}")[0]["points"] == 5


@pytest.mark.parametrize("hiding", [{"is_published": False}, {"opens_at": hours(12)}, {"time_limit": 30}])
def test_a_variant_drawn_early_is_out_of_reach(studying, assignment, question, variant, hiding):
    change(assignment, **hiding)
    assert studying.all("variants/") == studying.all("questions/") == []
    studying.get(f"variants/{variant.pk}/", 404)
    studying.call("PUT", f"variants/{variant.pk}/draft/", {"answers": RIGHT}, 404)
    assert studying.faults("variants/", {"question": question.pk}) == {"question"}
    assert studying.faults("submissions/", {"variant": variant.pk, "answers": RIGHT}) == {"variant"}


def test_starting_the_clock_shows_the_questions_drawn_from_a_pool(
    studying, teaching, student, assignment, question
):
    questions = [question, make_question(assignment)]
    pooled = [{"id": each.pk, "points": 4, "pool": "A"} for each in questions]
    arranged = teaching.call("PUT", f"assignments/{assignment.pk}/arrangement/", {"questions": pooled})
    assert (arranged["out_of"], arranged["draws"]) == (4, {"A": 1})
    teaching.patch(f"assignments/{assignment.pk}/", {"time_limit": 30})
    for each in questions:
        variant_for(each, student)
    assert studying.post(f"assignments/{assignment.pk}/start/")["terms"]["started_at"]
    assert len(studying.all("questions/")) == len(studying.all("variants/")) == 1


def test_a_solution_comes_only_when_released_and_closes_the_question(studying, teaching, assignment, variant):
    path = f"variants/{variant.pk}/"
    assert teaching.get(path)["key"]["code_count"] == "8"
    studying.get(f"{path}solution/", 403)
    studying.post(f"{path}give-up/", status=400)
    change(assignment, solutions="finished")
    studying.get(f"{path}solution/", 403)
    assert not {"problem", "key"} & set(studying.post(f"{path}give-up/"))
    assert [step["name"] for step in studying.get(f"{path}solution/")["steps"]][-1] == "code_count"
    studying.post("submissions/", {"variant": variant.pk, "answers": RIGHT}, 409)


def test_practice_gives_fresh_variants(studying, course):
    question = make_question(make_assignment(course, is_practice=True))
    first = studying.post("variants/", {"question": question.pk})
    second = studying.post(f"variants/{first['id']}/next/")
    assert second["round"] == 2 and second["statement_html"] != first["statement_html"]


def test_a_grade_is_hidden_as_on_the_pages_while_the_assignment_is_not_open(
    studying, student, assignment, question
):
    make_submission(question, student)
    assert len(studying.all("grades/")) == 1
    change(assignment, opens_at=hours(1))
    assert not studying.all("grades/")


def test_closed_practice_gives_no_fresh_variant(studying, student, course):
    question = make_question(make_assignment(course, is_practice=True, due_at=hours(-1)))
    studying.post(f"variants/{variant_for(question, student).pk}/next/", status=409)


def test_two_devices_merge_their_drafts_and_the_student_chooses(studying, variant):
    path = f"variants/{variant.pk}/"
    studying.call("PUT", f"{path}draft/", {"answers": {"cosets": "{0}", "code_count": "8"}})
    stale = {"answers": {"cosets": "", "code_count": "6"}, "base": {}}
    draft = studying.call("PUT", f"{path}draft/", stale)["draft"]
    assert (draft["answers"], draft["conflicts"]) == (
        {"cosets": "{0}", "code_count": "6"},
        {"code_count": ["8"]},
    )
    draft = studying.post(f"{path}choose-version/", {"step": "code_count", "text": "8"})
    assert (draft["answers"]["code_count"], draft["conflicts"]) == ("8", {})
