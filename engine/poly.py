"""Polynomials over a finite field."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Final

from engine.field import Element, Field


@dataclass(slots=True, unsafe_hash=True, init=False)
class Poly:
    """Coefficients run from low degree to high, coded as integers, with no zeros on top.

    >>> from engine.fields import GF
    >>> quotient, remainder = divmod(Poly.monomial(GF(2), 7), Poly(GF(2), (1, 1, 0, 1)))
    >>> quotient.coefficients, remainder.coefficients
    ((1, 1, 1, 0, 1), (1,))
    """

    # Final rather than frozen, as in a word.
    field: Final[Field]
    coefficients: Final[tuple[int, ...]]

    def __init__(self, field: Field, coefficients: Iterable[int] = ()) -> None:
        values = tuple(coefficients)
        length = len(values)
        while length and not values[length - 1]:
            length -= 1
        self.field = field
        self.coefficients = values[:length]

    @classmethod
    def of(cls, field: Field, coefficients: Iterable[Element]) -> Poly:
        return cls(field, [element.value for element in coefficients])

    @classmethod
    def monomial(cls, field: Field, degree: int, coefficient: int = 1) -> Poly:
        return cls(field, (0,) * degree + (coefficient,))

    @classmethod
    def product(cls, field: Field, factors: Iterable[Poly]) -> Poly:
        result = cls(field, (1,))
        for factor in factors:
            result *= factor
        return result

    @classmethod
    def from_roots(cls, field: Field, roots: Iterable[Element]) -> Poly:
        return cls.product(field, (cls(field, ((-root).value, 1)) for root in roots))

    @property
    def degree(self) -> int:
        """-1 for the zero polynomial."""
        return len(self.coefficients) - 1

    @property
    def leading(self) -> Element:
        return self.coefficient(self.degree)

    @property
    def weight(self) -> int:
        return len(self.coefficients) - self.coefficients.count(0)

    def coefficient(self, degree: int) -> Element:
        if 0 <= degree < len(self.coefficients):
            return self.field.elements[self.coefficients[degree]]
        return self.field.zero

    def padded(self, length: int) -> tuple[int, ...]:
        if len(self.coefficients) > length:
            raise ValueError(f"A polynomial of degree {self.degree} does not fit in {length} places.")
        return self.coefficients + (0,) * (length - len(self.coefficients))

    def __bool__(self) -> bool:
        return bool(self.coefficients)

    def __lt__(self, other: Poly) -> bool:
        return (self.degree, self.coefficients[::-1]) < (other.degree, other.coefficients[::-1])

    def __call__(self, point: Element) -> Element:
        """The value at a point of this field, or of an extension where this field is prime."""
        field = point.field
        return field.elements[field.evaluate(self.coefficients, point.value)]

    def __add__(self, other: Poly) -> Poly:
        return self._plus(1, other)

    def __sub__(self, other: Poly) -> Poly:
        return self._plus(self.field.p - 1, other)

    def _plus(self, factor: int, other: Poly) -> Poly:
        length = max(len(self.coefficients), len(other.coefficients))
        return Poly(self.field, self.field.add_multiple(self.padded(length), factor, other.padded(length)))

    def __neg__(self) -> Poly:
        return self * -self.field.one

    def __mul__(self, other: Poly | Element) -> Poly:
        field = self.field
        if isinstance(other, Element):
            return Poly(field, field.scale(self.coefficients, other.value))
        short, long = sorted((self.coefficients, other.coefficients), key=len)
        return Poly(field, field.convolve(short, long))

    def __divmod__(self, divisor: Poly) -> tuple[Poly, Poly]:
        if not divisor:
            raise ZeroDivisionError("This calls for a division by the zero polynomial.")
        quotient, remainder = self.field.deconvolve(self.coefficients, divisor.coefficients)
        return Poly(self.field, quotient), Poly(self.field, remainder)

    def __floordiv__(self, divisor: Poly) -> Poly:
        return divmod(self, divisor)[0]

    def __mod__(self, divisor: Poly) -> Poly:
        return divmod(self, divisor)[1]

    def __pow__(self, exponent: int, modulus: Poly | None = None) -> Poly:
        result = Poly(self.field, (1,))
        for bit in f"{exponent:b}":
            result *= result
            if bit == "1":
                result *= self
            if modulus is not None:
                result %= modulus
        return result

    def shifted(self, places: int) -> Poly:
        """The product with x^places."""
        return Poly(self.field, (0,) * places + self.coefficients)

    def truncated(self, length: int) -> Poly:
        """The remainder modulo x^length."""
        return Poly(self.field, self.coefficients[:length])

    def reciprocal(self) -> Poly:
        return Poly(self.field, self.coefficients[::-1])

    def monic(self) -> Poly:
        if not self.coefficients or self.coefficients[-1] == 1:
            return self
        field = self.field
        return Poly(field, field.scale(self.coefficients, field.divide(1, self.coefficients[-1])))

    def derivative(self) -> Poly:
        field = self.field
        return Poly(field, [field.multiply(a, i % field.p) for i, a in enumerate(self.coefficients[1:], 1)])

    def gcd(self, other: Poly) -> Poly:
        while other:
            self, other = other, self % other
        return self.monic()

    def roots(self) -> list[Element]:
        return [point for point in self.field if not self(point)]

    def over(self, field: Field) -> Poly:
        """The same polynomial, moved between a prime field and an extension of it."""
        if field is not self.field and any(a >= field.p for a in self.coefficients):
            raise ValueError(f"The polynomial has a coefficient outside GF({field.p}).")
        return Poly(field, self.coefficients)
