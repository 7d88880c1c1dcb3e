"""The functions of composed questions, for the editor's help and the reference page."""

from functools import cache
from itertools import groupby
from typing import Any

from questions.sheet import all_functions


def _described(function: Any) -> dict[str, Any]:
    about = {name: getattr(function, name) for name in ("name", "usage", "examples", "is_random")}
    return about | {"summary": function.summary.replace("`", "")}


@cache
def completions() -> list[dict[str, Any]]:
    return [_described(function) for _, function in sorted(all_functions().items())]


def by_group() -> list[tuple[str, list[dict[str, Any]]]]:
    functions = sorted(all_functions().values(), key=lambda each: each.group)
    return [
        (group.replace("`", ""), list(map(_described, each)))
        for group, each in groupby(functions, lambda each: each.group)
    ]
