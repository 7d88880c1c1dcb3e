"""The key equation Ω(z) = Λ(z) S(z) mod z^checks, and Forney's formula for the error values.

A locator here is always a multiple of the product of (1 - Xz) over the locators X of the errors.
"""

from collections.abc import Iterable
from typing import NamedTuple

from engine.codes.vandermonde import VandermondeCode
from engine.field import Element
from engine.poly import Poly
from engine.word import Word


class ForneyRow(NamedTuple):
    """value = -X^(1 - first) * evaluated / slope, with both taken at `root`, the inverse of X."""

    position: int
    root: Element
    evaluated: Element
    slope: Element
    value: Element


def locator_of(code: VandermondeCode, positions: Iterable[int]) -> Poly:
    """
    >>> from engine.codes.vandermonde import counting_code
    >>> from engine.fields import GF
    >>> locator_of(counting_code(7, GF(7), 6, 0, 4), [1, 2]).coefficients  # (1 - 2z)(1 - 3z)
    (1, 2, 6)
    """
    return Poly.from_roots(code.field, (code.locators[position] for position in positions)).reciprocal()


def evaluator_of(locator: Poly, syndromes: Word) -> Poly:
    product = locator.field.convolve(locator.coefficients, syndromes.symbols)
    return Poly(locator.field, product[: len(syndromes)])


def without_erasures(code: VandermondeCode, syndromes: Word, erasures: tuple[int, ...]) -> Word:
    """Forney's modified syndromes: one fewer for each erasure, and blind to the erased places."""
    if not erasures:
        return syndromes
    product = evaluator_of(locator_of(code, erasures), syndromes)
    return Word.from_poly(product, len(syndromes)).part(len(erasures))


def root_search(code: VandermondeCode, locator: Poly) -> Word:
    """Chien's search: the locator's value at the inverse of X, for every position at once."""
    return Word(code.field, tuple(code.at_inverse_locators(locator.padded(code.checks + 1))))


def roots_in(search: Word) -> tuple[int, ...]:
    return tuple([position for position, value in enumerate(search.symbols) if not value])


def forney(
    code: VandermondeCode, locator: Poly, evaluator: Poly, positions: Iterable[int]
) -> list[ForneyRow]:
    field = code.field
    elements, derivative = field.elements, locator.derivative()
    rows = []
    for position in positions:
        root = code.inverse_locators[position]
        evaluated = field.evaluate(evaluator.coefficients, root)
        slope = field.evaluate(derivative.coefficients, root)
        numerator = field.multiply(field.power(root, code.first - 1), evaluated)
        value = field.negate(field.divide(numerator, slope))
        rows.append(
            ForneyRow(position, elements[root], elements[evaluated], elements[slope], elements[value])
        )
    return rows
