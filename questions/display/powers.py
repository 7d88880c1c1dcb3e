"""A field's definition and its table of powers."""

from functools import lru_cache

from engine.field import Element, Field
from engine.fields import GF
from engine.poly import Poly
from questions.display.blocks import Table
from questions.display.html import blocks_html
from questions.notation import Notation
from questions.writing import Writer, element_style

_LARGEST_TABLE = 256


def field_phrase(field: Field, tex: Writer) -> str:
    """The field as a statement names it, to follow "over" or "in"."""
    if field.m == 1:
        return f"${tex(field)}$"
    symbol = tex.notation.symbol
    modulus = tex(Poly(GF(field.p), field.modulus))
    return rf"${tex(field)} = {tex(GF(field.p))}({symbol})$, where ${symbol}$ is a root of ${modulus}$"


def power_table(base: Element, tex: Writer) -> Table:
    """Each power of the base as a polynomial, and in the course's own notation if that is different."""
    field = base.field
    own = element_style(field, tex.notation)
    styles = ["polynomial"] * (field.m > 1) + [own] * (own not in ("power", "polynomial"))
    name = tex.element(base, "polynomial")
    name = f"({name})" if len(name) > 1 and not name.isdigit() else name
    rows = [
        [f"${name}^{{{exponent}}}$", *(f"${tex.element(power, style)}$" for style in styles)]
        for exponent, power in enumerate(base.powers())
    ]
    return Table(["Power", *(style.capitalize() for style in styles)], rows)


@lru_cache(maxsize=64)
def table_beside(field: Field, notation: Notation) -> str:
    if field.m == 1 or field.q > _LARGEST_TABLE:
        return ""
    return blocks_html([power_table(field.primitive, Writer(notation, is_latex=True))])
