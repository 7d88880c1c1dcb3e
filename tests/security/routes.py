"""Every route of the site, and a way to call each one without changing anything."""

import re
from dataclasses import dataclass

from django.db import connection, transaction
from django.db.models import Model
from django.urls import URLResolver, get_resolver

from grader.api import tokens
from grader.courses.models import Enrollment
from tests.grader.factories import client_for

BOOKKEEPING = {"django_session", "api_usage", "api_token", "api_gradestamp"}


@dataclass(frozen=True)
class Route:
    name: str
    pattern: str
    view: object

    @property
    def rule(self):
        return getattr(self.view, "access_rule", None)

    @property
    def parameters(self):
        return set(re.findall(r"<(?:\w+:)?(\w+)>", self.pattern))

    @property
    def methods(self):
        """A REST route lists its own."""
        return [
            method.upper() for method in getattr(self.view, "actions", ["get", "post"]) if method != "head"
        ]

    def path(self, values):
        values = values | values.get(self.name, {})
        return re.sub(r"<(?:\w+:)?(\w+)>", lambda match: str(values[match[1]]), self.pattern)


def all_routes(patterns=None, prefix="/", namespace=""):
    for entry in get_resolver().url_patterns if patterns is None else patterns:
        pattern = prefix + str(entry.pattern)
        if isinstance(entry, URLResolver):
            inner = f"{namespace}{entry.namespace}:" if entry.namespace else namespace
            yield from all_routes(entry.url_patterns, pattern, inner)
        else:
            yield Route(f"{namespace}{entry.name}", _name_rest_id(pattern), entry.callback)


def _name_rest_id(pattern):
    """Call the id in /api/v1/queries/<pk>/ `query`, as a page's route would."""

    def named(match):
        singular = re.sub("s$", "", re.sub("ies$", "y", match[1]))
        return f"{match[1]}/<{singular.replace('-', '_')}>"

    return re.sub(r"(?<=^/api/v1/)([\w-]+)/<[^>]+>", named, pattern)


def signed_in(person):
    """A client with the person's session and, if they are in a course, a token too."""
    client = client_for(person)
    if isinstance(person, Enrollment):
        client.defaults["HTTP_AUTHORIZATION"] = f"Bearer {tokens.issue(person, 'Walk', can_write=True)}"
    return client


def parameters_of(site):
    """A real value for every parameter. Whatever belongs to someone belongs to `site.student`."""
    rows = {name: row.pk for name, row in vars(site).items() if isinstance(row, Model)}
    return rows | {
        "course": site.course.slug,
        "enrollment": site.student.pk,
        "user": site.student.user_id,
        "template": site.entry.key,
        "revision": site.entry.revisions.get().pk,
        "launch": site.launch.state,
        "link": site.registration.pk,
        "extension": site.student.extensions.values_list("pk", flat=True).first(),
        "grade": site.student.grades.get().pk,
        "kind": "bch.decode",
        "token": "unknown",
        "name": "inputs",
        "assignments:lab_file": {"variant": site.lab_variant.pk},
    }


def call(client, method, path, data=None):
    """The response, with its `body` as text and the tables that it `wrote`. Its changes are undone."""
    cookies, wrote = dict(client.cookies), set()

    def watch(execute, sql, *rest):
        wrote.update(re.findall(r'^(?:INSERT INTO|UPDATE|DELETE FROM) "(\w+)"', sql))
        return execute(sql, *rest)

    with transaction.atomic(), connection.execute_wrapper(watch):
        as_json = {"content_type": "application/json"} if path.startswith("/api/") and method != "GET" else {}
        response = getattr(client, method.lower())(path, data or {}, **as_json)
        response.body = response.getvalue().decode(errors="replace")
        transaction.set_rollback(True)
    client.cookies.clear()
    client.cookies.update(cookies)
    response.wrote = wrote - BOOKKEEPING
    return response
