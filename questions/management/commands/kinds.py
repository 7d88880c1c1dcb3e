from typing import Any

from questions.bank.problems import all_kinds
from questions.management.base import ListingCommand


class Command(ListingCommand):
    help = "List the kinds of question, with their steps and options."

    def items(self, **options: Any) -> list[dict[str, Any]]:
        return [kind.describe() for kind in all_kinds()]

    def readable(self, items: list[dict[str, Any]]) -> str:
        return "\n\n".join(
            f"{item['kind']}: {item['title']}\n"
            f"  steps:   {', '.join(item['steps'])}\n"
            f"  options: "
            + ", ".join(f"{name}={option['default']}" for name, option in item["options"].items())
            for item in items
        )
