from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Table:
    """Cells are Markdown. A `board` has no grid, as in long division. A `ruled` row has a line above it."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    style: Literal["grid", "board"] = "grid"
    ruled: Sequence[int] = ()
    highlighted: Sequence[int] = ()


@dataclass(frozen=True)
class Figure:
    """`svg` is trusted markup, so its maker escapes any text in it. `description` says the same in words."""

    svg: str
    description: str


# Text is Markdown, with LaTeX between $ or $$.
Block = str | Table | Figure
