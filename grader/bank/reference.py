"""The functions of composed questions, for the editor's help and the reference page."""

from functools import cache
from itertools import groupby
from typing import Any

from questions.sheet import all_functions


@cache
def completions() -> list[dict[str, str]]:
    return [
        {"name": name, "usage": each.usage, "summary": each.summary, "example": next(iter(each.examples), "")}
        for name, each in sorted(all_functions().items())
    ]


def by_group() -> list[tuple[str, list[Any]]]:
    functions = sorted(all_functions().values(), key=lambda each: each.group)
    return [(group, list(members)) for group, members in groupby(functions, lambda each: each.group)]
