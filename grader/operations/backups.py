"""Backups that any later version can restore, on either database.

A backup is gzipped JSON lines: a header that lists the migrations applied, then for each table a
heading followed by its rows. Both directions use the models as they were at those migrations.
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
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.utils.duration import duration_iso_string

FORMAT = "coset-backup-1"
BATCH = 500
# Django fills the first two itself. A stolen backup should not sign anyone in.
LEFT_OUT = {"contenttypes.contenttype", "auth.permission", "sessions.session", "core.formreceipt"}

Migration = tuple[str, str]


class BackupError(Exception):
    pass


def write_backup(file: IO[bytes]) -> int:
    """Return the number of rows written. The site may be in use meanwhile."""
    rows = 0
    with _snapshot(), gzip.open(file, "wt", encoding="utf-8") as out:
        migrations = _applied()
        if not migrations:
            raise BackupError("This database has no tables. Check COSET_DATA_DIR or DATABASE_URL.")
        print(json.dumps({"format": FORMAT, "migrations": sorted(migrations)}), file=out)
        for label, model in _tables(migrations).items():
            columns = [field.attname for field in model._meta.concrete_fields]
            print(json.dumps({"table": label, "columns": columns}), file=out)
            for row in model._base_manager.order_by("pk").values_list(*columns).iterator(BATCH):
                print(json.dumps(row, default=_as_text), file=out)
                rows += 1
    return rows


def restore_backup(file: IO[bytes]) -> int:
    """Fill a database that has no accounts, migrate it to this version, and return the number of rows."""
    lines = _read(file)
    header = next(lines, None)
    if not isinstance(header, dict) or header.get("format") != FORMAT:
        raise BackupError("That file is not a Coset backup.")
    migrations = {(app, name) for app, name in header["migrations"]}
    _prepare_schema(migrations)
    tables = _tables(migrations)
    with transaction.atomic():
        _run(f'DELETE FROM "{model._meta.db_table}"' for model in tables.values())
        rows = sum(len(model._base_manager.bulk_create(batch)) for model, batch in _batches(lines, tables))
        _run(connection.ops.sequence_reset_sql(no_style(), list(tables.values())))
    call_command("migrate", verbosity=0)
    return rows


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


def _tables(migrations: set[Migration]) -> dict[str, Any]:
    models = (
        MigrationLoader(None).project_state(sorted(migrations)).apps.get_models(include_auto_created=True)
    )
    tables = {model._meta.label_lower: model for model in models if not model._meta.proxy}
    return {label: tables[label] for label in sorted(tables.keys() - LEFT_OUT)}


def _as_text(value: object) -> str:
    if isinstance(value, timedelta):
        return duration_iso_string(value)
    return b64encode(value).decode() if isinstance(value, bytes | memoryview) else str(value)


def _read(file: IO[bytes]) -> Iterator[Any]:
    try:
        with gzip.open(file, "rt", encoding="utf-8") as lines:
            yield from map(json.loads, lines)
    except (OSError, EOFError, ValueError, zlib.error) as error:
        raise BackupError("That file is damaged, or is not a Coset backup. Nothing was restored.") from error


def _prepare_schema(migrations: set[Migration]) -> None:
    loader, applied = MigrationLoader(None), _applied()
    if migrations - set(loader.graph.nodes):
        raise BackupError("That backup was made by a newer Coset. Upgrade first.")
    accounts = _tables(applied).get(settings.AUTH_USER_MODEL.lower())
    if accounts and accounts._base_manager.exists():
        raise BackupError("This database already has accounts. Restore into a new one.")
    if applied - migrations:
        MigrationExecutor(connection).migrate([(app, None) for app in loader.migrated_apps])
    executor, latest = MigrationExecutor(connection), loader.graph.leaf_nodes()
    plan = [
        step for step in executor.migration_plan(latest) if (step[0].app_label, step[0].name) in migrations
    ]
    executor.migrate(latest, plan)


def _batches(lines: Iterator[Any], tables: dict[str, Any]) -> Iterator[tuple[Any, list[Any]]]:
    model: Any = None
    batch: list[Any] = []
    for line in lines:
        if batch and (isinstance(line, dict) or len(batch) == BATCH):
            yield model, batch
            batch = []
        if isinstance(line, dict):
            model = tables[line["table"]]
            fields = [model._meta.get_field(column) for column in line["columns"]]
            for field in fields:  # These are private copies of the models, and must keep the stored times.
                field.auto_now = field.auto_now_add = False
        else:
            batch.append(model(**{f.attname: f.to_python(v) for f, v in zip(fields, line, strict=True)}))
    if batch:
        yield model, batch
