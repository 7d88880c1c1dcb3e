"""By no route does a student get an answer before the assignment allows it."""

import html
import re
from types import SimpleNamespace

import pytest

from grader.assignments.models import Assignment
from grader.assignments.services.variants import variant_for
from tests import sample_site
from tests.grader.assignments.factories import hours, make_assignment, make_question, make_template
from tests.security.routes import all_routes, call, parameters_of, signed_in


def squeezed(text):
    """Without markup or spacing, so that a word is found however it is typeset."""
    return re.sub(r"<[^>]*>|\\[a-z]+|[\s{}\\,]", "", html.unescape(text))


def secrets_of(variant):
    sheet = variant.sheet
    workings = {f"working of {step.name}": step.working_html for step in sheet.solution if step.working_html}
    digests = {"problem digest": variant.problem_digest}
    return {"codeword": sheet.key["codeword"], **workings, **digests}


def everything_sent_to(site, **parameters):
    """Every route, opened and then posted to with nothing, with nonsense, and with wrong answers."""
    steps = list(site.variant.sheet.key)
    stamp = {"variant": f"{site.variant.pk}-{site.variant.created_at:%Y%m%d%H%M%S%f}"}
    sheets = [{}, dict.fromkeys(steps, "(("), {"codeword": "1" * 30 + "0", "positions": "0"}]
    client, values = signed_in(site.student), parameters_of(site) | parameters
    forms = [stamp | {f"step-{step}": text for step, text in sheet.items()} for sheet in sheets]
    bodies = [
        {"variant": values["variant"], "question": values["question"], "answers": sheet} for sheet in sheets
    ]
    # test_access.py shows that the routes for staff turn a student away.
    for route in (each for each in all_routes() if each.rule not in ("staff", "instructor", "administrator")):
        path = route.path(values)
        replies = [call(client, "GET", path, {"solutions": 1, "key": 1})]
        if route.rule == "token":
            changes = [method for method in route.methods if method != "GET"]
            if replies[0].status_code != 403:
                replies += [call(client, method, path, body) for method in changes for body in bodies]
        elif replies[0].status_code not in (403, 404) and route.parameters & {"question", "variant"}:
            replies += [
                call(client, "GET", path, {"try": 1}),
                *(call(client, "POST", path, f) for f in forms),
            ]
        for reply in replies:
            yield SimpleNamespace(route=route.name, text=f"{reply.headers} {reply.body}")


def leaks(site, **parameters):
    secrets = {name: squeezed(secret) for name, secret in secrets_of(site.variant).items()}
    return {
        (reply.route, name)
        for reply in everything_sent_to(site, **parameters)
        for readable in [squeezed(reply.text)]
        for name, secret in secrets.items()
        if secret in reply.text or secret in readable
    }


@pytest.fixture
def site(db):
    return sample_site.build()


@pytest.mark.parametrize(
    "rules",
    [
        {},
        {"tries": 1},
        {"solutions": "finished"},
        {"solutions": "never", "due_at": hours(-48)},
        {"due_at": hours(-1)},
    ],
    ids=["open", "out of tries", "not finished", "closed for good", "closed but for an extension"],
)
def test_nothing_leaks_early(site, rules):
    Assignment.objects.filter(pk=site.assignment.pk).update(**rules)
    if rules.get("solutions") == "never":
        site.assignment.extensions.all().delete()
    assert leaks(site) == set()


def test_the_same_search_finds_the_solution_once_it_is_due(site):
    site.assignment.extensions.all().delete()
    Assignment.objects.filter(pk=site.assignment.pk).update(due_at=hours(-1))
    signed_in(site.student).post(f"/courses/coding/variants/{site.variant.pk}/solution/")
    assert {("assignments:question", "working of syndromes"), ("api:variants-solution", "codeword")} <= leaks(
        site
    )


def test_practice_on_the_very_same_problem_gives_nothing_away(site):
    twin = site.practice_variant
    for field in ("problem", "problem_digest"):
        setattr(twin, field, getattr(site.variant, field))
    twin.save()
    signed_in(site.student).post(f"/courses/coding/variants/{twin.pk}/solution/")
    assert (
        leaks(site, assignment=site.practice.assignment_id, question=site.practice.pk, variant=twin.pk)
        == set()
    )


def test_a_variant_does_not_follow_from_its_ids(site):
    question = make_question(
        make_assignment(site.course), make_template("bch.decode", options={"q": 32, "t": 2})
    )
    problems = set()
    for _ in range(4):
        variant = variant_for(question, site.student)
        problems.add(variant.problem_digest)
        variant.delete()
    assert len(problems) == 4
