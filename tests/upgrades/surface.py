"""All that a program may rely on, as lines of text. A later build must give every line of a release's list.

A line with " requires " runs the other way: a later build may drop one, and may not add one.
"""

import inspect
import pkgutil
import re
from importlib import import_module
from importlib.util import find_spec

from django.core.management import BaseCommand, get_commands, load_command_class
from django.test import Client
from django.urls import URLResolver, get_resolver

from grader.celery import app
from tests.upgrades.commands import printed_by

FOR_AUTHORS = [
    "answers",
    "display.blocks",
    "errors",
    "given",
    "kind",
    "limits",
    "notation",
    "step",
    "writing",
]
ENTRY_POINTS = ["celery", "cli", "gunicorn", "settings", "wsgi"]
REQUIRES = " requires "


def surface(slugs):
    parts = [_python(), _addresses(get_resolver().url_patterns), _rest(), _commands(), _kinds(), _tasks()]
    return {line for part in parts for line in part} | {f"template {slug}" for slug in slugs}


def broken_promises(released, offered):
    gone = [f"{line} is gone" for line in released - offered if REQUIRES not in line]
    demanded = [line for line in offered - released if line.rpartition(REQUIRES)[0] in released]
    return sorted(gone + demanded)


def _python():
    for name in ENTRY_POINTS:
        yield f"python {find_spec(f'grader.{name}').name}"
    engine = [found.name for found in pkgutil.walk_packages(import_module("engine").__path__, "engine.")]
    for path in [*engine, *(f"questions.{name}" for name in FOR_AUTHORS)]:
        module = import_module(path)
        for name, value in _public(vars(module)):
            if _belongs_to(module, name, value):
                yield from _call(f"python {path}:{name}", value)
                if inspect.isclass(value) and path != "questions.answers":
                    for member, _ in _public(vars(value)):
                        yield from _call(f"python {path}:{name}.{member}", getattr(value, member))


def _public(names):
    return [(name, value) for name, value in names.items() if not name.startswith("_")]


def _belongs_to(module, name, value):
    if name in getattr(module, "__all__", ()):
        return True
    if module.__name__ == "questions.limits":
        return name.isupper()
    return getattr(value, "__module__", None) == module.__name__


def _call(name, value):
    yield name
    try:
        parameters = inspect.signature(value).parameters.values()
    except (TypeError, ValueError):
        return
    for place, parameter in enumerate(parameters):
        is_positional = parameter.kind <= parameter.POSITIONAL_OR_KEYWORD
        yield f"{name} takes {parameter.name}" + (f" at {place}" if is_positional else "")
        if parameter.default is parameter.empty and "VAR" not in parameter.kind.name:
            yield name + REQUIRES + parameter.name


def _addresses(patterns, prefix="/"):
    for entry in patterns:
        address = prefix + re.sub(r"\(\?P<.*?\)|<.*?>", "{}", str(entry.pattern)).strip("^$")
        if isinstance(entry, URLResolver):
            yield from _addresses(entry.url_patterns, address)
        else:
            yield f"address {address}"


def _rest():
    schema = Client().get("/api/v1/schema/?format=json").json()
    for path, operations in {**schema["paths"], **schema["webhooks"]}.items():
        for method, operation in operations.items():
            route = f"rest {method.upper()} {re.sub('{.*?}', '{}', path)}"
            yield route
            for parameter in operation.get("parameters", []):
                if parameter["in"] != "path":
                    yield from _fields(schema, parameter["schema"], f"{route} ?{parameter['name']}")
                    if parameter.get("required"):
                        yield route + REQUIRES + parameter["name"]
            bodies = {"request": operation.get("requestBody", {}), **operation["responses"]}
            for status, body in bodies.items():
                # Every refusal has the one shape, which a single route can stand for.
                if status == "request" or status < "300" or path.endswith("/courses/"):
                    content = body.get("content", {}).get("application/json")
                    yield from _fields(schema, content["schema"], f"{route} {status}") if content else ()


def _fields(schema, node, name):
    if "$ref" in node:
        node = schema["components"]["schemas"][node["$ref"].rpartition("/")[2]]
    yield name
    types = node.get("type", [])
    for value in [*([types] if isinstance(types, str) else types), *map(repr, node.get("enum", []))]:
        yield f"{name} may be {value}"
    if " request" in name:
        yield from (name + REQUIRES + field for field in node.get("required", []))
    inner = [(field, f"{name}.{key}") for key, field in node.get("properties", {}).items()]
    inner += [(each, name) for key in ("oneOf", "anyOf", "allOf") for each in node.get(key, [])]
    inner += [(node.get(key), f"{name}[]") for key in ("items", "additionalProperties")]
    for each, where in inner:
        if isinstance(each, dict):
            yield from _fields(schema, each, where)


def _commands():
    djangos = BaseCommand().create_parser("coset", "")._option_string_actions
    for name, owner in get_commands().items():
        if owner.startswith(("grader", "questions")) and name != "runserver":
            yield f"command {name}"
            parser = load_command_class(owner, name).create_parser("coset", name)
            yield from (f"command {name} {flag}" for flag in parser._option_string_actions.keys() - djangos)


def _kinds():
    for kind in printed_by("kinds"):
        givens = [word for word in re.findall(r"\w+", kind["givens"]) if word != "or"]
        for part, names in {"step": kind["steps"], "option": kind["options"], "given": givens}.items():
            yield from (f"kind {kind['kind']} {part} {name}" for name in names)


def _tasks():
    """A site may upgrade with these still in its queue."""
    app.loader.import_default_modules()
    for name, task in app.tasks.items():
        if name.startswith("grader."):
            yield from _call(f"task {name}", task.run)
