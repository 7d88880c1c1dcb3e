"""Whatever a page can change, a script can: each service that a page changes state through has a route.

The source is read, not run. If this fails, add the route, or say below why there can be none.
"""

import ast
import importlib
import inspect
import pkgutil
from functools import cache
from pathlib import Path

from django.db.models import Model

import grader

# A module or a function, and why no token can stand in for the page.
SIGNING_IN = "It is part of signing in, and a token comes after."
ADMINISTRATION = "It is the site's administration, and a token reaches one course."
LAUNCH = "A learning platform's signed message drives it."
PAGES_ONLY = {
    "assignments.services.drafts.submit_edits": "A script saves the draft, and then submits it.",
    "assignments.services.unsent_drafts.hand_in_if_ended": "Nobody asks for it: the sweep does it too.",
    "accounts.services": "An account spans courses, and a token reaches one.",
    "courses.services.invitations.email_reset": SIGNING_IN,
    "courses.services.invitations.redeem": SIGNING_IN,
    "courses.services.join_codes": SIGNING_IN,
    "sso": SIGNING_IN,
    "courses.services.invitations.vouch": ADMINISTRATION,
    "operations": ADMINISTRATION,
    "lti.services.deep_links": LAUNCH,
    "lti.services.launches": LAUNCH,
    "lti.services.links.link": LAUNCH,
    "lti.services.members": LAUNCH,
    "lti.services.outbox.note_change": LAUNCH,
    "lti.services.registrations.register": LAUNCH,
}
# A page's shorthand for services that routes do reach. It must write nothing of its own.
SHORTHANDS = {
    "grader.assignments.services.variants.fresh_practice",
    "grader.courses.services.enrollments.drop",
    "grader.courses.services.enrollments.restore",
}
WRITES = {"save", "create", "delete", "bulk_create", "bulk_update", "get_or_create", "update_or_create"}


@cache
def modules():
    names = [found.name for found in pkgutil.walk_packages(grader.__path__, "grader.")]
    wanted = [
        name
        for name in names
        if name.count(".") > 1 and ".migrations" not in name and ".operations.servers" not in name
    ]
    return [importlib.import_module(name) for name in wanted]


@cache
def definitions():
    """By dotted name: each function and class, with the others that it names, and whether it writes."""
    found = {}
    for module in modules():
        for node in ast.parse(Path(module.__file__).read_text(encoding="utf-8")).body:
            if isinstance(node, ast.FunctionDef | ast.ClassDef):
                inner = list(ast.walk(node))
                named = {name_of(resolve(each, module)) for each in inner}
                found[f"{module.__name__}.{node.name}"] = (named - {None}, any(map(is_write, inner)))
    return found


def resolve(node, module):
    if isinstance(node, ast.Name):
        return vars(module).get(node.id)
    if isinstance(node, ast.Attribute) and inspect.ismodule(owner := resolve(node.value, module)):
        return vars(owner).get(node.attr)
    return None


def name_of(value):
    if inspect.isfunction(value) or (inspect.isclass(value) and not issubclass(value, Model)):
        return f"{value.__module__}.{value.__name__}"
    return None


def is_write(node):
    if not (isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute)):
        return False
    # A dictionary is updated from another, and a table by keywords.
    return node.func.attr in WRITES or (node.func.attr == "update" and not node.args)


def reached_from(names):
    reached, waiting = set(), list(names)
    while waiting:
        name = waiting.pop()
        if name in definitions() and name not in reached:
            reached.add(name)
            waiting += definitions()[name][0]
    return reached


def is_route(name):
    return name.startswith("grader.api.views.") and not is_page(name)


def is_page(name):
    if name.startswith("grader.api.views."):
        return name.startswith("grader.api.views.pages.")
    return ".views." in name or ".forms." in name


def without_routes(routes):
    """The services that change state, which pages call and these routes do not reach."""
    called = {named for name in definitions() if is_page(name) for named in definitions()[name][0]}
    reached, missing = reached_from(routes), set()
    for name in called & definitions().keys() - reached:
        beneath = reached_from([name])
        if ".services" not in name or name in SHORTHANDS:
            beneath -= reached
        is_plumbing = is_page(name) or name.startswith(("grader.core.", "grader.courses.permissions."))
        if not is_plumbing and any(definitions()[each][1] for each in beneath):
            missing.add(name)
    return missing


def is_within(name, place):
    return f"{name}.".startswith(f"grader.{place}.")


def test_a_route_reaches_each_service_that_a_page_changes_state_through():
    missing = without_routes(filter(is_route, definitions()))
    unexplained = sorted(name for name in missing if not any(is_within(name, place) for place in PAGES_ONLY))
    assert not unexplained, "No route reaches:\n" + "\n".join(unexplained)
    assert [place for place in PAGES_ONLY if not any(is_within(name, place) for name in missing)] == []


def test_the_loss_of_a_route_would_be_noticed():
    others = [name for name in definitions() if is_route(name) and not name.endswith("CategoryViewSet")]
    assert "grader.gradebook.services.schemes.delete_category" in without_routes(others)
