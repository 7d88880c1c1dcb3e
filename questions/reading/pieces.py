"""Cutting cleaned text into labels, results and items, outside any brackets."""

import re

from questions.errors import Unreadable, quoted

ROWS = re.compile(r"[;\n]")
COMMAS = re.compile(r"[,;\t]|(?<![-+*^=])\n(?![+*^=]|- )|\band\b")
# A space beside an operator joins. As in MATLAB, the minus in "4 -1" is a sign, and starts an item.
SPACES = re.compile(r"(?<![-+*/^=\s])\s+(?![+*/^=\s]|-\s)|(?<=[\]}])(?=[\[{])|\|")
EVERYTHING = re.compile(f"{COMMAS.pattern}|{SPACES.pattern}")

_EQUALS = re.compile("=")
_BRACKET = re.compile(r"[][(){}]")
_NAME = re.compile(r"[^\W\d]\w*")
_EMPTY = re.compile(r"|none|empty(?: set)?|nothing|no (?:errors?|roots?|\w+s)|-|n/a", re.IGNORECASE)


def masked(text: str) -> str:
    """The text with whatever is inside brackets blotted out, so that a search sees the top level alone."""
    parts, depth, start = [], 0, 0
    for match in _BRACKET.finditer(text):
        opens = match[0] in "([{"
        depth += 1 if opens else -1
        if opens and depth == 1:
            parts.append(text[start : match.end()])
            start = match.end()
        elif not opens and depth == 0:
            parts.append("#" * (match.start() - start))
            start = match.start()
    return "".join(parts) + text[start:]


def split(text: str, separator: re.Pattern[str]) -> list[str]:
    pieces, start = [], 0
    for match in separator.finditer(masked(text)):
        pieces.append(text[start : match.start()])
        start = match.end()
    return [stripped for piece in (*pieces, text[start:]) if (stripped := piece.strip(" \t\n,"))]


def is_wrapped(text: str) -> bool:
    return len(text) > 1 and text[0] in "([{" and not masked(text)[1:-1].strip("#")


def unwrapped(text: str) -> str:
    while is_wrapped(text):
        text = text[1:-1].strip()
    return text


def sides(text: str) -> list[str]:
    """The parts of `label = working = result`."""
    if "=" not in text:
        return [text]
    parts = split(text, _EQUALS)
    if not parts or text.endswith("="):
        raise Unreadable(f"Nothing follows the = in {quoted(text)}.")
    if any(re.search(r"[,;]|\bor\b", masked(part)) for part in parts[1:-1]):
        raise Unreadable(f"{quoted(text)} holds more than one answer.")
    return parts


def result(text: str) -> str:
    return sides(text)[-1]


def without_heading(text: str) -> str:
    """A list without a label that covers all of it: `S = …` or `S1, S3 = …`, but not `S1 = …, S3 = …`."""
    if "=" not in text:
        return text
    pieces = split(text, EVERYTHING)
    labelled = [index for index, piece in enumerate(pieces) if "=" in masked(piece)]
    if len(labelled) == 1 and all(_NAME.fullmatch(piece) for piece in pieces[: labelled[0]]):
        return result(text)
    return text


def label_number(item: str) -> int | None:
    """The 3 of `S3 = …`, `S_3 = …` or `r(α^3) = …`."""
    parts = sides(item)
    numbers = re.findall(r"(?<![0-9])[0-9]{1,4}(?![0-9])", parts[0]) if len(parts) > 1 else []
    return int(numbers[0]) if len(numbers) == 1 and parts[0][0].isalpha() else None


def means_empty(text: str) -> bool:
    return bool(_EMPTY.fullmatch(text))
