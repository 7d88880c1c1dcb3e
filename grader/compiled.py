"""Queries whose SQL is written once. On a student's path, Django takes longer to write one than to run it."""

from collections.abc import Callable
from copy import copy
from functools import cache, wraps
from typing import Any, TypeVar

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import BigIntegerField, Expression, QuerySet

Row = TypeVar("Row")


class _Blank(Expression):
    """Stands for an argument while the SQL is written."""

    def __init__(self, position: int) -> None:
        super().__init__(output_field=BigIntegerField())
        self.position = position

    def as_sql(self, compiler: Any, connection: Any) -> tuple[str, Any]:
        return "%s", [self]


def compiled(build: Callable[..., QuerySet[Any, Row]]) -> Callable[..., list[Row]]:
    """Make a function that builds a queryset into one that fetches its rows, afresh on every call.

    The function runs only once, so it may do nothing with its arguments (ids or text) but filter on them.
    """

    @cache
    def written(argument_count: int) -> tuple[Any, Any, str, Any]:
        queryset = build(*map(_Blank, range(argument_count)))
        compiler: Any = queryset.query.get_compiler(DEFAULT_DB_ALIAS)
        sql, parameters = compiler.as_sql()
        converters = compiler.get_converters([column for column, *_ in compiler.select])
        compiler.get_converters = lambda _: converters
        return queryset, compiler, sql, parameters

    @wraps(build)
    def fetch(*arguments: int | str) -> list[Row]:
        if any(isinstance(each, int) and abs(each) > BigIntegerField.MAX_BIGINT for each in arguments):
            return []  # An address may hold any number, and SQLite refuses to look for one this large.
        queryset, compiler, sql, parameters = written(len(arguments))
        filled = [arguments[each.position] if isinstance(each, _Blank) else each for each in parameters]
        queryset, compiler = queryset.all(), copy(compiler)
        compiler.connection = connections[DEFAULT_DB_ALIAS]  # Each thread has its own.
        compiler.as_sql = lambda: (sql, filled)
        queryset.query.get_compiler = lambda *_, **__: compiler
        return list(queryset)

    return fetch


def first(rows: list[Row]) -> Row | None:
    return rows[0] if rows else None
