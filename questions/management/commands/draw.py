from argparse import ArgumentParser
from typing import Any

from django.core.management.base import CommandError

from questions.bank.files.batch import draw_from_template, draw_problems, refusal
from questions.bank.files.documents import load
from questions.bank.template import Template
from questions.errors import ProblemError
from questions.management.base import ListingCommand, read_file


class Command(ListingCommand):
    help = "Draw random problems. The output can be piped to solve."

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("kinds", nargs="*", metavar="KIND")
        parser.add_argument(
            "--template", metavar="FILE", help="Draw from each template in a file, or - for standard input."
        )
        parser.add_argument("--count", type=int, default=1, metavar="N", help="How many of each kind.")
        parser.add_argument("--seed", metavar="S", help="The same seed draws the same problems.")
        parser.add_argument(
            "--set",
            action="append",
            default=[],
            metavar="OPTION=VALUE",
            help="An option, or a notation setting.",
        )

    def items(self, **options: Any) -> list[dict[str, Any]]:
        if options["count"] < 1:
            raise CommandError("--count must be at least 1.")
        if malformed := [setting for setting in options["set"] if "=" not in setting]:
            raise CommandError(f"--set takes option=value, not {malformed[0]}.")
        settings = dict(setting.split("=", 1) for setting in options["set"])
        if not options["kinds"] and not options["template"]:
            raise CommandError("Name a kind, or give --template FILE.")
        how = options["count"], options["seed"], settings
        problems = [problem for kind in options["kinds"] for problem in draw_problems(kind, *how)]
        for item in load(read_file(options["template"])) if options["template"] else []:
            try:
                problems += draw_from_template(Template.from_data(item), *how)
            except ProblemError as error:
                name = item.get("slug") or item.get("title") if isinstance(item, dict) else None
                problems.append(refusal({"id": name}, str(error)))
        return problems
