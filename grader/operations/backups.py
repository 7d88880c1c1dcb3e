"""Backups that any later version can restore, on either database.

A backup is gzipped JSON lines: a header that lists the migrations applied, then for each table a heading
followed by its rows, and last an end mark that counts them. Both directions use the models as they were at
those migrations, so a new table is covered without being named here.
"""

import gzip
import json
import zlib
from base64 import b64encode
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import timedelta
from typing import IO, Any

from django.conf import settings
from django.core.exceptions import FieldDoesNotExist, ValidationError
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import IntegrityError, connection, models, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.utils.duration import duration_iso_string

FORMAT = "coset-backup-2"
FORMAT_WITHOUT_END_MARK = "coset-backup-1"
BATCH, BATCH_OF_FILES = 500, 4
# Django fills the first two itself. A stolen backup should not sign anyone in.
LEFT_OUT = {"contenttypes.contenttype", "auth.permission", "sessions.session", "core.formreceipt"}
DAMAGED = "That file is damaged, or is not a Coset backup. Nothing was restored."
CUT_SHORT = "That backup is incomplete: it was cut short, or rows are missing. Nothing was restored."

Migration = tuple[str, str]


class BackupError(Exception):
    pass


def write_backup(file: IO[bytes]) -> int:
    """Return the number of rows written. The site may be in use meanwhile."""
    counts: dict[str, int] = {}
    with _snapshot(), gzip.open(file, "wt", compresslevel=6, encoding="utf-8") as out:
        migrations = _applied()
        if not migrations:
            raise BackupError("This database has no tables. Check COSET_DATA_DIR or DATABASE_URL.")
        print(json.dumps({"format": FORMAT, "migrations": sorted(migrations)}), file=out)
        for label, model in _tables(migrations).items():
            columns = [field.attname for field in model._meta.concrete_fields]
            print(json.dumps({"table": label, "columns": columns}), file=out)
            counts[label] = 0
            for row in _rows(model, columns):
                print(json.dumps(row, default=as_text), file=out)
                counts[label] += 1
        print(json.dumps({"end": counts}), file=out)
    return sum(counts.values())


def restore_backup(file: IO[bytes]) -> int:
    """Fill a database that has no accounts, migrate it to this version, and return the number of rows."""
    lines = _read(file)
    header = next(lines, None)
    if not isinstance(header, dict) or header.get("format") not in (FORMAT, FORMAT_WITHOUT_END_MARK):
        raise BackupError("That file is not a Coset backup.")
    migrations = {(app, name) for app, name in header["migrations"]}
    _prepare_schema(migrations)
    tables = _tables(migrations)
    try:
        with transaction.atomic():
            _run(f'DELETE FROM "{model._meta.db_table}"' for model in tables.values())
            counts, end_mark = _load(lines, tables)
            # With no end mark, a cut shows only if it takes a heading, or a row that another needs.
            if counts.keys() != tables.keys() or (header["format"] == FORMAT and end_mark != counts):
                raise BackupError(CUT_SHORT)
            _run(connection.ops.sequence_reset_sql(no_style(), list(tables.values())))
    except IntegrityError as error:
        raise BackupError(CUT_SHORT) from error
    except (LookupError, TypeError, ValueError, ValidationError, FieldDoesNotExist) as error:
        raise BackupError(DAMAGED) from error
    call_command("migrate", verbosity=0)
    return sum(counts.values())


def as_text(value: object) -> str:
    """For what JSON has no type for."""
    if isinstance(value, timedelta):
        return duration_iso_string(value)
    return b64encode(value).decode() if isinstance(value, bytes | memoryview) else str(value)


@contextmanager
def _snapshot() -> Iterator[None]:
    """One moment's view of every table, which holds up no writer."""
    begin = {"sqlite": "BEGIN DEFERRED", "postgresql": "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY"}
    _run([begin[connection.vendor]])
    try:
        yield
    finally:
        _run(["ROLLBACK"])


