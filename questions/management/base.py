"""What the commands kinds, draw, solve and mark share."""

import io
import json
import sys
from argparse import ArgumentParser
from collections.abc import Callable
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from questions.bank.files.batch import refusal
from questions.bank.files.documents import dump, load
from questions.errors import ProblemError


def read_file(name: str) -> bytes:
    try:
        return sys.stdin.buffer.read() if name == "-" else Path(name).read_bytes()
    except OSError as error:
        raise CommandError(f"Cannot read {name}: {error.strerror}.") from None


class ListingCommand(BaseCommand):
    """Prints a list of items, as JSON or for a person. It needs no database."""

    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--json", action="store_true", help="Print one JSON array.")

    def items(self, **options: Any) -> list[dict[str, Any]]:
        raise NotImplementedError

    def readable(self, items: list[dict[str, Any]]) -> str:
        return dump(items)

    def handle(self, *args: str, **options: Any) -> None:
        try:
            items = self.items(**options)
        except ProblemError as error:
            raise CommandError(str(error)) from None
        # Windows would otherwise pipe Greek letters through a code page that has none.
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(encoding="utf-8")
        self.stdout.write(json.dumps(items, indent=1) if options["json"] else self.readable(items))
        if refused := sum("error" in item for item in items):
            raise CommandError(f"{refused} of {len(items)} problems could not be done.")


class FileCommand(ListingCommand):
    """Does the same thing to each problem in a file."""

    process: Callable[[Any], dict[str, Any]]

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("file", metavar="FILE", help="Problems as YAML or JSON, or - for standard input.")

    def items(self, **options: Any) -> list[dict[str, Any]]:
        return [self._processed(problem) for problem in load(read_file(options["file"]))]

    def _processed(self, problem: Any) -> dict[str, Any]:
        try:
            return self.process(problem)
        except Exception as error:
            # One crash must not cost the rest of the file its marks.
            return refusal(problem, f"Coset failed on this problem: {error!r}")
