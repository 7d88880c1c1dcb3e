"""Every operation, as everyone."""

import pytest
from django.contrib.auth.hashers import make_password
from django.db import transaction

from grader.api.urls import router
from grader.courses.models import Role
from grader.courses.services import enrollments, invitations
from tests.grader.api.factories import Api
from tests.grader.assignments.conftest import change
from tests.grader.factories import client_for

# Stated a second time here, so that opening an operation takes two decisions.
FOR_EVERYONE = {
    f"{name}.{action}"
    for name in (
        "courses",
        "enrollments",
        "assignments",
        "questions",
        "variants",
        "submissions",
        "grades",
        "queries",
        "categories",
    )
    for action in ("list", "retrieve")
} | {
    "variants.solution",
    "submissions.first_wrong_step",
    "final-grades.list",
    "boundaries.list",
    "variants.file",
    "variants.calculate",
    "attachments.retrieve",
    "attachments.content",
    "api-tokens.list",
    "api-tokens.destroy",
}
FOR_STUDENTS = {
    *("assignments.start", "submissions.create", "queries.create"),
    *(
        "variants.create",
        "variants.draft",
        "variants.give_up",
        "variants.next",
        "variants.hint",
        "variants.output",
        "attachments.create",
        "attachments.destroy",
        "topics.own_topics",
        "variants.choose_version",
    ),
}
FOR_STAFF = {
    *(
        f"{name}.{action}"
        for name in ("kinds", "templates", "flags", "regrades")
        for action in ("list", "retrieve")
    ),
    *("submissions.markings", "submissions.override", "submissions.hand_mark", "submissions.retry"),
    *(
        "submissions.remove_override",
        "assignments.insight",
        "courses.history",
        "assignments.paper_copies",
        "assignments.open_copy",
        "submissions.from_paper",
        "templates.checks",
        "templates.export",
        "templates.similar",
        "templates.uses",
        "final-grades.export",
        "final-grades.left_out",
        "columns.marks",
        "columns.read_file",
        "questions.rubric",
        "questions.written_parts",
        "topics.list",
        "topics.falling_behind",
    ),
    *("queries.reply", "flags.decide", "regrades.outcomes", "draw.create", "solve.create", "mark.create"),
}
FOR_ADMINISTRATORS = ("lms-platforms", "lms-registrations")
STATELESS = {
    "draw.create",
    "solve.create",
    "mark.create",
    "enrollments.import_preview",
    "columns.read_file",
    "variants.calculate",
}
ONE_STUDENTS_OWN = ("enrollments", "variants", "submissions", "grades", "queries")


def operations(site):
    ids = {
        "courses": site.course.slug,
        "kinds": "bch.decode",
        "templates": site.entry.key,
        "enrollments": site.student.pk,
        "extensions": site.student.extensions.get().pk,
        "grades": site.student.grades.get().pk,
        "queries": site.query.pk,
        "categories": site.category.pk,
        "deliveries": site.delivery.pk,
    }
    for route in router.urls:
        view = route.callback
        name = view.initkwargs["basename"]
        path = str(route.pattern)
        if has_id := "<" in path:
            pk = ids.get(name) or getattr(site, name[:-1].replace("-", "_")).pk
            path = f"{name}/{pk}{path.partition('>')[2]}"
        for method, action in list(view.actions.items()):
            if method != "head":
                yield f"{name}.{action}", method.upper(), path, has_id


def status_of(api, method, path, body=None):
    with transaction.atomic():
        response = api.send(method, path, body)
        transaction.set_rollback(True)
    is_unreleased = b"solution is not open" in response.getvalue()
    return 200 if is_unreleased else response.status_code


def test_each_role_reaches_its_operations_and_no_others(site):
    every = {name for name, *_ in operations(site)}
    for_administrators = {name for name in every if name.startswith(FOR_ADMINISTRATORS)}
    change(site.instructor.user, is_superuser=True)
    for api, expected in [
        (Api(site.student), FOR_EVERYONE | FOR_STUDENTS),
        (Api(site.instructor, act_for=site.student.pk), FOR_EVERYONE | FOR_STUDENTS),
        (Api(site.assistant), FOR_EVERYONE | FOR_STAFF),
        (Api(site.instructor), every - FOR_STUDENTS - for_administrators),
        (Api(site.instructor, can_administer=True), every - FOR_STUDENTS),
    ]:
        statuses = {name: status_of(api, method, path) for name, method, path, _ in operations(site)}
        assert {name for name, status in statuses.items() if status != 403} == expected
        # An assistant may revoke only their own tokens.
        assert {name for name in statuses if statuses[name] in (401, 404, 405)} <= {"api-tokens.destroy"}


def test_neither_a_visitor_nor_a_session_gets_in(site, client):
    for browser in (client, client_for(site.instructor)):
        replies = [browser.generic(method, f"/api/v1/{path}") for _, method, path, _ in operations(site)]
        assert {(reply.status_code, reply["WWW-Authenticate"]) for reply in replies} == {(401, "Bearer")}


