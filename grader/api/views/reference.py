"""The schema, and the same laid out for people. It is drawn on the server, so it needs no script."""

import threading
from functools import cache
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_safe
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.renderers import OpenApiJsonRenderer, OpenApiYamlRenderer

from grader.api.errors import refusal
from grader.core.access import public
from questions.sheet import markdown_html

Node = dict[str, Any]
METHODS = ("get", "post", "put", "patch", "delete")
_FORMATS = {"date-time": "time", "binary": "file"}
_generating = threading.Lock()


@cache
def _document() -> Node:
    # drf-spectacular sets up its extensions on first use, and fails if two threads do so at once.
    with _generating:
        return SchemaGenerator().get_schema(public=True)


@cache
def _rendered(is_json: bool) -> tuple[bytes, str]:
    renderer = OpenApiJsonRenderer() if is_json else OpenApiYamlRenderer()
    return renderer.render(_document(), renderer_context={}), renderer.media_type


@public
@require_safe
def schema(request: HttpRequest) -> HttpResponse:
    content, media_type = _rendered(
        "json" in (request.GET.get("format") or request.headers.get("Accept", ""))
    )
    return HttpResponse(content, content_type=media_type)


@public
@require_safe
def reference(request: HttpRequest) -> HttpResponse:
    return render(request, "api/reference.html", _layout())


@public
@csrf_exempt
def missing(request: HttpRequest, token: str) -> HttpResponse:
    return refusal(404, "There is nothing at this address. Every address ends with a slash.")


@cache
def _layout() -> Node:
    groups: dict[str, list[Node]] = {}
    for path, methods in _document()["paths"].items():
        for method in sorted(methods, key=METHODS.index):
            operation = methods[method]
            groups.setdefault(operation["tags"][0], []).append(_operation(method, path, operation))
    shapes = _document()["components"]["schemas"]
    replies = {name: _fields(shape) for name, shape in shapes.items() if not name.endswith("Request")}
    return {"groups": groups, "shapes": replies}


def _operation(method: str, path: str, operation: Node) -> Node:
    status, reply = next(iter(operation["responses"].items()))
    parameters = [
        _field(each["name"], each["schema"] | each, each.get("required", False)) | {"place": each["in"]}
        for each in operation.get("parameters", [])
    ]
    return {
        "method": method.upper(),
        "path": path,
        "summary": operation["summary"],
        "description_html": markdown_html(operation["description"]),
        "fields": parameters + _body_fields(_shape_in(operation.get("requestBody", {}))),
        "status": status,
        "reply": _shape_in(reply),
    }


def _shape_in(message: Node) -> str:
    for media_type, content in message.get("content", {}).items():
        if media_type in ("application/json", "multipart/form-data"):
            return _type(content["schema"])[1]
    return ""


def _body_fields(shape: str, prefix: str = "") -> list[Node]:
    """A request's fields, with those of its nested objects spelt out."""
    fields = []
    for field in _fields(_document()["components"]["schemas"][shape]) if shape else []:
        name = prefix + field["name"]
        kind = field["type"]
        if field["shape"]:
            kind += " objects" if kind.endswith("of") else " object"
        fields.append(field | {"name": name, "place": "body", "type": kind, "shape": ""})
        fields += _body_fields(field["shape"], f"{name}.")
    return fields


def _fields(shape: Node) -> list[Node]:
    return [
        _field(name, node, name in shape.get("required", ())) for name, node in shape["properties"].items()
    ]


def _field(name: str, node: Node, is_required: bool) -> Node:
    kind, shape = _type(node)
    about = markdown_html(node.get("description", ""))
    return {"name": name, "type": kind, "shape": shape, "is_required": is_required, "about_html": about}


def _type(node: Node) -> tuple[str, str]:
    """A type in words, and the name of the shape that ends it, if one does."""
    if "$ref" in node:
        return "", node["$ref"].rpartition("/")[2]
    if choices := node.get("oneOf") or node.get("allOf"):
        kind, shape = _type(choices[0])
        return f"null or {kind}".strip() if {"type": "null"} in choices else kind, shape
    if "enum" in node:
        return " | ".join(str(choice) for choice in node["enum"] if choice), ""
    for key, holder in (("items", "list"), ("additionalProperties", "map")):
        if node.get(key):
            kind, shape = _type(node[key])
            return f"{holder} of {kind}".strip(), shape
    kinds = node.get("type", "any")
    words = " or ".join(kinds) if isinstance(kinds, list) else kinds
    return words.replace("string", _FORMATS.get(node.get("format", ""), "string")), ""
