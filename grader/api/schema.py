"""The OpenAPI schema, from each operation's contract and docstring."""

import inspect
from typing import Any

from drf_spectacular import openapi
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from drf_spectacular.utils import OpenApiParameter, OpenApiResponse

from grader.api import idempotency
from grader.api.authentication import ACT_FOR
from grader.api.resource import Contract
from grader.api.shapes import Error
from grader.courses.models import Role

ACTING = OpenApiParameter(ACT_FOR, str, "header", description="A student's enrollment id, or external:ID.")
KEY = OpenApiParameter(idempotency.HEADER, str, "header", description="Makes a retry safe.")
REFUSED = OpenApiResponse(Error, "Refused. A 429 has Retry-After.")


class BearerScheme(OpenApiAuthenticationExtension):
    target_class = "grader.api.authentication.BearerToken"
    name = "token"

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer"}


class AutoSchema(openapi.AutoSchema):
    @property
    def _handler(self) -> Any:
        view: Any = self.view
        return getattr(view, view.action)

    @property
    def _contract(self) -> Contract:
        return self._handler.contract

    def get_summary(self) -> str:
        return inspect.cleandoc(self._handler.__doc__).partition("\n\n")[0].rstrip(".")

    def get_description(self) -> str:  # type: ignore[override]
        details = inspect.cleandoc(self._handler.__doc__).partition("\n\n")[2]
        return f"For {self._contract.rule.audience}. {details}".strip()

    def get_request_serializer(self) -> Any:
        return self._contract.takes

    def get_response_serializers(self) -> Any:
        return {self._contract.status: self._contract.gives, "4XX": REFUSED}

    def get_override_parameters(self) -> list[Any]:
        contract = self._contract
        parameters: list[Any] = [contract.filters] if contract.filters else []
        if Role.STUDENT in contract.rule.roles:
            parameters.append(ACTING)
        if self.method == "POST" and not contract.is_stateless:
            parameters.append(KEY)
        return parameters

    def _is_list_view(self, serializer: Any = None) -> bool:
        """Lists declare their own page."""
        return False

    def get_operation_id(self) -> str:
        view: Any = self.view
        return f"{view.basename}_{view.action}"

    def _map_basic_serializer(self, serializer: Any, direction: Any) -> Any:
        schema = super()._map_basic_serializer(serializer, direction)
        schema.pop("description", None)  # It would be the docstring of a base class.
        if direction == "request":
            return schema
        # What a request may leave out, a reply still has.
        optional = getattr(serializer, "sometimes_absent", ())
        return schema | {"required": [name for name in schema["properties"] if name not in optional]}


def add_webhook(result: dict[str, Any], **_: Any) -> dict[str, Any]:
    event = {"application/json": {"schema": {"$ref": "#/components/schemas/GradeEvent"}}}
    post = {"requestBody": {"content": event}, "responses": {"2XX": {"description": "Received."}}}
    return result | {"webhooks": {"grade.changed": {"post": post}}}
