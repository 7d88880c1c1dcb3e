"""gunicorn's threaded worker, with a queue for each lane, and the time that each request arrived."""

import re
import socket
import time
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextvars import ContextVar
from datetime import timedelta
from io import BytesIO
from typing import Any

from django.conf import settings
from django.utils import timezone
from gunicorn.workers import gthread

from grader.core.arrivals import arrived_at
from grader.operations.servers.lanes import THREADS, lane_for

REQUEST_LINE = re.compile(rb"([A-Z]+) ([!-~]+)")
CONTENT_LENGTH = re.compile(rb"\r\ncontent-length: *([0-9]{1,15})", re.I)

_waited: ContextVar[float] = ContextVar("waited", default=0)


class Worker(gthread.ThreadWorker):
    def get_thread_pool(self) -> "Lanes":
        return Lanes(THREADS | {"pages": self.cfg.threads})

    def load_wsgi(self) -> None:
        super().load_wsgi()
        self.wsgi: Any = _stamping(self.wsgi)


class Lanes:
    def __init__(self, threads: dict[str, int]) -> None:
        self.pools = {lane: ThreadPoolExecutor(count) for lane, count in threads.items()}

    def submit(self, handle: Callable[[Any], Any], connection: Any) -> Future[Any]:
        start = _peek(connection.sock)
        if start is None and not (connection.initialized or connection.data_ready):
            # A new connection has sent nothing yet. gunicorn brings it back when it has.
            deferred: Future[Any] = Future()
            deferred.set_result(gthread._DEFER)
            return deferred
        connection.data_ready = True
        queued_at = time.monotonic()

        def run() -> Any:
            _waited.set(time.monotonic() - queued_at)
            return handle(connection)

        return self.pools[_lane_of(start or b"")].submit(run)

    def shutdown(self, wait: bool) -> None:
        for pool in self.pools.values():
            pool.shutdown(wait)


def _peek(client: socket.socket) -> bytes | None:
    try:
        return socket.socket.recv(client, 2048, socket.MSG_PEEK | socket.MSG_DONTWAIT)
    except BlockingIOError:
        return None
    except OSError:
        return b""


def _lane_of(start: bytes) -> str:
    line, length = REQUEST_LINE.match(start), CONTENT_LENGTH.search(start)
    if line is None:
        return "pages"
    return lane_for(line[1].decode(), line[2].decode(), int(length[1]) if length else 0)


def _stamping(application: Callable[..., Any]) -> Callable[..., Any]:
    """A request arrived when its body was in, less its wait for a thread. So a slow body gains no time."""

    def stamp(environ: dict[str, Any], start_response: Any) -> Any:
        length = int(environ.get("CONTENT_LENGTH") or 0)
        if length > settings.DATA_UPLOAD_MAX_MEMORY_SIZE:
            arrived_at.set(None)  # An upload counts from when Django has read it.
        else:
            if length:
                environ["wsgi.input"] = BytesIO(environ["wsgi.input"].read(length))
            arrived_at.set(timezone.now() - timedelta(seconds=_waited.get()))
        return application(environ, start_response)

    return stamp
