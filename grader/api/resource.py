"""What every operation goes through: its rule, its input, its reply, and its entry in the schema."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps
from typing import Any, cast

from django.core.exceptions import ValidationError
from django.db.models import F, QuerySet
from django.shortcuts import get_object_or_404
from django.utils import timezone
from rest_framework.exceptions import PermissionDenied
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param
from rest_framework.viewsets import ViewSet

from grader.api import idempotency
from grader.api.authentication import ACT_FOR, Caller
from grader.api.shapes import Filters, Shape, page_of
from grader.courses.models import Course, Enrollment, Role
from grader.courses.services.invitations import site_of


@dataclass(frozen=True)
class Rule:
    audience: str
    roles: frozenset[str]


MEMBER = Rule("everyone in the course", frozenset(Role))
STUDENT = Rule(f"students, and instructors who send {ACT_FOR}", frozenset({Role.STUDENT}))
STAFF = Rule("instructors and assistants", frozenset({Role.INSTRUCTOR, Role.ASSISTANT}))
INSTRUCTOR = Rule("instructors", frozenset({Role.INSTRUCTOR}))


@dataclass(frozen=True)
class Contract:
    """What an operation promises. The schema is written from this."""

    rule: Rule
    status: int
    gives: type[Shape] | None
    takes: type[Shape] | None = None
    filters: type[Filters] | None = None
    is_stateless: bool = False


class Resource(ViewSet):
    lookup_field = "id"
    lookup_value_converter = "int"

    @classmethod
    def as_view(cls, *args: Any, **options: Any) -> Any:
        view = super().as_view(*args, **options)
        view.access_rule = "token"  # type: ignore[attr-defined]
        return view

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        # After the whole body, which a client can hold back until the solutions are out.
        request.body  # noqa: B018
        # Before the token is looked up and counted, which may wait for the database.
        self.received_at = timezone.now()
        super().initial(request, *args, **kwargs)

    @property
    def caller(self) -> Caller:
        return cast(Caller, self.request.auth)

    @property
    def viewer(self) -> Enrollment:
        return self.caller.viewer

    @property
    def course(self) -> Course:
        return self.viewer.course

    def rows(self) -> QuerySet[Any]:
        """All that the viewer may reach."""
        raise NotImplementedError

    def row(self) -> Any:
        return get_object_or_404(self.rows(), **self.kwargs)

    def own(self, rows: QuerySet[Any], enrollment: str = "enrollment") -> QuerySet[Any]:
        """The course's rows for staff, and a student's own for them."""
        if self.viewer.is_staff:
            return rows.filter(**{f"{enrollment}__course": self.course})
        return rows.filter(**{enrollment: self.viewer})

    def show(self, shape: type[Shape], value: Any, **options: Any) -> Any:
        return shape(value, context={"viewer": self.viewer}, **options).data

    def finalize_response(self, request: Request, response: Any, *args: Any, **kwargs: Any) -> Any:
        response["Cache-Control"] = "private, no-store"
        return super().finalize_response(request, response, *args, **kwargs)


def named(rows: QuerySet[Any], field: str, pk: int) -> Any:
    """The row that a field of the request names."""
    if (row := rows.filter(pk=pk).first()) is None:
        raise ValidationError({field: "There is none with this id within this token's reach."})
    return row


def operation(
    rule: Rule,
    takes: type[Shape] | None = None,
    gives: type[Shape] | None = None,
    status: int = 200,
    *,
    is_stateless: bool = False,
    keeps_own_key: bool = False,
) -> Callable[[Callable[..., Any]], Any]:
    """The method gets the checked body, if it `takes` one, and returns what it `gives`."""
    status = status if gives else 204

    def decorate(method: Callable[..., Any]) -> Any:
        def act(self: Resource) -> Any:
            arguments = []
            if takes:
                body = takes(data=self.request.data, partial=self.request.method == "PATCH")
                body.is_valid(raise_exception=True)
                arguments.append(body.validated_data)
            result = method(self, *arguments)
            return self.show(gives, result) if gives else None

        def respond(self: Resource) -> Response:
            request = self.request
            has_receipt = request.method == "POST" and not (is_stateless or keeps_own_key)
            reply = idempotency.once(request, self.caller, lambda: act(self)) if has_receipt else act(self)
            response = Response(reply, status)
            if self.action == "create" and status in (201, 202):
                response["Location"] = f"{site_of(request)}{request.path}{reply[self.lookup_field]}/"
            return response

        return guard(method, respond, Contract(rule, status, gives, takes, is_stateless=is_stateless))

    return decorate


def listing(
    rule: Rule, gives: type[Shape], filters: type[Filters] = Filters, order: str = "pk"
) -> Callable[[Callable[..., Any]], Any]:
    """The method gets the checked filters. Rows are paged by `order`, so none is skipped as others change."""

    def decorate(method: Callable[..., Any]) -> Any:
        def respond(self: Resource) -> Response:
            query = filters(data=self.request.query_params.dict())
            query.is_valid(raise_exception=True)
            lookups = dict(query.validated_data)
            limit, cursor = lookups.pop("limit"), lookups.pop("cursor")
            rows = method(self, lookups)
            if isinstance(rows, QuerySet):
                rows = rows.annotate(cursor=F(order)).filter(cursor__gt=cursor).order_by(order)
                placed = [(row.cursor, row) for row in rows[: limit + 1]]
            else:
                placed = list(enumerate(rows, start=1))[cursor:]
            here = site_of(self.request) + self.request.get_full_path()
            following = replace_query_param(here, "cursor", placed[limit - 1][0]) if placed[limit:] else None
            results = self.show(gives, [row for _, row in placed[:limit]], many=True)
            return Response({"results": results, "next": following})

        return guard(method, respond, Contract(rule, 200, page_of(gives), filters=filters))

    return decorate


def guard(method: Callable[..., Any], respond: Callable[[Resource], Response], contract: Contract) -> Any:
    @wraps(method)
    def handle(self: Resource, request: Request, **_: Any) -> Response:
        if self.viewer.role not in contract.rule.roles:
            raise PermissionDenied(f"This is for {contract.rule.audience}.")
        if not (request.method in SAFE_METHODS or contract.is_stateless or self.caller.token.can_write):
            raise PermissionDenied("This token can only read.")
        return respond(self)

    handle.contract = contract  # type: ignore[attr-defined]
    return handle
