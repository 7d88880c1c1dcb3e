"""The distributed stack behind PgBouncer in transaction mode."""

import os
import shutil
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import psycopg
import pytest
from django.db.utils import ConnectionHandler

from tests.conftest import require, wait_until
from tests.services.processes import Process, free_port
from tests.services.stack import Site
from tests.services.visitor import Visitor, as_fields

pytestmark = [pytest.mark.services, pytest.mark.xdist_group("stack")]

# Two sessions serve every client in turn, so anything that one leaves in a session soon goes wrong.
CONFIGURATION = """
[databases]
coset = host=127.0.0.1 port={postgres} user=coset
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = {port}
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 2
server_round_robin = 1
"""


@pytest.fixture(scope="module")
def pooler(stack):
    program = shutil.which("pgbouncer") or shutil.which("pgbouncer", path="/usr/sbin")
    require(program, "PgBouncer is not installed.")
    port, file = free_port(), stack.postgres.directory / "pgbouncer.ini"
    file.write_text(CONFIGURATION.format(postgres=stack.postgres.port, port=port))

    def is_ready():
        with suppress(psycopg.OperationalError), psycopg.connect(process.url):
            return True

    as_nobody = ["-u", "nobody"] if os.geteuid() == 0 else []
    process = Process([program, *as_nobody, file], file.with_suffix(".log"), is_ready)
    process.port, process.url = port, f"postgres://coset@127.0.0.1:{port}/coset"
    try:
        process.start()
        yield process
    finally:
        process.kill()


class Pooled(Site):
    """A web service and a worker of its own on the stack's database, with a queue that only they use."""

    def __init__(self, directory, stack, pooler):
        super().__init__(directory)
        self.stack = stack
        queue = stack.redis.url.replace("/0", "/1")
        self.environment = stack.environment | {"DATABASE_URL": pooler.url, "REDIS_URL": queue}

    def start(self):
        command = [word.replace(f":{self.stack.port}", f":{self.port}") for word in self.stack.command("web")]
        web = self.add("web", command, is_ready=self.is_ready)
        self.add("worker", self.stack.command("worker"))
        web.wait()


def test_a_class_is_marked_and_exported_through_the_pooler(stack, pooler, tmp_path):
    with Pooled(tmp_path, stack, pooler) as site:
        template = {"kind": "bch.decode", "options": {"q": 16, "t": 2}}
        cohort = site.call("enrol_with_keys", "pooled", 6, template)

        def visit(session, key):
            student = Visitor(site.url, session)
            page = student.get(cohort["question_page"])
            return page.status, student.post(cohort["question_page"], as_fields(key)).status

        with ThreadPoolExecutor(3) as pool:
            assert set(pool.map(visit, cohort["sessions"], cohort["keys"])) == {(200, 302)}
        full_marks = """
            SELECT 1 FROM assignments_grade JOIN courses_enrollment ON courses_enrollment.id = enrollment_id
            JOIN courses_course ON courses_course.id = course_id WHERE slug = 'pooled' AND points = 10"""
        wait_until(lambda: len(stack.query(full_marks)) == 6)
        export = Visitor(site.url, cohort["instructor"]).get("/courses/pooled/gradebook/export/?layout=csv")
        assert export.text.count("Student 0000") == 6
        assert "Traceback" not in site.logs()


@pytest.mark.parametrize("way", ["direct", "pooled"])
def test_a_server_that_goes_silent_loses_its_locks(stack, pooler, way, django_db_blocker):
    port = pooler.port if way == "pooled" else stack.postgres.port
    database = {"ENGINE": "grader.core.postgres", "NAME": "coset", "USER": "coset", "HOST": "127.0.0.1"}
    handler = ConnectionHandler({"default": database | {"PORT": port, "SILENT_SECONDS": 1}})
    with django_db_blocker.unblock():
        frozen = handler["default"]
        frozen.set_autocommit(False)
        frozen.cursor().execute("SELECT pg_advisory_xact_lock(12)")
        assert stack.query("SELECT pg_try_advisory_xact_lock(12)") == [(False,)]
        wait_until(lambda: stack.query("SELECT pg_try_advisory_xact_lock(12)") == [(True,)])
        frozen.close()
