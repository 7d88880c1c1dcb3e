"""Euclid's table, on integers or polynomials, with each row worked from a student's own rows above it."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from engine.poly import Poly
from questions.answers.grids import Headings
from questions.writing import Writer

QUOTIENTS = Headings("q#", ("Quotient",))
REMAINDERS = Headings("r#", ("Remainder",))
Entry = TypeVar("Entry", int, Poly)


def carried_quotients(
    start: tuple[Entry, Entry],
    quotients: Sequence[Entry],
    remainders: Sequence[Entry],
    is_last: Callable[[Entry], bool],
) -> list[Entry]:
    """What each quotient should be. Here 107 − 2 · 51 was taken as 4.

    >>> carried_quotients((107, 51), [2, 12, 1], [4, 3, 1], lambda remainder: remainder < 2)
    [2, 12, 1]
    """
    dividend, divisor = start
    carried: list[Entry] = []
    while not is_last(divisor):
        row = len(carried)
        carried.append(dividend // divisor)
        if row < len(remainders):
            remainder = remainders[row]
        elif row < len(quotients):
            remainder = _bounded(dividend - quotients[row] * divisor, dividend)
        else:
            remainder = dividend % divisor
        dividend, divisor = divisor, remainder
    return carried


def carried_remainders(
    start: tuple[Entry, Entry],
    quotients: Sequence[Entry],
    remainders: Sequence[Entry],
    is_last: Callable[[Entry], bool],
) -> list[Entry]:
    """What each remainder should be.

    >>> carried_remainders((107, 51), [2, 12, 1], [4, 3, 1], lambda remainder: remainder < 2)
    [5, 3, 1]
    """
    dividend, divisor = start
    carried: list[Entry] = []
    while not is_last(divisor):
        row = len(carried)
        quotient = quotients[row] if row < len(quotients) else dividend // divisor
        carried.append(dividend - quotient * divisor)
        remainder = remainders[row] if row < len(remainders) else _bounded(carried[-1], dividend)
        dividend, divisor = divisor, remainder
    return carried


def _bounded(remainder: Entry, dividend: Entry) -> Entry:
    """Wild quotients would otherwise make the rows grow without end."""
    if isinstance(remainder, Poly):
        has_grown = remainder.degree > dividend.degree
    else:
        has_grown = abs(remainder) > abs(dividend)
    if has_grown:
        raise ValueError("The remainders grow.")
    return remainder


def not_a_first_quotient(
    dividend: Entry, divisor: Entry, quotients: Sequence[Entry], writer: Writer, letter: str = "x"
) -> str | None:
    if not quotients or quotients[0] == dividend // divisor:
        return None
    left = writer(dividend - quotients[0] * divisor, letter)
    return f"Your first quotient leaves {left}, which is no remainder for that divisor."
