"""docker-compose.yml, and its commands run as plain processes."""

import gzip
import json
import re
import subprocess

import pytest
from django.core.management import call_command

from tests import sample_site
from tests.conftest import wait_until
from tests.services.processes import ROOT
from tests.services.stack import COMPOSE, PROGRAMS
from tests.services.visitor import Visitor

on_the_stack = pytest.mark.xdist_group("stack")


def test_the_compose_file_fits_the_schema():
    command = [PROGRAMS / "check-jsonschema", "--builtin-schema", "compose-spec", "docker-compose.yml"]
    checked = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert checked.returncode == 0, checked.stdout + checked.stderr


def test_the_stack_has_no_default_secret_no_root_and_workers_that_scale():
    text = (ROOT / "docker-compose.yml").read_text()
    # Each is either required, or empty by default.
    assert set(re.findall(r"\$\{\w*(?:PASSWORD|SECRET)\w*(:\?|:-\}|..)", text)) == {":?", ":-}"}
    assert re.findall(r"^USER (.+)", (ROOT / "Dockerfile").read_text(), re.MULTILINE) == ["coset"]
    assert [name for name, service in COMPOSE.items() if "healthcheck" not in service] == ["migrate"]
    assert not {"ports", "container_name"} & {*COMPOSE["worker"], *COMPOSE["background"]}


@pytest.mark.services
@on_the_stack
def test_the_health_checks_pass(stack):
    assert Visitor(stack.url).get("/readyz").text == '{"database": true, "queue": true}'
    wait_until(lambda: len(stack.query("SELECT 1 FROM operations_heartbeat")) == 2)
    checks = {tuple(COMPOSE[name]["healthcheck"]["test"][1:]) for name in stack.services}
    for check in checks:
        stack.run(*map(stack.localised, check))


@pytest.mark.services
@on_the_stack
def test_a_sqlite_site_moves_to_postgres_and_is_backed_up_from_there(stack, transactional_db, tmp_path):
    from_sqlite, from_postgres = tmp_path / "sqlite.gz", tmp_path / "postgres.gz"
    sample_site.build("β² and “quotes”")
    call_command("backup", from_sqlite)
    moved = {"DATABASE_URL": stack.postgres.new_database("moved")}
    stack.run("coset", "restore", from_sqlite, **moved)
    stack.run("coset", "backup", from_postgres, **moved)

    before, after = rows_in(from_sqlite), rows_in(from_postgres)
    assert before["assignments.marking"]
    assert after == before
    with stack.postgres.connect("moved") as connection:
        [(next_id,)] = connection.execute("SELECT nextval('assignments_submission_id_seq')")
    assert next_id > max(row["id"] for row in before["assignments.submission"])


def rows_in(backup):
    tables = {}
    for line in map(json.loads, gzip.decompress(backup.read_bytes()).splitlines()[1:-1]):
        if isinstance(line, dict):
            columns, rows = line["columns"], tables.setdefault(line["table"], [])
        else:
            rows.append(dict(zip(columns, line, strict=True)))
    return tables
