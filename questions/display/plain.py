"""Blocks as text for a terminal."""

import re
from collections.abc import Iterable
from itertools import zip_longest

from questions.display.blocks import Block, Figure, Table
from questions.display.latex import without_latex

_SIGNS = {"le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "ne": "≠", "neq": "≠", "in": "∈", "equiv": "≡"}
_SIGNS |= {"dots": "…", "ldots": "…", "cdots": "…", "vdots": "⋮", "sum": "Σ", "prod": "Π", "perp": "⊥"}
_SIGNS |= {"lfloor": "⌊", "rfloor": "⌋", "lceil": "⌈", "rceil": "⌉", "leftarrow": "←", "leftrightarrow": "↔"}
_SIGNS |= {"bmod": "mod", "cdot": "·", "times": "×", "binom": "C", "ell": "ℓ", "infty": "∞"}
_SIGNS |= {"pm": "±", "subseteq": "⊆"}
_REWRITES = [
    (re.compile(r"\\binom\{([^{}]*)\}\{([^{}]*)\}"), r"C(\1, \2)"),
    (re.compile(r"\\xrightarrow\{([^{}]*)\}"), r"-\1→"),
    # These braces only set the spacing of a sign.
    (re.compile(r"(?<=\$)\{\}(?=\+)|(?<=\\times)\{\}"), ""),
    (re.compile(r"(?<!\\)\{\?\}"), "?"),
]


def blocks_text(blocks: Iterable[Block]) -> str:
    return "\n".join(_block(block) for block in blocks if block)


def _block(block: Block) -> str:
    if isinstance(block, Figure):
        return block.description
    return _table(block) if isinstance(block, Table) else _text(block)


def _table(table: Table) -> str:
    rows = [[_text(cell) for cell in row] for row in (table.header, *table.rows) if row]
    widths = [max(map(len, column)) for column in zip_longest(*rows, fillvalue="")]
    gap = "  " if table.style == "grid" else " "
    lines = [gap.join(cell.rjust(width) for cell, width in zip(row, widths, strict=False)) for row in rows]
    for index in sorted(table.ruled, reverse=True):
        lines.insert(index + bool(table.header), "-" * max(map(len, lines)))
    return "\n".join(f"  {line}".rstrip() for line in lines)


def _text(markdown: str) -> str:
    text = markdown.replace("**", "")
    for pattern, replacement in _REWRITES:
        text = pattern.sub(replacement, text)
    text = re.sub(r"\\([A-Za-z]+)", lambda match: _SIGNS.get(match[1], match[0]), text)
    text = re.sub(r"([\^_])\{(-?\w+|⊥)\}", r"\1\2", without_latex(text).replace(" , ", " "))
    return re.sub(r"\\(?=[a-z])", "", text)
