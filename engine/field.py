"""Finite fields, with arithmetic by log tables.

An element is coded as an integer: its polynomial in the modulus's root, evaluated at p. `Field` works
on those integers, for inner loops. `Element` wraps one with its field, for everything else.
"""

from __future__ import annotations

from array import array
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from math import gcd
from sys import byteorder

from engine.integers import from_digits, to_digits

Combiner = Callable[[Sequence[int]], Sequence[int]]
_MOST_MULTIPLES = 1024
_LARGEST_SPREAD = 4096


class Field:
    """GF(p^m). Get one from `engine.fields.GF`, which checks the modulus and shares equal fields.

    >>> from engine.fields import GF
    >>> hex(GF(256, (1, 1, 0, 1, 1, 0, 0, 0, 1)).multiply(0x57, 0x83))  # In the field of AES.
    '0xc1'
    """

    def __init__(self, p: int, modulus: tuple[int, ...], powers: Sequence[int]) -> None:
        """`powers` lists every non-zero element as successive powers of a primitive one."""
        self.p = p
        self.m = len(modulus) - 1
        self.q: int = p**self.m
        self.modulus = modulus
        # Zero's logarithm points into a run of zeros, so multiplying needs no branch.
        self._exp = [*powers, *powers] + [0] * (2 * self.q)
        self._log = [2 * (self.q - 1)] * self.q
        for exponent, value in enumerate(powers):
            self._log[value] = exponent
        self.elements = tuple(Element(self, value) for value in range(self.q))
        self.zero, self.one = self.elements[:2]
        self.primitive = self.elements[self._exp[1]]
        # α. A prime field has no modulus to speak of, so its least primitive root stands in.
        self.root = self.elements[p] if self.m > 1 else self.primitive

    def __call__(self, value: int) -> Element:
        if not 0 <= value < self.q:
            raise ValueError(f"{value} is not an element of {self}.")
        return self.elements[value]

    def __iter__(self) -> Iterator[Element]:
        return iter(self.elements)

    def __repr__(self) -> str:
        return f"GF({self.q})"

    @cached_property
    def _spread(self) -> list[int]:
        """Each element's digits in base 2p - 1, where two elements add with no carry."""
        return [from_digits(element.digits, 2 * self.p - 1) for element in self.elements]

    @cached_property
    def _gather(self) -> list[int]:
        """The element that each sum of two spread ones stands for."""
        values = [0]
        for _ in range(self.m):
            values = [high * self.p + digit % self.p for high in values for digit in range(2 * self.p - 1)]
        return values

    def add(self, a: int, b: int) -> int:
        if self.p == 2:
            return a ^ b
        if self.m == 1:
            return (a + b) % self.p
        if self.q > _LARGEST_SPREAD:
            return self._add_by_successor(a, b)
        return self._gather[self._spread[a] + self._spread[b]]

    def _add_by_successor(self, a: int, b: int) -> int:
        """a + b = a(1 + b/a), and adding 1 changes only the lowest digit."""
        if not a:
            return b
        ratio = self.divide(b, a)
        return self.multiply(a, ratio - ratio % self.p + (ratio + 1) % self.p)

    def negate(self, a: int) -> int:
        return a if self.p == 2 else self.multiply(a, self.p - 1)

    def subtract(self, a: int, b: int) -> int:
        return self.add(a, self.negate(b))

    def multiply(self, a: int, b: int) -> int:
        return self._exp[self._log[a] + self._log[b]]

    def divide(self, a: int, b: int) -> int:
        if not b:
            raise ZeroDivisionError("This calls for a division by zero.")
        return self._exp[self._log[a] + self.q - 1 - self._log[b]]

    def power(self, a: int, exponent: int) -> int:
        if a:
            return self._exp[self._log[a] * exponent % (self.q - 1)]
        if exponent < 0:
            return self.divide(1, a)
        return int(exponent == 0)

    def scale(self, row: Sequence[int], factor: int) -> list[int]:
        exp, log, shift = self._exp, self._log, self._log[factor]
        return [exp[log[a] + shift] for a in row]

    def add_multiple(self, row: Sequence[int], factor: int, other: Sequence[int]) -> list[int]:
        """row + factor * other, for rows of one length."""
        exp, log, shift = self._exp, self._log, self._log[factor]
        if self.p == 2:
            return [a ^ exp[log[b] + shift] for a, b in zip(row, other, strict=True)]
        if self.m == 1:
            return [(a + factor * b) % self.p for a, b in zip(row, other, strict=True)]
        if self.q > _LARGEST_SPREAD:
            return [self.add(a, exp[log[b] + shift]) for a, b in zip(row, other, strict=True)]
        spread, gather = self._spread, self._gather
        return [gather[spread[a] + spread[exp[log[b] + shift]]] for a, b in zip(row, other, strict=True)]

    def combine(self, factors: Sequence[int], rows: Sequence[Sequence[int]], width: int) -> Sequence[int]:
        """The sum of each row times its factor."""
        if self._products:
            packed, products, number = 0, self._products, int.from_bytes
            for factor, row in zip(factors, rows, strict=True):
                if factor:
                    packed ^= number(bytes(row).translate(products[factor]))
            return packed.to_bytes(width)
        total = [0] * width
        for factor, row in zip(factors, rows, strict=True):
            if factor:
                total = self.add_multiple(total, factor, row)
        return total

    def combiner(self, rows: Sequence[Sequence[int]], width: int) -> Combiner:
        """`combine`, for rows that are used often. Where they have few multiples, those are looked up."""
        if self.m == 1 and self.p > 2:
            return self._lane_combiner(rows, width)
        if not self._products or self.q * len(rows) > _MOST_MULTIPLES:
            return lambda factors: self.combine(factors, rows, width)
        multiples = []
        for row in map(bytes, rows):
            multiples.append([int.from_bytes(row.translate(times)) for times in self._products])

        def look_up(factors: Sequence[int]) -> bytes:
            packed = 0
            for factor, of_row in zip(factors, multiples, strict=True):
                packed ^= of_row[factor]
            return packed.to_bytes(width)

        return look_up

    def _lane_combiner(self, rows: Sequence[Sequence[int]], width: int) -> Combiner:
        """Modulo a prime, a row is one long number with 64 bits to a symbol, reduced only at the end."""
        numbers = [int.from_bytes(array("Q", tuple(row)), byteorder) for row in rows]

        def add_up(factors: Sequence[int]) -> list[int]:
            total = sum(factor * number for factor, number in zip(factors, numbers, strict=True))
            return [lane % self.p for lane in array("Q", total.to_bytes(8 * width, byteorder))]

        return add_up

    def convolve(self, short: Sequence[int], long: Sequence[int]) -> Sequence[int]:
        """The coefficients of a product of polynomials, with a spare zero on top."""
        if self._products:
            packed, row = 0, bytes(long)
            for factor in reversed(short):
                packed = packed << 8 ^ int.from_bytes(row.translate(self._products[factor]), "little")
            return packed.to_bytes(len(short) + len(long), "little")
        product = [0] * (len(short) + len(long))
        for shift, factor in enumerate(short):
            if factor:
                window = slice(shift, shift + len(long))
                product[window] = self.add_multiple(product[window], factor, long)
        return product

    def deconvolve(
        self, dividend: Sequence[int], divisor: Sequence[int]
    ) -> tuple[Sequence[int], Sequence[int]]:
        """The coefficients of a quotient and a remainder. The divisor has no zero on top."""
        degree, leading = len(divisor) - 1, divisor[-1]
        quotient = [0] * (len(dividend) - degree)
        if self._products:
            packed, row = int.from_bytes(bytes(dividend), "little"), bytes(divisor)
            for shift in reversed(range(len(quotient))):
                if top := packed >> 8 * (shift + degree):
                    quotient[shift] = self.divide(top, leading)
                    multiple = row.translate(self._products[quotient[shift]])
                    packed ^= int.from_bytes(multiple, "little") << 8 * shift
            return quotient, packed.to_bytes(degree, "little")
        remainder = list(dividend)
        for shift in reversed(range(len(quotient))):
            if remainder[shift + degree]:
                quotient[shift] = self.divide(remainder[shift + degree], leading)
                window = slice(shift, shift + degree + 1)
                remainder[window] = self.add_multiple(
                    remainder[window], self.negate(quotient[shift]), divisor
                )
        return quotient, remainder[:degree]

    @cached_property
    def _products(self) -> list[bytes]:
        """Where an element fits in a byte and adding is XOR, a whole row is scaled and added in one go."""
        if self.p > 2 or self.q > 256:
            return []
        return [bytes(self.scale(range(self.q), factor)).ljust(256) for factor in range(self.q)]

    def dot(self, row: Sequence[int], other: Sequence[int]) -> int:
        total = 0
        for a, b in zip(row, other, strict=True):
            total = self.add(total, self._exp[self._log[a] + self._log[b]])
        return total

    def evaluate(self, coefficients: Sequence[int], point: int) -> int:
        if self.p > 2:
            return self.horner(coefficients or (0,), point)[-1]
        exp, log, shift, total = self._exp, self._log, self._log[point], 0
        for a in reversed(coefficients):
            total = exp[log[total] + shift] ^ a
        return total

    def horner(self, coefficients: Sequence[int], point: int) -> list[int]:
        """The running totals of Horner's scheme, from the top coefficient down. The last is the value."""
        exp, log, shift = self._exp, self._log, self._log[point]
        total = 0
        totals = []
        for a in reversed(coefficients):
            total = self.add(exp[log[total] + shift], a)
            totals.append(total)
        return totals

    def from_digits(self, digits: Sequence[int]) -> Element:
        return self(from_digits(digits, self.p))


