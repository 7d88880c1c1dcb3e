"""Cutting cleaned text into labels, results and items, outside any brackets."""

import re

from questions.errors import Unreadable, quoted

ROWS = re.compile(r";|(?<![+=])\n(?![+=])")
COMMAS = re.compile(r"[,;\t]|(?<![-+*^=])\n(?![+*^=]|- )|\band\b")
# A space beside an operator joins. As in MATLAB, the minus in "4 -1" is a sign, and starts an item.
SPACES = re.compile(r"(?<![-+*/^=\s])\s+(?![+*/^=\s]|-\s)|(?<=[\]}])(?=[\[{])|\|")
EVERYTHING = re.compile(f"{COMMAS.pattern}|{SPACES.pattern}")

_EQUALS = re.compile("=")
_BRACKET = re.compile(r"[][(){}]")
_NAME = re.compile(r"[^\W\d]\w*")
_EMPTY = re.compile(r"|none|(?:the )?empty(?: set)?|nothing|no \w+s|no error|no root|-|n/a", re.IGNORECASE)
_TRANSPOSE = re.compile(r"(?: ?\^ ?[Tt]|\.?'|\.T)$")
_INDEXED = r"([^\W\d_])_?[(\[]?[0-9]+[)\]]?(?:\(\w\))?"
_CHAIN = re.compile(rf"\b{_INDEXED} ?= ?\1_?[0-9]+ ?=")
_REASON = re.compile(r"\s(?:since|because|where)\b|[0-9),] as ", re.IGNORECASE)
_NEXT_STATEMENT = re.compile(r"[,;]|\b(?:or|and|so|hence|thus|then|therefore)\b|[^-+*\s]\s?\n[^-+*]")
# The middles of "n = 7 k = 4" and "q(x) = x + 1 r(x) = 1". Other letters may be the variable or the root.
_NEXT_LABEL = re.compile(r"^[0-9]+ [c-vC-V]$|[-+ ][0-9]{1,4} \w\(\w\)$")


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
    pieces = _cut(text, separator) if _BRACKET.search(text) else separator.split(text)
    return [stripped for piece in pieces if (stripped := piece.strip(" \t\n,"))]


def _cut(text: str, separator: re.Pattern[str]) -> list[str]:
    pieces, start = [], 0
    for match in separator.finditer(masked(text)):
        pieces.append(text[start : match.start()])
        start = match.end()
    return [*pieces, text[start:]]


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
    if any(_REASON.search(part) for part in parts[:-1]):
        raise Unreadable(f"Leave the reason out of {quoted(text)}, and give the answer alone.")
    if any(_starts_another(part, parts[0]) for part in parts[1:-1] if not part.isalnum()):
        raise Unreadable(f"{quoted(text)} holds more than one answer.")
    return parts


def _starts_another(side: str, label: str) -> bool:
    """Whether what is between two equals signs is a value and then the next label, as in `c0 = 1 c1 = 0`."""
    *before, last = split(side, SPACES) or [""]
    own, other = re.fullmatch(_INDEXED, label), re.fullmatch(_INDEXED, last)
    is_sibling = before and own and other and own[1] == other[1]
    return bool(is_sibling or _NEXT_LABEL.search(side) or _NEXT_STATEMENT.search(masked(side)))


def result(text: str) -> str:
    return sides(text)[-1]


def without_heading(text: str) -> str:
    """A list without a label that covers all of it: `S = …` or `S1, S3 = …`, but not `S1 = …, S3 = …`."""
    if "=" not in text:
        return text
    pieces = split(text, EVERYTHING)
    named = [index for index, piece in enumerate(pieces) if "=" in masked(piece)]
    if len(named) != 1 or not all(_NAME.fullmatch(piece) for piece in pieces[: named[0]]):
        return text
    # In `α, α^2 = α + 1` the first α is an item.
    names = split(sides(text)[0], COMMAS)
    return result(text) if len(names) in (1, len(split(unwrapped(result(text)), EVERYTHING))) else text


def unchained(text: str) -> str:
    """`A3 = A4 = 7` as `A3 = 7, A4 = 7`."""
    if "=" not in text or not _CHAIN.search(text):
        return text
    chains = [sides(item) for item in split(unwrapped(text), COMMAS)]
    heads = {chain[0] for chain in chains}
    items = []
    for head, *rest in chains:
        shared = [side for side in rest[:-1] if side not in heads and _CHAIN.match(f"{head}={side}=")]
        items += [f"{label} = {rest[-1]}" for label in (head, *shared)] if rest else [head]
    return ", ".join(items)


def label_number(item: str) -> int | None:
    """The 3 of `S3 = …`, `S_3 = …` or `r(α^3) = …`, and the 1 of `r(α) = …`."""
    label, *rest = sides(item)
    if not rest or not label[0].isalpha():
        return None
    numbers = re.findall(r"(?<![0-9])[0-9]{1,4}(?![0-9])", re.sub(r"^\w\([α-ωabgw]\)$", "1", label))
    return int(numbers[0]) if len(numbers) == 1 else None


def labelled(text: str) -> list[tuple[int, str]]:
    """The numbers and values of `c0 = 1, c1 = 0`. Empty unless the text is all like that."""
    if text.count("=") > 1:
        for separator in (COMMAS, EVERYTHING):
            items = split(unwrapped(text), separator)
            if len(items) > 1 and all("=" in item for item in items):
                pairs = [(label_number(item), result(item)) for item in items]
                numbered = [(number, value) for number, value in pairs if number is not None]
                return numbered if len(numbered) == len(items) else []
    return []


def untransposed(text: str) -> str:
    return _TRANSPOSE.sub("", text) if text.endswith(("T", "t", "'")) else text


def means_empty(text: str) -> bool:
    return bool(_EMPTY.fullmatch(text))
