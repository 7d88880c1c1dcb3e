from argparse import ArgumentParser
from typing import Any

from django.core.exceptions import ValidationError
from django.core.management import BaseCommand, CommandError

from grader.operations.exports import export_person
from grader.operations.files import new_private_file
from grader.operations.privacy import find_person


class Command(BaseCommand):
    help = "Write what Coset holds about one student as JSON."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("student", help="their email or account number")
        parser.add_argument("file", help="a new file, or - for standard output")

    def handle(self, *, student: str, file: str, **_: Any) -> None:
        try:
            with new_private_file(file) as out:
                out.write(export_person(find_person(student)))
        except ValidationError as refusal:
            raise CommandError(refusal.message) from None
        except OSError as error:
            raise CommandError(error) from error
