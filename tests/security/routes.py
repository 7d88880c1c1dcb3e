"""Every route of the site, and a way to call each one without changing anything."""

import re
from dataclasses import dataclass

from django.db import connection, transaction
from django.urls import URLResolver, get_resolver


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

    def path(self, values):
        return re.sub(r"<(?:\w+:)?(\w+)>", lambda match: str(values[match[1]]), self.pattern)


def all_routes(patterns=None, prefix="/", namespace=""):
    for entry in get_resolver().url_patterns if patterns is None else patterns:
        pattern = prefix + str(entry.pattern)
        if isinstance(entry, URLResolver):
            inner = f"{namespace}{entry.namespace}:" if entry.namespace else namespace
            yield from all_routes(entry.url_patterns, pattern, inner)
        else:
            yield Route(f"{namespace}{entry.name}", pattern, entry.callback)


def parameters_of(site):
    """A real value for every parameter. Whatever belongs to someone belongs to `site.student`."""
    rows = {
        name: getattr(site, name).pk
        for name in ["assignment", "question", "variant", "submission", "regrade", "platform", "context"]
    }
    return rows | {
        "course": site.course.slug,
        "enrollment": site.student.pk,
        "user": site.student.user_id,
        "template": site.entry.key,
        "revision": site.entry.revisions.get().pk,
        "launch": site.launch.state,
        "link": site.registration.pk,
        "token": "unknown",
    }


def call(client, method, path, data=None):
    """The response, with its `body` as text and the tables that it `wrote`. Its changes are undone."""
    cookies, wrote = dict(client.cookies), set()

    def watch(execute, sql, *rest):
        wrote.update(re.findall(r'^(?:INSERT INTO|UPDATE|DELETE FROM) "(\w+)"', sql))
        return execute(sql, *rest)

    with transaction.atomic(), connection.execute_wrapper(watch):
        response = getattr(client, method.lower())(path, data)
        response.body = response.getvalue().decode(errors="replace")
        transaction.set_rollback(True)
    client.cookies.clear()
    client.cookies.update(cookies)
    response.wrote = wrote - {"django_session"}
    return response
