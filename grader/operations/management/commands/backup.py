import sys
from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand, CommandError

from grader.operations.backups import BackupError, write_backup
from grader.operations.files import new_private_file


class Command(BaseCommand):
    help = "Write the whole database to one file. The site may be in use meanwhile."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", help="a new file, or - for standard output")

    def handle(self, *, file: str, **_: Any) -> None:
        try:
            with new_private_file(file) as out:
                rows = write_backup(out)
        except (BackupError, OSError) as error:
            raise CommandError(error) from error
        print(f"Backed up {rows} rows.", file=sys.stderr)
