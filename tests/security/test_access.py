"""Every route states who may use it, and turns everyone else away."""

import pytest
from django.test import Client

from tests import sample_site
from tests.security.routes import all_routes, call, parameters_of, signed_in

STUDENTS, STAFF = {"student", "classmate"}, {"assistant", "instructor"}
PEOPLE = STUDENTS | STAFF | {"outsider", "administrator"}
ADMITS = {
    "public": PEOPLE | {"anonymous"},
    "signed_in": PEOPLE,
    "administrator": {"administrator"},
    "member": STUDENTS | STAFF,
    "student": STUDENTS,
    "staff": STAFF,
    "instructor": {"instructor"},
    # tests/grader/api/test_access.py states which of these roles may use each operation.
    "token": STUDENTS | STAFF | {"outsider"},
}
# Stated a second time here, so that opening a route to students or to the world takes two decisions.
OPEN_TO_ALL = {
    "accounts": "sign_in sign_out",
    "courses": "home link join forgot_password",
    "assignments": "typing_guide live_preview calculator",
    "lti": "key_set login launch register",
    "operations": "healthz readyz metrics",
    "sso": "start callback",
    "api": "schema reference missing",
}
OPEN_TO_STUDENTS = {
    "accounts": "account",
    "courses": "new",
    "assignments": "list detail start question draft marking give_up next clock attachment lab_file",
    "review": "query",
    "gradebook": "own",
    "insight": "own",
    "lti": "set_up pick",
    "api": "tokens",
}
ONE_STUDENTS_OWN = {"variant", "submission", "enrollment", "grade", "query", "extension"}
ROUTES = list(all_routes())


@pytest.fixture
def site(db):
    return sample_site.build()


def names(by_app):
    return {f"{app}:{name}" for app, listed in by_app.items() for name in listed.split()}


def is_turned_away(response):
    to_sign_in = response.status_code == 302 and response.url.startswith("/sign-in/")
    # Some REST actions refuse an empty body before they look for the row. The API's own tests send full ones.
    is_empty_body = response.status_code == 400 and response["Content-Type"] == "application/json"
    return (to_sign_in or is_empty_body or response.status_code in (401, 403, 404)) and not response.wrote


def is_anothers(route, person):
    if person == "outsider":
        return route.rule == "token" and bool(route.parameters - {"kind"})
    return person == "classmate" and bool(route.parameters & ONE_STUDENTS_OWN)


def test_every_route_states_a_rule():
    assert [route.name for route in ROUTES if route.rule not in ADMITS] == []


def test_only_these_routes_are_open_to_visitors_and_students():
    assert {route.name for route in ROUTES if route.rule == "public"} == names(OPEN_TO_ALL)
    for_students = {
        route.name
        for route in ROUTES
        if route.rule not in ("public", "token") and "student" in ADMITS[route.rule]
    }
    assert for_students == names(OPEN_TO_STUDENTS)


@pytest.mark.parametrize("person", sorted(ADMITS["public"]))
def test_every_route_keeps_its_rule(site, person):
    client = Client() if person == "anonymous" else signed_in(getattr(site, person))
    values, wrong = parameters_of(site), []
    for route in ROUTES:
        replies = [call(client, method, route.path(values)) for method in route.methods]
        answered = [reply for reply in replies if reply.status_code != 405]
        if person not in ADMITS[route.rule] or is_anothers(route, person):
            is_right = all(map(is_turned_away, answered))
        else:
            # This shows that the addresses are real, and so that the refusals are not mere misses.
            is_right = route.rule in ("public", "signed_in", "token") or not all(
                map(is_turned_away, answered)
            )
        if not is_right:
            wrong.append((route.name, route.rule, [reply.status_code for reply in replies]))
    assert wrong == []


def test_an_instructor_cannot_reach_another_courses_rows_through_their_own(site):
    client = signed_in(site.outsider)
    values = parameters_of(site) | {"course": site.outsider.course.slug}
    reached = [
        (method, route.name)
        for route in ROUTES
        if {"course"} < route.parameters
        for method in ("GET", "POST")
        if (reply := call(client, method, route.path(values))).status_code != 405
        and not is_turned_away(reply)
    ]
    assert reached == []


def test_an_id_too_large_for_the_database_crashes_no_route(site):
    values = parameters_of(site)
    values = {name: value for name, value in values.items() if ":" not in name}
    values |= {name: 10**30 for name, value in values.items() if isinstance(value, int)}
    people = {"student": site.student, "administrator": site.administrator}
    clients = {rule: signed_in(people.get(rule, site.instructor)) for rule in ADMITS}
    for route in ROUTES:
        if any(values[name] == 10**30 for name in route.parameters):
            replies = [call(clients[route.rule], method, route.path(values)) for method in route.methods]
            assert {reply.status_code for reply in replies} <= {302, 400, 403, 404, 405}, route.name
