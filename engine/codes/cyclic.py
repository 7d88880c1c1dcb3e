"""Cyclic codes, and the shortened codes made from them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from engine.codes.linear import LinearCode
from engine.conjugates import minimal_polynomial
from engine.division import LongDivision, long_division
from engine.factoring import cyclic_modulus
from engine.field import Element, Field
from engine.matrix import Matrix
from engine.poly import Poly
from engine.word import Word


@dataclass(frozen=True)
class CyclicCode:
    """The multiples of the generator with degree below n.

    The code is shortened, not cyclic, where the generator does not divide x^n - 1. It still encodes.

    >>> from engine.fields import GF
    >>> code = CyclicCode(7, Poly(GF(2), (1, 1, 0, 1)))
    >>> code.encode(Word(GF(2), (1, 0, 1, 1))).symbols
    (1, 0, 0, 1, 0, 1, 1)
    >>> code.check_polynomial.coefficients
    (1, 1, 1, 0, 1)
    """

    n: int
    generator: Poly

    def __post_init__(self) -> None:
        if not 0 <= self.generator.degree <= self.n:
            raise ValueError(f"The generator must be a non-zero polynomial of degree at most {self.n}.")

    @property
    def field(self) -> Field:
        return self.generator.field

    @property
    def redundancy(self) -> int:
        return self.generator.degree

    @property
    def k(self) -> int:
        return self.n - self.redundancy

    @property
    def is_cyclic(self) -> bool:
        return not cyclic_modulus(self.field, self.n) % self.generator

    @property
    def check_polynomial(self) -> Poly:
        return cofactor(self.n, self.generator)

    @property
    def generator_matrix(self) -> Matrix:
        return shift_matrix(self.generator, self.n)

    @property
    def check_matrix(self) -> Matrix:
        return shift_matrix(self.check_polynomial.reciprocal(), self.n)

    @property
    def linear(self) -> LinearCode:
        """The same words. Each row of the reduced generator comes from the one below, with no elimination."""
        if not self.k or not self.generator.coefficient(0):
            return LinearCode.generated_by(self.generator_matrix)
        field = self.field
        last = (self.generator * self.generator.coefficient(0) ** -1).shifted(self.k - 1).padded(self.n)
        rows = [last]
        while len(rows) < self.k:
            shifted = (*rows[-1][1:], 0)
            rows.append(tuple(field.add_multiple(shifted, field.negate(shifted[self.k - 1]), last)))
        return LinearCode(Matrix.of(field, reversed(rows)))

    @classmethod
    def matching(cls, code: LinearCode) -> CyclicCode | None:
        """The same words as the multiples of one polynomial, if they are."""
        if not code.k:
            return cls(code.n, cyclic_modulus(code.field, code.n))
        generator = Poly(code.field, code.generator.rows[-1][code.k - 1 :]).monic()
        candidate = cls(code.n, generator)
        return candidate if candidate.k == code.k and candidate.linear == code else None

    def __contains__(self, word: Word) -> bool:
        return len(word) == self.n and not self.syndrome(word)

    def syndrome(self, word: Word) -> Poly:
        return word.poly % self.generator

    def information(self, message: Word) -> Poly:
        """x^(n-k) m(x): the message moved up to the high degrees."""
        return message.poly.shifted(self.redundancy)

    def division(self, message: Word) -> LongDivision:
        """The working of systematic encoding."""
        return long_division(self.information(message), self.generator)

    def encode(self, message: Word, systematic: bool = True) -> Word:
        if not systematic:
            return Word.from_poly(message.poly * self.generator, self.n)
        information = self.information(message)
        return Word.from_poly(information - information % self.generator, self.n)

    def message(self, codeword: Word, systematic: bool = True) -> Word:
        if systematic:
            return codeword.part(self.redundancy)
        return Word.from_poly(codeword.poly // self.generator, self.k)


def cofactor(n: int, divisor: Poly) -> Poly:
    """(x^n - 1) / divisor: the check polynomial of a generator, or the other way round."""
    quotient, remainder = divmod(cyclic_modulus(divisor.field, n), divisor)
    if remainder:
        raise ValueError(f"The polynomial does not divide x^{n} - 1 over {divisor.field}.")
    return quotient


def generator_with_roots(field: Field, roots: Iterable[Element]) -> Poly:
    """The least monic polynomial over the field with these roots, which may lie in an extension."""
    return Poly.product(field, {minimal_polynomial(root, field) for root in roots})


def shift_matrix(polynomial: Poly, n: int) -> Matrix:
    """The rows f(x), x f(x), x^2 f(x) and so on, for as long as they fit in n places."""
    rows = (polynomial.shifted(places).padded(n) for places in range(n - polynomial.degree))
    return Matrix.of(polynomial.field, rows, n)


def unit_syndromes(first: Poly, modulus: Poly, n: int) -> tuple[Poly, ...]:
    """x^i times the first, modulo the modulus, for each i below n."""
    syndromes = [first % modulus]
    while len(syndromes) < n:
        syndromes.append(syndromes[-1].shifted(1) % modulus)
    return tuple(syndromes)
