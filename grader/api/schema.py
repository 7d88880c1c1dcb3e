"""The OpenAPI schema. An operation's words come from its docstring and its permission."""

import inspect
from typing import Any

from drf_spectacular import openapi
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, OpenApiResponse

from grader.api import idempotency
from grader.api.authentication import ACT_FOR
from grader.api.serializers.base import ErrorSerializer
from grader.api.serializers.grades import EVENT_TYPES
from grader.courses.models import Role

Node = dict[str, Any]

ACTING = OpenApiParameter(ACT_FOR, str, "header", description="A student's enrollment id, or external:ID.")
KEY = OpenApiParameter(idempotency.HEADER, str, "header", description="Makes a retry safe.")
REFUSED = OpenApiResponse(ErrorSerializer, "Refused. A 429 has Retry-After.")


class BearerScheme(OpenApiAuthenticationExtension):
    target_class = "grader.api.authentication.BearerToken"
    name = "token"

    def get_security_definition(self, auto_schema: object) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer"}


class AutoSchema(openapi.AutoSchema):
    view: Any

    def get_operation_id(self) -> str:
        return f"{self.view.basename}_{self.view.action}".replace("-", "_")

    def get_summary(self) -> str:
        summary, _, _ = self._docstring().partition("\n\n")
        return summary.rstrip(".")

    def get_description(self) -> str:  # type: ignore[override]
        _, _, details = self._docstring().partition("\n\n")
        return f"For {self.view.get_permissions()[0].audience}. {details}".strip()

    def get_request_serializer(self) -> None:
        """An operation that takes a body says so with `extend_schema`."""

    def get_response_serializers(self) -> Any:
        status = self.view.get_status()
        if status == 204:
            return {status: None, "4XX": REFUSED}
        if self.view.media_type:
            content = OpenApiTypes.ANY if self.view.media_type == "application/yaml" else OpenApiTypes.BINARY
            return {(status, self.view.media_type): content, "4XX": REFUSED}
        return {status: self.view.get_serializer_class(), "4XX": REFUSED}

    def get_override_parameters(self) -> list[Any]:
        parameters = []
        if self._takes_filters():
            parameters.append(self.view.filter_serializer_class)
        if Role.STUDENT in self.view.get_permissions()[0].roles:
            parameters.append(ACTING)
        if self.method == "POST" and not (self.view.is_stateless or self.view.media_type):
            parameters.append(KEY)
        return parameters

    def get_paginated_name(self, serializer_name: str) -> str:
        return f"{serializer_name}Page"

    def _docstring(self) -> str:
        return inspect.cleandoc(getattr(self.view, self.view.action).__doc__)

    def _takes_filters(self) -> bool:
        action_options = getattr(getattr(self.view, self.view.action), "kwargs", {})
        return self.view.action == "list" or "filter_serializer_class" in action_options

    def _is_list_view(self, serializer: object = None) -> bool:
        return self._takes_filters() and self.view.filter_serializer_class.is_paged

    def _map_basic_serializer(self, serializer: object, direction: Any) -> Node:
        schema = super()._map_basic_serializer(serializer, direction)
        schema.pop("description", None)  # It would be the docstring of a base class.
        if direction == "request":
            return schema
        # What a request may leave out, a reply still has.
        optional = getattr(serializer, "sometimes_absent", ())
        schema["required"] = [name for name in schema["properties"] if name not in optional]
        return schema


def add_webhooks(result: Node, **_: object) -> Node:
    event = {"application/json": {"schema": {"$ref": "#/components/schemas/GradeEvent"}}}
    post = {"requestBody": {"content": event}, "responses": {"2XX": {"description": "Received."}}}
    result["webhooks"] = {name: {"post": post} for name in EVENT_TYPES}
    return result
