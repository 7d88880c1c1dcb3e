"""One error, or two in a binary code, by the formulas that are taught by hand."""

from collections.abc import Iterator

from engine.codes.vandermonde import VandermondeCode
from engine.decoders.algebraic import Decoding
from engine.poly import Poly
from questions.display.blocks import Block
from questions.display.letters import Letters
from questions.writing import Writer


def single_place_working(code: VandermondeCode, decoding: Decoding, tex: Writer) -> Iterator[Block]:
    if not decoding.positions:
        yield "The syndromes are zero, so there is no error."
        return
    position, first = decoding.positions[0], code.first
    formula = "S_1"
    if (code.base, first) != (2, 1):
        ratio = rf"\frac{{{tex(decoding.syndromes[1])}}}{{{tex(decoding.syndromes[0])}}}"
        formula = f"S_{{{first + 1}}} / S_{{{first}}} = {ratio}"
    yield (
        f"A single error has the locator ${Letters(tex.notation).place} = {formula} = "
        f"{tex(code.locators[position])}$, which belongs to position "
        f"{position + tex.notation.first_position}."
    )


def single_value_formula(code: VandermondeCode, tex: Writer) -> str:
    first = f"S_{{{code.first}}}"
    return f"{first} / {tex.power(Letters(tex.notation).place, code.first)}" if code.first else first


def single_value_working(code: VandermondeCode, decoding: Decoding, tex: Writer) -> Iterator[Block]:
    if not decoding.values:
        yield "There is no error, and so no value."
        return
    yield f"Its size is ${single_value_formula(code, tex)} = {tex(decoding.values[0].value)}$."


def quadratic_formula(tex: Writer) -> str:
    """The locator of two errors, in terms of the syndromes."""
    letters, product = Letters(tex.notation), "(S_1^2 + S_3/S_1)"
    z = letters.variable
    return f"{z}^2 + S_1 {z} + {product}" if letters.is_direct else f"1 + S_1 {z} + {product} {z}^2"


def cube_test_working(decoding: Decoding, tex: Writer) -> Iterator[Block]:
    first, third = decoding.syndromes[0], decoding.syndromes[2]
    if not first and not third:
        yield "Both syndromes are zero, so there is no error."
    elif not first:
        yield r"$S_1 = 0$ and $S_3 \ne 0$, which neither one error nor two can give."
    elif first**3 is third:
        yield f"$S_1^3 = {tex(third)} = S_3$, so there is one error."
    else:
        yield rf"$S_1^3 = {tex(first**3)}$ and $S_3 = {tex(third)}$ differ, so look for two errors."


def quadratic_working(decoding: Decoding, tex: Writer) -> Iterator[Block]:
    if decoding.locator is None:
        return
    letters, first, third = Letters(tex.notation), decoding.syndromes[0], decoding.syndromes[2]
    name, place = letters.locator_of(), letters.place
    shown = _as_defined(decoding.locator, tex)
    if decoding.locator.degree < 1:
        yield f"With no errors, ${name} = 1$."
    elif decoding.locator.degree == 1:
        yield f"The one error has ${place} = S_1$, so ${name} = {shown}$."
    else:
        yield (
            f"The two locators have the sum $S_1 = {tex(first)}$, and the product "
            f"$S_1^2 + S_3/S_1 = {_term(tex(first**2))} + {_term(tex(third / first))} = "
            f"{tex(first**2 + third / first)}$. So"
        )
        yield f"$${name} = {quadratic_formula(tex)} = {shown}$$"


def _as_defined(locator: Poly, tex: Writer) -> str:
    letters = Letters(tex.notation)
    return tex(locator.reciprocal() if letters.is_direct else locator, letters.variable)


def _term(latex: str) -> str:
    return f"({latex})" if "+" in latex else latex
