from argparse import ArgumentParser

from django.conf import settings
from django.contrib.auth import get_user_model
from django.core.management import CommandError

from grader.core.data_directory import DEMO_MARK
from grader.operations.servers.embedded import LOOPBACK, ServerCommand


class Command(ServerCommand):
    help = "Serve a real class from one process: the site, the workers and the sweeps."

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        parser.add_argument(
            "--host", default=LOOPBACK[0], help="the address to listen on (default: 127.0.0.1)"
        )

    def prepare(self) -> list[str]:
        if (settings.DATA_DIR / DEMO_MARK).exists():
            raise CommandError("COSET_DATA_DIR holds the demo, whose passwords are public. Choose another.")
        if get_user_model().objects.exists():
            return []
        return ["There are no accounts yet. Make the first instructor with: coset create_instructor EMAIL"]
