"""Tables and text, for placeholders."""

from collections.abc import Sequence
from typing import Any

from engine.field import Element, Field
from engine.word import Word
from questions.composed.budget import charge
from questions.composed.function import function
from questions.composed.functions.checks import require_between, require_places
from questions.composed.functions.finite_fields import order
from questions.composed.operators import bulk
from questions.composed.wording import Shown
from questions.display import powers
from questions.display.blocks import Table
from questions.writing import Writer


@function()
def table(header: Sequence[Any], rows: Sequence[Sequence[Any]], *, tex: Writer) -> Table:
    """A table with these headings and rows. Text in a cell is Markdown.

    Example:
        table(["$n$", "$n^2$"], [[n, n^2] for n in range(3)]) != table([], [[1]])
    """
    require_between("The number of rows", len(rows), 1, 256)
    if len({len(row) for row in [*rows, header or rows[0]]}) > 1:
        raise ValueError("The headings and every row must have the same length.")
    require_between("The number of columns", len(rows[0]), 1, 33)
    cells = []
    for row in (header, *rows):
        charge(300 * len(row) + 10 * bulk(row))
        cells.append([Shown(value).within(tex, False) for value in row])
    return Table(cells[0], cells[1:])


@function()
def power_table(base: Element | Field, *, tex: Writer) -> Table:
    """The powers of an element, or of a field's α, as polynomials and in the course's notation.

    Example:
        power_table(GF(8)) == power_table(alpha(GF(8)))
    """
    element = base.root if isinstance(base, Field) else base
    require_between("The number of powers", order(element), 1, 255)
    charge(500 * element.order)
    return powers.power_table(element, tex)


@function()
def with_erasures(word: Word, positions: Sequence[int], *, tex: Writer) -> str:
    """A word as Markdown, with a question mark at each of these positions. It goes outside any dollars.

    Example:
        with_erasures(word(GF(2), "1011"), [1]) == "$1{?}11$"
    """
    require_places(positions, len(word))
    charge(20 * len(word), len(word))
    symbols = ["{?}" if place in positions else tex(symbol) for place, symbol in enumerate(word)]
    if tex.notation.reverses_words:
        symbols.reverse()
    is_packed = word.field.m == 1 and word.field.q <= 10
    return f"${''.join(symbols)}$" if is_packed else f"$({',$ $'.join(symbols)})$"
