"""Use as `gunicorn --config python:grader.gunicorn`. PORT and WEB_CONCURRENCY are gunicorn's own."""

import os
from typing import Any

from grader.core.preload import preload
from grader.operations.logs import DiscreetFormatter
from grader.operations.servers.lanes import THREADS

if not (os.environ.get("DATABASE_URL") and os.environ.get("REDIS_URL")):
    raise SystemExit("Set DATABASE_URL and REDIS_URL, or use `coset serve`, which needs neither.")

wsgi_app = "grader.wsgi:application"
workers = int(os.environ.get("WEB_CONCURRENCY", "2"))
worker_class = "grader.operations.servers.worker.Worker"
threads = THREADS["pages"]
worker_connections = 900  # Within the usual limit of 1,024 file descriptors.
preload_app = True
keepalive = 5
control_socket_disable = True


def on_starting(server: Any) -> None:
    for handler in server.log.error_log.handlers:
        handler.setFormatter(DiscreetFormatter("%(asctime)s %(levelname)s %(name)s %(message)s"))


def when_ready(server: Any) -> None:
    preload()