def test_a_reading_token_changes_nothing(site):
    for owner in (site.instructor, site.student):
        api = Api(owner, can_write=False)
        for name, method, path, _ in operations(site):
            if method != "GET" and name not in STATELESS:
                assert status_of(api, method, path) == 403, name
    assert Api(site.assistant, can_write=False).post("draw/", {"kind": "cyclic.factor"})["problems"]


BODIES = {
    "courses.copy": {"title": "Copy"},
    "assignments.arrangement": {"questions": []},
    "submissions.override": {"step": "locator", "credit": 1, "reason": "Why not"},
    "submissions.remove_override": {"step": "locator"},
    "variants.choose_version": {"step": "locator", "text": ""},
    "queries.reply": {"reply": "No"},
    "flags.decide": {"decision": "cleared"},
}


def test_other_peoples_rows_are_not_there(site):
    outsider, classmate = Api(site.outsider), Api(site.classmate)
    for name, method, path, has_id in operations(site):
        if has_id and name != "kinds.retrieve":
            assert status_of(outsider, method, path, BODIES.get(name)) in (403, 404), name
        if has_id and name.startswith((*ONE_STUDENTS_OWN, "attachments", "api-tokens")):
            assert status_of(classmate, method, path, BODIES.get(name)) in (403, 404), name
        if name.endswith(".list") and not name.startswith(
            ("courses", "api-tokens", "enrollments", "kinds", "templates", *FOR_ADMINISTRATORS)
        ):
            assert outsider.all(path) == [], name
    assert outsider.all("templates/?source=own") == outsider.all("templates/?source=shared") == []
    assert [each["id"] for each in classmate.all("enrollments/")] == [site.classmate.pk]
    for name in ONE_STUDENTS_OWN[1:]:
        assert {each["enrollment"] for each in classmate.all(f"{name}/")} <= {site.classmate.pk}
    assert classmate.faults("submissions/", {"variant": site.variant.pk, "written": "Mine"}) == {"variant"}
    assert classmate.faults("queries/", {"variant": site.variant.pk, "text": "Why?"}) == {"variant"}
    assert outsider.faults("regrades/", {"assignment": site.assignment.pk, "reason": "None"}) == {
        "assignment"
    }
    assert classmate.get(f"courses/{site.course.slug}/")["join_code"] is None


def test_no_reply_to_a_student_holds_the_answer(site):
    def found_by(api):
        replies = [
            api.send(method, path).getvalue().decode(errors="replace")
            for _, method, path, _ in operations(site)
            if method == "GET"
        ]
        return {name for name, secret in secrets.items() if any(secret in reply for reply in replies)}

    secrets = {
        "codeword": site.variant.sheet.key["codeword"],
        "givens": '"given"',
    }
    assert found_by(Api(site.instructor)) == {"codeword", "givens"}
    assert found_by(Api(site.student)) == found_by(Api(site.instructor, act_for=site.student.pk)) == set()


def test_only_an_instructor_acts_and_only_for_their_own_students(site):
    for owner in (site.assistant, site.classmate):
        Api(owner, act_for=site.student.pk).get("grades/", 403)
    for owner, other in [(site.outsider, site.student), (site.instructor, site.assistant)]:
        assert "Act-For" in Api(owner, act_for=other.pk).get("grades/", 400)["error"]["fields"]
    [own] = Api(site.instructor, act_for=f"external:{site.student.external_id}").all("enrollments/")
    assert own["id"] == site.student.pk


@pytest.mark.parametrize("change", [{"is_active": False}, {"role": Role.INSTRUCTOR}, {"role": Role.STUDENT}])
def test_a_token_ends_with_its_owners_role_and_does_not_come_back(instructor, assistant, change):
    api = Api(assistant)
    enrollments.update(assistant, section="B")
    api.get("courses/")
    enrollments.update(assistant, **change)
    enrollments.update(assistant, is_active=True, role=Role.ASSISTANT)
    api.get("courses/", 401)


def test_a_students_token_ends_with_their_password(student, studying):
    student.user.set_password("the real owner's choice")
    student.user.save()
    studying.get("courses/", 401)


def test_a_script_does_not_promote_whoever_claimed_an_address(teaching, student):
    roster = {"enrollments": [{"email": student.user.email, "role": "assistant"}]}
    assert teaching.faults("enrollments/bulk/", roster) == {"enrollments.0.role"}
    change(student.user, email_is_verified=True)
    assert teaching.post("enrollments/bulk/", roster)["enrollments"][0]["role"] == "assistant"


def test_staff_tokens_end_when_the_owner_of_the_address_takes_the_account(assistant):
    claimant = Api(assistant)
    invitations.redeem(invitations.vouch(assistant.user, ""), make_password("the owner's"))
    claimant.get("courses/", 401)
    assistant.user.refresh_from_db()
    owner = Api(assistant)
    invitations.redeem(invitations.vouch(assistant.user, ""), make_password("the owner's next"))
    owner.get("courses/")
