"""The schema, the reference and the docs all tell the truth."""

import csv
import os

import pytest
import schemathesis
from django.core.management import call_command
from django.core.signals import request_finished, request_started
from django.db import close_old_connections, transaction
from hypothesis import HealthCheck, Phase, given, seed, settings
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi import checks

from grader.wsgi import application
from tests.grader.api.factories import Api, documented_scripts

CHECKS = [
    not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_schema_conformance,
]
EXAMPLES = int(os.environ.get("FUZZ_EXAMPLES", 3))


def test_the_schema_is_valid_with_no_warnings_and_needs_no_login(client, tmp_path):
    call_command("spectacular", "--validate", "--fail-on-warn", "--file", tmp_path / "schema.yml")
    assert client.get("/api/v1/schema/").text.startswith("openapi: 3.1")
    paths = client.get("/api/v1/schema/?format=json").json()["paths"]
    reference = client.get("/api/v1/").text
    assert "/api/v1/submissions/" in paths and all(
        f">{path.removeprefix('/api/v1/')}<" in reference for path in paths
    )


def test_the_documented_script_runs_against_a_live_server(
    live_server, worker, teaching, monkeypatch, capsys, tmp_path
):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COSET_URL", live_server.url)
    monkeypatch.setenv("COSET_TOKEN", teaching.secret)
    monkeypatch.setenv("NO_PROXY", "*")
    exec(documented_scripts()[0], {})
    assert capsys.readouterr().out == "Student 01: 50%\nStudent 02: 0%\n"
    with (tmp_path / "grades.csv").open(encoding="utf-8-sig") as file:
        assert [float(row["Final percent"]) for row in csv.DictReader(file)] == [50, 0]


@pytest.fixture
def schema(site):
    """Served within the test's transaction, which the end of a request must not close."""
    for signal in (request_started, request_finished):
        signal.disconnect(close_old_connections)
    yield schemathesis.openapi.from_wsgi("/api/v1/schema/?format=json", application)
    for signal in (request_started, request_finished):
        signal.connect(close_old_connections)


def real_values(site):
    """Ids that exist, by resource and by field, so that requests get past the look-up."""
    names = ("assignment", "question", "variant", "submission", "regrade", "flag", "webhook")
    fields = {name: getattr(site, name).pk for name in names}
    fields |= {"enrollment": site.student.pk, "template": site.entry.key, "kind": "bch.decode"}
    return fields, {f"{name}s": value for name, value in fields.items()} | {
        "courses": site.course.slug,
        "queries": site.query.pk,
        "attachments": site.attachment.pk,
        "api-tokens": site.api_token.pk,
        "categories": site.category.pk,
        "columns": site.column.pk,
        "lms-links": site.lms_link.pk,
        "lms-grades": site.lms_grade.pk,
        "lms-platforms": site.platform.pk,
        "lms-registrations": site.registration.pk,
        "deliveries": site.delivery.pk,
        "extensions": site.student.extensions.get().pk,
        "grades": site.student.grades.get().pk,
    }


def test_schemathesis_finds_no_server_error_and_no_reply_outside_the_schema(site, schema):
    fields, ids = real_values(site)
    teaching, studying, answered = Api(site.instructor), Api(site.student), set()
    for result in schema.get_all_operations():
        operation = result.ok()
        api = studying if operation.definition.raw["description"].startswith("For students") else teaching

        @seed(7)
        @settings(
            max_examples=EXAMPLES if operation.body else 1,
            phases=[Phase.generate],
            deadline=None,
            database=None,
            suppress_health_check=list(HealthCheck),
        )
        @given(case=operation.as_strategy(path_parameters=_path(operation, ids), headers=api.headers))
        def fuzz(case):
            case.headers.pop("Act-For", None)
            if isinstance(case.body, dict):
                case.body |= {name: fields[name] for name in case.body.keys() & fields.keys()}
            # No task runs inside this transaction, so no generated webhook is ever called.
            with transaction.atomic():
                response = case.call_and_validate(checks=CHECKS)
                transaction.set_rollback(True)
            if response.status_code < 300:
                answered.add(case.operation.label)

        fuzz()
    assert len(answered) >= 50, answered


def _path(operation, ids):
    return {parameter.name: ids[operation.tags[0]] for parameter in operation.path_parameters}
