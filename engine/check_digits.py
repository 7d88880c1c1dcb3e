"""Check digits: a number is valid when a weighted sum of its digits is a multiple of the modulus."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Scheme:
    name: str
    weights: tuple[int, ...]
    modulus: int

    def total(self, digits: Sequence[int | None]) -> int:
        """The weighted sum of the digits that are known."""
        return sum(weight * (digit or 0) for weight, digit in zip(self.weights, digits, strict=True))

    def missing_digit(self, position: int, total: int) -> int:
        """The digit at a position that makes the others' total up to a multiple of the modulus.

        >>> ISBN_10.missing_digit(9, ISBN_10.total([0, 3, 0, 6, 4, 0, 6, 1, 5, None]))
        2
        """
        return -total * pow(self.weights[position], -1, self.modulus) % self.modulus


ISBN_10 = Scheme("ISBN-10", tuple(range(10, 0, -1)), 11)
EAN_13 = Scheme("EAN-13", (1, 3) * 6 + (1,), 10)
EAN_8 = Scheme("EAN-8", (3, 1) * 4, 10)
UPC_A = Scheme("UPC-A", (3, 1) * 6, 10)


def luhn_terms(digits: Sequence[int]) -> list[int]:
    """Every second digit from the right is doubled, and loses 9 if it passes 9. A valid sum ends in 0.

    >>> sum(luhn_terms([7, 9, 9, 2, 7, 3, 9, 8, 7, 1, 3]))
    70
    """
    terms = list(digits)
    for place in range(len(digits) - 2, -1, -2):
        terms[place] = sum(divmod(2 * digits[place], 10))
    return terms
