from collections.abc import Iterator
from typing import Any

from questions.bank.files.batch import mark_problem
from questions.management.base import FileCommand


class Command(FileCommand):
    help = "Mark the answers in a file of problems."
    process = staticmethod(mark_problem)

    def readable(self, items: list[dict[str, Any]]) -> str:
        return "\n\n".join("\n".join(_lines(item, number)) for number, item in enumerate(items, start=1))


def _lines(item: dict[str, Any], number: int) -> Iterator[str]:
    name = item["id"] or f"Problem {number}"
    if "error" in item:
        yield f"{name}: {item['error']}"
        return
    yield f"{name}: {item['score']:.0%}"
    width = max(map(len, item["steps"]))
    for step, mark in item["steps"].items():
        yield f"  {step:{width}}  {mark['verdict']:14} {mark['credit']:4.0%}  {mark['read_as']}".rstrip()
        if mark["feedback"]:
            yield f"  {'':{width}}  {mark['feedback']}"
