from collections.abc import Iterable
from typing import Any

from django.db.models import F, QuerySet
from rest_framework.pagination import BasePagination
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param

from grader.courses.services.invitations import site_of


class KeysetPagination(BasePagination):
    """A page starts after the last row of the one before, so that none is skipped as others change."""

    def paginate_queryset(self, queryset: Iterable[Any], request: Request, view: Any = None) -> list[Any]:
        limit = view.filters["limit"]
        cursor = view.filters["cursor"]
        if isinstance(queryset, QuerySet):
            rest = queryset.annotate(cursor=F(view.cursor_field)).filter(cursor__gt=cursor)
            placed = [(row.cursor, row) for row in rest.order_by(view.cursor_field)[: limit + 1]]
        else:
            placed = list(enumerate(queryset, start=1))[cursor:]
        self.next_url = None
        if len(placed) > limit:
            last_place, _ = placed[limit - 1]
            here = site_of(request) + request.get_full_path()
            self.next_url = replace_query_param(here, "cursor", last_place)
        return [row for _, row in placed[:limit]]

    def get_paginated_response(self, data: object) -> Response:
        return Response({"results": data, "next": self.next_url})

    def get_paginated_response_schema(self, schema: object) -> dict[str, object]:
        return {
            "type": "object",
            "properties": {"results": schema, "next": {"type": ["string", "null"]}},
            "required": ["results", "next"],
        }
