"""Run the Django tests on a scratch PostgreSQL: `make test-postgres ARGS=tests/grader/courses`."""

import os
import subprocess
import sys

from tests.services.processes import Postgres

if __name__ == "__main__":
    with Postgres("-c", "fsync=off") as postgres:
        chosen = sys.argv[1:] or ["tests/grader", "tests/security", "tests/browser"]
        command = [sys.executable, "-m", "pytest", "--numprocesses=auto", "--dist=loadgroup", *chosen]
        sys.exit(subprocess.call(command, env={**os.environ, "TEST_DATABASE_URL": postgres.url("coset")}))
