"""What programs and word processors put around a value, taken off again."""

import re

_DROPPED = [
    (re.compile(pattern), replacement)
    for pattern, replacement in [
        # NumPy, galois and Sage
        (r",\s?(?:dtype|order) ?= ?[\w.^]+", ""),
        (r"\(GF\([0-9^]+\), ?", "("),
        (r", ?GF\([0-9^]+\)\)", ")"),
        (r"\[[-+]{3,}\]", ""),
        # MATLAB
        (r"GF\([0-9^]+\) array\..{0,80}\nArray elements ?=", ""),
        (r"(?m)^ ?[0-9]+\*[0-9]+ \w+ (?:array|matrix|(?:row|column) vector)$", ""),
        # Poly([1, 1, 0]) stays unread: its order is the library's, which may not be the course's.
        (
            r"\b(?:(?:np|numpy|galois)\.)?"
            r"(?:array|[Mm]atrix|vector|set|GF2?|gf|Poly(?!\(\[)|u?int[0-9]{1,2})(?=\()",
            "",
        ),
        (r"(?<=[0-9])\.0*(?![0-9.eE])", ""),
    ]
]
_COLUMNS = re.compile(r"Columns? [0-9]+(?: (?:through|and) [0-9]+)?")
# A full stop after the next number too shows a row of decimals, not a numbered line.
_NUMBERED = re.compile(r"(?m)^ ?\(?([0-9]+)[.)][ \t](?![0-9]+\.)")


def without_printing(text: str) -> str:
    text = _side_by_side(_unnumbered(text)) if "\n" in text else text
    for pattern, replacement in _DROPPED:
        text = pattern.sub(replacement, text)
    return text


def _unnumbered(text: str) -> str:
    """Lines that start 1., 2., 3. without those numbers."""
    numbers = _NUMBERED.findall(text)
    is_list = len(numbers) > 1 and numbers == [str(index + 1) for index in range(len(numbers))]
    return _NUMBERED.sub("", text) if is_list else text


def _side_by_side(text: str) -> str:
    """MATLAB prints a wide matrix in blocks of columns, one under another."""
    label, *blocks = _COLUMNS.split(text)
    columns = [block.strip().split("\n") for block in blocks]
    if len(set(map(len, columns))) != 1:
        return text
    return label + "\n".join(map(" ".join, zip(*columns, strict=True)))
