"""What holds for every resource: errors, paging, retries, throttling and changes."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection
from django.forms.models import model_to_dict

from grader.api.models import Receipt, Token, Usage
from grader.api.serializers.enrollments import NewEnrollmentSerializer
from grader.assignments.services.marks import override
from tests.grader.api.factories import Api
from tests.grader.assignments.conftest import HALF
from tests.grader.assignments.factories import hours, make_assignment, make_submission


def at_once(count, act):
    def run(_):
        try:
            return act()
        finally:
            connection.close()

    with ThreadPoolExecutor(count) as pool:
        return list(pool.map(run, range(count)))


@pytest.mark.parametrize(
    ("body", "fields"),
    [
        ('{"title": "A", "due": null}', {"due"}),
        ('{"title": "A", "due_at": "2030-01-01T17:00"}', {"due_at"}),
        ('{"title": "A", "due_at": "9999-12-31T23:59:59-12:00"}', {"due_at"}),
        ('{"title": "A", "late_credit": NaN}', {"late_credit"}),
        ('{"title": "A", "late_credit": "nan"}', {"late_credit"}),
        ('{"title": "\\u0000"}', {"title"}),
        ('{"title": "A", "questions": [{"template": "\\ud800"}]}', {"questions.0.template"}),
        ('{"tries": 0}', {"title", "tries"}),
        ("[]", set()),
        ("{", set()),
        pytest.param("[" * 100_000, set(), id="deep"),
    ],
)
def test_bad_input_has_one_shape_and_names_the_field(teaching, client, body, fields):
    response = client.post("/api/v1/assignments/", body, "application/json", headers=teaching.headers)
    error = response.json()["error"]
    assert (response.status_code, error["code"], set(error["fields"])) == (400, "invalid", fields)
    assert error["message"]


def test_other_refusals_have_that_shape_too(teaching, client):
    def code(path, body="{}", media="application/json"):
        return client.post(f"/api/v1/{path}", body, media, headers=teaching.headers).json()["error"]["code"]

    assert code("assignments") == "not-found"
    assert code("flags/") == "method-not-allowed"
    assert code("assignments/", media="text/plain") == "unsupported-media-type"
    assert code("assignments/", " " * 2_000_000) == code("assignments/", " " * 6_000_000) == "too-large"
    assert set(teaching.get("grades/?assignment=x&limit=0", 400)["error"]["fields"]) == {
        "assignment",
        "limit",
    }


def test_paging_skips_nothing_when_an_earlier_row_goes(teaching, course):
    assignments = [make_assignment(course) for _ in range(5)]
    first = teaching.get("assignments/?limit=2&is_published=true")
    rest = [each.pk for each in assignments[2:]]
    assignments[0].delete()
    make_assignment(course, is_published=False)
    assert [each["id"] for each in teaching.all(first["next"])] == rest


def test_a_key_makes_a_post_happen_once_and_keeps_no_secret(teaching, instructor):
    key = {"Idempotency-Key": "1"}
    teaching.post("courses/", {}, 400, **key)
    first = teaching.post("courses/", {"title": "Once"}, 201, **key)
    assert teaching.post("courses/", {"title": "Once"}, 201, **key) == first
    assert teaching.post("courses/", {"title": "Other"}, 409, **key)["error"]["code"] == "conflict"
    assert instructor.user.enrollments.count() == 2
    stored = str([model_to_dict(row) for row in (*Receipt.objects.all(), *Token.objects.all())])
    assert first["token"] not in stored and teaching.secret not in stored


def test_requests_that_race_are_done_once_and_counted_exactly(transactional_db, instructor, course, settings):
    settings.API_REQUESTS_PER_MINUTE = 4
    scripts = [Api(instructor) for _ in range(6)]
    headers = scripts[0].headers | {"Idempotency-Key": "1"}
    replies = at_once(6, lambda: scripts.pop().send("POST", "assignments/", {"title": "Once"}, **headers))
    assert sorted(reply.status_code for reply in replies) == [201] * 4 + [429] * 2
    assert course.assignments.count() == 1


def test_throttling_is_by_person_and_not_by_address(instructor, student, classmate, settings):
    settings.API_REQUESTS_PER_MINUTE = 2
    for owner, act_for in [
        (student, None),
        (classmate, None),
        (instructor, student.pk),
        (instructor, classmate.pk),
    ]:
        replies = [Api(owner, act_for=act_for).send("GET", "courses/") for _ in range(3)]
        assert [reply.status_code for reply in replies] == [200, 200, 429]
        assert 0 < int(replies[-1]["Retry-After"]) <= 60
    Usage.objects.update(started_at=hours(-1 / 60))
    Api(student).get("courses/")


def test_changed_since_finds_a_change_that_was_committed_late(teaching, student, classmate, question):
    slow = make_submission(question, student, HALF)
    make_submission(question, classmate, HALF)
    seen = teaching.all("grades/?limit=1")
    since = f"grades/?changed_since={seen[-1]['changed_at']}"
    assert len(seen) == 2 and teaching.all(since) == []

    override(slow, "cosets", 1, None, "Seen")
    student.grades.update(changed_at=hours(-1))  # As if its transaction had begun long before the read.
    [changed] = teaching.all(since)
    assert (changed["enrollment"], changed["points"]) == (student.pk, 7.5)
    assert teaching.all(f"grades/?changed_since={changed['changed_at']}") == []


def test_a_fault_of_ours_has_the_same_shape_and_a_page_keeps_its_own(
    teaching, instructor_client, assignment, monkeypatch
):
    monkeypatch.setattr("grader.insight.selectors.assignments._add_grades", lambda *_: 1 / 0)
    teaching.client.raise_request_exception = instructor_client.raise_request_exception = False
    path = f"assignments/{assignment.pk}/insight/"
    assert teaching.get(path, status=500)["error"]["code"] == "server-error"
    assert "<h1>Something went wrong" in instructor_client.get(f"/courses/coding/{path}").text


def test_a_list_is_measured_before_its_items_are_read(teaching, client, monkeypatch):
    monkeypatch.setattr(
        NewEnrollmentSerializer, "run_validation", lambda *_: pytest.fail("An item was read.")
    )
    body = '{"enrollments":[' + ",".join(["{}"] * 300_000) + "]}"
    response = client.post("/api/v1/enrollments/bulk/", body, "application/json", headers=teaching.headers)
    assert "no more than 500" in response.json()["error"]["fields"]["enrollments"][0]
    assert len(teaching.faults("assignments/", {str(number): 0 for number in range(5000)})) == 50


def test_every_list_in_a_request_states_its_limit(client):
    def unbounded(node):
        if not isinstance(node, dict):
            return False
        return (node.get("type") == "array" and "maxItems" not in node) or any(map(unbounded, node.values()))

    shapes = client.get("/api/v1/schema/?format=json").json()["components"]["schemas"]
    assert [name for name, shape in shapes.items() if name.endswith("Request") and unbounded(shape)] == []


def test_an_archived_course_is_read_only_until_it_is_brought_back(teaching, studying, instructor, variant):
    assert teaching.post("courses/coding/archive/")["is_archived"]
    assert teaching.post("assignments/", {"title": "A"}, 409)["error"]["code"] == "conflict"
    studying.post("submissions/", {"variant": variant.pk, "answers": HALF}, 409)
    teaching.post("courses/coding/copy/", {"title": "Next"}, 201)
    teaching.post("courses/coding/unarchive/")
    teaching.post("assignments/", {"title": "A"}, 201)
    [entry] = teaching.all("courses/coding/history/?search=Archived")
    assert entry["author"] == str(instructor.user)
