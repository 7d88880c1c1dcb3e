"""Plain data in which every scalar is text, as problems and templates hold it."""

import math
import re
from dataclasses import dataclass
from typing import Any

from questions.errors import ProblemError, quoted

# A lab's problem holds several lists of an upload's size.
MAX_CHARACTERS = 10_000_000
MAX_VALUES = 200_000
MAX_DEPTH = 12
_UNSTORABLE = re.compile("[\0\ud800-\udfff]")


@dataclass
class Allowance:
    """What data may come to, counted as expanded: an alias lets a small YAML file unfold without end."""

    most_values: int = MAX_VALUES
    most_characters: int = MAX_CHARACTERS
    values: int = 0
    characters: int = 0

    def count(self, values: int, characters: int, depth: int) -> None:
        self.values += values
        self.characters += characters
        if depth > MAX_DEPTH:
            raise ProblemError(f"This is too deeply nested. The limit is {MAX_DEPTH} levels.")
        if self.values > self.most_values or self.characters > self.most_characters:
            limits = f"{self.most_values:,} values and {self.most_characters:,} characters"
            raise ProblemError(f"This is too large. The limit is {limits}, with each alias written out.")


def as_text(data: Any, allowance: Allowance | None = None) -> Any:
    """A copy in which numbers, booleans and nulls are text too."""
    count = (allowance or Allowance()).count

    def copy(value: Any, depth: int) -> Any:
        if isinstance(value, dict):
            count(1, 0, depth)
            return {copy(str(key), depth): copy(item, depth + 1) for key, item in value.items()}
        if isinstance(value, list | tuple):
            count(1, 0, depth)
            return [copy(item, depth + 1) for item in value]
        if isinstance(value, bool):
            value = "yes" if value else "no"
        text = "" if value is None else str(value)
        count(1, len(text), depth)
        return _UNSTORABLE.sub("\ufffd", text)

    return copy(data, 0)


def option_text(value: Any) -> str:
    """A list is a choice among its items."""
    return "|".join(map(flattened, value)) if isinstance(value, list) else flattened(value)


def flattened(value: Any) -> str:
    """A list written as YAML's or JSON's own, in the form that a student would type it."""
    if isinstance(value, list):
        return f"[{', '.join(map(flattened, value))}]"
    if isinstance(value, dict):
        # YAML takes an unquoted {1, 2} for a mapping with no values.
        items = (f"{key} = {flattened(item)}" if item else key for key, item in value.items())
        return f"{{{', '.join(items)}}}"
    return str(value)


def as_weight(text: Any, what: str) -> float:
    try:
        weight = float(text)
    except (TypeError, ValueError):
        weight = math.nan
    if not 0 <= weight <= 1000:
        raise ProblemError(f"{what} must be a number from 0 to 1000, not {quoted(str(text))}.")
    return int(weight) if weight.is_integer() else weight
