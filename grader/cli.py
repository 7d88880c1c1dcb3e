"""The `coset` command, which is also manage.py."""

import gc
import os
import sys

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line

from grader.core.data_directory import data_dir, prepare_data_dir

OFFLINE_COMMANDS = {"kinds", "draw", "solve", "mark"}
HELP = {"help", "--help", "-h", "version", "--version"}
LIVE_SERVICES = ("DATABASE_URL", "REDIS_URL", "COSET_EMAIL_URL", "COSET_SECRET_KEY", "COSET_SITE_URL")


def main() -> None:
    gc.set_threshold(20_000)  # Loading and migrating make many objects, and little garbage.
    command = sys.argv[1] if len(sys.argv) > 1 else "help"
    if command in OFFLINE_COMMANDS:
        settings.configure(INSTALLED_APPS=["questions"], USE_I18N=False, LOGGING_CONFIG=None)
    else:
        try:
            _load_site(command)
        except (ImproperlyConfigured, OSError) as error:
            sys.exit(f"Coset cannot start: {error}")
    execute_from_command_line()


def _load_site(command: str) -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "grader.settings")
    if command == "demo":
        _isolate_demo()
    if HELP.isdisjoint([command, *sys.argv[2:]]) and not os.environ.get("DATABASE_URL"):
        prepare_data_dir()
    settings.INSTALLED_APPS  # noqa: B018 (reading one setting loads and checks them all)


def _isolate_demo() -> None:
    """Demo passwords are published, so those accounts get a database of their own."""
    os.environ["COSET_DATA_DIR"] = str(data_dir() / "demo")
    for name in LIVE_SERVICES:
        os.environ.pop(name, None)
