import sys
from getpass import getpass
from typing import Any

from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.core.management import BaseCommand, CommandError, CommandParser, call_command
from django.db import connection, transaction

from grader.accounts.models import User
from grader.accounts.services import choose_password, make_instructor


class Command(BaseCommand):
    help = (
        "Make an account that can create courses, or set the password of one. The first is also the "
        "administrator. The password is asked for, or read from standard input if that is not a terminal."
    )

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("email")
        parser.add_argument("--name", default="")
        parser.add_argument("--administrator", action="store_true", help="also administer the site")

    def handle(self, email: str, name: str, administrator: bool, **options: Any) -> None:
        password = _ask_for_password() if sys.stdin.isatty() else sys.stdin.readline().rstrip("\r\n")
        if User._meta.db_table not in connection.introspection.table_names():
            call_command("migrate", verbosity=0)
        is_first = not User.objects.filter(is_superuser=True).exists()
        try:
            validate_password(password)
            with transaction.atomic():
                user = make_instructor(email, name, is_administrator=administrator or is_first)
                choose_password(user, password, verifies_address=True)
        except ValidationError as refusal:
            raise CommandError(" ".join(refusal.messages)) from None
        role = "an instructor and an administrator" if user.is_superuser else "an instructor"
        self.stdout.write(f"{user.email} can now sign in as {role}.")


def _ask_for_password() -> str:
    password = getpass("Password: ")
    if password != getpass("Password again: "):
        raise CommandError("The two passwords differ.")
    return password
