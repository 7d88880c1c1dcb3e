"""Queries whose SQL is written once. On a student's path, Django takes longer to write one than to run it."""

from collections.abc import Callable, Sequence
from contextlib import nullcontext
from functools import cache, wraps
from operator import itemgetter
from typing import Any, TypeVar

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import BigIntegerField, Expression, Model, QuerySet, query

Row = TypeVar("Row")


class _Blank(Expression):
    """Stands for an argument while the SQL is written."""

    def __init__(self, position: int) -> None:
        super().__init__(output_field=BigIntegerField())
        self.position = position

    def as_sql(self, compiler: Any, connection: Any) -> tuple[str, Any]:
        return "%s", [self]


def _cursor(sql: str) -> Any:
    connection: Any = connections[DEFAULT_DB_ALIAS]
    is_kept = hasattr(connection, "kept_cursor")
    return nullcontext(connection.kept_cursor(sql)) if is_kept else connection.cursor()


def _run(sql: str, parameters: Sequence[Any]) -> list[Any]:
    with _cursor(sql) as cursor:
        cursor.execute(sql, parameters)
        return cursor.fetchall()


class _Select:
    def __init__(self, queryset: Any) -> None:
        self.compiler = compiler = queryset.query.get_compiler(DEFAULT_DB_ALIAS)
        self.sql, self.parameters = compiler.as_sql()
        self.converters = compiler.get_converters([column for column, *_ in compiler.select])
        plain: dict[type, Any] = {
            query.ValuesListIterable: tuple,
            query.FlatValuesListIterable: itemgetter(0),
        }
        self.shape = plain.get(queryset._iterable_class) or _instance_maker(compiler)

    def fetch(self, arguments: Sequence[int | str]) -> list[Any]:
        filled = [arguments[each.position] if isinstance(each, _Blank) else each for each in self.parameters]
        rows = _run(self.sql, filled)
        return [self.shape(row) for row in self.compiler.apply_converters(rows, self.converters)]


def _instance_maker(compiler: Any) -> Callable[[list[Any]], Model]:
    model, own_columns = compiler.klass_info["model"], compiler.klass_info["select_fields"]
    names = [compiler.select[index][0].target.attname for index in own_columns]
    # The type stubs are of a later Django, which has one more argument.
    related = query.get_related_populators(compiler.klass_info, compiler.select, DEFAULT_DB_ALIAS)  # type: ignore[call-arg]

    def make(row: list[Any]) -> Model:
        instance = model.from_db(DEFAULT_DB_ALIAS, names, row[: len(names)])
        for each in related:
            each.populate(row, instance)
        return instance

    return make


def compiled(build: Callable[..., QuerySet[Any, Row]]) -> Callable[..., list[Row]]:
    """Make a function that builds a queryset into one that fetches its rows, afresh on every call.

    The function runs only once, so it may do nothing with its arguments (ids or text) but filter on them.
    Its queryset gives either `values_list` or instances, which may have `select_related` but no annotations.
    """

    @cache
    def written(argument_count: int) -> _Select:
        return _Select(build(*map(_Blank, range(argument_count))))

    @wraps(build)
    def fetch(*arguments: int | str) -> list[Row]:
        if any(isinstance(each, int) and abs(each) > BigIntegerField.MAX_BIGINT for each in arguments):
            return []  # An address may hold any number, and SQLite refuses to look for one this large.
        return written(len(arguments)).fetch(arguments)

    return fetch


def insert(row: Model) -> None:
    """As `save` on a new row, with no signals."""
    connection = connections[DEFAULT_DB_ALIAS]
    if not connection.features.can_return_columns_from_insert:  # SQLite before 3.35.
        row.save()
        return
    sql, fields = _insertion(row._meta)
    [(row.pk,)] = _run(sql, _values(row, fields))
    row._state.adding, row._state.db = False, DEFAULT_DB_ALIAS


@cache
def _insertion(meta: Any) -> tuple[str, list[Any]]:
    fields = [field for field in meta.concrete_fields if not field.primary_key]
    columns = ", ".join(f'"{field.column}"' for field in fields)
    blanks = ", ".join(["%s"] * len(fields))
    return f'INSERT INTO "{meta.db_table}" ({columns}) VALUES ({blanks}) RETURNING id', fields


def save_fields(row: Model, *names: str, **as_read: int | str) -> bool:
    """As `row.save(update_fields=names)`, with no signals. False if the stored row differs from `as_read`."""
    sql, fields = _update(row._meta, names, tuple(as_read))
    with _cursor(sql) as cursor:
        cursor.execute(sql, [*_values(row, fields), row.pk, *as_read.values()])
        return cursor.rowcount == 1


@cache
def _update(meta: Any, names: tuple[str, ...], tested: tuple[str, ...]) -> tuple[str, list[Any]]:
    fields = [meta.get_field(name) for name in names]
    settings = ", ".join(f'"{field.column}" = %s' for field in fields)
    tests = "".join(f' AND "{meta.get_field(name).column}" = %s' for name in tested)
    return f'UPDATE "{meta.db_table}" SET {settings} WHERE id = %s{tests}', fields


def _values(row: Model, fields: Sequence[Any]) -> list[Any]:
    connection = connections[DEFAULT_DB_ALIAS]
    return [field.get_db_prep_save(field.pre_save(row, row._state.adding), connection) for field in fields]


def first(rows: list[Row]) -> Row | None:
    return rows[0] if rows else None