class Element:
    """A member of a field. Each exists once, so identity is equality.

    >>> from engine.fields import GF
    >>> a = GF(16).root
    >>> a**4 == a + GF(16).one, (a**7).digits, (a**3).order
    (True, (1, 1, 0, 1), 5)
    """

    __slots__ = ("field", "value")

    def __init__(self, field: Field, value: int) -> None:
        self.field = field
        self.value = value

    def __repr__(self) -> str:
        return f"{self.field}({self.value})"

    def __hash__(self) -> int:
        return self.value

    def __bool__(self) -> bool:
        return self.value != 0

    def __lt__(self, other: Element) -> bool:
        return self.value < other.value

    def __add__(self, other: Element) -> Element:
        return self.field.elements[self.field.add(self.value, other.value)]

    def __sub__(self, other: Element) -> Element:
        return self.field.elements[self.field.subtract(self.value, other.value)]

    def __neg__(self) -> Element:
        return self.field.elements[self.field.negate(self.value)]

    def __mul__(self, other: Element) -> Element:
        return self.field.elements[self.field.multiply(self.value, other.value)]

    def __truediv__(self, other: Element) -> Element:
        return self.field.elements[self.field.divide(self.value, other.value)]

    def __pow__(self, exponent: int) -> Element:
        return self.field.elements[self.field.power(self.value, exponent)]

    @property
    def digits(self) -> tuple[int, ...]:
        """The coefficients of 1, α, α^2 and so on."""
        return to_digits(self.value, self.field.p, self.field.m)

    @property
    def log(self) -> int:
        """The exponent to the base `field.primitive`, which is α whenever α is primitive."""
        if not self.value:
            raise ValueError("Zero is not a power of any element.")
        return self.field._log[self.value]

    @property
    def order(self) -> int:
        return (self.field.q - 1) // gcd(self.log, self.field.q - 1)

    @property
    def is_primitive(self) -> bool:
        return self is self.field.primitive or (bool(self) and self.order == self.field.q - 1)

    def powers(self) -> list[Element]:
        """1, a, a^2 and so on, until just before 1 recurs."""
        return [self**exponent for exponent in range(self.order)]
