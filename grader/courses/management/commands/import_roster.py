import json
import sys
from collections import Counter
from pathlib import Path
from typing import Any

from django.core.exceptions import ValidationError
from django.core.management import BaseCommand, CommandError, CommandParser

from grader.courses.models import Course
from grader.courses.roster.parser import Person, read_file
from grader.courses.roster.tables import MOST_BYTES
from grader.courses.services.roster_imports import digest_of, import_people, plan

PRINTED = ("email", "name", "student_id", "section")


class Command(BaseCommand):
    help = "Read a roster from CSV, TSV or xlsx and print it. With --course, also import it."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", metavar="FILE", help="a path, or - for standard input")
        parser.add_argument("--course", metavar="SLUG", help="the course to import into")
        parser.add_argument("--encoding", default="", help="such as cp1250, if the guess is wrong")
        parser.add_argument(
            "--change-addresses", action="store_true", help="move a student whose ID now has another address"
        )
        parser.add_argument("--json", action="store_true", help="print a JSON list")

    def handle(self, file: str, course: str | None, encoding: str, **options: Any) -> None:
        try:
            with sys.stdin.buffer if file == "-" else Path(file).open("rb") as source:
                roster = read_file(source.read(MOST_BYTES + 1), encoding)
            summary = [] if course is None else [_import(course, roster.people, options["change_addresses"])]
        except OSError as error:
            raise CommandError(f"Cannot read {file}: {error.strerror}.") from None
        except ValidationError as refusal:
            raise CommandError("\n".join(refusal.messages)) from None
        rows = [{key: getattr(person, key) for key in PRINTED} for person in roster.people]
        if options["json"]:
            self.stdout.write(json.dumps(rows, indent=2))
        else:
            table = "\n".join("\t".join(row.values()) for row in rows)
            # A console may be unable to show every name.
            console = sys.stdout.encoding or "utf-8"
            self.stdout.write(table.encode(console, "backslashreplace").decode(console))
        for note in roster.notes + summary:
            self.stderr.write(note, style_func=str)


def _import(slug: str, people: list[Person], changes_addresses: bool) -> str:
    course = Course.objects.filter(slug=slug).first()
    if course is None:
        raise ValidationError(f"There is no course “{slug}”. The slug follows /courses/ in its address.")
    previewed = digest_of(plan(course, people)) if changes_addresses else ""
    counts = Counter(import_people(course, people, previewed))
    return f"Imported into {course}: " + ", ".join(f"{count} {outcome}" for outcome, count in counts.items())
