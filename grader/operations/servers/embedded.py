"""The embedded server: waitress, the workers and the sweeps in one process."""

import signal
from argparse import ArgumentParser, ArgumentTypeError
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError, call_command
from django.core.wsgi import get_wsgi_application

from grader.core.preload import preload
from grader.operations.servers.dispatcher import listen
from grader.operations.threads import sweeps, workers

LOOPBACK = ("127.0.0.1", "localhost", "::1")
STOP_SIGNALS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGBREAK") if hasattr(signal, name)]


class ServerCommand(BaseCommand):
    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--port", type=_port, default=8000, help="the port to listen on (default: 8000)")

    def prepare(self) -> list[str]:
        """Get the migrated database ready, and return what to tell the person at the terminal."""
        raise NotImplementedError

    def handle(self, *, port: int, host: str = LOOPBACK[0], **_: Any) -> None:
        if settings.REDIS_URL:
            raise CommandError(
                "This server has its own queue. Unset REDIS_URL, or run the distributed stack."
            )
        if host not in LOOPBACK and not settings.SITE_URL:
            raise CommandError("Set COSET_SITE_URL to the address that students will use.")
        server = listen(get_wsgi_application(), host, port)
        # A shell starts background jobs with SIGINT ignored, so even that one needs setting.
        for number in STOP_SIGNALS:
            signal.signal(number, signal.default_int_handler)
        try:
            call_command("migrate", verbosity=0)
            notes = self.prepare()
            preload()
            with workers(), sweeps():
                address = settings.SITE_URL or f"http://{'[::1]' if host == '::1' else host}:{port}"
                self.say(f"Coset is running at {address}/", *notes, f"Data is kept in {settings.DATA_DIR}.")
                self.say("Press Ctrl-C to stop.")
                server.run()
        except KeyboardInterrupt:
            pass
        self.say("Stopped.")

    def say(self, *lines: str) -> None:
        self.stdout.write("\n".join(lines))
        self.stdout.flush()


def _port(text: str) -> int:
    if not text.isdecimal() or not 0 < int(text) < 65536:
        raise ArgumentTypeError(f"{text!r} is not a number from 1 to 65535")
    return int(text)
