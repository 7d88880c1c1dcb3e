"""Plain data in which every scalar is text, as problems and templates hold it."""

import re
from typing import Any

from questions.errors import ProblemError

MAX_VALUES = 2_000_000
MAX_DEPTH = 12


def as_text(data: Any) -> Any:
    """A copy in which numbers, booleans and nulls are text too."""
    budget = MAX_VALUES

    def copy(value: Any, depth: int) -> Any:
        # Aliases let a small YAML file unfold without end.
        nonlocal budget
        budget -= 1
        if budget < 0 or depth > MAX_DEPTH:
            raise ProblemError("The file is too large or too deeply nested.")
        if isinstance(value, dict):
            return {str(key): copy(item, depth + 1) for key, item in value.items()}
        if isinstance(value, list | tuple):
            return [copy(item, depth + 1) for item in value]
        if isinstance(value, bool):
            return "yes" if value else "no"
        return "" if value is None else re.sub("[\0\ud800-\udfff]", "\ufffd", str(value))

    return copy(data, 0)


def flattened(value: Any) -> str:
    """A list written as YAML's or JSON's own, in the form that a student would type it."""
    if isinstance(value, list):
        return f"[{', '.join(map(flattened, value))}]"
    if isinstance(value, dict):
        # YAML takes an unquoted {1, 2} for a mapping with no values.
        items = (f"{key} = {flattened(item)}" if item else key for key, item in value.items())
        return f"{{{', '.join(items)}}}"
    return str(value)
