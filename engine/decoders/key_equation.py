"""The key equation Ω(z) = Λ(z) S(z) mod z^checks, and Forney's formula for the error values.

A locator here is always a multiple of the product of (1 - Xz) over the locators X of the errors.
"""

from collections.abc import Iterable
from dataclasses import dataclass

from engine.codes.vandermonde import VandermondeCode
from engine.field import Element
from engine.poly import Poly
from engine.word import Word


@dataclass(frozen=True, slots=True)
class ForneyRow:
    """value = -X^(1 - first) * evaluated / slope, with both taken at `root`, the inverse of X."""

    position: int
    root: Element
    evaluated: Element
    slope: Element
    value: Element


def locator_of(code: VandermondeCode, positions: Iterable[int]) -> Poly:
    return Poly.from_roots(code.field, (code.locators[position] for position in positions)).reciprocal()


def evaluator_of(locator: Poly, syndromes: Word) -> Poly:
    return (locator * syndromes.poly).truncated(len(syndromes))


def without_erasures(code: VandermondeCode, syndromes: Word, erasures: tuple[int, ...]) -> Word:
    """Forney's modified syndromes: one fewer for each erasure, and blind to the erased places."""
    if not erasures:
        return syndromes
    product = evaluator_of(locator_of(code, erasures), syndromes)
    return Word.from_poly(product, len(syndromes)).part(len(erasures))


def root_search(code: VandermondeCode, locator: Poly) -> list[list[int]]:
    """Chien's search: for each position, Horner's row for the locator at the inverse of X."""
    coefficients = locator.coefficients or (0,)
    return [code.field.horner(coefficients, point) for point in code.inverse_locators]


def roots_in(rows: list[list[int]]) -> tuple[int, ...]:
    return tuple(position for position, row in enumerate(rows) if not row[-1])


def forney(
    code: VandermondeCode, locator: Poly, evaluator: Poly, positions: Iterable[int]
) -> list[ForneyRow]:
    derivative, rows = locator.derivative(), []
    for position in positions:
        root = code.field(code.inverse_locators[position])
        evaluated, slope = evaluator(root), derivative(root)
        value = -(root ** (code.first - 1)) * evaluated / slope
        rows.append(ForneyRow(position, root, evaluated, slope, value))
    return rows
