"""What every ViewSet shares: the caller's course, checked input, and the reply."""

from collections.abc import Iterable
from contextlib import ExitStack
from functools import cached_property, partial
from typing import Any, TypeVar

from django.db.models import Model, QuerySet
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.viewsets import GenericViewSet

from grader.api import idempotency
from grader.api.authentication import caller_of
from grader.api.permissions import CourseCanChange, HasRole, TokenCanWrite
from grader.api.serializers.base import Data, FilterSerializer, ParameterSerializer, StrictSerializer
from grader.core.arrivals import arrival_of
from grader.courses.models import Course, Enrollment
from grader.courses.services import audit
from grader.courses.services.invitations import site_of

Row = TypeVar("Row", bound=Model)


class CourseScopedViewSet(GenericViewSet[Any]):
    """`get_queryset` gives all that the viewer may reach. An `@action` can set any of these options."""

    lookup_value_converter = "int"
    permissions_by_action: dict[str, type[HasRole]] = {}  # The rest are for instructors.
    filter_serializer_class: type[ParameterSerializer] = FilterSerializer
    cursor_field = "pk"
    create_status = 201
    action_status = 200
    media_type = ""  # Of a reply that is a file.
    is_stateless = False
    works_when_archived = False

    @classmethod
    def as_view(cls, *args: Any, **options: Any) -> Any:
        view = super().as_view(*args, **options)
        view.access_rule = "token"  # type: ignore[attr-defined]
        return view

    @property
    def viewer(self) -> Enrollment:
        return caller_of(self.request).viewer

    @property
    def course(self) -> Course:
        return self.viewer.course

    @cached_property
    def filters(self) -> Data:
        serializer = self.filter_serializer_class(data=self.request.query_params.dict())
        serializer.is_valid(raise_exception=True)
        return serializer.validated_data

    def dispatch(self, *args: Any, **kwargs: Any) -> Any:
        with ExitStack() as self._until_replied:
            return super().dispatch(*args, **kwargs)

    def initial(self, request: Request, *args: object, **kwargs: object) -> None:
        # After the whole body, which a client can hold back until the solutions are out.
        if not request.content_type.startswith("multipart/"):
            request.body  # noqa: B018
        # Before the token is looked up and counted, which may wait for the database.
        self.received_at = arrival_of(request)
        super().initial(request, *args, **kwargs)
        self._until_replied.enter_context(audit.acting_as(caller_of(request).token.enrollment.user))
        if request.method == "POST" and self.action and self.keeps_receipt():
            self.post = partial(self._post_once, getattr(self, self.action))

    def keeps_receipt(self) -> bool:
        return not (self.is_stateless or self.media_type)

    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        """A file is sent whatever was asked for, and an error beside it is still JSON."""
        return super().perform_content_negotiation(request, force or bool(self.media_type))

    def get_permissions(self) -> list[Any]:
        if self.action in (None, "metadata"):
            return []  # The method is not allowed, whoever asks.
        role = self.permissions_by_action.get(self.action, self.permission_classes[0])
        if self.is_stateless:
            return [role()]
        if self.works_when_archived:
            return [role(), TokenCanWrite()]
        return [role(), TokenCanWrite(), CourseCanChange()]

    def get_status(self) -> int:
        return {"create": self.create_status, "destroy": 204}.get(self.action, self.action_status)

    def validated(self, serializer_class: type[StrictSerializer]) -> Data:
        serializer = serializer_class(data=self.request.data, partial=self.request.method == "PATCH")
        serializer.is_valid(raise_exception=True)
        return serializer.validated_data

    def own(self, rows: QuerySet[Row], enrollment: str = "enrollment") -> QuerySet[Row]:
        """The course's rows for staff, and a student's own for them."""
        if self.viewer.is_staff:
            return rows.filter(**{f"{enrollment}__course": self.course})
        return rows.filter(**{enrollment: self.viewer})

    def respond(self, instance: object) -> Response:
        return Response(self.get_serializer(instance).data, self.get_status())

    def respond_with_page(self, rows: Iterable[object]) -> Response:
        """A queryset is filtered here. Whoever makes a plain list has filtered it."""
        if isinstance(rows, QuerySet):
            rows = self.filtered(rows)
        return self.respond_with_paged(self.paginate_queryset(rows))  # type: ignore[arg-type]

    def respond_with_paged(self, page: object) -> Response:
        return self.get_paginated_response(self.get_serializer(page, many=True).data)

    def filtered(self, rows: Any) -> Any:
        serializer = self.filter_serializer_class(context=self.get_serializer_context())
        return serializer.filter_queryset(rows, self.filters)

    def finalize_response(self, request: Request, response: Response, *args: Any, **kwargs: Any) -> Response:
        response["Cache-Control"] = "private, no-store"
        if self.action == "create" and response.status_code in (201, 202):
            name = "id" if self.lookup_field == "pk" else self.lookup_field
            response["Location"] = f"{site_of(request)}{request.path}{response.data[name]}/"
        return super().finalize_response(request, response, *args, **kwargs)

    def _post_once(self, handler: Any, request: Request, **kwargs: object) -> Response:
        reply = idempotency.once(request, lambda: handler(request, **kwargs).data)
        return Response(reply, self.get_status())


def get_related(rows: QuerySet[Row], field: str, pk: int) -> Row:
    """The row that a field of the request names."""
    row = rows.filter(pk=pk).first()
    if row is None:
        raise ValidationError({field: "There is none with this id within this token's reach."})
    return row
