from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand, CommandError

from grader.core.queue import QUEUES
from grader.operations.health import queue_states


class Command(BaseCommand):
    help = "Fail unless a task from the scheduler has lately reached a worker through this queue."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("queue", choices=QUEUES)

    def handle(self, *, queue: str, **_: Any) -> None:
        state = next(state for state in queue_states() if state.name == queue)
        if not state.is_served:
            raise CommandError(
                f"Nothing has come through {queue} lately. Check its worker and the scheduler."
            )
        self.stdout.write(f"A {queue} worker answered at {state.seen_at:%H:%M:%S} UTC.")
