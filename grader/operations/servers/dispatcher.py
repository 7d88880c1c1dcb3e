"""waitress, with a queue for each lane, and the time that each request arrived."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

from django.conf import settings
from django.core.management import CommandError
from django.utils import timezone
from waitress.server import create_server
from waitress.task import ThreadedTaskDispatcher

from grader.core.arrivals import arrived_at
from grader.operations.servers.descriptors import most_connections
from grader.operations.servers.lanes import THREADS, lane_for


@dataclass
class _Request:
    """A request that waitress has read whole, and has yet to find a thread for."""

    channel: Any
    arrived_at: datetime

    def service(self) -> None:
        arrived_at.set(self.arrived_at)
        self.channel.service()

    def cancel(self) -> None:
        self.channel.cancel()


class _Dispatcher:
    """Stands in for waitress's one queue, with one for each lane."""

    def __init__(self) -> None:
        self.lanes = {lane: ThreadedTaskDispatcher() for lane in THREADS}
        for lane, dispatcher in self.lanes.items():
            dispatcher.set_thread_count(THREADS[lane])

    def add_task(self, channel: Any) -> None:
        request = channel.requests[0]
        lane = "pages" if request.error else lane_for(request.command, request.path, request.content_length)
        self.lanes[lane].add_task(_Request(channel, timezone.now()))  # type: ignore[arg-type]

    def shutdown(self) -> None:
        for dispatcher in self.lanes.values():
            dispatcher.shutdown()


def listen(application: Any, host: str, port: int) -> Any:
    try:
        return create_server(
            application,
            _dispatcher=_Dispatcher(),  # type: ignore[arg-type]
            host=host,
            port=port,
            ident="",
            # Above our own limit, so that a file a little too large gets our explanation.
            max_request_body_size=2 * settings.MAX_UPLOAD_BYTES,
            connection_limit=most_connections(),
            asyncore_use_poll=True,
            channel_timeout=15,
            cleanup_interval=5,
            clear_untrusted_proxy_headers=not settings.PROXY_COUNT,
        )
    except (OSError, ValueError) as error:
        raise CommandError(f"Cannot listen on {host}, port {port}: {error}") from error
