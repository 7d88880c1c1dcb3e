"""docker-compose.yml, and its commands run as plain processes."""

import re
import subprocess

import pytest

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
    assert set(re.findall(r"\$\{\w*(?:PASSWORD|SECRET)\w*(..)", text)) == {":?"}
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
