from argparse import ArgumentParser
from typing import Any

from django.core.exceptions import ValidationError
from django.core.management import BaseCommand, CommandError

from grader.operations.privacy import erase_person, find_person


class Command(BaseCommand):
    help = "Delete one student's account, with their work and grades in every course."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("student", help="their email or account number")
        parser.add_argument(
            "--yes", action="store_true", help="erase; without this, only say who it would be"
        )

    def handle(self, *, student: str, yes: bool, **_: Any) -> None:
        try:
            user = find_person(student)
            courses = ", ".join(str(place.course) for place in user.enrollments.all()) or "no course"
            if not yes:
                raise CommandError(
                    f"This would erase {user}, who is in {courses}, for good. Add --yes to do it."
                )
            erase_person(user)
        except ValidationError as refusal:
            raise CommandError(refusal.message) from None
        self.stdout.write(f"Erased {user}.")
