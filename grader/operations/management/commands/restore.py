import sys
from argparse import ArgumentParser
from contextlib import nullcontext
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError
from django.db import DatabaseError

from grader.operations.backups import BackupError, restore_backup


class Command(BaseCommand):
    help = "Load a backup into a new database, SQLite or PostgreSQL, and migrate it to this version."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", help="a file written by `coset backup`, or - for standard input")

    def handle(self, *, file: str, **_: Any) -> None:
        try:
            with nullcontext(sys.stdin.buffer) if file == "-" else Path(file).open("rb") as backup:
                rows = restore_backup(backup)
        except (BackupError, DatabaseError, OSError) as error:
            raise CommandError(error) from error
        self.stdout.write(f"Restored {rows} rows.")
