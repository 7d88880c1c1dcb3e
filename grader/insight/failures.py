"""How a wrong answer fails, in words that hold for every variant, so that a class's can be counted."""

import re
from typing import Any

from questions.sheet import Verdict

_FIRST_SENTENCE = re.compile(r".*?[.?](?=\s|$)|.+", re.DOTALL)
# A student's own values: anything with a digit or a power in it, and a run of such things.
_VALUE = r"(?:\$[^$]*\$|[^\s,;:]*[\d^⁰¹²³⁴⁵⁶⁷⁸⁹](?:[^\s,;:]*[^\s,;:.])?)"
_VALUES = re.compile(rf"{_VALUE}(?:(?:\s*[,+−-]\s*|\s+and\s+|\s+)(?:{_VALUE}|[^\Wa](?!\w)))*")


def how_it_fails(mark: dict[str, Any]) -> str:
    """Empty for a step that is not wrong.

    >>> how_it_fails({"verdict": "incorrect", "feedback": "Your word has syndrome 011. Look again."})
    'Your word has syndrome …'
    >>> how_it_fails({"verdict": "incorrect", "feedback": "Its remainder is x^2 + x + 1, not 0."})
    'Its remainder is …, not …'
    >>> how_it_fails({"verdict": "partial", "items": ["correct", "incorrect", "follow-through"]})
    'First wrong at item 2'
    """
    if mark["verdict"] not in (Verdict.INCORRECT, Verdict.PARTIAL):
        return ""
    items = mark.get("items") or []
    if 0 < items.count(Verdict.INCORRECT) < len(items):
        return f"First wrong at item {items.index(Verdict.INCORRECT) + 1}"
    if sentence := _FIRST_SENTENCE.match(mark.get("feedback") or ""):
        return _VALUES.sub("…", sentence[0]).rstrip(".")
    return "Partly right" if mark["verdict"] == Verdict.PARTIAL else "Wrong in some other way"