def _run(statements: Iterable[str]) -> None:
    with connection.cursor() as cursor:
        for statement in statements:
            cursor.execute(statement)


def _applied() -> set[Migration]:
    loader = MigrationLoader(connection)
    return set(loader.applied_migrations) & set(loader.graph.nodes)


def _models(migrations: set[Migration]) -> list[Any]:
    apps = MigrationLoader(None).project_state(sorted(migrations)).apps
    return [model for model in apps.get_models(include_auto_created=True) if not model._meta.proxy]


def _tables(migrations: set[Migration]) -> dict[str, Any]:
    tables = {model._meta.label_lower: model for model in _models(migrations)}
    return {label: tables[label] for label in sorted(tables.keys() - LEFT_OUT)}


def _batch_size(model: Any) -> int:
    holds_files = any(isinstance(field, models.BinaryField) for field in model._meta.concrete_fields)
    return BATCH_OF_FILES if holds_files else BATCH


def _rows(model: Any, columns: list[str]) -> Iterator[tuple[Any, ...]]:
    """A batch at a time by key, since a pooler allows no cursor."""
    everything = model._base_manager.order_by("pk").values_list(*columns)
    key, size = columns.index(model._meta.pk.attname), _batch_size(model)
    batch = list(everything[:size])
    while batch:
        yield from batch
        batch = list(everything.filter(pk__gt=batch[-1][key])[:size])


def _read(file: IO[bytes]) -> Iterator[Any]:
    try:
        with gzip.open(file, "rt", encoding="utf-8") as lines:
            yield from map(json.loads, lines)
    except (OSError, EOFError, ValueError, zlib.error) as error:
        raise BackupError(DAMAGED) from error


def _prepare_schema(migrations: set[Migration]) -> None:
    loader, applied = MigrationLoader(None), _applied()
    if migrations - set(loader.graph.nodes):
        raise BackupError("That backup was made by a newer Coset. Upgrade first.")
    accounts = _tables(applied).get(settings.AUTH_USER_MODEL.lower())
    if accounts and accounts._base_manager.exists():
        raise BackupError("This database already has accounts. Restore into a new one.")
    if applied - migrations:
        _drop_tables(applied)
    executor, latest = MigrationExecutor(connection), loader.graph.leaf_nodes()
    plan = [
        step for step in executor.migration_plan(latest) if (step[0].app_label, step[0].name) in migrations
    ]
    executor.migrate(latest, plan)


def _drop_tables(applied: set[Migration]) -> None:
    """Unlike migrating backwards, this asks nothing of any migration."""
    with connection.schema_editor() as editor:
        for model in _models(applied):
            if not model._meta.auto_created:
                editor.delete_model(model)
        MigrationRecorder(connection).flush()


def _load(lines: Iterator[Any], tables: dict[str, Any]) -> tuple[dict[str, int], Any]:
    """Store the rows. Return how many each table got, and what the end mark says, if there is one."""
    counts: dict[str, int] = {}
    end_mark = None
    line = next(lines, None)
    while line is not None and "table" in line:
        label = line["table"]
        counts[label], line = _load_table(tables[label], line["columns"], lines)
    if line is not None:
        end_mark = line["end"]
    if next(lines, None) is not None:  # Reading to the end also has gzip check its sum.
        raise BackupError(DAMAGED)
    return counts, end_mark


def _load_table(model: Any, columns: list[str], lines: Iterator[Any]) -> tuple[int, Any]:
    """Store one table's rows. Return their number, and the line that follows them."""
    fields = [model._meta.get_field(column) for column in columns]
    for field in fields:  # These are private copies of the models, and must keep the stored times.
        field.auto_now = field.auto_now_add = False
    count, size = 0, _batch_size(model)
    batch = []
    while isinstance(line := next(lines, None), list):
        values = {field.attname: field.to_python(value) for field, value in zip(fields, line, strict=True)}
        batch.append(model(**values))
        count += 1
        if len(batch) == size:
            model._base_manager.bulk_create(batch)
            batch = []
    model._base_manager.bulk_create(batch)
    return count, line
