from typing import Any

from django.conf import settings
from django.contrib.staticfiles.management.commands import runserver

from grader.operations.threads import sweeps, workers


class Command(runserver.Command):
    help = "Django's development server, with the workers and sweeps that marking needs."

    def inner_run(self, *args: Any, **options: Any) -> None:
        if settings.REDIS_URL:
            return super().inner_run(*args, **options)
        with workers(), sweeps():
            return super().inner_run(*args, **options)
