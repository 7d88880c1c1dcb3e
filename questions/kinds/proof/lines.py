"""A proof's lines as an author writes them."""

import re
from graphlib import CycleError
from typing import Any

from engine.orders import closure
from questions.errors import quoted
from questions.plain_data import flattened


def read_lines(entries: Any) -> tuple[dict[str, str], dict[str, frozenset[str]]]:
    """Each line's text, and the lines that must come before it, both by id.

    A line is its text alone, or {id, text, after}. The id defaults to its number from 1, and `after` to
    the line above.
    """
    if not isinstance(entries, list) or len(entries) < 2:
        raise ValueError("lines must be a list of at least two lines.")
    texts: dict[str, str] = {}
    after: dict[str, list[str]] = {}
    for number, entry in enumerate(entries, start=1):
        line = entry if isinstance(entry, dict) else {"text": entry}
        if (
            line.keys() - {"id", "text", "after"}
            or not isinstance(line.get("text"), str)
            or not line["text"].strip()
        ):
            raise ValueError(
                f"Line {number} must be text, or {{id, text, after}}. Quote text that has a colon."
            )
        name = flattened(line.get("id", number))
        if name in texts:
            raise ValueError(f"Two lines have the id {quoted(name)}.")
        needs = re.findall(r"[^][,\s]+", flattened(line["after"])) if "after" in line else list(texts)[-1:]
        texts[name], after[name] = line["text"].strip(), [need for need in needs if need != "none"]
    for name, needs in after.items():
        if unknown := [need for need in needs if need not in texts]:
            raise ValueError(
                f"Line {quoted(name)} comes after {quoted(unknown[0])}, but no line has that id."
            )
    try:
        return texts, closure(after)
    except CycleError as error:
        raise ValueError(
            f"These lines depend on each other in a circle: {', '.join(error.args[1])}."
        ) from None


def read_false_lines(entries: Any) -> list[tuple[str, str]]:
    """Each false line's text, and why it is false if the author says.

    >>> read_false_lines(["Every prime is odd. [why: 2 is even.]", "So $1 = 0$."])
    [('Every prime is odd.', '2 is even.'), ('So $1 = 0$.', '')]
    """
    if not isinstance(entries, list) or not all(isinstance(entry, str) for entry in entries):
        raise ValueError("false_lines must be a list of lines of text. Quote text that has a colon.")
    lines = []
    for entry in entries:
        text, _, why = entry.partition("[why:")
        lines.append((text.strip(), why.strip().removesuffix("]")))
    return lines
